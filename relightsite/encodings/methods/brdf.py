"""Surface maps, lit by Lambert and GGX. shade.frag has the same formula.

The planes are the albedo and the specular colour in sRGB, the normal's x and y as (n + 1) / 2, and
the roughness.
"""

from pathlib import Path

import numpy as np

from relightsite.collection.options import MapOptions
from relightsite.core.arrays import (
    Bytes,
    Colours,
    Floats,
    linear_from_srgb,
    srgb_from_linear,
    to_bytes,
    to_floats,
    unit,
)
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, Encoding, FitRequest
from relightsite.encodings.description import Description
from relightsite.encodings.normals import normals_of_colours

ALBEDO, SPECULAR, SLOPE, ROUGHNESS = slice(0, 3), slice(3, 6), slice(6, 8), slice(8, 9)
STEPS = (3, 3, 3, 6, 6, 6, 2, 2, 6)
# A smoother surface would glint in single pixels, and only between two of the viewer's frames.
_SMOOTHEST = 0.12
_TRIED = (0.25, 0.35, 0.47, 0.6, 0.8)
_PIXELS_AT_ONCE = 2048
# Holds the specular colour at nothing where no light shows a highlight.
_SPECULAR_PRIOR = 0.05


def normals_in(planes: Floats) -> Floats:
    slope = planes[..., SLOPE] * 2 - 1
    height = np.sqrt(np.maximum(1e-4, 1 - np.square(slope).sum(-1, keepdims=True)))
    return unit(np.concatenate([slope, height], -1))


def gloss(
    to_light: Floats, to_half: Floats, to_camera: Floats, roughness: Floats | float
) -> Floats:
    """What a white specular colour reflects, where a white albedo would reflect one.

    The arguments are the normal's cosines to the light, the halfway vector and the camera.
    """
    alpha = np.maximum(roughness, _SMOOTHEST, dtype=np.float32) ** 2
    facets = (alpha / (to_half * to_half * (alpha * alpha - 1) + 1)) ** 2
    k = alpha / 2
    reflected: Floats = facets / (4 * (to_light * (1 - k) + k) * (to_camera * (1 - k) + k))
    return reflected


def cosines(normals: Floats, lights: Floats) -> tuple[Floats, Floats, Floats]:
    """The arguments of `gloss`, each [pixel, light]."""
    halves = unit(lights + np.array([0, 0, 1]))
    return np.maximum(normals @ lights.T, 0), np.maximum(normals @ halves.T, 0), normals[:, 2:]


class BrdfDecoder:
    planes = 9

    def relight(self, planes: Floats, light: Floats) -> Floats:
        angles = cosines(normals_in(planes), light[None])
        shine = linear_from_srgb(planes[:, SPECULAR]) * gloss(*angles, planes[:, ROUGHNESS])
        return srgb_from_linear((linear_from_srgb(planes[:, ALBEDO]) + shine) * angles[0])

    def save(self, folder: Path) -> None:
        Description(planes=self.planes, pixel=[], fixed=[0] * 4, output="brdf").save(folder)


def fit(request: FitRequest[MapOptions]) -> Fit:
    """Each pixel is estimated on its own."""
    lights = request.lights
    normals = normals_of_colours(lights, request.sample, request.pixels)

    def encode(colours: Colours) -> Bytes:
        planes = np.empty((colours.shape[1], 9), np.uint8)
        planes[:, SLOPE] = normals(colours)[:, :2]
        for start in range(0, len(planes), _PIXELS_AT_ONCE):
            part = planes[start : start + _PIXELS_AT_ONCE]
            seen = linear_from_srgb(to_floats(colours[:, start : start + _PIXELS_AT_ONCE].T))
            albedo, specular, roughness = _materials(seen, normals_in(to_floats(part)), lights)
            part[:, ALBEDO], part[:, SPECULAR] = (
                to_bytes(srgb_from_linear(c.T)) for c in (albedo, specular)
            )
            part[:, ROUGHNESS] = to_bytes(roughness[:, None])
        return planes

    return Fit(encode, BrdfDecoder(), STEPS)


def _materials(seen: Floats, normals: Floats, lights: Floats) -> tuple[Floats, Floats, Floats]:
    """From linear colours [3, pixel, light]: two colours [3, pixel], and roughness [pixel].

    Least squares at a few roughnesses, blended by how well each fits so that the maps are smooth.
    """
    angles, grey = cosines(normals, lights), seen.mean(0)
    matte = angles[0]
    # Errors count as they show in sRGB. A cast shadow says nothing of the material.
    level = grey.sum(1, keepdims=True) / (matte.sum(1, keepdims=True) + 1e-6)
    weights = np.clip(grey / (0.4 * level * matte + 1e-6), 0.02, 1) ** 2 / (
        grey + 0.3 * level + 1e-3
    )

    def sums(first: Floats, second: Floats) -> Floats:
        products: Floats = np.einsum("pl,...pl->...p", weights * first, second)
        return products

    aa, ab = sums(matte, matte) + 1e-6, sums(matte, seen)
    tries = []
    for roughness in _TRIED:
        shiny = gloss(*angles, roughness) * matte
        cross, ss, sb = (
            sums(matte, shiny),
            sums(shiny, shiny) + _SPECULAR_PRIOR * aa / len(lights),
            sums(shiny, seen),
        )
        specular = np.clip(
            (aa * sb - cross * ab) / np.maximum(aa * ss - cross * cross, 1e-12), 0, 1
        )
        albedo = np.clip((ab - cross * specular) / aa, 0, 1)
        left = albedo * (albedo * aa - 2 * ab + 2 * specular * cross) + specular * (
            specular * ss - 2 * sb
        )
        tries.append((albedo, specular, left.sum(0)))
    albedos, speculars, errors = (np.stack(each) for each in zip(*tries, strict=True))
    errors += np.einsum("pl,cpl->p", weights, seen * seen)
    weights_of_tries = (np.maximum(errors.min(0), 1e-7) / np.maximum(errors, 1e-7)) ** 8
    weights_of_tries /= weights_of_tries.sum(0)
    blended = (np.einsum("tp,tcp->cp", weights_of_tries, each) for each in (albedos, speculars))
    return next(blended), next(blended), np.array(_TRIED, np.float32) @ weights_of_tries


ENCODINGS.register(
    Encoding(
        "brdf",
        "BRDF",
        fit,
        MapOptions,
        load_decoder=lambda _: BrdfDecoder(),
        is_surface_maps=True,
        exports=("maps",),
        is_compared=False,
        order=90,
    )
)
