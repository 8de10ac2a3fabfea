"""How close the published tiles come to photographs that the fit never saw."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

import numpy as np
from PIL import Image
from skimage.color import rgb2lab

from benchmarks.datasets import Split, splits
from relightsite.capture.coverage import spread_out
from relightsite.collection import FitSettings, overridden
from relightsite.compare.scoring import flip, tile_bytes
from relightsite.core.arrays import Bytes, psnr
from relightsite.core.digests import Digests
from relightsite.core.parallel import cores
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.pyramid import halved
from relightsite.store.reader import Encoded

# An encoding, and after @ its effort.
ROWS = (
    *("neural", "neural@draft", "neural@best", "neural-rti"),
    *("ptm", "lptm", "hsh", "hsh:degree=3"),
    *("rbf", "rbf:planes=12", "bilinear", "bilinear:planes=9", "ycc", "ycc:luma=7,chroma=2"),
)
# The rows whose real captures are listed one by one.
_IN_DETAIL = ("neural", "hsh")
GROUPS = ("Single", "Multi", "Real")
_FEW = 12

Result = TypeVar("Result")


@dataclass(frozen=True)
class Score:
    psnr: float
    bytes_per_pixel: float
    seconds: float
    # Mean CIELAB chroma, as a fraction of the photographs'.
    chroma: float
    # The FLIP between relighting halved planes and halving the relit picture.
    halving: float


def _chroma(picture: Bytes) -> float:
    return float(np.linalg.norm(rgb2lab(picture[::2, ::2])[..., 1:], axis=2).mean())


def fit(split: Split, settings: FitSettings, folder: Path) -> None:
    source = PhotographSource(settings, None, split.fitted)
    source.encode(folder, source.fingerprint(Digests()), Reporter())


def score(split: Split, settings: FitSettings) -> Score:
    with TemporaryDirectory() as scratch:
        started = time.process_time()
        fit(split, settings, folder := Path(scratch) / "encoded")
        return scored(split, folder, time.process_time() - started)


def scored(split: Split, folder: Path, seconds: float = 0) -> Score:
    encoded = Encoded.open(folder)
    planes, half = encoded.planes(), encoded.planes(encoded.layout.top - 1)
    measures = []
    for path, light in zip(split.held_out.photographs, split.held_out.lights, strict=True):
        with Image.open(path) as photograph:
            true = np.asarray(photograph.convert("RGB"))
        relit = encoded.relight(planes, light)
        is_halved = split.group == "Multi" and seconds
        halving = is_halved and flip(halved(relit), encoded.relight(half, light))
        measures.append((psnr(true, relit), _chroma(relit), _chroma(true), halving or np.nan))
    decibels, chroma, true_chroma, halving = np.mean(measures, 0)
    size = tile_bytes(encoded) / planes[..., 0].size
    return Score(decibels, size, seconds, chroma / max(true_chroma, 1e-9), halving)


def in_processes(function: Callable[[Split], Result], sets: list[Split]) -> list[Result]:
    """A fit this small uses one core."""
    with ProcessPoolExecutor(cores(), get_context("spawn")) as pool:
        return list(pool.map(function, sets))


def scores_of(sets: list[Split], settings: FitSettings) -> list[Score]:
    return in_processes(partial(score, settings=settings), sets)


def by_group(
    sets: list[Split], figures: Sequence[tuple[float, float]]
) -> list[tuple[float, float]]:
    """For each of `GROUPS`, the means of the sets' PSNRs and bytes per pixel."""
    groups = np.array([split.group for split in sets])
    return [tuple(np.array(figures)[groups == group].mean(0).tolist()) for group in GROUPS]


def cells(means: list[tuple[float, float]]) -> str:
    return " | ".join(f"{decibels:.2f} ({size:.2f})" for decibels, size in means)


def _with_few_lights(split: Split) -> Split:
    return replace(split, fitted=split.fitted.only(spread_out(split.fitted.lights, _FEW)))


def run(rows: tuple[str, ...]) -> None:
    sets = splits()
    print(f"| Encoding | {' | '.join(GROUPS)} | Halving | Time, s |\n|---|---|---|---|---|---|")
    details = []
    for row in rows or ROWS:
        name, _, quality = row.partition("@")
        settings = overridden(FitSettings(), name, quality, Path())
        scores = list(zip(sets, scores_of(sets, settings), strict=True))
        means = by_group(sets, [(s.psnr, s.bytes_per_pixel) for _, s in scores])
        halving = np.nanmean([s.halving for _, s in scores])
        seconds = np.mean([s.seconds for _, s in scores])
        print(f"| `{row}` | {cells(means)} | {halving:.4f} | {seconds:.0f} |", flush=True)

        if row in _IN_DETAIL:
            real = [(split, s) for split, s in scores if split.group == "Real"]
            few = scores_of([_with_few_lights(split) for split, _ in real], settings)
            details += [
                [f"`{row}`, dB", *(f"{s.psnr:.2f}" for _, s in real)],
                [f"`{row}`, chroma", *(f"{s.chroma - 1:+.1%}" for _, s in real)],
                [f"`{row}` on {_FEW} photographs, dB", *(f"{s.psnr:.2f}" for s in few)],
            ]
    names = [split.name for split in sets if split.group == "Real"]
    print()
    for line in [["", *names], ["---"] * (1 + len(names)), *details] if details else []:
        print(f"| {' | '.join(line)} |")
