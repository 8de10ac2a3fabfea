"""Runs an exported decoder with onnxruntime, which is the reference for the viewer."""

from pathlib import Path

from relightsite.core.arrays import Floats
from relightsite.encodings.base import UnusableDecoder
from relightsite.encodings.graph import session
from relightsite.encodings.turning import Turn

MODEL = "decoder.onnx"


class OnnxDecoder:
    def __init__(self, model: bytes) -> None:
        self.model = model
        self._session = session(model)
        self.planes: int = self._session.get_inputs()[0].shape[1]

    @classmethod
    def load(cls, folder: Path) -> "OnnxDecoder":
        path = folder / MODEL
        try:
            return cls(path.read_bytes())
        except Exception:  # onnxruntime's errors share no narrower base.
            raise UnusableDecoder(path) from None

    def relight(self, planes: Floats, light: Floats) -> Floats:
        colours: Floats = self._session.run(None, {"planes": planes, "light": light[None]})[0]
        return colours

    def turned(self, turn: Turn) -> "OnnxDecoder":
        from relightsite.encodings.neural.graphs import model_of, network_in

        network = network_in(self.model).reading(turn.inverse, turn.inverse_offsets)
        return OnnxDecoder(model_of(network))

    def save(self, folder: Path) -> None:
        from relightsite.encodings.neural.uniforms import describe

        (folder / MODEL).write_bytes(self.model)
        describe(self.model).save(folder)
