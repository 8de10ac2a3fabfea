"""Fills the strip at the picture's edge that a photograph which had moved does not cover."""

from functools import lru_cache

import numpy as np

from relightsite.capture.reading import Capture, Places
from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Floats

_MATTE, _REACH, _NOISE = 3, 0.7, 0.03


class Margins:
    """A missing colour is interpolated from those that the same pixel has under other lights."""

    def __init__(self, capture: Capture) -> None:
        self._capture, lights = capture, capture.lights
        self._motions = np.array([motion.matrix[:2] for motion in capture.motions])
        # A pixel may be a quarter outside before it counts as missing.
        self._half = np.divide(capture.upright_size, 2) - 0.25
        corners = np.array([[1, 1, 1], [1, -1, 1], [-1, 1, 1], [-1, -1, 1]]) * [*self._half, 1]
        self._widest = abs(self._motions @ corners.T - corners.T[:2]).max()
        self._kernel = 10 + _MATTE * lights @ lights.T + relatedness(lights, _REACH)
        self._weights = lru_cache(1024)(self._solved)

    def _solved(self, pattern: bytes) -> Floats:
        """[missing, known]."""
        missing = np.frombuffer(pattern, bool)
        among = self._kernel[~missing][:, ~missing] + _NOISE * np.eye(int((~missing).sum()))
        return np.linalg.solve(among, self._kernel[~missing][:, missing]).T.astype(np.float32)

    def fill(self, colours: Floats, places: Places) -> None:
        """`colours` [light, pixel, 3] are changed in place."""
        capture = self._capture
        points = capture.photo_set.frame.upright(capture.upright_size, capture.points(places))
        near = np.flatnonzero((abs(points) > self._half - self._widest).any(1))
        seen_at = self._motions @ np.vstack([points[near].T, np.ones(len(near))])
        is_missing = (abs(seen_at) > self._half[:, None]).any(1).T
        patterns, kinds = np.unique(is_missing, axis=0, return_inverse=True)
        for kind, missing in enumerate(patterns):
            if missing.any() and not missing.all():
                own = near[kinds.ravel() == kind]
                known = colours[np.ix_(~missing, own)]
                filled = np.tensordot(self._weights(missing.tobytes()), known, 1)
                colours[np.ix_(missing, own)] = filled.clip(known.min(0), known.max(0))
