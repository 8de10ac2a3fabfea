"""The stored normal maps against SynthRTI's true ones."""

from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

import relightsite
from benchmarks.datasets import data_folder
from relightsite.arrays import unit
from relightsite.store.reader import Encoded


def run() -> None:
    errors = []
    for dome in sorted(data_folder().glob("synthrti/*/*/*/Dome")):
        with TemporaryDirectory() as scratch, Image.open(dome / "normals.png") as true:
            # Normals come from the photographs, whatever the encoding.
            stored = Encoded.open(relightsite.encode(dome, scratch, encoding="ptm")).normals()
            ours, theirs = (unit(np.asarray(each, float) / 127.5 - 1) for each in (stored, true))
        errors.append(np.degrees(np.arccos((ours * theirs).sum(2).clip(-1, 1))).mean())
    print(
        f"Mean error over {len(errors)} sets: {np.mean(errors):.1f}° (worst: {max(errors):.1f}°)."
    )
