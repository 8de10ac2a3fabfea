"""Room light: surroundings as seen from an object that lies face up, and lamps for them."""
