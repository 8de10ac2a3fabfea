"""decoder.json: a decoder as the viewer reads it, with its weights laid out for the shader."""

from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import BaseModel, JsonValue

from relightsite.core.arrays import Floats

DESCRIPTION = "decoder.json"

# What a pixel layer may read: these two, and then the layers before it in their order.
PLANES, LIGHT, FIRST_LAYER = 0, 1, 2

Output = Literal["srgb", "linear", "root", "luminance", "linear luminance", "brdf"]


class LightLayer(BaseModel):
    """`weights` has, for each output, a weight for each input."""

    weights: list[float]
    biases: list[float]
    elu: bool = False


class PixelLayer(BaseModel):
    reads: list[int]
    width: int
    # ELU's alpha: 1 is the usual ELU and 0 is ReLU. SourceMissing where there is no activation.
    elu: float | None = None


class Description(BaseModel):
    """The shader's weights are `fixed`, or else `light` computes them from the `basis`."""

    planes: int
    pixel: list[PixelLayer]
    basis: dict[str, JsonValue] | None = None
    light: list[LightLayer] | None = None
    fixed: list[float] | None = None
    output: Output = "srgb"
    knee: float | None = None

    def save(self, folder: Path) -> None:
        (folder / DESCRIPTION).write_bytes(self.model_dump_json(exclude_none=True).encode() + b"\n")


def in_vec4s(matrix: Floats) -> Floats:
    """From a layer's [1 + input, output, ...], biases first, to the order of the shader's array.

    Outputs are padded with zeros to a multiple of four. Each four have a vec4 of biases, and then
    a vec4 for each input.
    """
    rows, width, *rest = matrix.shape
    padded = np.pad(matrix, [(0, 0), (0, -width % 4)] + [(0, 0)] * len(rest))
    return padded.reshape(rows, -1, 4, *rest).swapaxes(0, 1).reshape(-1, *rest)


def numbers(values: Floats) -> list[float]:
    """The shortest decimals that give the same 32-bit floats."""
    return [float(str(value)) for value in values.ravel()]


def shortened(values: Floats, digits: int) -> Floats:
    """Fewer digits lose nothing visible, and halve the JSON that a visitor waits for."""
    return np.char.mod(f"%.{digits}g", values).astype(np.float32)
