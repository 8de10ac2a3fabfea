"""How close the published tiles come to photographs that the fit never saw."""

import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

from benchmarks.datasets import Split, splits
from relightsite.choices import Quality
from relightsite.collection import FitSettings
from relightsite.fitting import fit_capture
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint
from relightsite.store.reader import Encoded


@dataclass(frozen=True)
class Score:
    psnr: float
    bytes_per_pixel: float
    seconds: float


def score(split: Split, settings: FitSettings) -> Score:
    with TemporaryDirectory() as scratch:
        folder = Path(scratch) / "encoded"
        started = time.process_time()
        mark = fingerprint(split.fitted, settings, Digests())
        info = fit_capture(split.fitted, settings, mark, folder, Reporter())
        seconds = time.process_time() - started

        encoded = Encoded.open(folder)
        planes = encoded.planes()
        scores = []
        for path, light in zip(split.held_out.photographs, split.held_out.lights, strict=True):
            with Image.open(path) as photograph:
                error = np.asarray(photograph.convert("RGB"), float) - encoded.relight(
                    planes, light
                )
            scores.append(10 * np.log10(255**2 / np.mean(error**2)))
        size = sum(p.stat().st_size for p in folder.glob(f"plane_*_files/{encoded.layout.top}/*"))
    return Score(float(np.mean(scores)), size / (info.width * info.height), seconds)


def run(quality: Quality) -> None:
    groups: dict[str, list[Score]] = {}
    print("| Set | PSNR, dB | Bytes a pixel | Processor time, s |\n|---|---|---|---|")
    for split in splits():
        result = score(split, FitSettings(quality=quality))
        groups.setdefault(split.group, []).append(result)
        _print_mean(f"{split.group} {split.name}", [result])
    for group, scores in groups.items():
        _print_mean(f"**{group}** ({len(scores)} sets)", scores)


def _print_mean(label: str, scores: list[Score]) -> None:
    psnr, size, seconds = np.mean([(s.psnr, s.bytes_per_pixel, s.seconds) for s in scores], 0)
    print(f"| {label} | {psnr:.2f} | {size:.2f} | {seconds:.0f} |", flush=True)
