"""The lamps of a site's rooms, for the viewer and for stills."""

import json
from functools import cache
from pathlib import Path

from relightsite.core.arrays import Doubles
from relightsite.illumination.lamps import QUICK, dense_lamps, few_lamps, fine_lamps
from relightsite.illumination.radiance import read_panorama
from relightsite.illumination.rooms import ROOMS

# The rows of `Lamps`, by "fine" and "quick".
RoomLamps = dict[str, list[list[float]]]


def _of(radiance: Doubles) -> RoomLamps:
    dense = dense_lamps(radiance)
    return {"fine": fine_lamps(dense).rows(), "quick": few_lamps(dense, QUICK).rows()}


@cache
def shipped_room(name: str) -> RoomLamps:
    return _of(ROOMS[name]())


def panorama_as_json(path: Path) -> bytes:
    return json.dumps(_of(read_panorama(path))).encode()
