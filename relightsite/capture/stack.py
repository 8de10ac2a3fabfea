"""A capture's pixels: a bounded sample to fit on, and row strips to encode."""

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

from relightsite.arrays import Bytes
from relightsite.capture.libvips import allow_open_files
from relightsite.capture.photograph import Photograph
from relightsite.capture.settling import settled
from relightsite.capture.shots import Shots
from relightsite.errors import Problems
from relightsite.progress import Advance, unreported

_STRIP_BYTES = 48 << 20
_SAMPLE_BYTES = 64 << 20
_SAMPLE_PIXELS = 1 << 18


class Capture:
    """Photographs of one size under `lights` [N, 3]. They are never all in memory.

    Those that cannot be read from top to bottom are decoded once, into the folder `spool`.
    """

    def __init__(self, shots: Shots, spool: Path | None = None) -> None:
        self.shots, self.record = settled(shots)
        self.lights = self.shots.lights
        self._paths = self.shots.photographs
        self._spool = spool
        first = self.photograph(0)
        self.size = self.width, self.height = first.size
        self.stored_size = first.stored_size
        self.reduction = shots.frame.reduction(first.upright_size)
        allow_open_files(len(self._paths))

    def photograph(self, index: int) -> Photograph:
        orientation = self.shots.orientations[index]
        return Photograph(self._paths[index], orientation=orientation, frame=self.shots.frame)

    def _streaming(self, index: int) -> Photograph:
        photograph = self.photograph(index)
        if self._spool and not photograph.streams:
            photograph.spool(self._spool / str(index))
        return photograph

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
            for strip in self._streaming(index).strips():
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
        with _threads() as pool:
            photographs = list(pool.map(self._streaming, range(len(self._paths))))
            for top in range(0, self.height, rows):
                shape = len(photographs), min(rows, self.height - top), self.width, 3
                strip = np.empty(shape, np.uint8)
                list(pool.map(partial(Photograph.read_into, top=top), photographs, strip))
                yield strip


def _threads() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(min(8, os.cpu_count() or 1))
