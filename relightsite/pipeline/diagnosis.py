"""Warns of photographs that do not go with their lights, and names the likeliest cause."""

from pathlib import Path

from relightsite.capture.calibration.overview import Overview
from relightsite.capture.photograph_set import PhotographSet
from relightsite.capture.reading import Capture
from relightsite.core.arrays import Colours
from relightsite.core.errors import Problem, RelightError, Remedy
from relightsite.core.progress import Reporter
from relightsite.core.text import counted
from relightsite.encodings.outliers import are_shuffled, duplicates, out_of_step, outliers

_NEARLY_BLACK = 20
_SHUFFLED = (
    "these photographs do not seem to belong with their lights: photographs that look alike have "
    "lights that are far apart. Check that the light file or sphere belongs to this capture and is "
    "in the same order. If the lights are right, write each photograph's name in a .lp file, and "
    "the fit will go ahead."
)
_MIRRORED = (
    "the lights seem to be mirrored: the shading fits a real surface only if x or y changes its "
    "sign. In a light file, x points right and y points up. Look at where the shadows fall, and "
    "change the sign of the column that is wrong."
)
_OUTLIER = (
    'this photograph fits far worse than the rest. If its lamp failed, list it under "exclude" in '
    "item.yaml. Otherwise, check its direction in the light file."
)


def check_sample(sample: Colours, capture: Capture, overview: Overview, report: Reporter) -> None:
    photo_set = capture.photo_set
    report.warn_of(sorted(capture.damage, key=str))
    if sample.max() < _NEARLY_BLACK:
        message = (
            "these photographs are nearly black. If they hold 10 or 12 bits in a 16-bit file, "
            "export them again using the full range."
        )
        report.warn(Problem(photo_set.folder, message))
    paths, lights = photo_set.photographs, photo_set.lights
    twins = duplicates(sample if capture.as_taken is None else capture.as_taken, lights)
    for first, second in twins:
        message = (
            f"this is the same picture as {paths[first].name}, though its light is another. Put "
            'the right photograph here, or list it under "exclude" in item.yaml.'
        )
        report.warn(_suspect(paths[second], message))
    is_shuffled, shift = are_shuffled(sample, lights), out_of_step(sample, lights)
    if is_shuffled or shift:
        problem = Problem(photo_set.folder, _out_of_step(photo_set, *shift) if shift else _SHUFFLED)
        if is_shuffled and not photo_set.are_named:
            raise RelightError(problem)
        report.warn(problem)
        return
    if overview.suggests_mirrored_lights():
        report.warn(Problem(photo_set.folder, _MIRRORED))
    for index in sorted(set(outliers(sample, lights)).difference(*twins)):
        report.warn(_suspect(paths[index], _OUTLIER))


def _suspect(photograph: Path, message: str) -> Problem:
    return Problem(photograph, message, remedy=Remedy("exclude", (photograph.name,)))


def _out_of_step(photo_set: PhotographSet, start: int, step: int) -> str:
    which = f"From about {photo_set.photographs[start].name} on, each" if start else "Each"
    return (
        f"the lights seem to be out of step with the photographs. {which} photograph fits the "
        f"light that is {counted(abs(step), 'row')} {'later' if step > 0 else 'earlier'} better "
        "than its own. Look for a missing or extra photograph, and correct the light file."
    )
