"""One module for each encoding, which registers it in `ENCODINGS`.

Every build imports them all, so they must not import torch or onnxruntime until they are used.
"""
