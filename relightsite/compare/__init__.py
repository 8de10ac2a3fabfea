"""Encodings side by side, on photographs that they were not fitted to."""

import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import get_args

import numpy as np

from relightsite.capture import Shots, find_shots
from relightsite.capture.settling import settled
from relightsite.capture.sources import source_of
from relightsite.capture.stack import Capture
from relightsite.choices import TRAINED, EncodingName, Quality
from relightsite.collection import overridden
from relightsite.compare.report import earlier_report, write_report
from relightsite.compare.scoring import Result, Truth
from relightsite.convert import layer_at
from relightsite.errors import Problem, error, explained_os_errors
from relightsite.fitting import make_encoded
from relightsite.folders import check_replaceable, replacing
from relightsite.progress import Reporter
from relightsite.store.info import Fingerprint
from relightsite.store.reader import Encoded
from relightsite.text import counted

_USUAL = [name for name in get_args(EncodingName) if name not in ("neural-rti", "brdf")]
_FEWEST_PHOTOGRAPHS = 8
_UNRECORDED = Fingerprint(kind="photographs", source="", settings={})


def held_out_rows(lights: Sequence[Sequence[float]]) -> list[int]:
    """A tenth of the lights, and at least two, spread from the lowest to the highest."""
    count = max(2, round(len(lights) / 10))
    by_height = np.argsort(np.asarray(lights)[:, 2], kind="stable")
    return sorted(int(by_height[int((n + 0.5) * len(lights) / count)]) for n in range(count))


class _SayingOnce(Reporter):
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
        shots, base = source_of(layer), layer.settings
        if not isinstance(shots, Shots) or len(shots.lights) < _FEWEST_PHOTOGRAPHS:
            raise error(
                source,
                "a comparison needs photographs to fit and others to score on. Name a folder with "
                f"at least {_FEWEST_PHOTOGRAPHS}, and their .lp file.",
            )
        chosen = {name: overridden(base, name, quality, source) for name in encodings or _USUAL}
        check_replaceable(output, earlier_report(output))
        shots = settled(shots)[0]
        report.warn_of(shots.notes)
        fitted, held_out = _split(shots, test)
        truth = Truth(held_out)
        if any(settings.encoding in TRAINED for settings in chosen.values()):
            # Loading torch is not part of any one fit's time.
            import relightsite.encodings.neural.fitting  # noqa: F401

        results = []
        report = _SayingOnce(report)
        for number, (name, settings) in enumerate(chosen.items(), 1):
            photographs = counted(len(fitted.lights), "photograph")
            report.say(f"Fitting {name} ({number} of {len(chosen)}): {photographs}")
            with TemporaryDirectory() as scratch:
                folder, started = Path(scratch) / "encoded", time.monotonic()
                make_encoded(fitted, settings, None, _UNRECORDED, folder, report)
                seconds = time.monotonic() - started
                with report.task("Scoring") as advance:
                    results.append(truth.score(name, Encoded.open(folder), seconds, advance))
        with replacing(output) as folder:
            write_report(folder, source.resolve().name, len(fitted.lights), truth, results)
    return results


def _split(shots: Shots, test: Path | None) -> tuple[Shots, Shots]:
    if test is None:
        rows = held_out_rows(shots.lights.tolist())
        rest = shots.only(row for row in range(len(shots.lights)) if row not in rows)
        return rest, shots.only(rows)
    held_out = replace(find_shots(test), frame=shots.frame)
    if Capture(held_out).size != Capture(shots).size:
        raise error(test, "these photographs differ in size from the source's. Use the same frame.")
    return shots, held_out
