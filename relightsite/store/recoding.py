"""Writes a stored result again in fewer bytes, without its photographs."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

import numpy as np

from relightsite.capture.coverage import hemisphere
from relightsite.capture.photograph_set import CONTACT_SHEET, FOUND_LIGHTS
from relightsite.core.arrays import Bytes, Floats, psnr, to_floats
from relightsite.core.folders import write_file
from relightsite.core.progress import Advance
from relightsite.encodings.neural.runtime import OnnxDecoder
from relightsite.encodings.turning import Turn, sensitivity, step_for, turn_of
from relightsite.store.info import NORMALS, Info, Reduction, damaged
from relightsite.store.inventory import check_complete, revision_of, untiled_names
from relightsite.store.jpeg import steps_of, write_tile
from relightsite.store.layout import Layout, TilePosition
from relightsite.store.planes import Planes
from relightsite.store.reader import Encoded
from relightsite.store.tiling import NORMAL_STEPS, write_pyramids
from relightsite.store.writer import seal

_SAMPLE_PIXELS, _SAMPLE_TILES = 1 << 18, 4
# In dB, for an import, which does not tell how good its fit is.
_ASSUMED_PSNR = 40
_LIGHTS, _COMPARED_LIGHTS, _COMPARED_PIXELS = 24, 5, 20_000


class Recoder:
    def __init__(self, folder: Path) -> None:
        self.source = source = Encoded.open(folder)
        check_complete(folder, source.info)
        if revision_of(folder, source.info) != source.info.revision:
            raise damaged(folder)

    def _lights(self, count: int) -> Floats:
        heights = [z for *_, z in self.source.info.lights]
        return hemisphere(count, max(0.2, min(heights, default=0)))

    @cached_property
    def _turn(self) -> Turn | None:
        """For a network whose planes are not turned yet."""
        source, info = self.source, self.source.info
        if info.coarseness or not isinstance(source.decoder, OnnxDecoder):
            return None
        stride, samples, differences = 1 + info.width * info.height // _SAMPLE_PIXELS, [], []
        for strip in source.strips():
            pixels = strip.reshape(-1, info.planes)
            samples += [pixels[::stride], pixels[pixels.argmin(0)], pixels[pixels.argmax(0)]]
            differences.append(to_floats(pixels[1::stride]) - to_floats(pixels[:-1:stride]))
        planes, lights = to_floats(np.concatenate(samples)), self._lights(_LIGHTS)
        form = sensitivity(source.decoder, planes, lights, np.ones(len(lights)))
        error = 255**2 / 10 ** ((info.psnr_on_fitted_lights or _ASSUMED_PSNR) / 10)
        step = step_for(error, len(info.lights) or 2 * _LIGHTS, info.planes)
        return turn_of(planes, np.concatenate(differences), form, step, keeps_all=True)

    @cached_property
    def _steps(self) -> list[int] | None:
        source = self.source
        if self._turn or not source.info.relights:
            return self._turn.steps if self._turn else None
        place = next(source.layout.places(source.layout.top))
        paths = [source.folder / place.name(image) for image in range(source.info.images)]
        try:
            return [step for path in paths for step in steps_of(path)][: source.info.planes]
        except (OSError, SyntaxError, ValueError):
            raise damaged(source.folder) from None

    def _tile(self, place: TilePosition) -> Bytes:
        """The new planes, followed by any normals."""
        planes = self.source.tile(place)
        if turn := self._turn:
            turned = planes @ (turn.matrix / 255).astype(np.float32) + (turn.offsets + 0.5).astype(
                np.float32
            )
            planes = turned.clip(0, 255).astype(np.uint8)
        normals = [self.source.image(place, NORMALS)] if self.source.info.normals else []
        return np.concatenate([planes, *normals], 2)

    def _strips(self, level: int) -> Iterator[Bytes]:
        layout = self.source.layout
        width, height = layout.size(level)
        for top in range(0, height, layout.tiles.size):
            yield layout.assemble(level, (0, top, width, top + layout.tiles.size), self._tile)

    def _busy_places(self, level: int) -> list[TilePosition]:
        """A few tiles, each as likely to be among them as it is large."""
        places = list(self.source.layout.places(level))
        ends = np.cumsum([self._stored_bytes(place) for place in places])
        marks = (np.arange(_SAMPLE_TILES) + 0.5) / _SAMPLE_TILES * ends[-1]
        return [places[index] for index in dict.fromkeys(np.searchsorted(ends, marks))]

    def _stored_bytes(self, place: TilePosition) -> int:
        source = self.source
        return sum(
            (source.folder / place.name(each)).stat().st_size for each in source.info.pyramids
        )

    def estimate(self, reduction: Reduction, scratch: Path) -> int:
        """Roughly the bytes that `write` would give, from a few tiles."""
        source, level = self.source, self.source.layout.top - reduction.halvings
        ratios = []
        for place in self._busy_places(level):
            count = len(self._steps) if self._steps else source.info.planes
            planes, normals = np.split(self._tile(place), [count], 2)
            planes = np.pad(planes, ((0, 0), (0, 0), (0, -count % 3)))
            images = [
                (planes[..., n : n + 3], self._steps and self._steps[n : n + 3])
                for n in range(0, count, 3)
            ]
            size = 0
            for pixels, steps in images + [(normals, list(NORMAL_STEPS))] * source.info.normals:
                write_tile(scratch / "tile", pixels, steps, reduction.coarseness)
                size += (scratch / "tile").stat().st_size
            ratios.append(size / self._stored_bytes(place))
        places = (place for each in range(level + 1) for place in source.layout.places(each))
        others = sum((source.folder / name).stat().st_size for name in untiled_names(source.info))
        return others + int(np.mean(ratios) * sum(map(self._stored_bytes, places)))

    def write(self, folder: Path, reduction: Reduction, advance: Advance) -> Info:
        """Into an empty `folder`. The stills, the mask and the rest stay as they are."""
        source, old = self.source, self.source.info
        level, decoder = source.layout.top - reduction.halvings, source.decoder
        if self._turn:
            assert isinstance(decoder, OnnxDecoder)
            decoder = decoder.turned(self._turn)
        width, height = source.layout.size(level)
        changes = {
            "width": width,
            "height": height,
            "planes": decoder.planes if self._turn else old.planes,
            "coarseness": reduction.coarseness,
        }
        if reduction.halvings:
            changes["reduction"] = (old.reduction or 1) * 2**reduction.halvings
        info = old.model_copy(update=changes)
        for name in (*untiled_names(old), FOUND_LIGHTS, CONTACT_SHEET):
            if (source.folder / name).exists():
                write_file(folder / name, (source.folder / name).read_bytes())
        if self._turn:
            decoder.save(folder)
        strips = self._strips(level)
        planes = Planes(
            info.encoding,
            (width, height),
            decoder,
            strips,
            self._steps,
            coarseness=reduction.coarseness,
        )
        write_pyramids(folder, info, planes, advance)
        return seal(folder, info)

    def likeness(self, folder: Path) -> float:
        """The PSNR of what `write` made against the source, where that has most detail."""
        new = Encoded.open(folder)
        level = Layout.of(new.info).top
        pictures = []
        for each in (self.source, new):
            tiles = [
                each.tile(place).reshape(-1, each.info.planes) for place in self._busy_places(level)
            ]
            pixels = np.concatenate(tiles)
            some = pixels[None, :: 1 + len(pixels) // _COMPARED_PIXELS]
            pictures.append(
                np.stack([each.relight(some, light) for light in self._lights(_COMPARED_LIGHTS)])
            )
        return round(psnr(*pictures), 1)
