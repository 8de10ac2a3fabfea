"""The stored normal maps against SynthRTI's true ones."""

from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

import relightsite
from benchmarks.datasets import data_folder
from relightsite.capture import find_photographs
from relightsite.capture.reading import Capture
from relightsite.core.arrays import unit
from relightsite.core.limits import MOST_PIXELS
from relightsite.encodings.normals import normals_of_colours
from relightsite.store.reader import Encoded


def run() -> None:
    errors = []
    for dome in sorted(data_folder().glob("synthrti/*/*/*/Dome")):
        with TemporaryDirectory() as scratch, Image.open(dome / "normals.png") as true:
            # Normals come from the photographs, whatever the encoding.
            stored = Encoded.open(relightsite.encode(dome, scratch, encoding="ptm")).normals()
            capture = Capture(find_photographs(dome))
            colours = np.concatenate([strip.copy() for strip in capture.strips()], 1)
            as_if_large = normals_of_colours(capture.lights, MOST_PIXELS)
            thinned = as_if_large(colours.reshape(len(colours), -1, 3))
            theirs, *ours = (
                unit(np.asarray(each, float).reshape(-1, 3) / 127.5 - 1)
                for each in (true, stored, thinned)
            )
        errors.append([np.degrees(np.arccos((n * theirs).sum(1).clip(-1, 1))).mean() for n in ours])
    for name, own in zip(("As stored", "As for a large picture"), np.array(errors).T, strict=True):
        print(f"{name}: {own.mean():.1f}° over {len(own)} sets (worst: {own.max():.1f}°).")
