"""Room light: the viewer's few lamps against all of a room's cells, and the frame rate."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import relightsite
from benchmarks.datasets import real_captures
from relightsite.arrays import to_floats
from relightsite.rooms.lamps import dense_lamps, fine_lamps
from relightsite.rooms.surroundings import ROOMS
from relightsite.store.modes import summed
from relightsite.store.reader import Encoded
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting
from relightsite.verify.visit import Pace, Visit, replay, watched_page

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


def measure(site: Path) -> None:
    print(f"| Object | {' | '.join(ROOMS)} | Median fps | Worst twentieth |")
    print("|---" * (len(ROOMS) + 3) + "|")
    with hosting(relightsite.build(site)) as home, chromium() as browser:
        for folder in sorted(path.parent for path in site.glob("encoded/*/info.json")):
            figures = [agreement(Encoded.open(folder), room) for room in ROOMS]
            with watched_page(browser, Visit("")) as page:
                page.goto(f"{home}items/{folder.name}/#room=gallery")
                page.locator("relight-viewer").evaluate("viewer => viewer.settled()")
                pace = Pace.by_movement(replay(page, 1))["light"]
            cells = " | ".join(f"{each:.1f}" for each in (*figures, pace.fps, pace.worst_fps))
            print(f"| {folder.name} | {cells} |", flush=True)


def run() -> None:
    with TemporaryDirectory() as scratch:
        for folder in real_captures():
            shutil.copytree(folder, Path(scratch) / "content/items" / folder.name)
        (Path(scratch) / "content/site.yaml").write_text("title: Rooms\n")
        measure(Path(scratch))
