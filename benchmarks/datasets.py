"""The outside captures, each split into photographs to fit and photographs to score on."""

import os
from dataclasses import dataclass
from pathlib import Path

import click
import numpy as np

from relightsite.capture import PhotographSet, find_photographs
from relightsite.core.text import natural_key


@dataclass(frozen=True)
class Split:
    group: str
    name: str
    fitted: PhotographSet
    held_out: PhotographSet


def data_folder() -> Path:
    if folder := os.environ.get("RELIGHTSITE_TEST_DATA"):
        return Path(folder)
    raise click.ClickException("Set RELIGHTSITE_TEST_DATA: see docs/benchmarks.md.")


def real_captures() -> list[Path]:
    folders = (path for path in (data_folder() / "realrti").iterdir() if path.is_dir())
    return sorted(folders, key=lambda path: natural_key(path.name))


def splits() -> list[Split]:
    found = []
    for group in ("Single", "Multi"):
        for folder in sorted((data_folder() / "synthrti" / group).glob("*/*")):
            name = f"{folder.parent.name}/{folder.name}"
            found.append(
                Split(
                    group,
                    name,
                    find_photographs(folder / "Dome"),
                    find_photographs(folder / "Test"),
                )
            )
    for folder in real_captures():
        photo_set = find_photographs(folder)
        rows = np.arange(len(photo_set.lights))
        fitted, held_out = (
            photo_set.only(rows[rows % 10 != 5]),
            photo_set.only(rows[rows % 10 == 5]),
        )
        found.append(Split("Real", folder.name, fitted, held_out))
    return found
