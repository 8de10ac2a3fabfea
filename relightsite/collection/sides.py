"""Finds an object's sides, and what is written about each in its own folder."""

from collections.abc import Collection
from pathlib import Path

from relightsite.collection.documents import RawDocument, ReadContext
from relightsite.collection.yaml_file import read_yaml, yaml_in
from relightsite.core.choices import single_file_suffixes
from relightsite.core.folders import entry_named, visible_names
from relightsite.core.text import folded

# Subfolders of these names are sides without being listed, and have translated titles.
USUAL_SIDES = ("obverse", "recto", "front", "reverse", "verso", "back", "edge")


def gather_sides(
    typed: RawDocument, folder: Path, id: str, stored: Collection[str], reading: ReadContext
) -> list[Path | None]:
    """Completes the item's "sides". Returns the file that each has, or may have, of its own."""
    usual = _usual_sides(folder, id, stored)
    if len(usual) > 1 and "source" not in typed.data:
        typed.data.setdefault("sides", usual)
    if not isinstance(sides := typed.data.get("sides"), list):
        return []
    entries = [{"source": side} if isinstance(side, str) else side for side in sides]
    typed.data["sides"] = entries
    listed = {folded(str(entry.get("source"))) for entry in entries if isinstance(entry, dict)}
    for name in usual:
        if folded(name) not in listed and (folder / name).exists():
            message = f'"{name}" is not among these sides, so it is not shown. Add "- {name}".'
            reading.problems.warnings.append(typed.place("sides").problem(message))
    return [
        _add_own_file(typed, index, entry, folder, reading) for index, entry in enumerate(entries)
    ]


def _usual_sides(folder: Path, id: str, stored: Collection[str]) -> list[str]:
    """Git drops a side's folder along with its photographs, so stored results count too."""
    names = {name: name for name in USUAL_SIDES if f"{id}@{name}" in stored}
    for entry in visible_names(folder):
        stem, _, ending = entry.lower().partition(".")
        if stem in USUAL_SIDES and (not ending or f".{ending}" in single_file_suffixes()):
            names[stem] = entry
    return [names[name] for name in USUAL_SIDES if name in names]


def _add_own_file(
    typed: RawDocument, index: int, entry: object, folder: Path, reading: ReadContext
) -> Path | None:
    source = entry.get("source") if isinstance(entry, dict) else None
    if (
        not isinstance(entry, dict)
        or not isinstance(source, str)
        or ".." in source
        or source[0] == "/"
    ):
        return None
    home = entry_named(folder, source.replace("\\", "/"))
    if not home or not home.is_dir() or home == folder:
        return None
    is_written_above = not entry.keys().isdisjoint(
        ["annotations", "transcription", "crop", "sphere"]
    )
    own = read_yaml(yaml_in(home, "item"), reading)
    for key in own.data.keys() & entry.keys():
        message = f'"{key}" is also given for this side in the item\'s own item.yaml. Keep one.'
        raise own.place(key).error(message)
    layers = own.data.get("layers")
    for layer in layers if isinstance(layers, list) else ():
        if isinstance(layer, dict) and isinstance(layer.get("source"), str):
            layer["source"] = f"{source}/{layer['source']}"
    entry |= own.data
    typed.places |= {("sides", index, *at): place for at, place in own.places.items()}
    return None if is_written_above else own.path
