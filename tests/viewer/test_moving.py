"""The picture while the light moves, and what the first picture waits for."""

import base64

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.support import psnr, thorough

# The canvas at the first frame under a new light, on a small budget, and once it has settled.
FIRST_AND_LAST = """{
  const from = (name) => import(`./assets/viewer/render/${name}.js`);
  const [{ Budget }, { Renderer }] = await Promise.all([from("budget"), from("renderer")]);
  v.set(SETTINGS);
  v.setView({ zoom: 1025 / 240, x: 340 / 1025 });
  await v.settled();
  Object.assign(Budget.prototype, { of: (isStill) => (isStill ? 1e9 : WORK), record() {} });
  const [frames, { draw }] = [[], Renderer.prototype];
  Renderer.prototype.draw = function (...given) {
    const [result, { gl }, bytes] = [draw.apply(this, given), this, new Uint8Array(4 * 240 * 160)];
    gl.readPixels(0, 0, 240, 160, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    if (result.pixels) frames.push([result.pixels, btoa(text)]);
    return result;
  };
  v.setLight(-0.7, 0.4);
  await v.settled();
  return [frames[0], frames.at(-1)];
}"""


@pytest.mark.parametrize(
    ("settings", "cost"), [("{}", 140), ("{mode: 'grey'}", 6), thorough("{room: 'candle'}", 560)]
)
def test_a_draft_has_more_detail_than_its_own_pixels_could_show(
    open_viewer, renderer, settings, cost
):
    viewer = open_viewer(240, 160, "paced.html", browser=renderer)
    script = FIRST_AND_LAST.replace("SETTINGS", settings).replace("WORK", str(600 * cost))
    (pixels, draft), (_, settled) = viewer.get(script)
    draft, settled = (
        np.frombuffer(base64.b64decode(each), np.uint8).reshape(160, 240, 4)[..., :3]
        for each in (draft, settled)
    )
    assert pixels <= 600
    enlarged = Image.fromarray(settled).reduce(8).resize((240, 160), Image.Resampling.BILINEAR)
    # Differences between neighbours leave out the tint of a room's fewer lamps.
    own, blurred, true = (
        np.diff(np.asarray(each, int), axis=1) for each in (draft, enlarged, settled)
    )
    assert psnr(own, true) > psnr(blurred, true) + 1
    assert psnr(draft, settled) > (25 if "room" in settings else psnr(enlarged, settled) + 1)
    assert viewer.page.faults == []


@pytest.mark.thorough
def test_a_slow_screen_gets_fewer_pixels_only_while_something_moves(open_viewer, linear_home):
    viewer = open_viewer(900, 700, linear_home + "paced.html", own_clock=True)
    width = "v.shadowRoot.querySelector('.picture canvas').width"
    moving = viewer.get(
        f"""{{
          window.gpuMs = 200;
          const before = v.stats.frames;
          for (let step = 0; v.stats.frames < before + 20; step++) {{
            v.setLight(0.5 * Math.cos(step / 9), 0.5 * Math.sin(step / 9));
            await new Promise(requestAnimationFrame);
          }}
          window.gpuMs = 0;
          return {width};
        }}"""
    )
    viewer.do()
    assert (moving, viewer.get(width)) == (675, 900)


def test_study_tools_are_loaded_when_they_are_opened(open_study):
    viewer = open_study(width=500, height=400)
    assert not [url for url in viewer.page.requested if "/viewer/study/" in url]
    viewer.page.get_by_role("button", name="Study tools").click()
    expect(viewer.page.get_by_role("checkbox", name="Ruler")).to_be_visible()
    assert [url for url in viewer.page.requested if "/viewer/study/" in url]


def test_study_tools_that_cannot_be_loaded_are_said_and_the_picture_stays(open_study):
    viewer = open_study(width=500, height=400)
    viewer.page.route("**/viewer/study/*", lambda route: route.abort())
    viewer.page.get_by_role("button", name="Study tools").click()
    expect(viewer.page.locator(".notice")).to_contain_text("could not")
    assert viewer.do("v.setLight(0.1, 0.2)") > 0
    viewer.page.faults.clear()


def test_the_first_picture_waits_for_a_thumbnail_and_not_for_the_poster(open_viewer, linear_home):
    requested = " ".join(open_viewer(300, 200, linear_home + "items/bump/").page.requested)
    assert "thumbnail.jpg" in requested and "poster.jpg" not in requested
