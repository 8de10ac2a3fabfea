"""Surface normals, as (normal + 1) / 2 in bytes [pixel, 3]: x right, y up, z to the camera.

A trained `network` gives them, for any lights. It is too slow for every pixel of a large picture,
where a `student` learns from it what to add to plain photometric `stereo`.
"""

from collections.abc import Callable

import numpy as np

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Bytes, Colours, Floats, to_bytes, to_floats, unit
from relightsite.encodings.base import Decoder
from relightsite.encodings.kernel import Kernel, PlaneKernel, Rows
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.normals.network import network_normals
from relightsite.encodings.normals.stereo import BLACK, as_stored, robust_normals
from relightsite.encodings.normals.student import student_normals

# Pixels times lights. Up to this, the network itself takes no longer than teaching a student.
_MOST_FOR_THE_NETWORK = 3_000_000
_RELIT_LIGHTS = 20


def normals_of_colours(
    lights: Floats, sample: Colours | None = None, pixels: int = 0
) -> Callable[[Colours], Bytes]:
    """A function of colours [light, pixel, 3], for a picture of so many `pixels`.

    A large picture needs a `sample` [pixel, light, 3].
    """
    if sample is not None and pixels * len(lights) > _MOST_FOR_THE_NETWORK:
        return student_normals(lights, sample, pixels)

    def normals(colours: Colours) -> Bytes:
        greys = colours.astype(np.float32) @ np.full(3, 1 / 765, np.float32)
        strength = (greys.max(0) / BLACK - 1).clip(0, 1)
        found = np.zeros((greys.shape[1], 3), np.float32)
        found[strength > 0] = network_normals(greys[:, strength > 0], lights)
        found[:, :2] *= strength[:, None]
        found[:, 2] = found[:, 2].clip(0.01)
        return to_bytes((unit(found) / 2 + 0.5).astype(np.float32))

    return normals


def normals_of_planes(decoder: Decoder) -> Callable[[Bytes], Bytes]:
    """Without photographs: a function of planes [pixel, plane], by their relit pictures."""
    lights = hemisphere(_RELIT_LIGHTS, 0.35)

    def stored(greys: Rows) -> Rows:
        return as_stored(robust_normals(greys, lights), greys, len(lights))

    if not isinstance(decoder, LinearDecoder):
        grey = np.eye(len(lights)).repeat(3, 1) / 765
        of_colours = Kernel(lambda colours: stored(colours.weighted(grey)), len(lights))

        def of_planes(planes: Bytes) -> Bytes:
            values = to_floats(np.ascontiguousarray(planes))
            return of_colours(
                to_bytes(np.stack([decoder.relight(values, each) for each in lights]))
            )

        return of_planes

    def formula(planes: Rows) -> Rows:
        weights = decoder.at(lights).mean(2)
        greys = planes.weighted(weights[:, 1:] / 255, weights[:, 0])
        if "luminance" in decoder.output:
            greys *= planes[0, 1, 2].weighted(np.full((1, 3), 1 / 765))
        greys = greys.clipped(0, 1)
        return stored(greys.then("Pow", 1 / 2.2) if "linear" in decoder.output else greys)

    return PlaneKernel(formula, decoder.planes)
