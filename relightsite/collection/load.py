"""Reads a site's content folder."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import TypeVar

from relightsite.collection.models import FitSettings, ItemDefaults, ItemFile, SiteFile, checked_url
from relightsite.collection.yaml_file import Document, Location, Model, read_yaml
from relightsite.errors import Problems, error, suggestion
from relightsite.folders import visible_entries
from relightsite.text import natural_key

Settings = TypeVar("Settings", bound=FitSettings)


@dataclass(frozen=True)
class Layer:
    """One picture of an object. `name` is empty for the first; `source` is within its folder."""

    name: str
    title: str
    source: str
    settings: FitSettings


@dataclass(frozen=True)
class Item:
    """One object: its folder, its keys with the site's defaults filled in, and its pictures."""

    folder: Path
    values: ItemFile
    layers: tuple[Layer, ...]

    @property
    def id(self) -> str:
        """The folder's name, as it stands in addresses and under encoded/."""
        return _address(self.folder.name)

    @property
    def title(self) -> str:
        name = re.sub(r"[-_]+", " ", self.folder.name).strip()
        return self.values.title or name[:1].upper() + name[1:]

    def stored_name(self, layer: Layer) -> str:
        """The folder under encoded/. No id has a plus sign."""
        return f"{self.id}+{layer.name}" if layer.name else self.id


@dataclass(frozen=True)
class Collection:
    site: SiteFile
    items: list[Item]

    @property
    def featured(self) -> Item | None:
        """The object on the home page: the one that site.yaml names, or else the first."""
        wanted = _address(self.site.featured)
        return next((item for item in self.items if wanted in ("", item.id)), None)


def _address(name: str) -> str:
    """Letters and digits of any script, in lower case and without accents, joined by hyphens."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name.lower()))
    return re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFC", plain)).strip("-._")


def _yaml_path(folder: Path, stem: str) -> Path:
    """The folder's YAML file. A near miss is an error, or its text would silently go unused."""
    path = folder / f"{stem}.yaml"
    if not path.exists():
        for entry in visible_entries(folder):
            if re.fullmatch(rf"{stem}\.ya?ml(\.txt)?", entry.name, re.IGNORECASE):
                raise error(entry, f"this file is not read under this name. Rename it {path.name}.")
    return path


def read_item(folder: Path, defaults: ItemDefaults | None = None) -> Item:
    document = read_yaml(_yaml_path(folder, "item"), ItemFile)
    values = _inheriting(document.values, defaults or ItemDefaults())
    problems = Problems()
    _check_options(values, document, (), problems)
    layers = [Layer("", "", values.source, values.fit_settings())]
    for index, own in enumerate(values.layers):
        entry = _inheriting(own, layers[0].settings)
        _check_options(entry, document, ("layers", index), problems)
        if not own.source and not own.model_fields_set & set(FitSettings.model_fields):
            message = 'this layer would repeat the first. Give it a "source" or an "encoding".'
            problems.add(document.path, message, document.lines["layers", index])
        # The light table shows first layers only, so the others need no mask.
        entry = entry.model_copy(
            update={"mask": ""} | ({"exclude": own.exclude} if own.source else {})
        )
        # Not from the title, which can then be edited without a new fit.
        name = stem = _address(PurePath(own.source).stem) or entry.encoding
        for number in range(2, len(layers) + 2):
            name = f"{stem}-{number}" if any(name == other.name for other in layers) else name
        layers.append(Layer(name, own.title, own.source or values.source, entry.fit_settings()))
    problems.raise_any()
    return Item(folder, values, tuple(layers))


def _inheriting(own: Settings, parent: FitSettings) -> Settings:
    keys = parent.model_fields_set - own.model_fields_set
    if own.model_fields_set & {"encoding"} and own.encoding != parent.encoding:
        keys -= {"options"}
    return own.model_copy(update={key: getattr(parent, key) for key in keys})


def _check_options(
    settings: FitSettings, document: Document[Model], at: Location, problems: Problems
) -> None:
    for key, message in settings.misplaced_options.items():
        # An inherited option is reported where it was written.
        if line := document.lines.get((*at, "options", key)):
            problems.add(document.path, message, line)


def content_folder(root: Path) -> Path:
    content = root / "content"
    if not content.is_dir():
        raise error(
            root,
            'this is not a site: it has no "content" folder. Name the site\'s folder, or start a '
            'site with "relightsite new my-exhibition".',
        )
    return content


def load_collection(root: Path, problems: Problems, url: str | None = None) -> Collection:
    """The items of the site at `root` that can be read. The others are added to `problems`.

    `url` stands in for the one in site.yaml.
    """
    content = content_folder(root)
    site = Document(content / "site.yaml", SiteFile())
    with problems.gather():
        site = read_yaml(_yaml_path(content, "site"), SiteFile)
    _check_options(site.values.defaults, site, ("defaults",), problems)

    folders = _item_folders(content / "items", problems)
    items = []
    for folder in folders.values():
        with problems.gather():
            items.append(read_item(folder, site.values.defaults))
    # Items with an order come first; the sort is stable, so the rest keep their folders' order.
    items.sort(key=lambda item: (item.values.order is None, item.values.order or 0))

    featured = site.values.featured
    if featured and _address(featured) not in folders:
        remedy = suggestion(featured, folders) if folders else "Remove this line."
        message = f'"{featured}" is not a folder in content/items. {remedy}'
        problems.add(site.path, message, site.lines[("featured",)])
    try:
        override = {"url": checked_url(url)} if url else {}
    except ValueError as failure:
        raise error(root, f'the base URL "{url}" {failure}') from None
    return Collection(site.values.model_copy(update=override), items)


def _item_folders(parent: Path, problems: Problems) -> dict[str, Path]:
    folders: dict[str, Path] = {}
    for entry in sorted(visible_entries(parent), key=lambda path: natural_key(path.name)):
        address = _address(entry.name)
        if entry.is_symlink() and not entry.exists():
            problems.add(entry, "this link leads nowhere. Connect its disk, or remove the link.")
        elif entry.suffix.lower() in (".lp", ".ptm", ".rti", ".onnx"):
            problems.add(
                entry,
                "each object needs a folder of its own. Move this file, and any that go with it, "
                "into "
                "a new folder here.",
            )
        elif not entry.is_dir():
            continue
        elif address in ("", "index.html"):
            problems.add(
                entry, "this name cannot be a web address. Rename the folder with letters."
            )
        elif address in folders:
            problems.add(
                entry,
                f'this folder and "{folders[address].name}" would share the address '
                f"items/{address}/. Rename one of them.",
            )
        else:
            folders[address] = entry
    return folders
