"""Chooses photographs of a capture, and brings them into register with its fit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PIL import Image, ImageChops, ImageDraw

from relightsite.capture.calibration import calibrate
from relightsite.capture.frame import Frame
from relightsite.capture.mask import MASK_SIDE, kept_by
from relightsite.capture.reading import Capture
from relightsite.collection import FitSettings
from relightsite.collection.model import PhotographCheck
from relightsite.core.arrays import Bytes, Floats, towards
from relightsite.core.progress import Reporter
from relightsite.store.planes import Planes
from relightsite.store.poster import opening_light

_ROWS = 64


def chosen(lights: Floats, check: PhotographCheck) -> list[int]:
    """Those nearest to the curator's lights, and then each time the furthest from all so far."""
    aims = [*check.lights, opening_light(lights)]
    taken = list(dict.fromkeys(int((lights @ towards(*aim)).argmax()) for aim in aims))
    while len(taken) < min(check.count, len(lights)):
        nearness = (lights @ lights[taken].T).max(1)
        nearness[taken] = np.inf
        taken.append(int(nearness.argmin()))
    return taken[: check.count]


def _published_part(capture: Capture, check: PhotographCheck) -> Image.Image:
    """White within the regions, except where the curator's mask hides the picture."""
    width, height = size = Frame(max_size=MASK_SIDE).size(capture.size)
    mask = Image.new("L", size)
    for left, top, across, down in check.regions or [(0, 0, 1, 1)]:
        corners = left * width, top * height, (left + across) * width, (top + down) * height
        ImageDraw.Draw(mask).rectangle(corners, 255)
    return ImageChops.darker(mask, capture.mask_image.resize(size)) if capture.mask_image else mask


def registered_photographs(
    capture: Capture, settings: FitSettings, check: PhotographCheck, report: Reporter
) -> Planes:
    """Turned, cut and aligned as for the fit. Their brightness and colour stay as taken."""
    if settings.corrections.alignment:
        with report.task("Reading the photographs"):
            # The fit has given the same warnings.
            calibrate(capture, settings.corrections, Reporter())
    indices, mask = chosen(capture.lights, check), _published_part(capture, check)

    def strips() -> Iterator[Bytes]:
        photographs = [capture.streaming(index) for index in indices]
        for top in range(0, capture.height, _ROWS):
            count = min(_ROWS, capture.height - top)
            levels = np.concatenate([each.rows(top, count) for each in photographs], 2)
            is_kept = kept_by(mask, capture.size, top, count)[..., None]
            yield (levels // (capture.white // 255) * is_kept).astype(np.uint8)

    planes = Planes.of_image(capture.size, strips(), capture.reduction)
    return replace(planes, lights=capture.lights[indices], mask_image=mask)
