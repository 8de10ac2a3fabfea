"""The stored normal maps against the true ones of DiLiGenT and SynthRTI."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

from benchmarks.datasets import data_folder
from benchmarks.studio import degrees_between
from relightsite.capture import PhotographSet, find_photographs
from relightsite.capture.coverage import spread_out
from relightsite.collection import FitSettings
from relightsite.core.arrays import Doubles
from relightsite.core.digests import Digests
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.reader import Encoded

Spoil = Callable[[PhotographSet, Path], PhotographSet]


def true_normals() -> dict[str, list[tuple[Path, Doubles]]]:
    """By column: folders of photographs, and normals that are zero outside the object."""
    found = {
        name: [(folder / "photographs", np.load(folder / "normals.npy"))]
        for name in ("ball", "cat")
        for folder in [data_folder() / "diligent" / name]
    }
    for dome in sorted(data_folder().glob("synthrti/*/*/*/Dome")):
        with Image.open(dome / "normals.png") as picture:
            found.setdefault("SynthRTI", []).append((dome, np.asarray(picture, float) / 127.5 - 1))
    return found


def with_a_dim_side(photo_set: PhotographSet, scratch: Path) -> PhotographSet:
    paths = [scratch / f"{path.stem}.png" for path in photo_set.photographs]
    for path, own, light in zip(paths, photo_set.photographs, photo_set.lights, strict=True):
        with Image.open(own) as picture:
            pixels = np.asarray(picture.convert("RGB")) * (0.7 ** (1 / 2.2) if light[0] > 0 else 1)
        Image.fromarray(pixels.round().astype(np.uint8)).save(path, compress_level=1)
    return replace(photo_set, photographs=paths)


def with_lights(count: int) -> Spoil:
    return lambda photo_set, _: photo_set.only(spread_out(photo_set.lights, count))


def mean_error(
    folder: Path, true: Doubles, spoil: Spoil | None = None, corrections: bool = True
) -> float:
    # Normals come from the photographs, whatever the encoding.
    settings = FitSettings.model_validate({"encoding": "lptm", "corrections": corrections})
    with TemporaryDirectory() as name:
        scratch, photo_set = Path(name), find_photographs(folder)
        source = PhotographSource(settings, None, spoil(photo_set, scratch) if spoil else photo_set)
        source.encode(scratch / "encoded", source.fingerprint(Digests()), Reporter())
        stored = Encoded.open(scratch / "encoded").normals().astype(float) / 127.5 - 1
    known = true.any(2)
    return float(degrees_between(stored[known], true[known]).mean())


def run() -> None:
    columns = true_normals()
    print(f"| | {' | '.join(columns)} |\n|---|{'---|' * len(columns)}")
    rows: dict[str, tuple[Spoil | None, bool]] = {
        "All lights": (None, True),
        "12 lights": (with_lights(12), True),
        "6 lights": (with_lights(6), True),
        "One side 30% dimmer, corrections off": (with_a_dim_side, False),
        "The same, on": (with_a_dim_side, True),
    }
    for name, how in rows.items():
        means = [np.mean([mean_error(*each, *how) for each in sets]) for sets in columns.values()]
        print(f"| {name} | {' | '.join(f'{mean:.1f}' for mean in means)} |", flush=True)
