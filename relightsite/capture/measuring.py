"""Gathers what the curator and the light file say of how each photograph was made."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from relightsite.capture.file_names import series, stem
from relightsite.capture.frame import Frame
from relightsite.capture.intensities import read_intensities
from relightsite.capture.lights import LightFile, LightRow
from relightsite.capture.listing import files_in, photographs_among, shared_path
from relightsite.capture.photograph_set import Measurements, SourceMissing
from relightsite.collection.model import Layer
from relightsite.core.arrays import Floats


def measurements_of(
    layer: Layer,
    photographs: list[Path],
    taken: list[Path],
    light_file: LightFile | None = None,
    rows: Sequence[LightRow] = (),
) -> Measurements:
    """`taken` are all the photographs in their order, with those that are left out.

    `rows` are those of the `light_file` that go with the `photographs`.
    """
    settings = layer.settings
    offsets = np.array([row.offset or (0, 0) for row in rows], np.float32)
    cards, are_paired = _cards(layer, photographs, taken)
    return Measurements(
        _intensities(layer, photographs, taken, light_file, rows),
        _distances(layer, len(photographs), light_file, rows),
        layer.dome_scale,
        offsets if offsets.any() else None,
        light_file.width if light_file else None,
        cards,
        are_paired,
        Frame(crop=settings.grey_patch, place=layer.place("grey_patch"), key="grey_patch")
        if settings.grey_patch
        else None,
    )


def _found(layer: Layer, key: str, name: str) -> Path:
    if path := shared_path(layer, name):
        return path
    message = (
        f'there is no "{name}" in the item\'s folder or in content/. Put it there, or correct its '
        "name."
    )
    raise SourceMissing(layer.place(key).problem(message))


def _intensities(
    layer: Layer,
    photographs: list[Path],
    taken: list[Path],
    light_file: LightFile | None,
    rows: Sequence[LightRow],
) -> Floats | None:
    if not layer.settings.intensities:
        return None
    path = _found(layer, "intensities", layer.settings.intensities)
    if light_file:
        names = [(own.name, row.name) for own, row in zip(photographs, rows, strict=True)]
        ranks = {id(row): rank for rank, row in enumerate(light_file.rows)}
        return read_intensities(path, names, [ranks[id(row)] for row in rows], len(ranks))
    own_names = [(own.name,) for own in photographs]
    return read_intensities(path, own_names, list(map(taken.index, photographs)), len(taken))


def _distances(
    layer: Layer, count: int, light_file: LightFile | None, rows: Sequence[LightRow]
) -> Floats | None:
    if diameter := layer.settings.dome_diameter:
        if not (
            layer.dome_scale or (light_file and (light_file.field_width or light_file.pixel_size))
        ):
            raise layer.place("dome_diameter").error(
                f"the dome's diameter says nothing without the scale of {layer.label}. Give it a "
                '"pixel_size": the millimetres to a pixel of its photographs.'
            )
        return np.full(count, diameter / 2, np.float32)
    if rows and all(row.distance for row in rows):
        return np.array([row.distance for row in rows], np.float32)
    return None


def _cards(
    layer: Layer, photographs: list[Path], taken: list[Path]
) -> tuple[tuple[Path, ...], bool]:
    """And whether each goes with one of the photographs: by its name, or else in order."""
    if not (name := layer.settings.flat_field):
        return (), False
    path = _found(layer, "flat_field", name)
    if not (cards := series(photographs_among(files_in(path) or [path]))):
        message = f'"{name}" has no photograph of a card. Put them there, or correct its name.'
        raise SourceMissing(layer.place("flat_field").problem(message))
    by_name = {stem(card.name): card for card in cards}
    if all(stem(own.name) in by_name for own in photographs):
        return tuple(by_name[stem(own.name)] for own in photographs), True
    if len(cards) == len(taken) and set(photographs) <= set(taken):
        return tuple(cards[taken.index(own)] for own in photographs), True
    return tuple(cards), False
