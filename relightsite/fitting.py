"""From a source's files to an encoded folder."""

from pathlib import Path

import numpy as np

from relightsite import encodings
from relightsite.arrays import Bytes, psnr, to_bytes
from relightsite.capture import Shots
from relightsite.capture.sources import Source
from relightsite.capture.stack import Capture
from relightsite.collection import FitSettings
from relightsite.encodings.base import some_of
from relightsite.encodings.normals import normal_map
from relightsite.encodings.outliers import outliers
from relightsite.errors import Problem, error
from relightsite.formats import read_finished
from relightsite.progress import Reporter
from relightsite.store.info import Fingerprint, Info
from relightsite.store.reader import Encoded
from relightsite.store.writer import Planes, copy_encoded, write_encoded

_MEASURED_PIXELS = 16_384
_NEARLY_BLACK = 20


def make_encoded(
    source: Source,
    settings: FitSettings,
    mask: Path | None,
    mark: Fingerprint,
    target: Path,
    report: Reporter,
) -> Info:
    planes = (
        _fitted(source, settings, report)
        if isinstance(source, Shots)
        else read_finished(source, report)
    )
    if isinstance(planes, Encoded):
        return copy_encoded(target, planes, mask, mark)
    with report.task("Writing tiles") as advance:
        return write_encoded(target, planes, mask, mark, advance)


def _fitted(shots: Shots, settings: FitSettings, report: Reporter) -> Planes:
    for note in shots.notes:
        report.warn(note)
    capture = Capture(shots)
    with report.task("Reading the photographs") as advance:
        sample = capture.sample(advance)
    if sample.max() < _NEARLY_BLACK:
        message = (
            "these photographs are nearly black. If they hold 10 or 12 bits in a 16-bit file, "
            "export them again using the full range."
        )
        report.warn(Problem(shots.folder, message))
    for index in outliers(sample, shots.lights):
        message = (
            "this photograph fits far worse than the rest. If its lamp failed, list it under "
            '"exclude" in item.yaml; otherwise check its direction in the light file.'
        )
        report.warn(Problem(shots.photographs[index], message))

    with report.task("Fitting") as advance:
        try:
            fit = encodings.fit(sample, shots.lights, settings, advance)
        except encodings.FitFailed as failure:
            raise error(
                shots.folder,
                f"no usable fit was found: {failure}. Check that the photographs show one "
                "unmoved object and that the light file is theirs, or try another encoding.",
            ) from None

    pixels = some_of(sample, _MEASURED_PIXELS)
    relit = to_bytes(fit.round_trip(pixels, shots.lights))
    scores = [psnr(relit[:, light], pixels[:, light]) for light in range(len(shots.lights))]

    def encode(strip: Bytes) -> Bytes:
        colours = strip.reshape(len(strip), -1, 3)
        planes = np.hstack([fit.encode(colours), normal_map(colours, shots.lights)])
        return planes.reshape(*strip.shape[1:3], -1)

    return Planes(
        settings.encoding,
        capture.size,
        fit.decoder,
        map(encode, capture.strips()),
        fit.steps,
        shots.lights,
        psnr_on_fitted_lights=round(float(np.mean(scores)), 2),
    )
