"""The real captures with faults put into them: gaps between their lights, and moved frames."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from benchmarks.datasets import Split, real_captures, splits
from benchmarks.fidelity import score
from benchmarks.studio import moved, random_motions
from relightsite.capture import find_photographs
from relightsite.capture.coverage import spread_out
from relightsite.collection import FitSettings
from relightsite.core.arrays import Floats


def cuts(lights: Floats) -> dict[str, NDArray[np.intp]]:
    """The lights that are kept."""
    count = max(8, len(lights) // 5)
    return {
        "one ring": np.argsort(abs(np.arcsin(lights[:, 2]) - np.pi / 4))[:count],
        "one side": np.flatnonzero(lights[:, 0] > 0),
        "one band": np.argsort(abs(lights[:, 1]))[: count + 2],
        "eight lights": np.array(spread_out(lights, 8)),
    }


def _heading() -> None:
    names = [folder.name for folder in real_captures()]
    print(f"| | {' | '.join(names)} |\n|---|{'---|' * len(names)}")


def gaps() -> None:
    """`neural` and `ptm`, under all the lights that were left out."""
    _heading()
    photo_sets = [find_photographs(folder) for folder in real_captures()]
    for name in cuts(photo_sets[0].lights):
        cells = []
        for photo_set in photo_sets:
            kept = np.sort(cuts(photo_set.lights)[name])
            rest = np.setdiff1d(np.arange(len(photo_set.lights)), kept)
            split = Split("Real", name, photo_set.only(kept), photo_set.only(rest))
            cells.append(
                " / ".join(
                    f"{score(split, FitSettings(encoding=each)).psnr:.1f}"
                    for each in ("neural", "ptm")
                )
            )
        print(f"| {name.capitalize()} | {' | '.join(cells)} |", flush=True)


def alignment() -> None:
    """Held-out PSNR of `neural`. The photographs that are scored on did not move."""
    _heading()
    rows: dict[str, list[str]] = {"Steady": [], "Moved": [], "Moved and aligned": []}
    for split in (each for each in splits() if each.group == "Real"):
        with TemporaryDirectory() as scratch:
            paths = [Path(scratch) / f"{path.stem}.png" for path in split.fitted.photographs]
            for path, own, motion in zip(
                paths, split.fitted.photographs, random_motions(len(paths)), strict=True
            ):
                with Image.open(own) as picture:
                    pixels = moved(np.asarray(picture.convert("RGB"), float), motion)
                Image.fromarray(pixels.round().clip(0, 255).astype(np.uint8)).save(
                    path, compress_level=1
                )
            shaken = replace(split, fitted=replace(split.fitted, photographs=paths))
            off = FitSettings.model_validate({"corrections": {"alignment": False}})
            tried = (split, FitSettings()), (shaken, off), (shaken, FitSettings())
            for cells, each in zip(rows.values(), tried, strict=True):
                cells.append(f"{score(*each).psnr:.2f}")
    for name, cells in rows.items():
        print(f"| {name} | {' | '.join(cells)} |")
