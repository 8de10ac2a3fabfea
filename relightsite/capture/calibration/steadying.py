"""Reads a capture's sample, and reads it again if photographs turn out to have moved."""

import numpy as np

from relightsite.capture.calibration.alignment import Windows, find_motions
from relightsite.capture.frame import turning
from relightsite.capture.motion import Motion
from relightsite.capture.photograph import Levels
from relightsite.capture.reading import Capture, Places, Rectangle
from relightsite.core.arrays import Doubles, Floats
from relightsite.core.progress import Reporter

Squares = list[tuple[Rectangle, int]]


def given_motions(capture: Capture, offsets: Floats, width: int | None) -> list[Motion]:
    """A Relight project's `offsets`, which are on stored photographs of that `width`."""
    scale = capture.stored_size[0] / (width or capture.stored_size[0])
    motions = []
    for (right, down), orientation in zip(
        offsets * scale, capture.photo_set.orientations, strict=True
    ):
        x, y, _ = np.array([right, -down, 0]) @ turning(orientation=orientation)
        motions.append(Motion(float(x), -float(y)))
    return motions


def steady_sample(
    capture: Capture, places: Places, scales: list[Squares], report: Reporter
) -> Levels:
    """Aligns the capture at each of the `scales` of windows in turn, if there are any."""
    label, scales = "Reading the photographs", list(scales)
    while True:
        with report.task(label) as advance:
            survey = capture.survey(
                places, [each for squares in scales for each in squares], advance
            )
        greys = iter(survey.windows)
        while scales:
            squares = scales.pop(0)
            steps = _steps(capture, squares, np.stack([next(greys) for _ in squares], 1))
            if any(steps):
                break
        else:
            return survey.sample
        capture.steady(
            [so_far.then(step) for so_far, step in zip(capture.motions, steps, strict=True)]
        )
        label = "Aligning the photographs"


def _steps(capture: Capture, squares: Squares, greys: Floats) -> list[Motion]:
    """The motions that these windows show, on the whole upright photographs."""
    by, middle = squares[0][1], np.divide(capture.size, 2)
    centres = np.array([(left + side / 2, top + side / 2) for (left, top, side, _), _ in squares])
    windows = Windows(greys, (centres - middle) / by, capture.lights)
    found = find_motions(windows, capture.lights, any(capture.motions))

    corners = middle + by * np.array([[1.0, 0], [0, 1], [0, 0]])
    right, down, origin = capture.photo_set.frame.upright(capture.upright_size, corners)
    placing: Doubles = np.vstack(
        [np.column_stack([right - origin, down - origin, origin]), [0, 0, 1]]
    )
    return [
        Motion.of_matrix(placing @ Motion(*each).matrix @ np.linalg.inv(placing))
        if each.any()
        else Motion()
        for each in found
    ]
