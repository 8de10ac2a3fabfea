"""How close the published tiles come to photographs that the fit never saw."""

import time
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image
from skimage.color import rgb2lab

from benchmarks.datasets import Split, splits
from relightsite.capture.coverage import spread_out
from relightsite.collection import FitSettings, overridden
from relightsite.compare.scoring import flip, tile_bytes
from relightsite.core.arrays import Bytes, psnr
from relightsite.core.digests import Digests
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.pyramid import halved
from relightsite.store.reader import Encoded

# An encoding, and after @ its effort.
ROWS = (
    *(
        "neural",
        "neural@draft",
        "neural@best",
        "neural-rti@best",
        "ptm",
        "lptm",
        "hsh",
        "hsh:degree=3",
    ),
    *("rbf", "rbf:planes=12", "bilinear", "bilinear:planes=9", "ycc", "ycc:luma=7,chroma=2"),
)
# The rows whose real captures are listed one by one.
_IN_DETAIL = ("neural", "hsh")
_GROUPS = ("Single", "Multi", "Real")
_FEW = 12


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


def score(split: Split, settings: FitSettings) -> Score:
    with TemporaryDirectory() as scratch:
        folder = Path(scratch) / "encoded"
        started = time.process_time()
        source = PhotographSource(settings, None, split.fitted)
        info = source.encode(folder, source.fingerprint(Digests()), Reporter())
        seconds = time.process_time() - started

        encoded = Encoded.open(folder)
        planes, half = encoded.planes(), encoded.planes(encoded.layout.top - 1)
        measures = []
        for path, light in zip(split.held_out.photographs, split.held_out.lights, strict=True):
            with Image.open(path) as photograph:
                true = np.asarray(photograph.convert("RGB"))
            relit = encoded.relight(planes, light)
            halving = split.group == "Multi" and flip(halved(relit), encoded.relight(half, light))
            measures.append((psnr(true, relit), _chroma(relit), _chroma(true), halving or np.nan))
        decibels, chroma, true_chroma, halving = np.mean(measures, 0)
        size = tile_bytes(encoded) / (info.width * info.height)
    return Score(decibels, size, seconds, chroma / max(true_chroma, 1e-9), halving)


def _with_few_lights(split: Split) -> Split:
    return replace(split, fitted=split.fitted.only(spread_out(split.fitted.lights, _FEW)))


def run(rows: tuple[str, ...]) -> None:
    sets = splits()
    print(f"| Encoding | {' | '.join(_GROUPS)} | Halving | Time, s |\n|---|---|---|---|---|---|")
    details = []
    for row in rows or ROWS:
        name, _, quality = row.partition("@")
        settings = overridden(FitSettings(), name, quality, Path())
        scores = [(split, score(split, settings)) for split in sets]
        cells = []
        for group in _GROUPS:
            own = [(s.psnr, s.bytes_per_pixel) for split, s in scores if split.group == group]
            cells.append("{:.2f} ({:.2f})".format(*np.mean(own, 0)))
        halving = np.nanmean([s.halving for _, s in scores])
        seconds = np.mean([s.seconds for _, s in scores])
        print(f"| `{row}` | {' | '.join(cells)} | {halving:.4f} | {seconds:.0f} |", flush=True)

        if row in _IN_DETAIL:
            real = [(split, s) for split, s in scores if split.group == "Real"]
            few = [score(_with_few_lights(split), settings) for split, _ in real]
            details += [
                [f"`{row}`, dB", *(f"{s.psnr:.2f}" for _, s in real)],
                [f"`{row}`, chroma", *(f"{s.chroma - 1:+.1%}" for _, s in real)],
                [f"`{row}` on {_FEW} photographs, dB", *(f"{s.psnr:.2f}" for s in few)],
            ]
    names = [split.name for split in sets if split.group == "Real"]
    print()
    for cells in [["", *names], ["---"] * (1 + len(names)), *details] if details else []:
        print(f"| {' | '.join(cells)} |")
