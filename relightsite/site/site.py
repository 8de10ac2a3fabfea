"""All that a site consists of. Each file is made when it is asked for."""

import hashlib
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from urllib.parse import quote, urlsplit

from relightsite.collection import Collection
from relightsite.site.assets import asset_files
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.edition import Edition, Files
from relightsite.site.iiif import COLLECTION, Presentations
from relightsite.site.pictures import pictures_of
from relightsite.site.search_engines import sitemap
from relightsite.store.info import Info


class Site:
    """`files` are all but the pictures' folders, and the derived files that pages ask for."""

    def __init__(
        self,
        collection: Collection,
        encoded: Path,
        stored: Mapping[str, Info],
        derived: DerivedFiles,
    ) -> None:
        self.collection, self.derived = collection, derived
        by_side = pictures_of(collection, encoded, stored)
        self.pictures = [picture for pictures in by_side.values() for picture in pictures]
        derived.use_rooms(collection.theme.rooms)
        self._assets = asset_files(collection, derived)
        self.files: Files = {name: partial(bytes, data) for name, data in self._assets.items()}
        languages = collection.site.languages
        editions = [Edition(collection, language, by_side, derived) for language in languages]
        for edition in editions:
            self.files |= edition.files()
        if home := editions[0].home:
            self.files |= self._for_machines(editions, home)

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
        return {name: make() for name, make in self.derived.files.items()} | pages
