"""How much the viewer fetches, shades and draws. These count; timings are in the benchmarks."""

import re

from tests.support import direction, psnr

FRAME = "await new Promise(requestAnimationFrame)"
# Makes each frame seem to take the GPU `window.delay` milliseconds longer.
SLOW_GPU = """
  const gl = WebGL2RenderingContext.prototype, { fenceSync, getSyncParameter } = gl;
  window.delay = 0;
  gl.fenceSync = function (...given) {
    return Object.assign(fenceSync.apply(this, given), { since: performance.now() });
  };
  gl.getSyncParameter = function (...given) {
    if (performance.now() - given[0].since < delay) return this.UNSIGNALED;
    return getSyncParameter.apply(this, given);
  };
"""


def test_nothing_is_drawn_or_scheduled_at_rest(open_viewer):
    viewer = open_viewer()
    before = viewer.get("v.stats")
    viewer.page.evaluate("() => { window.asked = 0; requestAnimationFrame = () => asked++ }")
    viewer.page.wait_for_timeout(500)
    assert viewer.get("v.stats") == before
    assert viewer.page.evaluate("asked") == 0


def test_tiles_come_coarse_to_fine_and_only_once(open_viewer):
    urls = [url for url in open_viewer().page.requested if "plane_0" in url]
    levels = [int(re.search(r"_files/(\d+)/", url)[1]) for url in urls]
    assert levels == [8, 9, 10, 10, 11, 11, 11, 11, 11, 11]


def test_a_coarse_picture_shows_while_fine_tiles_are_awaited(open_viewer, encoded):
    held = []
    viewer = open_viewer(
        before=lambda page: page.route("**/*_files/11/*", lambda route: held.append(route)),
        settle=False,
    )
    viewer.get("v.setLight(0.5, 0)")
    viewer.page.wait_for_function(
        "document.querySelector('relight-viewer').stats.shadedPixels > 150e3"
    )
    expected = encoded.relight(encoded.planes(), direction(0.5, 0))
    assert held and 25 < psnr(viewer.pixels(), expected) < 50
    viewer.page.unroute("**/*_files/11/*")


def test_a_pan_shades_only_what_enters_and_going_back_shades_nothing(open_viewer):
    viewer = open_viewer(400, 300)
    viewer.do(f"v.setView({{zoom: {1025 / 400}}})")
    assert 0 < viewer.do("v.setView({x: 0.5 + 32 / 1025})") <= 2 * 33 * (300 + 64)
    assert viewer.do("v.setView({x: 0.5})") == 0


def test_the_budget_falls_on_a_slow_gpu_and_the_picture_still_ends_exact(open_viewer, encoded):
    viewer = open_viewer(before=lambda page: page.add_init_script(SLOW_GPU))
    counts = viewer.get(
        f"""{{
          window.delay = 120;
          const counts = [];
          for (let step = 0; counts.length < 12; step++) {{
            const before = v.stats;
            v.setLight(0.5 * Math.cos(step / 9), 0.5 * Math.sin(step / 9));
            {FRAME};
            const shaded = v.stats.shadedPixels - before.shadedPixels;
            if (shaded) counts.push(shaded);
          }}
          return counts;
        }}"""
    )
    assert 10_000 < min(counts) < 16_000
    assert counts[-1] < 20_000
    viewer.do("window.delay = 0; v.setLight(0.1, 0.6)")
    assert psnr(viewer.pixels(), encoded.relight(encoded.planes(), direction(0.1, 0.6))) >= 50


def test_the_budget_settles_on_what_the_machine_can_do(open_viewer):
    found = open_viewer(200, 150).page.evaluate(
        """async () => {
          const { Budget } = await import("./assets/viewer/budget.js");
          return [[2, 2e3], [2, 1e5], [60, 2e3]].map(([overhead, perMs]) => {
            const budget = new Budget(134);
            const time = () => overhead + budget.pixels / perMs;
            for (let frame = 0; frame < 80; frame++) budget.record(budget.pixels, time());
            return [budget.pixels, time()];
          });
        }"""
    )
    (weak, weak_time), (strong, strong_time), (burdened, _) = found
    assert 18 < weak_time < 33 and 18 < strong_time < 33
    assert strong > 40 * weak
    assert burdened > 15_000
