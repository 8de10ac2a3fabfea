"""A white statue straight from a camera: how far its tint strays, and what it takes to store."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

import relightsite
from benchmarks.datasets import data_folder
from relightsite.capture.coverage import hemisphere
from relightsite.core.folders import size_of
from relightsite.store.info import POSTER
from relightsite.store.reader import Encoded

_SPHERE = "sphere: {photographs: chromeball, circle: [0.492, 0.503, 0.074]}\n"
_ON_THE_PLINTH = "grey_patch: [0.44, 0.79, 0.06, 0.03]"


def statue_item(folder: Path, keys: str = "") -> Path:
    figurines = data_folder() / "figurines"
    shutil.copytree(figurines / "nike", folder, ignore=shutil.ignore_patterns("unknown.jpg"))
    folder.chmod(0o755)
    (folder / "chromeball").symlink_to((figurines / "chromeball").resolve())
    (folder / "item.yaml").write_text(_SPHERE + keys)
    return folder


def tints(encoded: Encoded) -> tuple[float, float]:
    """Each channel's share of the statue's mean colour, on the poster and under 100 lights.

    Returns the furthest that any strays from its mean over them all, and from grey.
    """
    lights = np.array(encoded.info.lights, np.float32)
    planes = encoded.planes(encoded.layout.level_covering(600))
    is_statue = np.mean([encoded.relight(planes, light) for light in lights], (0, 3)) > 90
    with Image.open(encoded.folder / POSTER) as poster:
        colours = [np.asarray(poster.resize(is_statue.shape[::-1]))[is_statue].mean(0)]
    for light in hemisphere(100, float(lights[:, 2].min())):
        colours.append(encoded.relight(planes[is_statue][None], light)[0].mean(0))
    shares = colours / np.mean(colours, 1, keepdims=True)
    return float(abs(shares / shares.mean(0) - 1).max()), float(abs(shares - 1).max())


def run() -> None:
    print("| | From its own mean | From grey | MB |\n|---|---|---|---|")
    for name, keys in (
        ("Off", "corrections: false"),
        ("On", ""),
        ("With `grey_patch`", _ON_THE_PLINTH),
    ):
        with TemporaryDirectory() as scratch:
            item = statue_item(Path(scratch) / "statue", keys)
            folder = relightsite.encode(item, Path(scratch) / "encoded")
            (own, grey), size = tints(Encoded.open(folder)), size_of(folder)
        print(f"| {name} | {own:.1%} | {grey:.1%} | {size / 1e6:.1f} |", flush=True)
