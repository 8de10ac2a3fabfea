"""Room light: the viewer's few lamps against all of a room's cells."""

from tempfile import TemporaryDirectory

import numpy as np

import relightsite
from benchmarks.datasets import real_captures
from relightsite.core.arrays import to_floats
from relightsite.illumination.lamps import dense_lamps, fine_lamps
from relightsite.illumination.rooms import ROOMS
from relightsite.store.modes import summed
from relightsite.store.reader import Encoded

_PIXELS = 4000


def agreement(encoded: Encoded, room: str) -> float:
    """In dB, on pixels spread over the full-resolution picture."""
    planes = encoded.planes().reshape(1, -1, encoded.info.planes)
    planes = planes[:, :: max(1, planes.shape[1] // _PIXELS)].copy()
    reach = np.hypot(*np.array(encoded.info.lights).T[:2]).max() if encoded.info.lights else 1
    dense = dense_lamps(ROOMS[room]())
    few, many = (
        summed(lambda light: encoded.relight(planes, light), each.facing(-1, 1, reach), each.tints)
        for each in (fine_lamps(dense), dense)
    )
    return float(-10 * np.log10(np.square(to_floats(few) - to_floats(many)).mean()))


def run() -> None:
    print(f"| Capture | {' | '.join(ROOMS)} |\n{'|---' * (len(ROOMS) + 1)}|")
    for folder in real_captures():
        with TemporaryDirectory() as scratch:
            encoded = Encoded.open(relightsite.encode(folder, scratch))
            cells = " | ".join(f"{agreement(encoded, room):.1f}" for room in ROOMS)
        print(f"| {folder.name} | {cells} |", flush=True)
