"""Step 5: reads a capture's pixels, as a bounded sample to fit on and as strips to encode."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from relightsite.capture.libvips import allow_open_files
from relightsite.capture.mask import kept_by, read_mask
from relightsite.capture.motion import Motion
from relightsite.capture.photograph import Levels, Photograph
from relightsite.capture.photograph_set import PhotographSet
from relightsite.core.arrays import Bytes, Doubles, Floats
from relightsite.core.errors import Problem, Problems, error
from relightsite.core.parallel import ahead, threads
from relightsite.core.progress import Advance, unreported

_STRIP_BYTES = 32 << 20
_SAMPLE_BYTES = 64 << 20
_SAMPLE_PIXELS = 1 << 18
# What a JPEG gives where its data stops early, though its file ends as it should.
_UNDECODED = 128
_MASK_ROWS = 256
_KEPT_PIXELS = _PAIRS = 12_000
# Of a sample that favours a small object, the fraction that is taken from the rest of the frame.
_BACKGROUND_SHARE = 0.08

# Pixels, numbered row by row from the top left.
Places = NDArray[np.int64]
# Left, top, width and height, in pixels.
Rectangle = tuple[int, int, int, int]


@dataclass(frozen=True)
class Survey:
    """What one pass through the photographs gathers."""

    # [pixel, light, 3].
    sample: Levels
    # For each window: the photographs' greys in 0..255, as [light, row, column].
    windows: list[Floats]


class Capture:
    """Prepared photographs of one size under `lights` [N, 3]. They are never all in memory.

    Those that cannot be read from top to bottom are decoded once, into the folder `spool`.
    """

    def __init__(
        self, photo_set: PhotographSet, spool: Path | None = None, mask: Path | None = None
    ) -> None:
        assert photo_set.orientations
        self.photo_set = photo_set
        self.lights = photo_set.lights
        self._paths = photo_set.photographs
        self._spool = spool
        self.motions = [Motion()] * len(self._paths)
        # Warnings of the photographs that were found damaged as they were read.
        self.damage: set[Problem] = set()
        # Part of the first sample, in 8 bits: from before any photograph was moved or corrected.
        self.as_taken: Bytes | None = None
        first = self.photograph(0)
        self.size = self.width, self.height = first.size
        self.stored_size, self.upright_size = first.stored_size, first.upright_size
        self.dtype, self.white = first.dtype, 256**first.dtype.itemsize - 1
        self.reduction = photo_set.frame.reduction(first.upright_size)
        self._mask, self.mask_image = mask, None
        if mask:
            orientation = photo_set.orientations[0]
            self.mask_image = read_mask(mask, self.stored_size, orientation, photo_set.frame)
        allow_open_files(len(self._paths))

    def photograph(self, index: int) -> Photograph:
        photo_set = self.photo_set
        return Photograph(
            self._paths[index],
            orientation=photo_set.orientations[index],
            frame=photo_set.frame,
            development=photo_set.development,
            motion=self.motions[index],
            on_damage=self.damage.add,
        )

    def steady(self, motions: Sequence[Motion]) -> None:
        """From now on, each photograph is read with its motion undone."""
        for index, motion in enumerate(motions):
            if self._spool and motion != self.motions[index]:
                (self._spool / str(index)).unlink(missing_ok=True)
        self.motions = list(motions)

    def streaming(self, index: int) -> Photograph:
        """One that can be read from top to bottom in little memory."""
        photograph = self.photograph(index)
        if self._spool and not photograph.streams:
            photograph.spool(self._spool / str(index))
        return photograph

    def points(self, places: Places) -> Doubles:
        """The middles of these pixels, as x and y."""
        return np.stack([places % self.width + 0.5, places // self.width + 0.5], -1, dtype=float)

    def on_the_object(self, top: int, rows: int) -> NDArray[np.bool_]:
        """For each pixel of these rows, whether the mask keeps it."""
        assert self.mask_image
        return kept_by(self.mask_image, self.size, top, rows).ravel()

    def places(self, subject: Rectangle | None = None) -> Places:
        """Pixels from the whole object, the same on every run: most of them within `subject`."""
        most = min(_SAMPLE_PIXELS, _SAMPLE_BYTES // (3 * len(self._paths)))
        if not subject:
            return self._everywhere(most)
        left, top, width, height = subject
        rows, columns = np.divmod(_evenly(width * height, most), width)
        rest = self._everywhere(max(1, int(_BACKGROUND_SHARE * len(rows))))
        return np.union1d((top + rows) * self.width + left + columns, rest)

    def pairs(self, places: Places) -> Places:
        """[pair, 2]: some of `places`, each with the pixel to its right or below it."""
        chosen = places[_evenly(len(places), _PAIRS)]
        rows, columns = np.divmod(chosen, self.width)
        down = np.arange(len(chosen)) % 2
        rows, columns = (rows + down).clip(0, self.height - 1), columns + 1 - down
        return np.stack([chosen, rows * self.width + columns.clip(0, self.width - 1)], 1)

    def _everywhere(self, most: int) -> Places:
        bands = [
            (top, min(_MASK_ROWS, self.height - top)) for top in range(0, self.height, _MASK_ROWS)
        ]
        counts = [int(self.on_the_object(*band).sum()) for band in bands] if self._mask else []
        total = sum(counts) if self._mask else self.width * self.height
        if self._mask and not total:
            raise error(
                self._mask, "this mask hides the whole picture. Paint the whole object white."
            )
        ranks = _evenly(total, most)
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

    def survey(
        self,
        places: Places,
        windows: Sequence[tuple[Rectangle, int]] = (),
        advance: Advance = unreported,
    ) -> Survey:
        """Each of `windows` comes with the whole factor by which to reduce it."""
        count = len(self._paths)
        sample = np.empty((len(places), count, 3), self.dtype)
        greys = [np.empty((count, h // by, w // by), np.float32) for (_, _, w, h), by in windows]
        to_grey = np.full(3, 85 / self.white, np.float32)
        ending_in_grey: list[Path] = []

        def gather(index: int) -> None:
            row, found = 0, []
            parts: list[list[Floats]] = [[] for _ in windows]
            for strip in self.streaming(index).strips():
                start, end = row * self.width, (row + len(strip)) * self.width
                first, last = np.searchsorted(places, (start, end))
                found.append(strip.reshape(-1, 3).take(places[first:last] - start, 0))
                for own, ((left, top, width, height), _) in zip(parts, windows, strict=True):
                    if top < row + len(strip) and row < top + height:
                        part = strip[max(0, top - row) : top + height - row, left : left + width]
                        own.append(part.astype(np.float32) @ to_grey)
                row += len(strip)
            sample[:, index] = np.concatenate(found)
            for grey, own, (_, by) in zip(greys, parts, windows, strict=True):
                rows = np.concatenate(own).reshape(grey.shape[1], by, -1).mean(1)
                grey[index] = sum(rows[:, step::by] for step in range(by)) / by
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
        if self.as_taken is None:
            some = sample[:: -(-len(sample) // _KEPT_PIXELS)]
            self.as_taken = (some // (self.white // 255)).astype(np.uint8)
        return Survey(sample, greys)

    def strips(self) -> Iterator[Levels]:
        """The whole stack from top to bottom, as [light, row, column, 3].

        A strip's memory is used again once the next one has been asked for.
        """
        return ahead(self._strips())

    def _strips(self) -> Iterator[Levels]:
        rows = max(1, _STRIP_BYTES // (3 * self.dtype.itemsize * self.width * len(self._paths)))
        # libvips decodes eight rows at a time.
        rows = min(self.height, rows // 8 * 8 or rows)
        buffers = np.empty((2, len(self._paths), rows, self.width, 3), self.dtype)
        with threads() as pool:
            photographs = list(pool.map(self.streaming, range(len(self._paths))))
            for number, top in enumerate(range(0, self.height, rows)):
                strip = buffers[number % 2, :, : self.height - top]
                list(pool.map(partial(Photograph.read_into, top=top), photographs, strip))
                yield strip


def _evenly(total: int, most: int) -> Places:
    """One number at random from each of many equal runs: even cover, and no pattern."""
    count = min(total, most)
    edges = np.arange(count + 1, dtype=np.int64) * total // count
    return np.random.default_rng(0).integers(edges[:-1], edges[1:])
