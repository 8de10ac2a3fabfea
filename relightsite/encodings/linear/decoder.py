"""The decoder of every linear encoding, and of plain images."""

from pathlib import Path

import numpy as np
from pydantic import TypeAdapter

from relightsite.core.arrays import Doubles, Floats, srgb_from_linear
from relightsite.encodings.base import UnusableDecoder
from relightsite.encodings.description import (
    DESCRIPTION,
    PLANES,
    Description,
    LightLayer,
    Output,
    PixelLayer,
    in_vec4s,
    numbers,
    shortened,
)
from relightsite.encodings.linear.bases import Basis, Constant


class LinearDecoder:
    """A pixel's coefficient of term t is `matrix[t, 0] + planes @ matrix[t, 1:]`, an RGB triple.

    The sum over the basis is the colour, or a luminance by which the first three planes are
    multiplied, in sRGB or in linear light: `output` says which.
    """

    def __init__(self, basis: Basis, matrix: Floats | Doubles, output: Output = "srgb") -> None:
        self.basis = basis
        self.matrix = shortened(matrix.astype(np.float32), 6)
        self.output = output
        self.planes: int = matrix.shape[1] - 1

    @classmethod
    def of_image(cls) -> "LinearDecoder":
        return cls(Constant(), np.eye(4, 3, -1)[None])

    @classmethod
    def load(cls, folder: Path) -> "LinearDecoder":
        path = folder / DESCRIPTION
        try:
            described = Description.model_validate_json(path.read_bytes())
            basis: Basis = TypeAdapter(Basis).validate_python(described.basis)
            (layer,) = described.light or []
            terms = basis(np.array([[0, 0, 1]], np.float32)).size
            weights = np.array(layer.weights).reshape(1 + described.planes, 4, terms)
        except (OSError, ValueError):
            raise UnusableDecoder(path) from None
        return cls(basis, weights[:, :3].transpose(2, 0, 1), described.output)

    def relight(self, planes: Floats, light: Floats) -> Floats:
        weights = self.at(light[None])[0]
        values: Floats = weights[0] + planes @ weights[1:]
        if "luminance" in self.output:
            values = values * planes[:, :3]
        return srgb_from_linear(values) if "linear" in self.output else values

    def at(self, lights: Floats) -> Floats:
        """[light, 1 + plane, 3]: the sums over the basis, before any product or curve."""
        return np.tensordot(self.basis(lights), self.matrix, 1).astype(np.float32)

    def coefficients(self, planes: Floats) -> Floats:
        """[pixel, term, 3], without any product by the first three planes."""
        values: Floats = self.matrix[:, 0] + np.tensordot(planes, self.matrix[:, 1:], (1, 1))
        return values

    def save(self, folder: Path) -> None:
        weights = in_vec4s(self.matrix.transpose(1, 2, 0))
        Description(
            planes=self.planes,
            pixel=[PixelLayer(reads=[PLANES], width=3)],
            basis=self.basis.model_dump(mode="json"),
            light=[LightLayer(weights=numbers(weights), biases=[0] * len(weights))],
            output=self.output,
        ).save(folder)
