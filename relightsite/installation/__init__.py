"""relightsite on this computer: whether all that it needs is there, and its launcher."""
