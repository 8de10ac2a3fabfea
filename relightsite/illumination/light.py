"""A room's light in the two forms that the network needs: samples and spherical harmonics."""

import math
from dataclasses import dataclass

import numpy as np

from relightsite.core.arrays import LUMA, Doubles, Floats, unit
from relightsite.encodings.methods.brdf import cosines, gloss
from relightsite.illumination.lamps import power_of
from relightsite.illumination.rooms import COLUMNS, ROWS, grid, texel_directions

# The upper left, as when the viewer opens.
USUAL_AZIMUTH = 135
_COARSE_ROWS, _COARSE_COLUMNS = 16, 32
_COARSE_SAMPLES = 64
_DEGREE = 4
_POINTS = 8192
# The fraction of the samples that is spread evenly. A dim wall is all that lights a lamp's shadows.
_EVEN = 0.25
_PIXELS_AT_ONCE = 1024


@dataclass(frozen=True)
class Samples:
    """Each stands for a patch of the room: its direction, its linear colour, and its `spread`.

    That is one less the mean cosine from the patch to its middle.
    """

    lights: Floats
    tints: Floats
    spread: Floats

    def shade(self, normals: Floats, roughness: Floats, seen: Floats | None = None) -> Floats:
        """[row, column, 6]: what a white albedo reflects, then what a white specular colour does.

        `seen` [row, column, sample] is the fraction of each sample that the relief does not hide.
        """
        flat, rough = normals.reshape(-1, 3), roughness.reshape(-1, 1)
        shading = np.empty((len(flat), 6), np.float32)
        for start in range(0, len(flat), _PIXELS_AT_ONCE):
            part = slice(start, start + _PIXELS_AT_ONCE)
            angles = cosines(flat[part], self.lights)
            lit = angles[0] if seen is None else angles[0] * seen.reshape(len(flat), -1)[part]
            # A patch's highlight is that of a point on a rougher surface.
            shine = gloss(*angles, np.sqrt(np.sqrt(rough[part] ** 4 + self.spread / 2)))
            shading[part] = np.hstack([lit @ self.tints, (lit * shine) @ self.tints])
        return shading.reshape(*roughness.shape, 6)


@dataclass(frozen=True)
class RoomLight:
    """`power` [row, column, 3] is what each cell of the upper half of a panorama sends."""

    power: Doubles

    @classmethod
    def of(cls, radiance: Doubles, azimuth: float) -> "RoomLight":
        """As bright as the viewer's rooms, and turned to come mainly from `azimuth` degrees."""
        power, main_side = power_of(radiance)
        return cls(np.roll(power, round((main_side - azimuth) * COLUMNS / 360), 1))

    @property
    def _coarse(self) -> "RoomLight":
        cells = _COARSE_ROWS, ROWS // _COARSE_ROWS, _COARSE_COLUMNS, COLUMNS // _COARSE_COLUMNS
        return RoomLight(self.power.reshape(*cells, 3).sum((1, 3)))

    def coarse_samples(self) -> Samples:
        return self._coarse.samples(_COARSE_SAMPLES)

    def samples(self, count: int) -> Samples:
        """By importance, one for each of `count` equal strata. That is a power of two."""
        rows, columns, _ = self.power.shape
        elevations, azimuths = (angles.ravel() for angles in grid(rows, columns))
        power, areas = self.power.reshape(-1, 3), np.cos(np.radians(elevations))
        chance = (1 - _EVEN) * (power @ LUMA) / (power @ LUMA).sum() + _EVEN * areas / areas.sum()
        order = np.arange(_POINTS)
        cells = np.searchsorted(chance.cumsum(), (order + 0.5) / _POINTS)
        # Within its cell, a point follows a sequence that fills a square evenly.
        down, across = (order * step % 1 - 0.5 for step in (0.7548776662, 0.5698402910))
        points = texel_directions(
            elevations[cells] + down * 90 / rows, azimuths[cells] + across * 360 / columns
        )
        strata = np.hstack([points, power[cells] / (chance[cells, None] * _POINTS)])[None]
        while len(strata) < count:
            widest = strata[..., :3].var(1).argmax(1)
            along = np.take_along_axis(strata, widest[:, None, None], 2)
            strata = np.take_along_axis(strata, along.argsort(1, kind="stable"), 1)
            strata = strata.reshape(2 * len(strata), -1, 6)
        weights = strata[..., 3:] @ LUMA + 1e-12
        middles = (strata[..., :3] * weights[..., None]).sum(1) / weights.sum(1, keepdims=True)
        spread = np.maximum(1 - np.linalg.norm(middles, axis=1), 0)
        tints = strata[..., 3:].sum(1)
        return Samples(unit(middles), tints.astype(np.float32), spread.astype(np.float32))

    def harmonics(self) -> Floats:
        """[3, 25]: of each colour."""
        from scipy.special import lpmv

        elevations, azimuths = map(np.radians, grid(_COARSE_ROWS, _COARSE_COLUMNS))
        functions = [
            math.sqrt(
                (2 * n + 1) * (2 - (m == 0)) / (4 * math.pi) / math.perm(n + abs(m), 2 * abs(m))
            )
            * lpmv(abs(m), n, np.sin(elevations))
            * (np.sin if m < 0 else np.cos)(abs(m) * azimuths)
            for n in range(_DEGREE + 1)
            for m in range(-n, n + 1)
        ]
        return np.tensordot(functions, self._coarse.power).T.astype(np.float32)
