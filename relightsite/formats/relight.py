"""Relight's web format, which OpenLIME reads: info.json, and planes that are plain coefficients."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import Field

from relightsite.core.arrays import Doubles, unit
from relightsite.core.errors import error
from relightsite.encodings.base import MOST_PLANES
from relightsite.encodings.description import Output
from relightsite.encodings.linear.bases import Basis, Gaussians, Grid, Harmonics, Polynomial
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.formats.plane_images import imported_planes
from relightsite.formats.validation import ForeignModel, Number, SideLength, refused, validated
from relightsite.store.planes import Planes

# Rows: what one unit of each component adds to red, green and blue.
_FROM_YCBCR = np.array([[1, 1, 1], [0, -0.344136, 1.772], [1.402, -0.714136, 0]])
_FROM_YCOCG = np.array([[1, 1, 1], [0.5, 0, -0.5], [-0.5, 0.5, -0.5]])


class _Material(ForeignModel):
    scale: list[Number]
    bias: list[Number]
    range: list[Number] = Field(default_factory=list)


class _Info(ForeignModel):
    type: Literal["ptm", "hsh", "rbf", "bilinear"]
    colorspace: Literal["rgb", "lrgb", "ycc", "mrgb", "mycc"]
    width: SideLength
    height: SideLength
    nplanes: int = 0
    yccplanes: list[int] = Field(default_factory=list)
    materials: list[_Material] = Field(min_length=1, max_length=1)
    lights: list[Number] = Field(default_factory=list)
    sigma: Number = 0
    resolution: int = Field(default=0, le=64)
    basis: list[Number] = Field(default_factory=list)
    colorprofile: Literal["sRGB", "RGB", "P3"] = "sRGB"
    pixelSizeInMM: float | None = None


def read_relight(path: Path, fields: dict[str, object]) -> Planes:
    info = validated(_Info, fields, path)
    material = info.materials[0]
    count = sum(info.yccplanes) if info.colorspace == "mycc" else info.nplanes
    if not 0 < count <= MOST_PLANES or {len(material.scale), len(material.bias)} != {count}:
        raise refused(
            path,
            f"it has {count} planes, but not as many scales and biases",
        )
    if not any(material.scale):
        raise refused(path, "every scale is zero, so the picture would be black")
    if (info.type in ("rbf", "bilinear")) != info.colorspace.startswith("m"):
        raise refused(path, f'the type "{info.type}" does not go with "{info.colorspace}" colour')
    lights = np.reshape(info.lights[: len(info.lights) // 3 * 3], (-1, 3))

    # Each gives [term, 1 + plane, 3] for the coefficients, not yet for the planes' bytes.
    basis, matrix = (
        _components(info, count, lights, path)
        if info.colorspace.startswith("m")
        else _terms(info, count, path)
    )
    scale, bias = np.array(material.scale), np.array(material.bias)
    matrix[:, 1:] *= scale[:, None]
    matrix[:, 0] -= np.einsum("tpc,p->tc", matrix[:, 1:], bias)

    output: Output = "linear" if info.colorprofile == "RGB" else "srgb"
    encoding: str = "ycc" if info.colorspace == "mycc" else info.type
    if info.colorspace == "lrgb":
        output = "linear luminance" if output == "linear" else "luminance"
        encoding = "lptm" if info.type == "ptm" else encoding
    decoder = LinearDecoder(basis, matrix, output)
    planes = imported_planes(encoding, decoder, path.parent, (info.width, info.height))
    return replace(
        planes, lights=unit(lights[lights.any(1)]), pixel_size=info.pixelSizeInMM or None
    )


def _terms(info: _Info, count: int, path: Path) -> tuple[Basis, Doubles]:
    used = count - 3 if info.colorspace == "lrgb" else count / 3
    basis: Basis
    if info.type == "ptm" and used in (3, 6):
        basis, terms = Polynomial(), 6
    elif info.type == "hsh" and used in (4, 9, 16):
        basis, terms = Harmonics(degree=round(used**0.5) - 1), int(used)
    else:
        raise refused(path, f'"{info.type}" in "{info.colorspace}" cannot have {count} planes')
    matrix = np.zeros((terms, 1 + count, 3))
    for term in range(int(used)):
        if info.colorspace == "lrgb":
            matrix[term, 4 + term] = 1
        elif info.colorspace == "ycc":
            matrix[term, 1 + 3 * term] = 1
        else:
            matrix[term, 1 + 3 * term : 4 + 3 * term] = np.eye(3)
    if info.colorspace == "ycc":
        # Chroma does not change with the light, and the first term is a constant.
        chroma = _FROM_YCBCR[1:] / basis(np.array([[0, 0, 1]], np.float32))[0, 0]
        matrix[0, 2:4], matrix[0, 0] = chroma, -0.5 * chroma.sum(0)
    return basis, matrix


def _components(info: _Info, count: int, lights: Doubles, path: Path) -> tuple[Basis, Doubles]:
    basis: Basis
    if info.type == "rbf" and len(lights) and info.sigma > 1e-3:
        basis, nodes = Gaussians(lights=lights.tolist(), sigma=info.sigma), len(lights)
    elif info.type == "bilinear" and info.resolution > 1:
        basis, nodes = Grid(side=info.resolution), info.resolution**2
    else:
        needed = '"lights" or "sigma"' if info.type == "rbf" else '"resolution"'
        raise refused(path, f"{needed} is missing")

    values, source = np.array(info.basis), path
    if not info.basis:
        source = path.with_name("materials.bin")
        if not source.is_file():
            raise error(path, 'there is no "basis" and no materials.bin. Copy the whole folder.')
        values = np.fromfile(source, np.uint8).astype(float)
    if len(values) != (expected := (1 + count) * nodes * 3):
        raise refused(source, f"its basis has {len(values)} numbers instead of {expected}")
    ranges = np.array(info.materials[0].range)
    if len(ranges) != count or (abs(ranges) < 1e-9).any():
        raise refused(path, f'"range" should have {count} numbers, none of them zero')

    vectors = values.reshape(1 + count, nodes, 3)
    matrix = np.concatenate([vectors[:1] / 255, (vectors[1:] - 127) / ranges[:, None, None]])
    return basis, (matrix @ _FROM_YCOCG if info.colorspace == "mycc" else matrix).swapaxes(0, 1)
