"""Step 6: measures what is wrong with a capture, and corrects it for every encoding.

A good capture is read once, and its sample and strips are left exactly as they are.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from relightsite.capture.calibration.background import with_less_background
from relightsite.capture.calibration.brightness import with_even_brightness
from relightsite.capture.calibration.calibrated import CalibratedCapture
from relightsite.capture.calibration.field import Field, grid_nodes
from relightsite.capture.calibration.flat_field import FlatField, flat_field
from relightsite.capture.calibration.grey_patch import with_grey
from relightsite.capture.calibration.near_lamps import NearLamps, near_lamps
from relightsite.capture.calibration.overview import Overview
from relightsite.capture.calibration.steadying import given_motions, steady_sample
from relightsite.capture.calibration.tones import Tones
from relightsite.capture.calibration.white_balance import colour_drift, with_even_colour
from relightsite.capture.coverage import gap_warning
from relightsite.capture.photograph import Levels
from relightsite.capture.reading import Capture, Places, Rectangle
from relightsite.collection.fit_settings import Corrections
from relightsite.core.arrays import Colours, Doubles, Floats
from relightsite.core.errors import Problem, Remedy
from relightsite.core.progress import Reporter

__all__ = ["CalibratedCapture", "calibrate"]

_MEASURED_PIXELS = 1500
_DRIFT = 0.25


class Calibration(NamedTuple):
    calibrated: CalibratedCapture
    # Corrected pixels to fit on, as [pixel, light, 3].
    sample: Colours
    # Neighbouring ones, as [pair, 2, light, 3]. Their differences are what costs bytes.
    pairs: Colours


def calibrate(
    capture: Capture, allowed: Corrections, report: Reporter, overview: Overview | None = None
) -> Calibration:
    measured, folder = capture.photo_set.measurements, capture.photo_set.folder
    warnings = [Problem(folder, gap) for gap in [gap_warning(capture.lights)] if gap]
    lamps = near_lamps(capture, warnings) if allowed.near_lamps else None
    nodes = grid_nodes(capture.size, len(capture.lights))
    card = flat_field(capture, nodes, lamps) if measured.cards else None

    overview = overview or Overview(capture)
    subject = overview.subject()
    favoured = subject if allowed.small_object and not capture.mask_image else None
    if favoured:
        warnings.append(_crop_suggestion(capture, favoured))
    report.warn_of(warnings)
    if allowed.alignment and measured.offsets is not None:
        capture.steady(given_motions(capture, measured.offsets, measured.offsets_width))
    searches = allowed.alignment and measured.offsets is None
    places = capture.places(favoured)
    pairs = capture.pairs(places)
    if favoured:
        # A background counts for little in the fit, but it is stored like the rest.
        pairs = np.concatenate([pairs, capture.pairs(capture.places())])
    read = np.union1d(places, pairs)
    levels = steady_sample(capture, read, overview.windows(subject) if searches else [], report)
    sample, of_pairs = (levels[np.searchsorted(read, each)] for each in (places, pairs.ravel()))
    del levels

    tones, names = _tones(capture, sample, places, allowed, lamps, card, report)
    made = {
        "alignment": any(capture.motions),
        "near_lamps": lamps,
        "flat_field": card,
        "small_object": favoured,
    }
    names += [name for name, is_made in made.items() if is_made]
    calibrated = CalibratedCapture(capture, tones, _field(capture, nodes, lamps, card), names)
    corrected = calibrated.corrected_sample(sample, places)
    if favoured:
        within = (capture.points(places) - favoured[:2]) / favoured[2:]
        corrected = with_less_background(corrected, (abs(within - 0.5) > 0.5).any(1))
    neighbours = calibrated.corrected_sample(of_pairs, pairs.ravel())
    return Calibration(calibrated, corrected, neighbours.reshape(len(pairs), 2, -1, 3))


def _crop_suggestion(capture: Capture, subject: Rectangle) -> Problem:
    frame, size = capture.photo_set.frame, capture.upright_size
    corners = np.cumsum(np.reshape(subject, (2, 2)), 0).astype(float)
    start, end = (frame.from_middle(size, corners) / frame.turned_size(size) + 0.5).round(3)
    box = tuple(round(float(value), 3) for value in (*start.clip(0), *(end - start)))
    crop = ", ".join(f"{value:.3g}" for value in box)
    turn = (
        f' and "rotate: {frame.rotate:g}"'
        if frame.rotate and capture.photo_set.ignores_exif
        else ""
    )
    message = (
        f"the object fills about {subject[2] * subject[3] / capture.width / capture.height:.0%} of "
        f'the frame. To show it larger and store less, write "crop: [{crop}]"{turn} in item.yaml.'
    )
    return Problem(capture.photo_set.folder, message, remedy=Remedy("crop", () if turn else box))


def _field(
    capture: Capture, nodes: Doubles, lamps: NearLamps | None, card: FlatField | None
) -> Field | None:
    if not (lamps or card):
        return None
    shading = card.shading if card else np.ones(3)
    if lamps:
        shading = shading * np.linalg.norm(lamps.rays(nodes), axis=-1, keepdims=True)
    return Field(
        capture.size, (1 / shading).astype(np.float32), lamps.mixing(nodes) if lamps else None
    )


def _tones(
    capture: Capture,
    sample: Levels,
    places: Places,
    allowed: Corrections,
    lamps: NearLamps | None,
    card: FlatField | None,
    report: Reporter,
) -> tuple[Tones, list[str]]:
    """The gains on each photograph, and the names of the corrections that they make."""
    measured, lights = capture.photo_set.measurements, capture.lights
    chosen = _well_lit(sample)
    pixels: Floats = sample[chosen] * np.float32(255 / capture.white)
    tones, names = Tones.unchanged(len(lights)), []

    def take(name: str, found: Tones) -> None:
        nonlocal tones
        if found is not tones:
            tones = found
            names.append(name)

    given = measured.intensities
    if given is not None:
        take("intensities", replace(tones, after=1 / given.astype(float)))
    if allowed.white_balance and (given is None or not np.ptp(given, axis=1).any()):
        take("white_balance", with_even_colour(tones, pixels, lights))
    if allowed.brightness and given is None:
        points = capture.points(places[chosen])
        rays = lamps.rays(points) if lamps else np.broadcast_to(lights.astype(float), pixels.shape)
        if card:
            shading = Field(capture.size, card.shading.astype(np.float32))
            rays = (
                rays
                * shading.apply(np.ones_like(pixels.swapaxes(0, 1)), points).mean(2).T[..., None]
            )
        take(
            "brightness", with_even_brightness(tones, pixels, lights, rays, _records(capture, card))
        )
    if measured.grey_patch:
        take("grey_patch", with_grey(tones, capture, measured.grey_patch))
    elif allowed.white_balance and colour_drift(tones, pixels, lights) > _DRIFT:
        message = (
            "the colour of these photographs changes steadily from one side of the lights to the "
            "other. That is kept, since some objects really do this. If it comes from the lamps or "
            'the camera, give a "grey_patch" or "intensities" in item.yaml.'
        )
        report.warn(Problem(capture.photo_set.folder, message))
    return tones, names


def _well_lit(sample: Levels) -> Places:
    """Some pixels of the sample that are not background or deep shadow."""
    some = np.random.default_rng(0).permutation(len(sample))[: 8 * _MEASURED_PIXELS]
    brightness = sample[some].mean((1, 2))
    lit: Places = some[brightness >= 0.5 * np.percentile(brightness, 95)]
    return lit[:_MEASURED_PIXELS]


def _records(capture: Capture, card: FlatField | None) -> list[Doubles]:
    """What EXIF, a card and the lamps' distances say of each photograph's brightness."""
    exposures = [capture.photograph(n).camera.exposure or 0 for n in range(len(capture.lights))]
    distances = capture.photo_set.measurements.distances
    records = [
        np.array(exposures, float),
        card.strengths if card else None,
        None if distances is None else distances.astype(float) ** -2,
    ]
    return [each for each in records if each is not None and each.max() > 1.02 * each.min() > 0]
