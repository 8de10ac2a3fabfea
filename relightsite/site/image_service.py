"""IIIF Image 3 at level 0: one view of an object at full resolution, as static tiles."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.capture.frame import Frame, Size, turning
from relightsite.collection.story_file import View
from relightsite.illumination.looks import drawn
from relightsite.site.stills import as_jpeg, frame_of, look_of
from relightsite.store.info import Info
from relightsite.store.reader import Encoded

# The whole picture in one file. It is no larger than this, since the tiles hold the rest.
WHOLE, _LONGEST_WHOLE = "full/max/0/default.jpg", 2048
_TILE = 512
# Universal Viewer asks for a thumbnail of this width, whatever it is told.
_THUMBNAIL = 90


@lru_cache(2)
def _opened(folder: Path, revision: str) -> Encoded:
    return Encoded.open(folder)


@dataclass(frozen=True)
class ImageService:
    folder: Path
    info: Info
    view: View

    @property
    def _box(self) -> tuple[int, int, int, int]:
        return frame_of(self.view).box((self.info.width, self.info.height))

    @property
    def size(self) -> Size:
        return Frame(self.view.rotation).turned_size(self._box[2:])

    @property
    def whole_size(self) -> Size:
        return Frame(max_size=_LONGEST_WHOLE).size(self.size)

    @property
    def _factors(self) -> list[int]:
        """Up to the first at which one tile holds it all."""
        return [2**n for n in range(((max(self.size) - 1) // _TILE).bit_length() + 1)]

    def _reduced(self, size: Size, factor: int) -> Size:
        return -(-size[0] // factor), -(-size[1] // factor)

    def description(self, id: str) -> dict[str, object]:
        """Its info.json, which a manifest repeats."""
        width, height = self._reduced(self.size, self._factors[-1])
        limits = dict.fromkeys(["maxWidth", "maxHeight"], _LONGEST_WHOLE)
        return {
            "id": id,
            "type": "ImageService3",
            "profile": "level0",
            "width": self.size[0],
            "height": self.size[1],
            **(limits if self.whole_size != self.size else {}),
            "sizes": [{"width": width, "height": height}],
            "tiles": [{"width": _TILE, "height": _TILE, "scaleFactors": self._factors}],
        }

    def info_json(self, id: str) -> bytes:
        start = {"@context": "http://iiif.io/api/image/3/context.json"}
        return json.dumps(
            start | self.description(id) | {"protocol": "http://iiif.io/api/image"}
        ).encode()

    def pictures(self) -> Iterator[tuple[str, Callable[[], bytes]]]:
        """By their addresses within the service."""
        width, height = self.size
        smallest = self._reduced(self.size, self._factors[-1])
        wholes = {
            "max": self.whole_size,
            f"{smallest[0]},{smallest[1]}": smallest,
            f"{_THUMBNAIL},": (_THUMBNAIL, max(1, round(_THUMBNAIL * height / width))),
        }
        for name, size in wholes.items():
            yield f"full/{name}/0/default.jpg", partial(self._picture, (0, 0, *self.size), size)
        for factor in self._factors[:-1]:
            span = _TILE * factor
            for top in range(0, height, span):
                for left in range(0, width, span):
                    box = left, top, min(span, width - left), min(span, height - top)
                    size = self._reduced(box[2:], factor)
                    name = "{},{},{},{}/{},{}/0/default.jpg".format(*box, *size)
                    yield name, partial(self._picture, box, size)

    def _picture(self, box: tuple[int, int, int, int], size: Size) -> bytes:
        """Drawn from the level that is next larger, and then reduced."""
        factor = 2 ** max(0, max(box[2] // size[0], box[3] // size[1]).bit_length() - 1)
        factor *= 2 if self._reduced(box[2:], 2 * factor) == size else 1
        left, top, width, height = self._box
        away = (
            np.array([2 * left + width - self.info.width, 2 * top + height - self.info.height]) / 2
        )
        middle = away @ turning(-self.view.rotation)[:2, :2]
        corner = middle - np.divide(self.size, 2) + box[:2]
        encoded, own = _opened(self.folder, self.info.revision), self._reduced(box[2:], factor)
        picture = drawn(encoded, look_of(self.view), corner, own, 1 / factor)
        return as_jpeg(picture.resize(size, Image.Resampling.LANCZOS))
