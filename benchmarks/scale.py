"""Time and memory for one full-size capture, against only decoding its photographs."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

import pyvips

from relightsite.capture import write_light_file
from relightsite.folders import size_of
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, photograph

_WIDTH, _HEIGHT, _LIGHTS = 6000, 4000, 48


def write_large_capture(folder: Path, count: int = _LIGHTS) -> list[Path]:
    """A small synthetic capture, mirror-tiled to full size."""
    folder.mkdir(parents=True)
    surface, lights = coin(500), dome_lights(count)
    paths = [folder / f"{number:02}.jpg" for number in range(count)]
    for path, light in zip(paths, lights, strict=True):
        small = pyvips.Image.new_from_array(photograph(surface, light), interpretation="srgb")
        small.embed(0, 0, _WIDTH, _HEIGHT, extend="mirror").jpegsave(str(path), Q=92)
    write_light_file(folder / "lights.lp", [path.name for path in paths], lights)
    return paths


def _decode(path: Path) -> None:
    image = pyvips.Image.new_from_file(str(path), access="sequential")
    region = pyvips.Region.new(image)
    for top in range(0, image.height, 64):
        region.fetch(0, top, image.width, min(64, image.height - top))


def run() -> None:
    with TemporaryDirectory() as scratch:
        source, output = Path(scratch) / "capture", Path(scratch) / "encoded"
        paths = write_large_capture(source)
        started = time.monotonic()
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(_decode, paths))
        floor = time.monotonic() - started

        started = time.monotonic()
        command = [sys.executable, "-m", "relightsite", "encode", str(source), str(output)]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=sys.stderr).pid, 0)
        if status:
            raise SystemExit("encode failed")
        seconds = time.monotonic() - started
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        stack = _WIDTH * _HEIGHT * 3 * _LIGHTS
        print(f"Decoding alone: {floor:.1f} s. Encoding: {seconds:.0f} s (×{seconds / floor:.1f}).")
        print(f"Peak memory: {peak / 1e9:.2f} GB, {peak / stack:.0%} of the decoded photographs.")
        print(f"Result: {size_of(output) / 1e6:.0f} MB from {size_of(source) / 1e6:.0f} MB.")
