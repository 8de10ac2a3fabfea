"""Room light in the viewer."""

from functools import partial

import numpy as np
import pytest

import relightsite
from relightsite.illumination.lamps import dense_lamps
from relightsite.illumination.rooms import ROOMS
from relightsite.store.modes import summed
from relightsite.store.reader import Encoded
from tests.support import psnr


def dense_sum(encoded, room, x, y):
    lamps, planes = dense_lamps(ROOMS[room]()), encoded.planes()[::3, ::3].copy()
    reach = np.hypot(*np.array(encoded.info.lights).T[:2]).max()
    return summed(partial(encoded.relight, planes), lamps.facing(x, y, reach), lamps.tints)


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("encoding", "room"),
    [("neural", "overcast"), ("neural", "window"), ("hsh", "gallery"), ("brdf", "candle")],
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


def test_a_room_turns_whichever_lamp_was_chosen(open_study):
    viewer = open_study("items/disc/#light=-0.5,0;0,0.5", 300, 400)
    viewer.page.get_by_role("button", name="Study tools").click()
    viewer.element.get_by_text("Lights", exact=True).click()
    viewer.page.get_by_role("radio").nth(1).check()
    viewer.do("v.set({room: 'window'}); v.setLight(0.5, 0)")
    assert viewer.get("v.lights.map(({x, y}) => [x, y])") == [[0.5, 0], [0, 0.5]]


# Holds the budget at a fixed size, and keeps the canvas's colours after each frame that shades.
FRAMES = """{
  const from = (name) => import(`./assets/viewer/render/${name}.js`);
  const [{ Budget }, { Renderer }] = await Promise.all([from("budget"), from("renderer")]);
  Object.assign(Budget.prototype, { of: () => 4e5, record() {} });
  v.set({ room: "overcast" });
  await v.settled();
  const [frames, { draw }] = [[], Renderer.prototype];
  Renderer.prototype.draw = function (...given) {
    const [result, { gl }, bytes] = [draw.apply(this, given), this, new Uint8Array(4 * 97 * 75)];
    gl.readPixels(0, 0, 97, 75, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    if (result.pixels) frames.push([result.pixels, [...bytes]]);
    return result;
  };
  v.setLight(0.3, 0.3);
  await v.settled();
  return frames;
}"""


@pytest.mark.thorough
def test_a_rooms_draft_gets_all_the_lamps_before_it_is_sharpened(
    large_site, encoded_as, open_viewer
):
    relightsite.encode(encoded_as("brdf"), large_site / "public/rooms/drafted")
    viewer = open_viewer(97, 75, "paced.html")
    viewer.do("v.src = 'rooms/drafted/info.json'")
    pixels, pictures = map(np.array, zip(*viewer.get(FRAMES), strict=True))
    # Means over blocks leave out the draft's blur.
    blocks = pictures.reshape(-1, 75, 97, 4)[:, :, :96].reshape(-1, 5, 15, 6, 16, 4).mean((2, 4))
    errors = abs(blocks - blocks[-1]).mean((1, 2, 3))
    redone = 1 + np.searchsorted(pixels[1:].cumsum(), 0.98 * pixels[0])
    assert pixels[1 : redone + 1].max() <= pixels[0] * 4 / 30
    assert 0 < errors[redone] < 0.4 * errors[0]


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
