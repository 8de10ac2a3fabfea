"""The outside captures, each split into photographs to fit and photographs to score on."""

import os
from dataclasses import dataclass
from pathlib import Path

import click
import numpy as np

from relightsite.capture import Shots, find_shots
from relightsite.text import natural_key


@dataclass(frozen=True)
class Split:
    group: str
    name: str
    fitted: Shots
    held_out: Shots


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
                Split(group, name, find_shots(folder / "Dome"), find_shots(folder / "Test"))
            )
    for folder in real_captures():
        shots = find_shots(folder)
        rows = np.arange(len(shots.lights))
        fitted, held_out = shots.only(rows[rows % 10 != 5]), shots.only(rows[rows % 10 == 5])
        found.append(Split("Real", folder.name, fitted, held_out))
    return found
