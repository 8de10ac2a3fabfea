"""A capture's pixels: a bounded sample to fit on, and row strips to encode."""

import os
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from relightsite.arrays import Bytes
from relightsite.capture.pairing import Shots
from relightsite.capture.photograph import Photograph
from relightsite.errors import Problems
from relightsite.progress import Advance, unreported

_STRIP_BYTES = 48 << 20
_SAMPLE_BYTES = 64 << 20
_SAMPLE_PIXELS = 1 << 18


class Capture:
    """Photographs of one size under `lights` [N, 3]. They are never all in memory."""

    def __init__(self, shots: Shots) -> None:
        self.folder = shots.folder
        self.lights = shots.lights
        self._paths = shots.photographs
        self.size = self.width, self.height = _common_size(self._paths)

    def sample(self, advance: Advance = unreported) -> Bytes:
        """Pixels from the whole frame, the same on every run, as [pixel, light, 3]."""
        total = self.width * self.height
        count = min(total, _SAMPLE_PIXELS, _SAMPLE_BYTES // (3 * len(self._paths)))
        # One pixel at random from each of `count` equal runs: even cover, and no pattern.
        edges = np.arange(count + 1, dtype=np.int64) * total // count
        places = np.random.default_rng(0).integers(edges[:-1], edges[1:])
        sample = np.empty((count, len(self._paths), 3), np.uint8)

        def gather(index: int) -> None:
            start = 0
            for strip in Photograph(self._paths[index]).strips():
                pixels = strip.reshape(-1, 3)
                first, last = np.searchsorted(places, (start, start + len(pixels)))
                sample[first:last, index] = pixels[places[first:last] - start]
                start += len(pixels)

        problems = Problems()
        with _threads() as pool:
            jobs = [pool.submit(gather, index) for index in range(len(self._paths))]
            try:
                for done, job in enumerate(jobs, 1):
                    with problems.gather():
                        job.result()
                    advance(done / len(jobs))
            finally:
                pool.shutdown(cancel_futures=True)
        problems.raise_any()
        return sample

    def strips(self) -> Iterator[Bytes]:
        """The whole stack from top to bottom, as [light, row, column, 3]."""
        rows = max(1, _STRIP_BYTES // (3 * self.width * len(self._paths)))
        # libvips decodes eight rows at a time.
        rows = rows // 8 * 8 or rows
        with TemporaryDirectory(ignore_cleanup_errors=True) as spool, _threads() as pool:
            photographs = list(pool.map(partial(_open_to_stream, Path(spool)), self._paths))
            for top in range(0, self.height, rows):
                shape = len(photographs), min(rows, self.height - top), self.width, 3
                strip = np.empty(shape, np.uint8)
                list(pool.map(partial(Photograph.read_into, top=top), photographs, strip))
                yield strip


def _open_to_stream(spool: Path, path: Path) -> Photograph:
    photograph = Photograph(path)
    if not photograph.streams:
        photograph.spool(spool / f"{path.name}.v")
    return photograph


def _threads() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(min(8, os.cpu_count() or 1))


def _common_size(paths: list[Path]) -> tuple[int, int]:
    problems = Problems()
    sizes = {}
    for path in paths:
        with problems.gather():
            sizes[path] = Photograph(path).size
    usual = Counter(sizes.values()).most_common(1)[0][0] if sizes else (0, 0)
    for path, (width, height) in sizes.items():
        if (width, height) != usual:
            problems.add(
                path,
                f"this photograph is {width} × {height} pixels, but the others are {usual[0]} × "
                f'{usual[1]}. Export all at one size, or list it under "exclude" in item.yaml.',
            )
    problems.raise_any()
    return usual
