"""Uses a stored result whose photographs or other source are not on this computer."""

import json
from contextlib import suppress
from pathlib import Path

from relightsite.capture.light_files import read_lights
from relightsite.capture.listing import Listing
from relightsite.capture.recognition import light_path
from relightsite.collection import FitSettings, Layer
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.core.errors import (
    Problem,
    RelightError,
)
from relightsite.pipeline.sources import SOURCES
from relightsite.pipeline.sources.check import exceeds
from relightsite.store.info import Info
from relightsite.store.inventory import check_complete


def without_source(layer: Layer, target: Path, stored: Info, warnings: list[Problem]) -> Info:
    if layer.check and exceeds(stored, layer.check):
        raise layer.place("photograph_check").error(
            "the stored photographs are more, or show other parts, than is now asked for, and the "
            "originals are not here."
        )
    was, now = (
        stored.fingerprint.settings,
        SOURCES[stored.fingerprint.kind].recorded(layer.settings),
    )
    if changed := [key for key in FIT_KEYS if was.get(key) != now.get(key)]:
        before: dict[str, object] = FitSettings().model_dump(mode="json")
        before |= {"options": {}, **was}
        remedies = [
            f'remove "{key}"'
            if before[key] in (None, "")
            else f'set "{key}: {_as_typed(before[key])}" again'
            for key in changed
        ]
        raise layer.place(changed[0]).error(
            f"the settings of {layer.stored} ask for a new fit, but its photographs are not here. "
            f"Put them back, or {' and '.join(remedies)} to use the stored result."
        )
    check_complete(target, stored)
    with suppress(RelightError):
        path = light_path(layer.folder, layer, Listing(layer).files) if stored.lights else None
        if path and not _has_lights(path, stored) and stored.fingerprint.kind == "photographs":
            message = (
                f"these are not the lights that {layer.stored} was fitted with. Its photographs "
                "are not here, so the stored result is used until they are back."
            )
            warnings.append(Problem(path, message))
    return stored


def _has_lights(path: Path, stored: Info) -> bool:
    """By their heights, which no turn of the photographs changes."""
    heights = {
        round(row.direction[2] * 1000) + n for row in read_lights(path).rows for n in (-1, 0, 1)
    }
    return all(round(light[2] * 1000) in heights for light in stored.lights)


def _as_typed(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
