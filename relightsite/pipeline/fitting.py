"""Fits an encoding to a capture, once that is calibrated."""

import numpy as np

from relightsite import encodings
from relightsite.capture import PhotographSet
from relightsite.capture.calibration import calibrate
from relightsite.capture.coverage import has_gaps
from relightsite.capture.reading import Capture
from relightsite.collection import FitSettings
from relightsite.core.arrays import Colours, psnr, to_bytes
from relightsite.core.errors import Problem, RelightError, error
from relightsite.core.progress import Reporter
from relightsite.encodings.applying import encoded_strips, with_black
from relightsite.encodings.base import some_of
from relightsite.encodings.normals import normals_of_colours
from relightsite.encodings.outliers import are_shuffled, outliers
from relightsite.encodings.oversampling import oversampled
from relightsite.store.writer import Planes

_MEASURED_PIXELS = 16_384
_NEARLY_BLACK = 20


def fitted_planes(capture: Capture, settings: FitSettings, report: Reporter) -> Planes:
    photo_set = capture.photo_set
    calibrated, sample = calibrate(capture, settings.corrections, report)
    area = capture.width * capture.height
    _check_sample(sample, photo_set, report)
    with report.task("Fitting") as advance:
        training_sample = oversampled(sample)
        try:
            fit = encodings.fit(
                with_black(training_sample) if capture.mask_image else training_sample,
                photo_set.lights,
                settings,
                advance,
                area,
            )
        except encodings.FitFailed as failure:
            raise error(
                photo_set.folder,
                f"no usable fit was found: {failure}. Check that the object did not move between "
                "the photographs and that the light file belongs to them, or try another encoding.",
            ) from None

    pixels = some_of(sample, _MEASURED_PIXELS)
    relit = to_bytes(fit.round_trip(pixels, photo_set.lights))
    scores = [psnr(relit[:, light], pixels[:, light]) for light in range(len(photo_set.lights))]

    millimetres = photo_set.millimetres(capture.stored_size)
    fills = settings.corrections.gaps and encodings.ENCODINGS[settings.encoding].is_trained
    filled = ["gaps"] * (fills and has_gaps(photo_set.lights))
    return Planes(
        settings.encoding,
        capture.size,
        fit.decoder,
        encoded_strips(calibrated, fit, normals_of_colours(photo_set.lights, sample, area)),
        fit.steps,
        photo_set.lights,
        psnr_on_fitted_lights=round(float(np.mean(scores)), 2),
        pixel_size=millimetres and millimetres * capture.reduction,
        reduction=capture.reduction,
        mask_image=capture.mask_image,
        reports=photo_set.reports,
        corrections=calibrated.names + filled,
    )


def _check_sample(sample: Colours, photo_set: PhotographSet, report: Reporter) -> None:
    if sample.max() < _NEARLY_BLACK:
        message = (
            "these photographs are nearly black. If they hold 10 or 12 bits in a 16-bit file, "
            "export them again using the full range."
        )
        report.warn(Problem(photo_set.folder, message))
    if are_shuffled(sample, photo_set.lights):
        problem = Problem(
            photo_set.folder,
            "these photographs do not seem to belong with their lights: photographs that look "
            "alike have lights that are far apart. Check that the light file or sphere belongs to "
            "this capture and is in the same order. If the lights are right, write each "
            "photograph's name in a .lp file, and the fit will go ahead.",
        )
        if not photo_set.are_named:
            raise RelightError(problem)
        report.warn(problem)
    for index in outliers(sample, photo_set.lights):
        message = (
            "this photograph fits far worse than the rest. If its lamp failed, list it under "
            '"exclude" in item.yaml. Otherwise, check its direction in the light file.'
        )
        report.warn(Problem(photo_set.photographs[index], message))
