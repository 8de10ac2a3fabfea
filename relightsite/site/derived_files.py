"""The files that pages ask for as they are rendered: stills, and the curator's media.

Those that take work are kept in the workspace, so a later build loads no image library.
"""

import hashlib
import json
import secrets
from collections.abc import Callable
from functools import partial
from pathlib import Path

from relightsite.collection.story_file import View
from relightsite.collection.theme_settings import room_key
from relightsite.core.folders import visible_entries, write_file
from relightsite.core.retrying import move, remove
from relightsite.core.stamps import file_stamps
from relightsite.core.text import folded
from relightsite.site import media, stills
from relightsite.site.image_service import ImageService
from relightsite.site.links import link
from relightsite.site.pictures import Image, Picture
from relightsite.site.room_lamps import RoomLamps, panorama_as_json, shipped_room

_OF_A_STILL = {"region", "light", "rotation", "mode"}


class DerivedFiles:
    def __init__(self, content: Path, cache: Path | None) -> None:
        """Without a `cache`, nothing is written."""
        self._content = content
        self._cache = cache
        self.rooms: dict[str, RoomLamps] = {}
        self._used: set[str] = set()
        self._media: dict[str, Path] = {}
        self.files: dict[str, Callable[[], bytes]] = {}

    def still(self, picture: Picture, view: View) -> Image:
        settings = view.model_dump_json(include=_OF_A_STILL)
        lamps = self.rooms[room_key(view.room)]["fine"] if view.room else None
        key = self._key(f"{picture.info.revision} {settings} {lamps}")
        name = f"stills/{key}.jpg"
        self.files[name] = partial(
            self._kept, key, partial(stills.render, picture.encoded, view, lamps)
        )
        return Image(link(name), *stills.size(picture.info, view))

    def zoomable(self, picture: Picture, view: View, home: str) -> tuple[ImageService, str]:
        """An IIIF image service and its address. `home` is the site's whole address."""
        service = ImageService(picture.encoded, picture.info, view)
        key = self._key(f"zoom {picture.info.revision} {view.model_dump_json(include=_OF_A_STILL)}")
        folder = f"iiif/images/{key}"
        self.files[f"{folder}/info.json"] = partial(service.info_json, home + folder)
        for name, make in service.pictures():
            self.files[f"{folder}/{name}"] = partial(self._kept, self._key(key + name), make)
        return service, link(folder)

    def use_rooms(self, rooms: dict[str, Path | None]) -> None:
        self.rooms = {
            name: self._panorama(path) if path else shipped_room(name)
            for name, path in rooms.items()
        }

    def _panorama(self, path: Path) -> RoomLamps:
        key = self._key(f"room {file_stamps(path)}")
        lamps: RoomLamps = json.loads(self._kept(key, partial(panorama_as_json, path)))
        return lamps

    def medium(self, path: Path) -> Image:
        """Its size is 0 × 0 unless it is made of pixels."""
        within = path.relative_to(self._content).as_posix()
        name = media.published_name(within)
        # Some hosts and disks take two names that differ in case for one.
        if self._media.setdefault(folded(name), path) != path:
            name = media.published_name(within, is_taken=True)
        if not media.is_raster(path):
            self.files[name] = path.read_bytes
            return Image(link(name), 0, 0)
        size, pixels = (
            self._key(f"{each} {name} {file_stamps(path)}") for each in ("size", "sRGB")
        )
        self.files[name] = partial(self._kept, pixels, partial(media.for_the_web, path))
        return Image(link(name), *json.loads(self._kept(size, partial(media.size_as_json, path))))

    def forget_unused(self) -> None:
        for path in visible_entries(self._cache) if self._cache else ():
            if path.name not in self._used:
                remove(path)

    def _key(self, text: str) -> str:
        key = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]
        self._used.add(key)
        return key

    def _kept(self, key: str, make: Callable[[], bytes]) -> bytes:
        if not self._cache:
            return make()
        try:
            return (self._cache / key).read_bytes()
        except FileNotFoundError:
            data, partial_file = make(), self._cache / f"{key}.{secrets.token_hex(4)}"
        write_file(partial_file, data)
        move(partial_file, self._cache / key)
        return data
