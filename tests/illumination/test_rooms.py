"""Rooms as lamps, and panoramas as rooms."""

from itertools import groupby

import numpy as np
import pytest

import relightsite
from relightsite.illumination.lamps import dense_lamps
from relightsite.illumination.radiance import read_panorama
from relightsite.illumination.rooms import ROOMS
from tests.damage import assert_read_or_refused
from tests.support import picture, run, write


def runs(values):
    packed = b""
    for value, same in groupby(values):
        count = len(list(same))
        for start in range(0, count, 127):
            length = min(127, count - start)
            packed += bytes([1 if length == 1 else 128 + length, value])
    return packed


def panorama(path, radiance, packed=True):
    """At twice the size, over a bright floor that should not count."""
    whole = np.concatenate([radiance, 0 * radiance + 5]).repeat(2, 0).repeat(2, 1)
    exponents = np.frexp(whole.max(2, keepdims=True))[1]
    rows = np.dstack([np.ldexp(whole, 8 - exponents), exponents + 128]).astype(np.uint8)
    lines = (
        b"\2\2\1\0" + b"".join(map(runs, row.T.tolist())) if packed else row.tobytes()
        for row in rows
    )
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(b"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 128 +X 256\n" + b"".join(lines))
    return path


@pytest.mark.parametrize("name", ROOMS)
@pytest.mark.parametrize("packed", [True, False])
def test_a_panorama_is_the_room_that_it_shows(tmp_path, name, packed):
    room = ROOMS[name]()
    read = read_panorama(panorama(tmp_path / "room.hdr", room, packed))
    assert (abs(read - room) < 0.01 * room.max(2, keepdims=True)).all()


@pytest.mark.parametrize("name", ROOMS)
def test_a_room_turns_to_the_lamps_side(name):
    lamps = dense_lamps(ROOMS[name]())
    x, y, _ = lamps.tints[:, 1] @ lamps.facing(-0.3, 0.4, 1)
    assert np.degrees(np.arctan2(y, x)) == pytest.approx(126.9, abs=2)


def test_any_damage_gives_a_room_or_our_own_error(tmp_path):
    path = panorama(tmp_path / "room.hdr", ROOMS["window"]())

    def read():
        assert np.isfinite(dense_lamps(read_panorama(path)).tints).all()

    assert_read_or_refused(path, path.read_bytes(), 150, read)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: data[:-30], "damaged or cut short"),
        (lambda data: b"\xff\xd8" + data, "not an RGB .hdr"),
        (lambda data: data.replace(b"+X 256", b"+X 128"), "twice as wide"),
    ],
)
def test_a_damaged_panorama_is_named(site, change, message):
    path = panorama(site / "content/media/hall.hdr", ROOMS["window"]())
    path.write_bytes(change(path.read_bytes()))
    write(site, {"content/site.yaml": "rooms: hall.hdr\ndefaults: {quality: draft}\n"})
    for command in ("check", "build"):
        said = run(command, site, status=1)
        assert "hall.hdr: " in said and message in said


def test_a_step_is_lit_by_the_sites_own_panorama(site):
    panorama(site / "content/media/Red hall.hdr", ROOMS["overcast"]() * (1, 0.3, 0.3))
    story = "title: A\nsteps:\n- {object: bump, text: B, room: Red hall}\n"
    settings = "rooms: [Candle, Red hall.hdr]\ndefaults: {quality: draft}\n"
    write(site, {"content/site.yaml": settings, "content/stories/a.yaml": story})
    public = relightsite.build(site)
    page = (public / "stories/a/index.html").read_text()
    assert 'data-room="red-hall"' in page
    (still,) = (path for path in public.glob("stills/*") if path.name in page)
    red, green, _ = picture(still)[37, 48].astype(int)
    assert red > green + 50
    write(site, {"content/stories/a.yaml": story.replace("Red hall", "candel")})
    assert 'a.yaml:3: "candel" is not among' in run("check", site, status=1)


def test_a_table_on_a_page_may_be_in_a_room(site):
    write(site, {"content/pages/a.md": "```table\npieces: bump\nroom: Candle\n```"})
    assert 'room="candle"' in (relightsite.build(site) / "pages/a/index.html").read_text()
    write(site, {"content/pages/a.md": "```table\npieces: bump\nroom: attic\n```"})
    assert 'a.md:3: "attic" is not among' in run("check", site, status=1)
