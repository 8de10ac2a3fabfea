"""Time and memory for rendering surface maps in one room, against taking the maps in."""

from pathlib import Path
from tempfile import TemporaryDirectory

import pyvips

from benchmarks.large import measured
from relightsite.core.folders import size_of
from relightsite.synthetic.renderer import write_surface_maps
from relightsite.synthetic.rosette import rosette

_SIZES = ((1000, 1000), (3000, 2000), (6000, 4000))


def run() -> None:
    print("| Maps, MP | Taking them in, s | One room, s | Ratio | Its peak, GB | Its result, MB |")
    print("|---|---|---|---|---|---|")
    for size in _SIZES:
        with TemporaryDirectory() as scratch:
            site = Path(scratch)
            write_surface_maps(rosette(1000), site / "tile", ".png")
            (item := site / "content/items/wall").mkdir(parents=True)
            for path in (site / "tile").iterdir():
                wall = pyvips.Image.new_from_file(str(path)).embed(0, 0, *size, extend="repeat")
                wall.tiffsave(str(item / f"{path.stem}.tif"))
            taken = []
            for rooms in ("[]", "[window]"):
                (site / "content/site.yaml").write_text(f"rooms: {rooms}")
                taken.append(measured("build", site))
            (unit, _), (seconds, peak) = taken
            figures = f"{unit:.1f} | {seconds:.1f} | {seconds / unit:.1f} | {peak / 1e9:.2f}"
            result = size_of(site / "encoded/wall+room+window") / 1e6
        print(f"| {size[0] * size[1] / 1e6:g} | {figures} | {result:.1f} |", flush=True)
