"""The encoded folder: one fitted object, complete without its photographs.

`info` and `fingerprint` are light. `reader` and `writer` load the image and inference libraries,
so they are imported only where pixels are touched.
"""
