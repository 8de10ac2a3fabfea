"""Reads a link that was copied from the viewer, as its ui/link.js does."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from urllib.parse import parse_qsl, urlsplit

from relightsite.capture.frame import Frame, Size
from relightsite.collection import Side
from relightsite.collection.annotations import Part
from relightsite.illumination.looks import Lamp, Look
from relightsite.site.room_lamps import RoomLamps
from relightsite.store.modes import MODES, USUAL_STRENGTH

_MOST_LAMPS = 4
# Of a viewer that the link does not tell of.
_USUAL_ASPECT = 4 / 3


@dataclass(frozen=True)
class ViewLink:
    """`middle` is in fractions of the picture, and `aspect` is the viewer's shape."""

    middle: tuple[float, float]
    zoom: float
    aspect: float
    layer: int
    room: str
    look: Look


def _number(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError(text)
    return value


def _lamp(text: str) -> Lamp:
    x, y, *rest = text.split(",")
    colour, intensity = rest or ("ffffff", "1")
    red, green, blue = bytes.fromhex(colour)
    strength = min(2, max(0, _number(intensity)))
    return Lamp(
        _number(x), _number(y), tuple(strength * (n / 255) ** 2.2 for n in (red, green, blue))
    )


def _showing(part: Part, size: Size) -> dict[str, str]:
    """What a link would say of a viewer that the part's surroundings just fill."""
    left, top, width, height = part.surroundings
    own = max(1, round(width * size[0])), max(1, round(height * size[1]))
    across, down = Frame(part.rotation).turned_size(own)
    zoom = max(size[0] / across, size[1] / down)
    view = left + width / 2, top + height / 2, zoom, part.rotation
    given = {
        "view": view,
        "aspect": [across / down],
        "light": part.light,
        "mode": part.mode and [part.mode],
    }
    return {key: ",".join(map(str, values)) for key, values in given.items() if values}


def read_link(link: str, side: Side, size: Size, rooms: Mapping[str, RoomLamps]) -> ViewLink:
    """Raises ValueError or LookupError if it is not whole, rather than show something else."""
    parts = dict(parse_qsl(urlsplit(link).fragment))
    for key, own in (("note", side.annotations), ("line", side.transcription)):
        if key in parts and "view" not in parts:
            parts |= _showing(dict[int, Part](enumerate(own, 1))[int(parts[key])], size)

    def setting(key: str, usual: float, low: float, high: float) -> float:
        return min(high, max(low, _number(parts[key]))) if key in parts else usual

    x, y, zoom, rotation = map(_number, parts.get("view", "0.5,0.5,1,0").split(","))
    mode, room = parts.get("mode", "colour"), parts.get("room", "none")
    if zoom < 1e-3 or mode not in MODES or room not in ("none", *rooms):
        raise ValueError(link)
    look = Look(
        [_lamp(each) for each in parts.get("light", "").split(";")[:_MOST_LAMPS] if each],
        rotation,
        mode,
        setting("strength", USUAL_STRENGTH, 0, 1),
        rooms[room]["fine"] if room in rooms else None,
        setting("distance", 1, 0.3, 3) if parts.get("near") == "1" else None,
        setting("gamma", 1, 0.3, 3),
        setting("brightness", 0, -0.5, 0.5),
        setting("contrast", 1, 0.3, 3),
        parts.get("colourMap", "none"),
    )
    aspect, layer = setting("aspect", _USUAL_ASPECT, 0.01, 100), setting("layer", 0, 0, 9999)
    if parts.get("photograph") == "1":
        # The check shows the first layer in plain colour, whatever else is set.
        look, layer = replace(look, mode="colour", room=None, distance=None), 0
    return ViewLink((x, y), zoom, aspect, round(layer), room, look)
