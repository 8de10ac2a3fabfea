"""Checks and reads a folder of surface maps."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from relightsite.capture.frame import Frame, turning
from relightsite.capture.map_files import MapFiles, map_name
from relightsite.capture.mask import kept_by
from relightsite.capture.photograph import Photograph, Role
from relightsite.capture.relief import slopes, twist_of
from relightsite.core.arrays import Bytes, Floats, srgb_from_linear, to_bytes, to_floats, unit
from relightsite.core.errors import Problem, Problems, error
from relightsite.core.progress import Reporter
from relightsite.core.text import listed
from relightsite.encodings.methods import brdf
from relightsite.store.depth import SIDE
from relightsite.store.planes import Planes

_ROWS = 64
_EXAMINED_SIDE = 600
# Those of plastic, stone or paint, where a map is not given.
_USUAL_SHINE, _USUAL_ROUGHNESS = int(to_bytes(srgb_from_linear(np.array(0.04, np.float32)))), 153
# Black, and facing the camera. The normal map follows the planes.
_BACKGROUND = np.array([0, 0, 0, 0, 0, 0, 128, 128, 255, 128, 128, 255], np.uint8)
# The least correlation between a depth map's slopes and the normals'.
_AGREEING = 0.3
# Colours are converted from their profile. The other maps are numbers.
_ROLES: dict[str, Role] = {"albedo": "colours", "specular": "colours", "depth": "depth"}
_UPRIGHT = 1


def _open(path: Path, frame: Frame) -> Photograph:
    return Photograph(path, _ROLES.get(map_name(path), "map"), _UPRIGHT, frame)


def check_maps(maps: MapFiles, report: Reporter) -> dict[str, Path]:
    """By name. It looks at a small copy of the normals."""
    paths, problems = {map_name(path): path for path in maps.files}, Problems()
    width, height = size = _open(paths["normals"], Frame()).size
    for path in maps.files:
        with problems.gather():
            picture = _open(path, Frame())
            picture.check_whole()
            if picture.size != size:
                raise error(
                    path,
                    f"this map is {picture.size[0]} × {picture.size[1]} pixels, but "
                    f"{paths['normals'].name} is {width} × {height}. Export them all at the same "
                    "size.",
                )
    problems.raise_any()
    maps.frame.box(size)
    if maps.unused:
        message = (
            f"these files are not recognised as maps, and are not used: {listed(maps.unused)}."
        )
        report.warn(Problem(maps.files[0].parent, message))

    vectors = to_floats(_open(paths["normals"], Frame(max_size=_EXAMINED_SIDE)).whole()) * 2 - 1
    lengths = np.linalg.norm(vectors, axis=2)
    is_background = _is_background(vectors)
    is_normal = (lengths > 0.75) & (lengths < 1.1) & (vectors[..., 2] > -0.2)
    if (
        is_normal.sum() <= 0.8 * np.count_nonzero(~is_background)
        or np.median(vectors[is_normal, 2]) < 0.45
    ):
        raise error(
            paths["normals"],
            "this is not a normal map, which is lavender blue where the surface is flat. Export "
            "the normals as seen from the camera, with x, y and z as red, green and blue.",
        )
    x, y = (vectors[..., axis] * is_normal for axis in (0, 1))
    y = -y if maps.green == "down" else y
    if twist_of(x, -y) < 0.8 * twist_of(x, y):
        other = "up" if maps.green == "down" else "down"
        message = (
            f"the green channel of this normal map seems to point {other}. If relief looks lit "
            f'from the wrong side, write "options: {{green: {other}}}" in item.yaml.'
        )
        report.warn(Problem(paths["normals"], message))
    return paths


def normal_map(normals: Floats) -> Bytes:
    return to_bytes(np.asarray(normals / 2 + 0.5, np.float32))


def _is_background(vectors: Floats) -> NDArray[np.bool_]:
    """Tools fill what is not the object with black, white or a middle grey."""
    return np.asarray((np.ptp(vectors, axis=-1) < 0.04) & (abs(abs(vectors[..., 0]) - 0.5) > 0.45))


def read_maps(maps: MapFiles, report: Reporter) -> Planes:
    paths = check_maps(maps, report)
    pictures = {name: _open(path, maps.frame) for name, path in paths.items() if name != "depth"}
    first = pictures["normals"]
    flip = np.array([1, -1 if maps.green == "down" else 1, 1], np.float32)
    turn = flip[:, None] * turning(maps.frame.rotate)

    def normals_of(pixels: Bytes) -> Floats:
        vectors = to_floats(pixels) * 2 - 1
        vectors[_is_background(vectors)] = 0, 0, 1
        vectors[..., 2] = np.maximum(vectors[..., 2], 0.02)
        return unit(vectors @ turn)

    def strips() -> Iterator[Bytes]:
        for top in range(0, first.size[1], _ROWS):
            count = min(_ROWS, first.size[1] - top)
            rows = {name: picture.rows(top, count) for name, picture in pictures.items()}
            # The normal map follows the planes.
            planes = np.empty((count, first.size[0], 12), np.uint8)
            planes[..., 9:] = normal_map(normals_of(rows["normals"]))
            planes[..., brdf.ALBEDO], planes[..., brdf.SLOPE] = rows["albedo"], planes[..., 9:11]
            planes[..., brdf.SPECULAR] = (
                rows["specular"] if "specular" in rows else _usual_shine(rows["albedo"])
            )
            planes[..., brdf.ROUGHNESS] = (
                rows["roughness"][..., 1:2] if "roughness" in rows else _USUAL_ROUGHNESS
            )
            yield planes

    heights = None
    if "depth" in paths:
        small = replace(maps.frame, max_size=min(SIDE, maps.frame.max_size or SIDE))
        heights = _scaled(
            _open(paths["depth"], small).precise(), normals_of(_open(first.path, small).whole())
        )
        if heights is None:
            message = (
                f"this depth map does not show the same relief as {first.path.name}, so the depth "
                "is computed from the normals instead. Export both from the same view, or remove "
                "this file."
            )
            report.warn(Problem(paths["depth"], message))
    reduction = maps.frame.reduction(first.upright_size)
    return Planes(
        "brdf",
        first.size,
        brdf.BrdfDecoder(),
        strips(),
        brdf.STEPS,
        reduction=reduction,
        heights=heights,
    )


def _usual_shine(albedo: Bytes) -> Bytes:
    """None on pure black, which is an empty or transparent background."""
    brightest = np.maximum(np.maximum(albedo[..., :1], albedo[..., 1:2]), albedo[..., 2:])
    return np.minimum(np.arange(256) ** 3, _USUAL_SHINE).astype(np.uint8)[brightest]


def without_background(planes: Planes, mask_image: Image.Image) -> Planes:
    """What a mask hides is black and flat, and casts no shadow."""

    def strips() -> Iterator[Bytes]:
        for number, strip in enumerate(planes.strips):
            strip[~kept_by(mask_image, planes.size, number * _ROWS, len(strip))] = _BACKGROUND
            yield strip

    if (heights := planes.heights) is not None:
        rows, columns = heights.shape
        heights = heights * kept_by(mask_image, (columns, rows), 0, rows)
    return replace(planes, strips=strips(), heights=heights)


def _scaled(depth: Floats, normals: Floats) -> Floats | None:
    """In pixels. A depth map has no unit, and white may be near or far: the normals tell both.

    None if the two are not of one surface.
    """
    if min(depth.shape) < 2:
        return 0 * depth
    given, wanted = np.array(np.gradient(depth))[::-1], np.stack(slopes(normals))
    # The cliff at an object's edge is in the depth alone.
    usual = abs(given) <= np.quantile(abs(given), 0.97)
    agreement = _correlation(given * usual, wanted * usual)
    if abs(agreement) < _AGREEING and wanted.std() > 0.01:
        return None
    scale = (
        np.sign(agreement) * np.linalg.norm(wanted[usual]) / (np.linalg.norm(given[usual]) + 1e-12)
    )
    heights: Floats = (depth * scale - (depth * scale).min()).astype(np.float32)
    return heights


def _correlation(first: Floats, second: Floats) -> float:
    """Of two [2, row, column], as they are or blurred: either may lack the other's detail."""
    found = []
    for factor in (1, -(-max(first.shape) // 128)):
        a, b = (
            np.ravel([Image.fromarray(part).reduce(factor) for part in each]).astype(float)
            for each in (first, second)
        )
        found.append(float(a @ b / (np.linalg.norm(a) * np.linalg.norm(b) + 1e-30)))
    return max(found, key=abs)
