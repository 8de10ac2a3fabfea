"""Room light in the viewer."""

from functools import partial

import numpy as np
import pytest

import relightsite
from relightsite.rooms.lamps import dense_lamps
from relightsite.rooms.surroundings import ROOMS
from relightsite.store.modes import summed
from relightsite.store.reader import Encoded
from tests.support import psnr, thorough


def dense_sum(encoded, room, x, y):
    lamps, planes = dense_lamps(ROOMS[room]()), encoded.planes()[::3, ::3].copy()
    reach = np.hypot(*np.array(encoded.info.lights).T[:2]).max()
    return summed(partial(encoded.relight, planes), lamps.facing(x, y, reach), lamps.tints)


@pytest.mark.parametrize(
    ("encoding", "room"),
    [("neural", "overcast"), thorough("neural", "window"), ("hsh", "gallery"), ("brdf", "candle")],
)
def test_a_room_agrees_with_a_dense_sum(large_site, encoded_as, open_viewer, encoding, room):
    folder = relightsite.encode(encoded_as(encoding), large_site / f"public/rooms/{encoding}")
    viewer = open_viewer(97, 75)
    viewer.do(f"v.src = 'rooms/{encoding}/info.json'")
    viewer.do("v.setLight(-0.3, 0.4)")
    lamp = viewer.pixels()[::3, ::3]
    viewer.do(f"v.set({{room: '{room}'}})")
    expected = dense_sum(Encoded.open(folder), room, -0.3, 0.4)
    agreement = psnr(viewer.pixels()[::3, ::3], expected)
    assert agreement > 38 and psnr(lamp, expected) < 32
    viewer.do("v.setLight(0.3, -0.4)")
    assert psnr(viewer.pixels()[::3, ::3], expected) < agreement - 3
    assert viewer.page.faults == []


WITHOUT_FLOATS = """
const { prototype } = WebGL2RenderingContext, { getExtension } = prototype;
prototype.getExtension = function (name) {
  if (!name.startsWith("EXT_color_buffer")) return getExtension.call(this, name);
  window.refused = true;
  return null;
};
"""


def test_a_room_is_summed_without_floating_point_textures(large_site, encoded_as, open_viewer):
    folder = relightsite.encode(encoded_as("hsh"), large_site / "public/rooms/bytes")
    viewer = open_viewer(97, 75)
    viewer.page.evaluate(f"() => {{ {WITHOUT_FLOATS} }}")
    viewer.do("v.src = 'rooms/bytes/info.json'; v.setLight(-0.3, 0.4); v.set({room: 'overcast'})")
    expected = dense_sum(Encoded.open(folder), "overcast", -0.3, 0.4)
    assert psnr(viewer.pixels()[::3, ::3], expected) > 38
    assert viewer.page.evaluate("refused") and viewer.page.faults == []


@pytest.mark.thorough
def test_a_room_is_chosen_in_the_panel_and_kept_in_the_link(open_study):
    viewer = open_study(width=300, height=400)
    lamp = viewer.pixels()
    viewer.page.get_by_role("button", name="Study tools").click()
    viewer.page.get_by_label("Room light").select_option(label="Candle")
    viewer.page.wait_for_url("**room=candle*")
    viewer = open_study(viewer.page.url.partition("/a/b/")[2], 300, 400)
    red, _, blue = viewer.pixels()[200, 150].astype(int)
    assert red > blue + 30 and np.ptp(lamp[200, 150]) < 10
    assert viewer.page.faults == []
