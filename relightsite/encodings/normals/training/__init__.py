"""Trains the network that estimates normals. No build imports this."""
