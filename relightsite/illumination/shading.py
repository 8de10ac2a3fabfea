"""Runs the network. Arrays are [row, column, channel], and a shading is diffuse, then specular."""

from pathlib import Path

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.encodings.graph import session
from relightsite.illumination.horizons import DIRECTIONS

WEIGHTS = Path(__file__).with_name("renderer.onnx")
# The network halves the picture three times, and sees no further than the margin.
STRIDE, MARGIN = 8, 32
# Normals, roughness, horizons and the coarse shading.
INPUTS = 4 + DIRECTIONS + 6
COARSE = slice(INPUTS - 6, INPUTS)


def toned(values: Floats) -> Floats:
    return np.asarray(values / (1 + values), np.float32)


def untoned(values: Floats) -> Floats:
    return np.asarray(values / np.maximum(1 - values, 1e-4), np.float32)


def inputs_of(normals: Floats, roughness: Floats, horizons: Floats, coarse: Floats) -> Floats:
    return np.dstack([normals, roughness, horizons, toned(coarse)])


def picture_of(shading: Floats, colours: Floats) -> Floats:
    """In linear light. `colours` are the albedo, then the specular colour."""
    reflected = shading * colours
    return reflected[..., :3] + reflected[..., 3:]


class Network:
    def __init__(self, model: bytes) -> None:
        self._session = session(model)

    def run(self, inputs: Floats, harmonics: Floats) -> Floats:
        rows, columns, _ = inputs.shape
        padding = (0, 0), (0, -rows % STRIDE), (0, -columns % STRIDE)
        maps = np.pad(inputs.transpose(2, 0, 1), padding, "edge")
        outputs = self._session.run(None, {"maps": maps[None], "light": harmonics[None]})[0]
        return untoned(outputs[0, :, :rows, :columns].transpose(1, 2, 0))
