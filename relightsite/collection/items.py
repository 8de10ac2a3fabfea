"""Reads one item's folder, with its row of items.csv and the site's defaults."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import TypeVar

from relightsite.collection.documents import Document, Location, Model, RawDocument, ReadContext
from relightsite.collection.drafts import check_marks, is_yes
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.fit_settings import FIT_KEYS, FitSettings
from relightsite.collection.item_file import ItemDefaults, ItemFile, SideDefaults, SideFile
from relightsite.collection.model import Item, Layer, Side
from relightsite.collection.photograph_check import with_check
from relightsite.collection.sides import USUAL_SIDES, gather_sides
from relightsite.collection.texts import Text
from relightsite.collection.yaml_file import read_yaml, yaml_in
from relightsite.core.errors import Place, Problems, shown
from relightsite.core.text import address_of, title_of

Settings = TypeVar("Settings", bound=FitSettings)

_OF_ONE_SIDE = ("source", "annotations", "transcription", "layers", "exclude", "mask")
_IN_AN_ITEM = ("in item.yaml, not indented", 'in item.yaml or in a column called "draft"')


@dataclass(frozen=True)
class SiteContext:
    """What a site adds to an item's own folder. `stored` are the folders under encoded/."""

    content: Path | None = None
    defaults: ItemDefaults = field(default_factory=ItemDefaults)
    places: Mapping[str, Place] = field(default_factory=dict)
    stored: Collection[str] = ()


def read_item(
    folder: Path, around: SiteContext, row: RawDocument | None, reading: ReadContext
) -> Item:
    """`row` is the item's in items.csv."""
    typed = read_yaml(yaml_in(folder, "item"), reading)
    gather_facts(typed, typed.data, ())
    if row:
        _add_row(typed, row, reading.problems)
    check_marks(typed, folder, _IN_AN_ITEM[bool(row)], reading.problems)
    id = address_of(folder.name)
    homes = gather_sides(typed, folder, id, around.stored, reading)
    document = reading.salvaged(typed, ItemFile)
    values = _inheriting(document.values, around.defaults)
    check_options(values, document, (), reading.problems)
    places = {**around.places, **places_of(document, ())}

    first = Layer(
        folder, id, "", values, content=around.content, is_listed=bool(row), places=places
    )
    if values.sides:
        sides = _sides(values.sides, first, document, homes, reading.problems)
    else:
        layers = _layers(values, first, document, (), reading.problems)
        home = folder / "item.yaml"
        only = Side("", Text(), values.alt, values.annotations, values.transcription, layers, home)
        sides = [with_check(only, values, reading.problems)]

    facts = {field_key(name): (name, text) for name, text in document.values.metadata.items()}
    for name, text in around.defaults.metadata.items():
        facts.setdefault(field_key(name), (name, text))
    title = values.title or Text.plain(title_of(folder.name))
    return Item(id, folder, title, values, facts, _knowing_each_other(sides), row)


def gather_facts(typed: RawDocument, data: object, at: Location) -> None:
    """Moves the usual fields under "metadata", keeping the order in which they were written."""
    if not isinstance(data, dict) or not isinstance(data.get("metadata", {}), dict):
        return
    facts: dict[str, object] = {}
    lines: dict[str, int | None] = {}
    for key in map(str, list(data)):
        if key != "metadata" and field_key(key) not in USUAL_FIELDS:
            continue
        given = data.pop(key)
        for name, value in dict[str, object](given if key == "metadata" else {key: given}).items():
            place = typed.place(*at, key, name)
            if field_key(name) in lines:
                line, first = lines[field_key(name)], next(n for n in facts if _is_same(n, name))
                raise place.error(
                    f'"{name}" is on line {line} too. Keep one of them.'
                    if first.lower() == name.lower()
                    else f'"{name}" is the same field as "{first}" on line {line}. Rename one.'
                )
            lines[field_key(name)] = place.line
            facts[name], typed.places[(*at, "metadata", name)] = value, place
    if facts:
        data["metadata"] = facts


def _is_same(first: str, second: str) -> bool:
    return field_key(first) == field_key(second)


def _add_row(typed: RawDocument, row: RawDocument, problems: Problems) -> None:
    own, given = typed.data.get("metadata", {}), row.data["metadata"]
    if not isinstance(own, dict) or not isinstance(given, dict):
        return
    names = {field_key(name): name for name in own}
    facts = {str(names.get(field_key(name), name)): value for name, value in given.items()}
    for at, mine, theirs in (((), typed.data, row.data), (("metadata",), own, facts)):
        for key in (key for key in theirs if key != "metadata"):
            if key in mine and mine[key] != theirs[key]:
                there = f"{shown(row.path)}:{row.place().line}"
                message = (
                    f'"{key}" is also in {there}, where it has another value. The value on this '
                    "line is used."
                )
                if (*at, key) == ("draft",) and is_yes(theirs[key]) and not is_yes(mine[key]):
                    message = f"{there} makes this a draft, and this line does not. Keep one."
                    problems.found.append(typed.place(key).problem(message))
                else:
                    problems.warnings.append(typed.place(*at, key).problem(message))
            typed.places.setdefault((*at, key), row.place())
    typed.data = {**row.data, **typed.data, "metadata": facts | own}


def places_of(document: Document[Model], at: Location) -> dict[str, Place]:
    places = document.typed.places
    keys = (*SideDefaults.model_fields, "source")
    return {key: places[(*at, key)] for key in keys if (*at, key) in places}


def _inheriting(own: Settings, parent: FitSettings, but: Collection[str] = ()) -> Settings:
    keys = (parent.model_fields_set & set(type(own).model_fields)) - own.model_fields_set
    if "encoding" in own.model_fields_set and own.encoding != parent.encoding:
        keys -= {"options"}
    if own.model_fields_set & {"lights", "sphere"}:
        keys -= {"lights", "sphere"}
    keys -= {*but, "title", "source", "annotations", "transcription", "layers"}
    return own.model_copy(update={key: getattr(parent, key) for key in keys}) if keys else own


def check_options(
    settings: FitSettings, document: Document[Model], at: Location, problems: Problems
) -> None:
    lights, sphere = (document.typed.places.get((*at, key)) for key in ("lights", "sphere"))
    if lights and sphere and settings.lights and settings.sphere:
        message = '"lights" is not used, because "sphere" gives the lights. Remove one of the two.'
        problems.warnings.append(lights.problem(message))
    for key, message in settings.misplaced_options.items():
        # An inherited option is reported where it was written.
        if place := document.typed.places.get((*at, "options", key)):
            problems.found.append(place.problem(message))


def _sides(
    files: tuple[SideFile, ...],
    item: Layer,
    document: Document[ItemFile],
    homes: list[Path | None],
    problems: Problems,
) -> list[Side]:
    for key in (key for key in _OF_ONE_SIDE if key in document.values.model_fields_set):
        message = (
            f'"{key}" belongs to one side of this object. Move it to an item.yaml in that '
            f"side's folder, such as {files[0].source}/item.yaml."
        )
        problems.found.append(document.place(key).problem(message))
    sides: dict[str, Side] = {}
    for index, own in enumerate(files):
        at = ("sides", index)
        values = _inheriting(own, item.settings)
        check_options(values, document, at, problems)
        stem = PurePath(own.source).stem
        name = address_of(stem)
        if not name or name in sides:
            message = "each side needs a source with a name of its own. Rename its folder or file."
            problems.found.append(document.place(*at).problem(message))
            continue
        places = {**item.places, "source": document.place(*at), **places_of(document, at)}
        first = replace(item, stored=f"{item.stored}@{name}", places=places)
        title = own.title or (Text() if name in USUAL_SIDES else Text.plain(title_of(stem)))
        layers = _layers(values, first, document, at, problems)
        # The item's alt describes the side that stands for it.
        alt = own.alt or (Text() if sides else values.alt)
        side = Side(name, title, alt, own.annotations, own.transcription, layers, homes[index])
        sides[name] = with_check(side, values, problems)
    if not sides:
        raise document.place("sides").error("no side can be shown. Fix the lines below this one.")
    return list(sides.values())


def _layers(
    values: ItemFile | SideFile,
    side: Layer,
    document: Document[ItemFile],
    at: Location,
    problems: Problems,
) -> tuple[Layer, ...]:
    first = replace(
        side, source=values.source, settings=values.fit_settings(), pixel_size=values.pixel_size
    )
    is_alone = not values.layers
    layers = {"": replace(first, own_keys=frozenset(places_of(document, at) if is_alone else ()))}
    for index, own in enumerate(values.layers):
        where = (*at, "layers", index)
        entry = _inheriting(own, values, but=["exclude"] if own.source else [])
        check_options(entry, document, where, problems)
        if not own.source and not own.model_fields_set & set(FIT_KEYS):
            message = 'this layer would repeat the first. Give it a "source" or an "encoding".'
            problems.found.append(document.place(*where).problem(message))
        # Not from the title, which can then be edited without a new fit.
        name = stem = address_of(PurePath(own.source).stem) or entry.encoding
        for number in range(2, len(layers) + 2):
            name = f"{stem}-{number}" if name in layers else name
        layers[name] = replace(
            first,
            stored=f"{first.stored}+{name}",
            source=own.source or values.source,
            settings=entry.fit_settings(),
            name=name,
            repeats=not own.source,
            pixel_size=None if own.source else values.pixel_size,
            title=own.title,
            own_keys=frozenset(own.model_fields_set),
            places={**first.places, "layer": document.place(*where), **places_of(document, where)},
        )
    return tuple(
        replace(layer, dome_scale=values.pixel_size) if layer.settings.dome_diameter else layer
        for layer in layers.values()
    )


def _knowing_each_other(sides: list[Side]) -> tuple[Side, ...]:
    layers = [layer for side in sides for layer in side.layers]
    names = set()
    for layer in layers:
        sphere = layer.settings.sphere
        names |= {layer.source, layer.settings.mask, layer.settings.flat_field}
        names |= {sphere.mask, sphere.photographs} if sphere else set()
    if not (others := tuple(sorted(names - {""}))):
        return tuple(sides)
    return tuple(
        replace(
            side,
            layers=tuple(replace(layer, others=others) for layer in side.layers),
            check=side.check and replace(side.check, others=others),
        )
        for side in sides
    )
