"""Full-size captures, and what a command takes to work on one."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import psutil
import pyvips

from relightsite.capture import write_light_file
from relightsite.core.parallel import cores
from relightsite.synthetic.renderer import dome_lights, photograph
from relightsite.synthetic.tablet import tablet_fragments

_ROWS = 64
_POLL_SECONDS = 0.05


def write_large_capture(
    folder: Path, count: int = 48, size: tuple[int, int] = (6000, 4000), suffix: str = ".jpg"
) -> list[Path]:
    """A small synthetic capture with a camera's noise, mirror-tiled. A TIFF has 16 bits."""
    folder.mkdir(parents=True)
    surface, lights = tablet_fragments(720)[0], dome_lights(count)
    paths = [folder / f"{number:03}{suffix}" for number in range(count)]

    def write(number: int) -> None:
        # Within the fragment, so that no pixel is an easy black.
        pixels = photograph(surface, lights[number])[80:360, 100:620]
        noisy = pixels + np.random.default_rng(number).normal(0, 1.5, pixels.shape)
        small = pyvips.Image.new_from_array(
            noisy.clip(0, 255).astype(np.uint8), interpretation="srgb"
        )
        if suffix == ".jpg":
            small.embed(0, 0, *size, extend="mirror").jpegsave(str(paths[number]), Q=92)
        else:
            deep = small.colourspace("rgb16").copy_memory()
            deep.embed(0, 0, *size, extend="mirror").tiffsave(str(paths[number]))

    with ThreadPoolExecutor(cores()) as pool:
        list(pool.map(write, range(count)))
    write_light_file(folder / "lights.lp", [path.name for path in paths], lights)
    return paths


def _decode(path: Path) -> None:
    image = pyvips.Image.new_from_file(str(path), access="sequential")
    region = pyvips.Region.new(image)
    for top in range(0, image.height, _ROWS):
        region.fetch(0, top, image.width, min(_ROWS, image.height - top))


def floor(paths: list[Path]) -> float:
    """Seconds for one pass that only decodes them, on every core."""
    pyvips.cache_set_max(0)
    started = time.monotonic()
    with ThreadPoolExecutor(cores()) as pool:
        list(pool.map(_decode, paths))
    return time.monotonic() - started


def measured(*arguments: str | Path) -> tuple[float, int]:
    """A relightsite command's seconds, and the most bytes that its largest process held."""
    started, peak = time.monotonic(), 0
    command = [sys.executable, "-m", "relightsite", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        # The system's own record of a child's peak starts from that of its parent.
        watched = psutil.Process(process.pid)
        while process.poll() is None:
            try:
                family = [watched, *watched.children()]
                peak = max(peak, *(each.memory_info().rss for each in family))
            except psutil.Error:
                pass
            time.sleep(_POLL_SECONDS)
    if process.returncode:
        raise SystemExit(f"relightsite {arguments[0]} failed")
    return time.monotonic() - started, peak
