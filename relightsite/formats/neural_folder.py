"""The neural folders of NeuralRTI's authors and of OpenLIME, whose info.json has the weights."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
from pydantic import BeforeValidator, Field

from relightsite.core.errors import error
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.graphs import fixed_model
from relightsite.encodings.neural.runtime import OnnxDecoder
from relightsite.formats.plane_images import image_numbers, imported_planes
from relightsite.formats.validation import ForeignModel, Number, SideLength, refused, validated
from relightsite.store.planes import Planes

MOST_LATENTS = 45
_MOST_WEIGHTS = 1_000_000

# Written as one number, a list, or a list for each image.
_Flat = Annotated[
    list[Number], BeforeValidator(lambda value: np.ravel(np.array(value, object)).tolist())
]


class Latents(ForeignModel):
    """How a folder's plane images hold the latents."""

    min: _Flat
    max: _Flat
    planes: int | None = Field(default=None, ge=1, le=MOST_LATENTS)
    colorspace: Literal["rgb", "bgr"] | None = None
    width: SideLength | None = None
    height: SideLength | None = None
    pixelSizeInMM: float | None = Field(default=None, ge=0)

    @property
    def size(self) -> tuple[int, int] | None:
        return (self.width, self.height) if self.width and self.height else None

    def count(self, images: int) -> int:
        return self.planes or min(MOST_LATENTS, len(self.min) if len(self.min) > 1 else 3 * images)


class _Info(Latents):
    colorspace: Literal["rgb", "bgr"]
    weights: list[_Flat] = Field(min_length=2)
    biases: list[_Flat]


def read_neural_folder(path: Path, fields: dict[str, object]) -> Planes:
    if "weights" not in fields:
        raise error(path, "this has no weights. Put the decoder's .onnx file in the same folder.")
    info = validated(_Info, fields, path)
    latents = info.count(3)
    # The first layer's inputs are padded to a multiple of four, and the last one's outputs may be.
    inputs = [len(info.weights[0]) // max(1, len(info.biases[0])) if info.biases else 0]
    inputs += [len(biases) for biases in info.biases[:-1]]
    sizes = [(len(biases), count) for biases, count in zip(info.biases, inputs, strict=False)]
    if (
        [rows * columns for rows, columns in sizes] != [len(flat) for flat in info.weights]
        or inputs[0] < latents + 2
        or len(info.biases[-1]) not in (3, 4)
    ):
        raise refused(path, 'the sizes of its "weights" and "biases" do not make a network')
    weights = [np.reshape(flat, size) for flat, size in zip(info.weights, sizes, strict=True)]
    biases = [np.array(flat) for flat in info.biases]
    weights[0], weights[-1], biases[-1] = (
        weights[0][:, : latents + 2],
        weights[-1][:3],
        biases[-1][:3],
    )
    return with_plane_images(FixedNetwork.chain(weights, biases), info, path)


def for_planes(network: FixedNetwork, latents: Latents, path: Path, in_images: bool) -> OnnxDecoder:
    """The decoder of our planes, to red, green and blue, from one of latents in its own order."""
    count = network.planes
    if {len(latents.min), len(latents.max)} - {1, count}:
        raise refused(path, f'"min" and "max" should have {count} numbers each, or one')
    if sum(m.size for layer in network.layers for m in layer.weights.values()) > _MOST_WEIGHTS:
        raise error(
            path,
            f"this network has over {_MOST_WEIGHTS:,} weights, too many for a browser to run "
            "at every pixel. Train a smaller one, or encode the photographs.",
        )
    low, high = np.broadcast_to(latents.min, count), np.broadcast_to(latents.max, count)
    matrix = np.diag(high - low)
    if latents.colorspace != "rgb":
        network = network.with_colours_reversed()
        if in_images:
            by_image = np.pad(matrix, ((0, -count % 3), (0, 0))).reshape(-1, 3, count)
            matrix = by_image[:, ::-1].reshape(-1, count)
    return OnnxDecoder(fixed_model(network.reading(matrix, low)))


def with_plane_images(network: FixedNetwork, latents: Latents, path: Path) -> Planes:
    decoder = for_planes(network, latents, path, in_images=True)
    # The authors count their images from 0, and OpenLIME from 1.
    numbers = image_numbers(path.parent)
    first = int(0 not in numbers and -(-decoder.planes // 3) in numbers)
    planes = imported_planes("neural-rti", decoder, path.parent, latents.size, first)
    return replace(planes, pixel_size=latents.pixelSizeInMM or None)
