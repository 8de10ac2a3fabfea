"""Runs the exported networks with onnxruntime, which is the reference for the viewer."""

from pathlib import Path

import numpy as np
import onnxruntime

from relightsite.arrays import Bytes, Floats
from relightsite.encodings.base import UnusableDecoder
from relightsite.encodings.neural.uniforms import describe

# Few enough that a layer's values stay in the processor's cache.
_PIXELS_AT_ONCE = 2048


def session(model: bytes) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


class OnnxEncoder:
    def __init__(self, model: bytes) -> None:
        self._session = session(model)

    def __call__(self, colours: Bytes) -> Bytes:
        """[light, pixel, 3] to [pixel, plane]."""
        parts = []
        for start in range(0, colours.shape[1], _PIXELS_AT_ONCE):
            part = colours[:, start : start + _PIXELS_AT_ONCE].transpose(0, 2, 1)
            parts += self._session.run(None, {"colours": part.reshape(-1, part.shape[2])})
        return np.concatenate(parts)


class OnnxDecoder:
    def __init__(self, model: bytes) -> None:
        self.model = model
        self._session = session(model)
        self.planes: int = self._session.get_inputs()[0].shape[1]

    @classmethod
    def load(cls, folder: Path) -> "OnnxDecoder":
        path = folder / "decoder.onnx"
        try:
            return cls(path.read_bytes())
        except Exception:  # onnxruntime's errors share no narrower base.
            raise UnusableDecoder(path) from None

    def relight(self, planes: Floats, light: Floats) -> Floats:
        colours: Floats = self._session.run(None, {"planes": planes, "light": light[None]})[0]
        return colours

    def save(self, folder: Path) -> None:
        (folder / "decoder.onnx").write_bytes(self.model)
        describe(self.model).save(folder)
