"""From a source's files to an encoded folder."""

from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL.Image import Image
from threadpoolctl import threadpool_limits

from relightsite import encodings
from relightsite.arrays import psnr, to_bytes
from relightsite.capture import Shots
from relightsite.capture.frame import Frame
from relightsite.capture.outline import read_outline
from relightsite.capture.photograph import Photograph
from relightsite.capture.shots import CONTACT_SHEET, FOUND_LIGHTS
from relightsite.capture.sources import Finished, Source
from relightsite.capture.stack import Capture
from relightsite.collection import FitSettings
from relightsite.encodings.applying import encoded_strips, with_black
from relightsite.encodings.base import some_of
from relightsite.encodings.emphasis import emphasised
from relightsite.encodings.outliers import are_shuffled, outliers
from relightsite.errors import Problem, RelightError, error
from relightsite.folders import scratch_beside
from relightsite.formats import read_finished
from relightsite.formats.maps import without_ground
from relightsite.illumination.tiles import rendered
from relightsite.progress import Reporter
from relightsite.renderings import Rendering
from relightsite.store.info import Fingerprint, Info
from relightsite.store.reader import Encoded
from relightsite.store.writer import Planes, copy_encoded, write_encoded

_MEASURED_PIXELS = 16_384
_NEARLY_BLACK = 20


def make_encoded(
    source: Source | Rendering,
    settings: FitSettings,
    mask: Path | None,
    mark: Fingerprint,
    target: Path,
    report: Reporter,
) -> Info:
    # The sums of a threaded BLAS depend on the number of cores, and it would crowd our own threads.
    with scratch_beside(target) as spool, threadpool_limits(1, "blas"):
        if isinstance(source, Shots):
            planes = _fitted(Capture(source, spool, mask), settings, source.notes, report)
        elif isinstance(source, Rendering):
            planes = rendered(source)
        else:
            read = read_finished(source, report)
            outline = _outline(mask, source, read) if mask else None
            if isinstance(read, Encoded):
                return copy_encoded(target, read, outline, mark)
            planes = replace(read, outline=outline)
            if outline and source.format == "maps":
                planes = without_ground(planes, outline)
        with report.task("Writing tiles") as advance:
            info = write_encoded(target, planes, mark, advance)
    if planes.record:
        message = (
            f"this shows the lights that were found, which {FOUND_LIGHTS} lists. Check that "
            "the blue circle follows the sphere's edge: if it is out, so are they all."
        )
        report.warn(Problem(target / CONTACT_SHEET, message))
    return info


def _outline(mask: Path, source: Finished, read: Planes | Encoded) -> Image:
    if source.format in ("image", "maps"):
        image = Photograph(source.path, "image" if source.format == "image" else "map")
        return read_outline(mask, image.stored_size, image.tagged, source.frame)
    size = (read.info.width, read.info.height) if isinstance(read, Encoded) else read.size
    return read_outline(mask, size, 1, Frame())


def _fitted(
    capture: Capture,
    settings: FitSettings,
    told: tuple[Problem, ...],
    report: Reporter,
) -> Planes:
    """`told` are the notes that the curator has already been given."""
    shots = capture.shots
    for note in shots.notes:
        if note not in told:
            report.warn(note)
    with report.task("Reading the photographs") as advance:
        sample = capture.sample(advance)
    if sample.max() < _NEARLY_BLACK:
        message = (
            "these photographs are nearly black. If they hold 10 or 12 bits in a 16-bit file, "
            "export them again using the full range."
        )
        report.warn(Problem(shots.folder, message))
    if are_shuffled(sample, shots.lights):
        problem = Problem(
            shots.folder,
            "these photographs do not seem to belong with their lights: those that look alike have "
            "lights far apart. Check that the light file or sphere is theirs, and in their order. "
            "A .lp file that names each photograph is believed.",
        )
        if not shots.are_named:
            raise RelightError(problem)
        report.warn(problem)
    for index in outliers(sample, shots.lights):
        message = (
            "this photograph fits far worse than the rest. If its lamp failed, list it under "
            '"exclude" in item.yaml; otherwise check its direction in the light file.'
        )
        report.warn(Problem(shots.photographs[index], message))

    with report.task("Fitting") as advance:
        taught = emphasised(sample)
        try:
            fit = encodings.fit(
                with_black(taught) if capture.outline else taught, shots.lights, settings, advance
            )
        except encodings.FitFailed as failure:
            raise error(
                shots.folder,
                f"no usable fit was found: {failure}. Check that the photographs show one "
                "unmoved object and that the light file is theirs, or try another encoding.",
            ) from None

    pixels = some_of(sample, _MEASURED_PIXELS)
    relit = to_bytes(fit.round_trip(pixels, shots.lights))
    scores = [psnr(relit[:, light], pixels[:, light]) for light in range(len(shots.lights))]

    across = shots.field_width
    millimetres = across / capture.stored_size[0] if across else shots.pixel_size
    return Planes(
        settings.encoding,
        capture.size,
        fit.decoder,
        encoded_strips(capture, fit),
        fit.steps,
        shots.lights,
        psnr_on_fitted_lights=round(float(np.mean(scores)), 2),
        pixel_size=millimetres and millimetres * capture.reduction,
        reduction=capture.reduction,
        outline=capture.outline,
        record=capture.record,
    )
