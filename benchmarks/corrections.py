"""Each correction, off and on, on synthetic captures whose truth is known."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import relightsite
from benchmarks.studio import Studio
from relightsite.core.arrays import psnr, towards
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import Surface, dome_lights

_SIDE, _LIGHTS = 240, 36
FAULTS: dict[str, Callable[[Studio], str]] = {
    "None": Studio.write,
    "Brightness differs by 25%": Studio.uneven_brightness,
    "White balance differs by 20%": Studio.uneven_white_balance,
    "One side is dim and warm, with `intensities`": Studio.known_intensities,
    "Warm lamps, with `grey_patch`": Studio.warm_lamps,
    "Lamps at 1.5 widths, with a `.dome` file": Studio.near_lamps_of_a_dome_file,
    "The same, with `dome_diameter`": Studio.near_lamps_by_diameter,
    "Vignetting, with `flat_field`": Studio.vignetting,
    "Two frames in five moved": Studio.moved_frames,
    "Linear light, with `colour_space`": Studio.linear_files,
    "One ring of 12 lamps": lambda studio: studio.under(dome_lights(12, 45, 45)).write(),
}


def fitted(studio: Studio, keys: str, encoding: str) -> Encoded:
    (studio.folder / "item.yaml").write_text(keys)
    return Encoded.open(
        relightsite.encode(studio.folder, studio.folder.with_name("encoded"), encoding=encoding)
    )


def in_a_large_frame(studio: Studio) -> tuple[Studio, tuple[slice, slice]]:
    """The object, covering a twentieth of a dark and noisy frame, and where it is."""
    side, surface = len(studio.surface.height), studio.surface
    rows, columns = (side * 3 // 2,) * 2, (side * 2,) * 2
    large = Surface(
        np.pad(surface.height, (rows, columns)),
        np.pad(surface.colour, (rows, columns, (0, 0)), constant_values=0.004),
        np.pad(surface.roughness, (rows, columns), constant_values=1),
        np.pad(surface.metal, (rows, columns)),
    )
    studio, noise = replace(studio, surface=large), np.random.default_rng(0)
    studio.write(lambda _, seen: seen + noise.normal(0, 0.0015, seen.shape))
    return studio, (slice(rows[0], rows[0] + side), slice(columns[0], columns[0] + side))


def _small_object() -> None:
    with TemporaryDirectory() as scratch:
        studio, box = in_a_large_frame(
            Studio.of_relief(Path(scratch) / "item", _SIDE // 2, _LIGHTS)
        )
        crop = f"crop: {[box[1].start, box[0].start, _SIDE // 2, _SIDE // 2]}"
        for name, keys in (("off", "corrections: false"), ("on", ""), ("cropped", crop)):
            encoded = fitted(studio, keys, "neural")
            planes = encoded.planes() if keys == crop else encoded.planes()[box]
            lights = [towards(0.5, 0.3), towards(-0.4, 0.6), towards(-0.2, -0.5)]
            score = np.mean(
                [psnr(encoded.relight(planes, each), studio.truth(each)[box]) for each in lights]
            )
            print(
                f"A small object in a large frame, {name}: {score:.1f} dB on the object.",
                flush=True,
            )


def run() -> None:
    print("| Fault | PSNR off | On | Normals off | On |\n|---|---|---|---|---|")
    for name, fault in FAULTS.items():
        with TemporaryDirectory() as scratch:
            studio = Studio.of_relief(Path(scratch) / "item", _SIDE, _LIGHTS)
            on = fault(studio)
            (db_off, off), (db_on, degrees) = (
                studio.errors(fitted(studio, keys, "neural")) for keys in ("corrections: false", on)
            )
        print(f"| {name} | {db_off:.1f} | {db_on:.1f} | {off:.1f}° | {degrees:.1f}° |", flush=True)
    print()
    _small_object()
