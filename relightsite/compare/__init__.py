"""Encodings side by side, on photographs that they were not fitted to."""

import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from relightsite.capture import PhotographSet, find_photographs
from relightsite.capture.calibration import calibrate
from relightsite.capture.preparation import prepared
from relightsite.capture.reading import Capture
from relightsite.collection import overridden
from relightsite.collection.fit_settings import Corrections
from relightsite.compare.report import earlier_report, write_report
from relightsite.compare.scoring import GroundTruth, Result
from relightsite.core.choices import Quality
from relightsite.core.errors import Problem, error, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import check_replaceable, replacing
from relightsite.core.text import counted
from relightsite.encodings.declaration import ENCODINGS
from relightsite.pipeline.encode import layer_at
from relightsite.pipeline.sources import source_of
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.info import Fingerprint
from relightsite.store.reader import Encoded

_FEWEST_PHOTOGRAPHS = 8
_UNRECORDED = Fingerprint(kind="photographs", source="", settings={})


def held_out_rows(lights: Sequence[Sequence[float]]) -> list[int]:
    """A tenth of the lights, and at least two, spread from the lowest to the highest."""
    count = max(2, round(len(lights) / 10))
    by_height = np.argsort(np.asarray(lights)[:, 2], kind="stable")
    return sorted(int(by_height[int((n + 0.5) * len(lights) / count)]) for n in range(count))


class _UniqueWarnings(Reporter):
    """Every fit has the same things to say about the photographs."""

    def __init__(self, report: Reporter) -> None:
        self._said: set[Problem] = set()
        self.say, self.task = report.say, report.task  # type: ignore[method-assign]

    def warn(self, problem: Problem) -> None:
        if problem not in self._said:
            self._said.add(problem)
            super().warn(problem)


def compare_encodings(
    source: Path,
    encodings: Sequence[str],
    quality: Quality | None,
    test: Path | None,
    output: Path,
    report: Reporter,
) -> list[Result]:
    with explained_os_errors(output):
        layer = layer_at(source, report)
        photo_set, base = source_of(layer).photo_set, layer.settings
        if not photo_set or len(photo_set.lights) < _FEWEST_PHOTOGRAPHS:
            raise error(
                source,
                "a comparison needs photographs to fit and others to score on. Name a folder with "
                f"at least {_FEWEST_PHOTOGRAPHS}, and their .lp file.",
            )
        usual = [name for name, each in ENCODINGS.items() if each.is_compared]
        chosen = {name: overridden(base, name, quality, source) for name in encodings or usual}
        check_replaceable(output, earlier_report(output))
        photo_set = prepared(photo_set)
        report.warn_of(photo_set.warnings)
        fitted, truth = _split(photo_set, test, base.corrections)
        if any(ENCODINGS[settings.encoding].is_trained for settings in chosen.values()):
            # Loading torch is not part of any one fit's time.
            import relightsite.encodings.neural.fitting  # noqa: F401

        results = []
        report = _UniqueWarnings(report)
        for number, (name, settings) in enumerate(chosen.items(), 1):
            photographs = counted(len(fitted.lights), "photograph")
            report.say(f"Fitting {name} ({number} of {len(chosen)}): {photographs}")
            with TemporaryDirectory() as scratch:
                folder, started = Path(scratch) / "encoded", time.monotonic()
                PhotographSource(settings, None, fitted).encode(folder, _UNRECORDED, report)
                seconds = time.monotonic() - started
                with report.task("Scoring") as advance:
                    results.append(truth.score(name, Encoded.open(folder), seconds, advance))
        with replacing(output) as folder:
            write_report(folder, source.resolve().name, len(fitted.lights), truth, results)
    return results


def _split(
    photo_set: PhotographSet, test: Path | None, allowed: Corrections
) -> tuple[PhotographSet, GroundTruth]:
    if test is None:
        rows = held_out_rows(photo_set.lights.tolist())
        rest = photo_set.only(row for row in range(len(photo_set.lights)) if row not in rows)
        return rest, _truth(photo_set, rows, allowed)
    found = replace(
        find_photographs(test), frame=photo_set.frame, development=photo_set.development
    )
    held_out = prepared(found)
    if Capture(held_out).size != Capture(photo_set).size:
        raise error(
            test,
            "these photographs differ in size from the source's. Use photographs of the same size "
            "and framing.",
        )
    return photo_set, _truth(held_out, list(range(len(held_out.lights))), allowed)


def _truth(photo_set: PhotographSet, rows: list[int], allowed: Corrections) -> GroundTruth:
    with TemporaryDirectory() as spool:
        calibrated = calibrate(Capture(photo_set, Path(spool)), allowed, Reporter()).calibrated
        return GroundTruth(calibrated, rows)
