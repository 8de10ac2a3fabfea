"""From a capture's files to an encoded folder."""

from collections.abc import Iterator
from pathlib import Path

from relightsite import encodings
from relightsite.arrays import Bytes
from relightsite.capture import Shots
from relightsite.capture.stack import Capture
from relightsite.collection import FitSettings
from relightsite.errors import error
from relightsite.progress import Advance, Reporter
from relightsite.store.info import Fingerprint, Info, Tiling
from relightsite.store.poster import opening_light
from relightsite.store.writer import write_encoded


def fit_capture(
    shots: Shots, settings: FitSettings, mark: Fingerprint, target: Path, report: Reporter
) -> Info:
    capture = Capture(shots)
    with report.task("Reading the photographs") as advance:
        sample = capture.sample(advance)
    with report.task("Training") as advance:
        try:
            fit = encodings.fit(settings.encoding, sample, shots.lights, settings.quality, advance)
        except encodings.FitFailed as failure:
            raise error(
                shots.folder,
                f"no usable fit was found: {failure}. Check that the photographs show one "
                "unmoved object and that the light file is theirs, or try another quality.",
            ) from None
    del sample

    info = Info(
        encoding=settings.encoding,
        width=capture.width,
        height=capture.height,
        planes=fit.decoder.planes,
        tiles=Tiling(),
        lights=shots.lights.astype(float).round(4).tolist(),
        light=opening_light(shots.lights),
        fingerprint=mark,
    )
    with report.task("Writing tiles") as advance:
        return write_encoded(target, info, fit.decoder, _planes(capture, fit, advance), fit.step)


def _planes(capture: Capture, fit: encodings.Fit, advance: Advance) -> Iterator[Bytes]:
    done = 0
    for strip in capture.strips():
        lights, rows, width, _ = strip.shape
        yield fit.encode(strip.reshape(lights, -1, 3)).reshape(rows, width, -1)
        done += rows
        advance(done / capture.height)
