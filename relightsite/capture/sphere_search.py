"""Finds reflective spheres that nobody has marked: round outlines with one moving highlight."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import fft, ndimage, optimize

from relightsite.capture.exposure import development_of
from relightsite.capture.frame import Frame
from relightsite.capture.orientation import orientations_of
from relightsite.capture.photograph import Photograph
from relightsite.capture.sphere import Circle
from relightsite.collection.fit_settings import ColourSpace
from relightsite.core.arrays import Doubles, Floats
from relightsite.core.parallel import threads

_SIDE, _MOST_PHOTOGRAPHS = 640, 12
_SMALLEST_RADIUS, _RADIUS_STEP = 8, 1.04
_CANDIDATES, _MOST_SPHERES = 40, 4
# How much of a circle must follow an edge, from 0 to 1.
_ROUND = 0.15
# In 0..255, above what is there in the other photographs.
_FAINTEST = 25
# The fraction of the photographs that must have one highlight, and how many radii it must move.
_MOSTLY, _MOVING = 0.7, 0.08
# A sphere is measured again in a cut-out of this many pixels.
_CLOSE_SIDE = 320

# Twice the angle of the edge at each pixel, and up to one long where there plainly is an edge.
Edges = NDArray[np.complex64]


def find_spheres(paths: list[Path], colour_space: ColourSpace) -> list[tuple[float, float, float]]:
    """The clearest first, as "sphere" takes them: fractions of the width, height and width."""
    stamps = tuple((path, path.stat().st_mtime_ns) for path in paths)
    return list(_found(stamps, colour_space))


@lru_cache(64)
def _found(
    stamps: tuple[tuple[Path, int], ...], colour_space: ColourSpace
) -> tuple[tuple[float, float, float], ...]:
    """It is kept, since the preview asks again after every edit."""
    paths = [path for path, _ in stamps]
    paths = paths[:: -(-len(paths) // _MOST_PHOTOGRAPHS)]
    orientations = orientations_of(paths, False, [])
    development = replace(development_of(paths, colour_space), is_deep=False)

    def greys(frame: Frame, side: int) -> Floats:
        def read(path: Path, orientation: int) -> Floats:
            picture = Photograph(path, "photograph", orientation, frame, development).glance(side)
            grey: Floats = picture.mean(2, dtype=np.float32)
            return grey

        with threads() as pool:
            return np.stack(list(pool.map(read, paths, orientations)))

    whole = greys(Frame(), _SIDE)
    changes, size = whole - np.median(whole, 0).astype(np.float32), np.array(whole.shape[:0:-1])
    circles: list[Circle] = []
    for circle in _outlines(_edges(whole)):
        is_new = all(
            math.dist((circle.x, circle.y), (c.x, c.y)) > c.radius + circle.radius / 2
            for c in circles
        )
        if is_new and _has_moving_highlight(changes, circle):
            circles.append(circle)

    if len(circles) > _MOST_SPHERES:
        # A row of beads or rivets belongs to the object.
        usual = np.median([circle.radius for circle in circles])
        circles = [circle for circle in circles if circle.radius > 2 * usual]

    found = []
    for circle in circles:
        middle = np.array([circle.x, circle.y])
        start, end = ((middle + by * circle.radius).clip(0, size) for by in (-1.3, 1.3))
        close = greys(Frame(crop=(*(start / size), *((end - start) / size))), _CLOSE_SIDE)
        scale = np.array(close.shape[:0:-1]) / (end - start)
        x, y, radius = _fitted(close, np.append((middle - start) * scale, circle.radius * scale[0]))
        x, y = (start + np.array([x, y]) / scale) / size
        found.append(
            (round(float(x), 4), round(float(y), 4), round(float(radius / scale[0] / size[0]), 4))
        )
    return tuple(found)


def _slopes(greys: Floats, blur: float) -> tuple[Floats, Floats]:
    """Right and down, without the highlights. In logarithms, a black sphere on black shows too."""
    dimmer = np.sort(greys, 0)[: -max(1, len(greys) // 5)]
    logarithms = np.log(dimmer.mean(0) + 2)
    right, down = (ndimage.gaussian_filter(logarithms, blur, order) for order in ((0, 1), (1, 0)))
    return right, down


def _edges(greys: Floats) -> Edges:
    right, down = _slopes(greys, 1)
    doubled = np.square(right + 1j * down)
    # Only the crest of an edge counts, or shading would pass for one.
    usual = ndimage.uniform_filter(abs(doubled), 9)
    edges: Edges = (doubled / (abs(doubled) + usual + 1e-5)).astype(np.complex64)
    return edges


def _outlines(edges: Edges) -> Iterator[Circle]:
    """The circles that follow edges best, by a Hough transform that heeds their direction."""
    largest = min(edges.shape) / 1.9
    shape = [fft.next_fast_len(side + int(largest) // 2) for side in edges.shape]
    down, right = (fft.fftfreq(side, 1 / side).astype(np.float32) for side in shape)
    places = right + 1j * down[:, None]
    distances, spectrum = abs(places), fft.fft2(edges, shape)
    directions = np.square(places.conj() / (distances + 1e-6))
    best, radii = np.zeros((2, *edges.shape), np.float32)
    radius = float(_SMALLEST_RADIUS)
    while radius < largest:
        ring = np.maximum(0, 1 - abs(distances - radius) / max(1, (_RADIUS_STEP - 1) * radius / 2))
        scores = fft.ifft2(spectrum * fft.fft2(directions * (ring / ring.sum()))).real
        # A small circle follows edges by chance more often.
        scores = scores[: edges.shape[0], : edges.shape[1]] - 0.5 / math.sqrt(radius)
        radii[scores > best] = radius
        best = np.maximum(best, scores)
        radius *= _RADIUS_STEP
    peaks = np.argwhere((best == ndimage.maximum_filter(best, 3)) & (best > _ROUND))
    for row, column in peaks[np.argsort(-best[tuple(peaks.T)])][:_CANDIDATES]:
        yield Circle(column + 0.5, row + 0.5, float(radii[row, column]))


def _has_moving_highlight(changes: Floats, circle: Circle) -> bool:
    """`changes` [photograph, row, column] are from the usual grey of each pixel."""
    top, left = (max(0, int(at - circle.radius)) for at in (circle.y, circle.x))
    cut = changes[:, top : int(circle.y + circle.radius), left : int(circle.x + circle.radius)]
    rows, columns = np.indices(cut.shape[1:]) + 0.5
    x, y = (columns + left - circle.x) / circle.radius, (rows + top - circle.y) / circle.radius
    broad = ndimage.uniform_filter(cut, int(circle.radius * 0.8), axes=(1, 2))
    spots = []
    for own in (cut - broad.clip(0)) * (np.hypot(x, y) < 0.8):
        peak = np.unravel_index(own.argmax(), own.shape)
        is_far = np.hypot(x - x[peak], y - y[peak]) > 0.3
        if own[peak] > max(_FAINTEST, 2.5 * own[is_far].max(initial=0)):
            spots.append((x[peak], y[peak]))
    if len(spots) < _MOSTLY * len(changes):
        return False
    return bool(np.median(np.linalg.norm(spots - np.median(spots, 0), axis=1)) > _MOVING)


def _fitted(greys: Floats, start: Doubles) -> Doubles:
    """The x, y and radius near `start` at which the circle crosses the steepest slopes."""
    angles = np.linspace(0, math.tau, 180, endpoint=False)
    cos, sin = np.cos(angles), np.sin(angles)

    def flatness(circle: Doubles, right: Floats, down: Floats) -> float:
        places = circle[1] + circle[2] * sin - 0.5, circle[0] + circle[2] * cos - 0.5
        across, along = (ndimage.map_coordinates(each, places, order=1) for each in (right, down))
        return -float(np.sqrt(abs(across * cos + along * sin)).mean())

    circle = start
    for blur in (max(1.5, start[2] / 40), max(0.8, start[2] / 100)):
        options = {"initial_simplex": circle + blur * np.eye(4, 3), "xatol": 0.02}
        circle = optimize.minimize(
            flatness, circle, _slopes(greys, blur), "Nelder-Mead", options=options
        ).x
    return circle
