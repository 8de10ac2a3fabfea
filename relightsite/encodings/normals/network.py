"""Runs the network that `training` made: photometric stereo for any set of lights."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from relightsite.capture.coverage import spread_out
from relightsite.core.arrays import Floats
from relightsite.encodings.graph import session

if TYPE_CHECKING:
    import onnxruntime

WEIGHTS = Path(__file__).with_name("network.onnx")
# It was trained on at most this many, and more would add little.
_MOST_LIGHTS = 96
# Pixels times lights: few enough for the processor's cache.
_VALUES_AT_ONCE = 12_000


@cache
def _session() -> "onnxruntime.InferenceSession":
    return session(WEIGHTS.read_bytes())


def network_normals(greys: Floats, lights: Floats) -> Floats:
    """Unit vectors [pixel, 3], from sRGB `greys` [light, pixel] in 0..1."""
    if len(lights) > _MOST_LIGHTS:
        used = spread_out(lights, _MOST_LIGHTS)
        greys, lights = greys[used], lights[used]
    normals, step = np.empty((greys.shape[1], 3), np.float32), _VALUES_AT_ONCE // len(lights)
    for start in range(0, len(normals), step):
        given = {"greys": greys[:, start : start + step], "lights": lights}
        normals[start : start + step] = _session().run(None, given)[0].T
    return normals
