"""Step 5: reads a capture's pixels, as a bounded sample to fit on and as strips to encode."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from relightsite.capture.calibration import calibrated
from relightsite.capture.libvips import allow_open_files
from relightsite.capture.mask import kept_by, read_mask
from relightsite.capture.photograph import Photograph
from relightsite.capture.photograph_set import PhotographSet
from relightsite.core.arrays import Bytes
from relightsite.core.errors import Problems, error
from relightsite.core.parallel import ahead, threads
from relightsite.core.progress import Advance, unreported

_STRIP_BYTES = 32 << 20
_SAMPLE_BYTES = 64 << 20
_SAMPLE_PIXELS = 1 << 18
# What a JPEG gives where its data stops early, though its file ends as it should.
_UNDECODED = 128
_MASK_ROWS = 256


class Capture:
    """Photographs of one size under `lights` [N, 3]. They are never all in memory.

    Those that cannot be read from top to bottom are decoded once, into the folder `spool`.
    """

    def __init__(
        self, photo_set: PhotographSet, spool: Path | None = None, mask: Path | None = None
    ) -> None:
        self.photo_set = calibrated(photo_set)
        self.lights = self.photo_set.lights
        self._paths = self.photo_set.photographs
        self._spool = spool
        first = self.photograph(0)
        self.size = self.width, self.height = first.size
        self.stored_size = first.stored_size
        self.reduction = photo_set.frame.reduction(first.upright_size)
        self._mask, self.mask_image = mask, None
        if mask:
            orientation = self.photo_set.orientations[0]
            self.mask_image = read_mask(mask, self.stored_size, orientation, photo_set.frame)
        allow_open_files(len(self._paths))

    def photograph(self, index: int) -> Photograph:
        orientation = self.photo_set.orientations[index]
        return Photograph(self._paths[index], orientation=orientation, frame=self.photo_set.frame)

    def _streaming(self, index: int) -> Photograph:
        photograph = self.photograph(index)
        if self._spool and not photograph.streams:
            photograph.spool(self._spool / str(index))
        return photograph

    def on_the_object(self, top: int, rows: int) -> NDArray[np.bool_]:
        """For each pixel of these rows, whether the mask keeps it."""
        assert self.mask_image
        return kept_by(self.mask_image, self.size, top, rows).ravel()

    def _places(self) -> NDArray[np.int64]:
        """One pixel at random from each of many equal runs: even cover, and no pattern."""
        bands = [
            (top, min(_MASK_ROWS, self.height - top)) for top in range(0, self.height, _MASK_ROWS)
        ]
        counts = [int(self.on_the_object(*band).sum()) for band in bands] if self._mask else []
        total = sum(counts) if self._mask else self.width * self.height
        if self._mask and not total:
            raise error(
                self._mask, "this mask hides the whole picture. Paint the whole object white."
            )
        count = min(total, _SAMPLE_PIXELS, _SAMPLE_BYTES // (3 * len(self._paths)))
        edges = np.arange(count + 1, dtype=np.int64) * total // count
        ranks = np.random.default_rng(0).integers(edges[:-1], edges[1:])
        if not self._mask:
            return ranks
        starts = np.cumsum([0, *counts])
        by_band = zip(
            bands, starts, np.split(ranks, np.searchsorted(ranks, starts[1:-1])), strict=False
        )
        return np.concatenate(
            [
                band[0] * self.width + np.flatnonzero(self.on_the_object(*band))[own - start]
                for band, start, own in by_band
            ]
        )

    def sample(self, advance: Advance = unreported) -> Bytes:
        """Pixels from the whole object, the same on every run, as [pixel, light, 3]."""
        places = self._places()
        sample = np.empty((len(places), len(self._paths), 3), np.uint8)
        ending_in_grey: list[Path] = []

        def gather(index: int) -> None:
            start, found = 0, []
            for strip in self._streaming(index).strips():
                pixels = strip.reshape(-1, 3)
                first, last = np.searchsorted(places, (start, start + len(pixels)))
                found.append(pixels.take(places[first:last] - start, 0))
                start += len(pixels)
            sample[:, index] = np.concatenate(found)
            if self.width > 16 and (strip[-1] == _UNDECODED).all():
                ending_in_grey.append(self._paths[index])

        problems = Problems()
        with threads() as pool:
            jobs = [pool.submit(gather, index) for index in range(len(self._paths))]
            for done, job in enumerate(jobs, 1):
                with problems.gather():
                    job.result()
                advance(done / len(jobs))
        for path in sorted(ending_in_grey) if 2 * len(ending_in_grey) < len(self._paths) else ():
            message = (
                "this picture is damaged: it ends in flat grey. Copy it again, or list it under "
                '"exclude".'
            )
            problems.add(path, message)
        problems.raise_any()
        return sample

    def strips(self) -> Iterator[Bytes]:
        """The whole stack from top to bottom, as [light, row, column, 3].

        A strip's memory is used again once the next one has been asked for.
        """
        return ahead(self._strips())

    def _strips(self) -> Iterator[Bytes]:
        rows = max(1, _STRIP_BYTES // (3 * self.width * len(self._paths)))
        # libvips decodes eight rows at a time.
        rows = min(self.height, rows // 8 * 8 or rows)
        buffers = np.empty((2, len(self._paths), rows, self.width, 3), np.uint8)
        with threads() as pool:
            photographs = list(pool.map(self._streaming, range(len(self._paths))))
            for number, top in enumerate(range(0, self.height, rows)):
                strip = buffers[number % 2, :, : self.height - top]
                list(pool.map(partial(Photograph.read_into, top=top), photographs, strip))
                yield strip
