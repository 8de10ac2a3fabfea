"""One module for each import format, which registers it in `IMPORT_FORMATS`.

A build may import them all, so they must not import libvips or onnxruntime until they are used.
"""
