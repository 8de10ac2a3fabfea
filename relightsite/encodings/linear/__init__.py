"""Encodings in which a colour is a sum of planes, weighted by functions of the light.

Each has a module of its own name, whose `fit` takes a sample, its lights and the options.
"""
