"""All that a site consists of. Each file is made when it is asked for."""

import hashlib
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from urllib.parse import quote, urlsplit

from relightsite.collection import Collection
from relightsite.site.assets import asset_files
from relightsite.site.discovery import sitemap
from relightsite.site.edition import Edition, Files
from relightsite.site.extras import Extras
from relightsite.site.iiif import COLLECTION, Presentations
from relightsite.site.pictures import pictures_of
from relightsite.store.info import Info


class Site:
    """`files` are all but the pictures' folders, and the extras that pages ask for."""

    def __init__(
        self, collection: Collection, encoded: Path, stored: Mapping[str, Info], extras: Extras
    ) -> None:
        self.collection, self.extras = collection, extras
        self.pictures = pictures_of(collection, encoded, stored)
        extras.use_rooms(collection.look.rooms)
        self._assets = asset_files(collection, extras)
        self.files: Files = {name: partial(bytes, data) for name, data in self._assets.items()}
        languages = collection.site.languages
        editions = [Edition(collection, language, self.pictures, extras) for language in languages]
        for edition in editions:
            self.files |= edition.files()
        if home := editions[0].home:
            self.files |= self._for_machines(editions, home)
        self.files["404.html"] = editions[0].not_found

    def _for_machines(self, editions: list[Edition], home: str) -> Files:
        """These need whole addresses."""
        pages = [
            name.removesuffix("index.html") for name in self.files if name.endswith("index.html")
        ]
        iiif = Presentations(editions)
        files: Files = {
            "sitemap.xml": lambda: sitemap(home + quote(page) for page in sorted(pages)),
            COLLECTION: iiif.collection,
        }
        for number, item in enumerate(self.collection.items):
            files[f"items/{item.id}/manifest.json"] = partial(iiif.manifest, number)
        if urlsplit(home).path == "/":
            files["robots.txt"] = f"User-agent: *\nAllow: /\nSitemap: {home}sitemap.xml\n".encode
        return files

    @property
    def assets_digest(self) -> str:
        return hashlib.sha256(b"".join(self._assets.values())).hexdigest()

    def rendered(self) -> dict[str, bytes]:
        """What pages need comes before them."""
        pages = {name: make() for name, make in self.files.items()}
        return {name: make() for name, make in self.extras.files.items()} | pages
