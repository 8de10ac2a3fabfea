"""Makes the weights that the package ships: `python -m relightsite.illumination.training`."""
