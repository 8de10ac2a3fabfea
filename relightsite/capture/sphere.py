"""The lights' directions, from their highlights on a reflective sphere."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from skimage.filters import gaussian

from relightsite.capture.development import Development
from relightsite.capture.frame import Frame, Size, upright_size
from relightsite.capture.mask import read_mask
from relightsite.capture.photograph import Photograph
from relightsite.capture.photograph_set import SpherePhotographs
from relightsite.capture.relight_projects import reflected
from relightsite.core.arrays import Bytes, Floats, regions, unit
from relightsite.core.errors import error

# A sphere is searched at most this many pixels across, with a margin of this much of its radius.
_SIDE, _MARGIN = 400, 0.1
_SMALLEST_RADIUS = 5
# Further out, as a fraction of the radius, the lamp would be below the horizon.
_REACH = 0.76
# In 0..255, above what is there in the other frames.
_FAINTEST = 14
# Where every frame is this much brighter than usual, a highlight cannot add all of its own light.
_GLARE = 30
# A second highlight that has this fraction of the brightest's height could be the lamp.
_RIVAL = 0.3
# So could a fainter one, if the object's shading speaks for it.
_FAINTEST_RIVAL = 0.1
# The object's shading decides between spots if it gives the other lights to within so many degrees.
_TRUSTED = 15
# A highlight is uncertain if that is further off than this, and than is usual.
_FAR = 15


@dataclass(frozen=True)
class Circle:
    """In the upright photograph's pixels, from its top left corner."""

    x: float
    y: float
    radius: float


@dataclass(frozen=True)
class Highlight:
    """`x` and `y` are pixels of the cut-out. `height` and `area` tell how strong it is."""

    x: float
    y: float
    height: float
    area: int
    light: Floats


@dataclass(frozen=True)
class Detection:
    """One sphere in one photograph: its cut-out, and the lamp's highlight if there is one."""

    picture: Bytes
    circle: Circle
    highlight: Highlight | None
    is_uncertain: bool


def find_circles(sphere: SpherePhotographs, stored: Size, orientation: int) -> list[Circle]:
    width, height = size = upright_size(stored, orientation)
    if sphere.circles:
        circles = [
            Circle(x, y, r) if max(x, y, r) > 1 else Circle(x * width, y * height, r * width)
            for x, y, r in sphere.circles
        ]
    else:
        assert sphere.mask
        mask = np.asarray(read_mask(sphere.mask, stored, orientation, Frame())) > 127
        parts = regions(mask)
        areas = np.bincount(parts.ravel())[1:]
        circles, scale = [], width / mask.shape[1]
        for part in np.flatnonzero(areas >= areas.max() / 4):
            rows, columns = np.nonzero(parts == part + 1)
            radius = (np.ptp(rows) + np.ptp(columns) + 2) / 4
            if not 0.8 < len(rows) / (math.pi * radius**2) < 1.15:
                message = (
                    "the white area of this mask is not a disc. Paint the whole sphere white, and "
                    "nothing else."
                )
                raise error(sphere.mask, message)
            x, y = columns.mean() + 0.5, rows.mean() + 0.5
            circles.append(Circle(x * scale, y * scale, math.sqrt(len(rows) / math.pi) * scale))
    for circle in circles:
        inside = min(circle.x, circle.y, width - circle.x, height - circle.y)
        if circle.radius < _SMALLEST_RADIUS or inside < _REACH * circle.radius:
            raise sphere.place.error(
                f"this sphere is too small, or goes outside the photographs of {size[0]} × "
                f"{size[1]} pixels. Write it as [x, y, radius], or copy its circle from the "
                "preview."
            )
    return circles


def detect_highlights(
    sphere: SpherePhotographs,
    orientations: list[int],
    development: Development,
    circle: Circle,
    shading: Floats,
) -> list[Detection]:
    """`shading` [photograph, pixel] is the object's brightness under the same lights."""
    first = Photograph(sphere.photographs[0], orientation=orientations[0])
    reach = circle.radius * (1 + _MARGIN)
    left, top = (max(0, math.floor(at - reach)) for at in (circle.x, circle.y))
    right = min(first.size[0], math.ceil(circle.x + reach))
    bottom = min(first.size[1], math.ceil(circle.y + reach))
    frame = Frame(crop=(left, top, right - left, bottom - top), max_size=_SIDE)
    pictures = [
        Photograph(path, orientation=orientation, frame=frame, development=development).whole()
        for path, orientation in zip(sphere.photographs, orientations, strict=True)
    ]
    scale = pictures[0].shape[1] / (right - left)
    small = Circle((circle.x - left) * scale, (circle.y - top) * scale, circle.radius * scale)

    focal_length = first.camera.focal_length

    def light_at(x: float, y: float) -> Floats:
        return _light(left + x / scale, top + y / scale, circle, first.size, focal_length)

    values = np.stack([picture.mean(2, dtype=np.float32) for picture in pictures])
    # What shows in most frames, such as a window or the camera, is not this frame's lamp.
    usual = np.median(values, 0)
    values -= usual
    glare = usual > np.median(usual) + _GLARE
    highlights = [
        [
            Highlight(x, y, height, area, light_at(x, y))
            for x, y, height, area in _spots(each, glare, small)
        ]
        for each in values
    ]
    return [
        Detection(picture, small, highlight, uncertain)
        for picture, (highlight, uncertain) in zip(
            pictures, _choose(highlights, shading), strict=True
        )
    ]


def _spots(
    values: Floats, glare: NDArray[np.bool_], circle: Circle
) -> list[tuple[float, float, float, int]]:
    """Each place that stands out: x, y, its height and its area. The highest is first."""
    rows, columns = np.indices(values.shape) + 0.5
    within = np.hypot(columns - circle.x, rows - circle.y) / circle.radius
    smooth = gaussian(values, max(0.6, circle.radius / 120))  # type: ignore[no-untyped-call]
    # A dull sphere is shaded as a whole, too.
    broad = gaussian(smooth, circle.radius / 4)  # type: ignore[no-untyped-call]
    left = np.where(within < _REACH, smooth - np.maximum(broad, 0), 0)
    noise = float(np.median(abs(values - smooth)[within < _REACH]))
    least = max(_FAINTEST, 8 * noise, _FAINTEST_RIVAL * left.max())
    highlights: list[tuple[float, float, float, int]] = []
    while len(highlights) < 4 and left.max() >= least:
        peak = np.unravel_index(left.argmax(), left.shape)
        height = float(left[peak])
        cut = smooth[peak] - 0.4 * height
        core, halo = (
            regions((smooth > level) & (within < 1)) for level in (cut, cut - 0.35 * height)
        )
        # Capped, since the top of a highlight is usually burnt out and tells little.
        weights = (core == core[peak]) * np.minimum(smooth - cut, 0.1 * height)
        x, y = _middle(weights, glare)
        is_apart = all(math.dist((x, y), other[:2]) > circle.radius / 10 for other in highlights)
        if is_apart and math.dist((x, y), (circle.x, circle.y)) < _REACH * circle.radius:
            highlights.append((x, y, height, int(np.count_nonzero(weights))))
        left[halo == halo[peak]] = 0
    return highlights


def _middle(weights: Floats, glare: NDArray[np.bool_]) -> tuple[float, float]:
    """Of a spot. Where glare hides one side of it, the opposite side is left out too."""
    places = np.argwhere(weights)
    own, is_clear = weights[tuple(places.T)], ~glare[tuple(places.T)]
    middle = own @ places / own.sum()
    for _ in range(40):
        opposite = np.clip(np.rint(2 * middle - places), 0, np.array(glare.shape) - 1).astype(int)
        kept = own * (is_clear & ~glare[tuple(opposite.T)])
        if kept.sum() < 0.1 * own.sum():
            break
        middle = kept @ places / kept.sum()
    return float(middle[1]) + 0.5, float(middle[0]) + 0.5


def _choose(
    highlights: list[list[Highlight]], shading: Floats
) -> list[tuple[Highlight | None, bool]]:
    """For each frame its lamp, and whether another spot could have been it."""
    rivals = [
        [highlight for highlight in found if highlight.height >= _RIVAL * found[0].height]
        for found in highlights
    ]
    sure = [index for index, found in enumerate(rivals) if len(found) == 1]
    typical = [highlights[index][0] for index in sure] or [
        found[0] for found in highlights if found
    ]
    area = np.median([highlight.area for highlight in typical] or [1])
    guesses, far = None, 0.0
    if len(sure) >= 6:
        known = np.array([highlights[index][0].light for index in sure])
        surface = np.linalg.lstsq(known, shading[sure])[0]
        guesses = unit(np.linalg.lstsq(surface.T, shading.T)[0].T + 1e-9)
        usual = float(np.median(_degrees(guesses[sure], known)))
        guesses, far = guesses if usual <= _TRUSTED else None, max(_FAR, 4 * usual)

    chosen: list[tuple[Highlight | None, bool]] = []
    for index, found in enumerate(rivals):
        is_rivalled = len(found) > 1
        if (
            guesses is not None
            and found
            and all(_degrees(s.light, guesses[index]) > far for s in found)
        ):
            near = [
                highlight
                for highlight in highlights[index]
                if _degrees(highlight.light, guesses[index]) <= far
            ]
            found, is_rivalled = near or found, True
        if guesses is None:
            misses = [abs(math.log(s.area / area)) - 2 * math.log(s.height) for s in found]
        else:
            misses = [float(_degrees(highlight.light, guesses[index])) for highlight in found]
        best = found[int(np.argmin(misses))] if found else None
        chosen.append((best, is_rivalled))
    return chosen


def _degrees(first: Floats, second: Floats) -> Floats:
    angles: Floats = np.degrees(np.arccos(np.clip((first * second).sum(-1), -1, 1)))
    return angles


def _light(x: float, y: float, circle: Circle, size: Size, focal_length: float | None) -> Floats:
    if not focal_length:
        across, up = (x - circle.x) / circle.radius, (circle.y - y) / circle.radius
        return np.array(reflected(across, up), np.float32)

    def ray(x: float, y: float) -> Floats:
        return unit(np.array([x - size[0] / 2, size[1] / 2 - y, -focal_length]))

    # Off the camera's axis the outline is an ellipse: the circle has the mean of its two radii.
    axis, seen = ray(circle.x, circle.y), ray(x, y)
    sine = math.sin(math.atan(circle.radius / focal_length * abs(axis[2]) ** 1.5))
    # And the ellipse's middle is a little further out than the sphere's.
    inward = (sine / float(axis[2])) ** 2
    axis = ray(
        *(
            at + (side / 2 - at) * inward
            for at, side in zip((circle.x, circle.y), size, strict=True)
        )
    )
    along = float(seen.astype(float) @ axis)
    apart = float(np.linalg.norm(np.cross(seen, axis)))
    normal = unit((along - math.sqrt(max(0, sine**2 - apart**2))) * seen.astype(float) - axis)
    return unit(seen - 2 * (seen @ normal) * normal)
