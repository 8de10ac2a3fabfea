"""Fits an encoding to a capture, once that is calibrated."""

import numpy as np

from relightsite import encodings
from relightsite.capture.calibration import calibrate
from relightsite.capture.calibration.overview import Overview
from relightsite.capture.coverage import has_gaps
from relightsite.capture.reading import Capture
from relightsite.collection import FitSettings
from relightsite.core.arrays import psnr, to_bytes
from relightsite.core.errors import error
from relightsite.core.parallel import threads
from relightsite.core.progress import Reporter
from relightsite.encodings.applying import encoded_strips, with_black
from relightsite.encodings.base import some_of
from relightsite.encodings.normals import normals_of_colours
from relightsite.encodings.oversampling import oversampled
from relightsite.pipeline.diagnosis import check_sample
from relightsite.store.planes import Planes

_MEASURED_PIXELS = 16_384


def fitted_planes(capture: Capture, settings: FitSettings, report: Reporter) -> Planes:
    photo_set = capture.photo_set
    overview = Overview(capture)
    calibrated, sample, pairs = calibrate(capture, settings.corrections, report, overview)
    area = capture.width * capture.height
    check_sample(sample, capture, overview, report)
    with report.task("Fitting") as advance, threads() as pool:
        normals = pool.submit(normals_of_colours, photo_set.lights, sample, area)
        training_sample = oversampled(sample)
        try:
            fit = encodings.fit(
                with_black(training_sample) if capture.mask_image else training_sample,
                photo_set.lights,
                settings,
                advance,
                area,
                pairs,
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
        encoded_strips(calibrated, fit, normals.result()),
        fit.steps,
        photo_set.lights,
        psnr_on_fitted_lights=round(float(np.mean(scores)), 2),
        pixel_size=millimetres and millimetres * capture.reduction,
        reduction=capture.reduction,
        mask_image=capture.mask_image,
        reports=photo_set.reports,
        corrections=calibrated.names + filled,
    )
