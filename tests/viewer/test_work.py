"""How much the viewer fetches, shades and draws. These count; timings are in the benchmarks."""

import re
from functools import partial

import numpy as np
import pytest

from relightsite.core.resources import PACKAGE
from relightsite.verify.visit import replay
from tests.clock import FRAME_MS
from tests.support import direction, psnr, thorough

REPLAY = (
    (PACKAGE / "verify/replay.js")
    .read_text("utf-8")
    .split("export ")[1]
    .partition("\nconst MOMENTS")[0]
)
FRAME = "await new Promise(requestAnimationFrame)"


@pytest.fixture
def open_viewer(open_viewer):
    return partial(open_viewer, path="paced.html")


@pytest.fixture
def open_linear(open_viewer, linear_home):
    return lambda *size, path="paced.html", **options: open_viewer(
        *size, path=linear_home + path, **options
    )


@pytest.fixture
def empty_page(new_page, home):
    """For tests of single modules, which it can import."""
    page = new_page()
    page.goto(f"{home}404.html")
    return page


def test_nothing_is_drawn_or_scheduled_at_rest(open_linear):
    viewer = open_linear(400, 300, own_clock=True)
    before = viewer.get("v.stats")
    viewer.page.evaluate("() => { window.asked = 0; requestAnimationFrame = () => asked++ }")
    viewer.run_for(60_000)
    assert viewer.get("v.stats") == before
    assert viewer.page.evaluate("asked") == 0


def test_tiles_come_coarse_to_fine_and_only_once(open_linear):
    urls = [url for url in open_linear(path="bare.html").page.requested if "plane_0" in url]
    levels = [int(re.search(r"_files/(\d+)/", url)[1]) for url in urls]
    assert levels == [7, 8, 9, 10, 10, 11, 11, 11, 11, 11, 11]


def test_a_coarse_picture_shows_while_fine_tiles_are_awaited(open_viewer, encoded):
    held = []
    viewer = open_viewer(
        before=lambda page: page.route("**/*_files/11/*", lambda route: held.append(route)),
        settle=False,
        path="bare.html",
    )
    viewer.get("v.setLight(0.5, 0)")
    viewer.page.wait_for_function(
        "document.querySelector('relight-viewer').stats.shadedPixels > 150e3"
    )
    expected = encoded.relight(encoded.planes(), direction(0.5, 0))
    assert held and 25 < psnr(viewer.pixels(), expected) < 50
    viewer.page.unroute("**/*_files/11/*")


def test_a_pan_shades_only_what_enters_and_going_back_shades_nothing(open_linear):
    viewer = open_linear(400, 300)
    viewer.do(f"v.setView({{zoom: {1025 / 400}}})")
    assert 0 < viewer.do("v.setView({x: 0.5 + 32 / 1025})") <= 2 * 33 * (300 + 64)
    assert viewer.do("v.setView({x: 0.5})") == 0


@pytest.mark.thorough
def test_the_budget_falls_on_a_slow_gpu_and_the_picture_still_ends_exact(open_viewer, encoded):
    viewer = open_viewer(240, 180, own_clock=True)
    viewer.do("v.setView({x: 500/1025, y: 350/701, zoom: 1025 / 240})")
    counts = viewer.get(
        f"""{{
          window.gpuMs = 200;
          const totals = [v.stats.shadedPixels];
          v.addEventListener("frame", () => totals.push(v.stats.shadedPixels));
          for (let step = 0; totals.length <= 32; step++) {{
            v.setLight(0.5 * Math.cos(step / 9), 0.5 * Math.sin(step / 9));
            {FRAME};
          }}
          return totals.slice(1).map((total, frame) => total - totals[frame]);
        }}"""
    )
    assert counts[0] > 30_000
    assert all(5000 < count < 10_000 for count in counts[-4:]), counts
    viewer.do("window.gpuMs = 0; v.setLight(0.1, 0.6)")
    expected = encoded.relight(encoded.planes(), direction(0.1, 0.6))[260:440, 380:620]
    assert psnr(viewer.pixels(), expected) >= 50


def test_a_frame_that_is_seen_to_end_after_the_next_does_not_unsettle_it(open_viewer):
    viewer = open_viewer(100, 100, path="bare.html", own_clock=True)
    for gpu_ms, x in [(400, 0.2), (0, 0.3)]:
        viewer.get(f"{{ window.gpuMs = {gpu_ms}; v.setLight({x}, 0) }}")
        viewer.run_for(2 * FRAME_MS)
    viewer.run_for(800)
    assert viewer.get(
        f"Promise.race([v.settled().then(() => true), (async () => {{ {FRAME} }})()])"
    )


def test_the_budget_settles_on_what_the_machine_can_do_at_the_target_rate(empty_page):
    weak, strong, faster, burdened = empty_page.evaluate(
        """async () => {
          const { Budget } = await import("./assets/viewer/render/budget.js");
          const machines = [[2, 3e5, 30], [2, 2e7, 30], [2, 2e7, 60], [60, 3e5, 30]];
          return machines.map(([overhead, workPerMs, fps]) => {
            const budget = new Budget();
            const time = () => overhead + budget.work / workPerMs;
            for (let frame = 0; frame < 80; frame++) budget.record(budget.work, time(), fps);
            return { work: budget.work, time: time() };
          });
        }"""
    )
    assert 28 < weak["time"] < 33 and 28 < strong["time"] < 33 and 14 < faster["time"] < 16.6
    assert burdened["work"] >= 1e6


# Pins the budget, in pixels of the neural shader, so that counts do not depend on the machine.
FIXED_BUDGET = """const { Budget } = await import("./assets/viewer/render/budget.js");
  Object.assign(Budget.prototype, { of: () => 140 * 20000, record() {} });
  v.setLight(0.1, 0.1); await v.settled()"""
# Counts the bytes of every texture that exists, as GL sees them.
TEXTURE_BYTES = """
  const gl = WebGL2RenderingContext.prototype, { texStorage2D, texStorage3D, deleteTexture } = gl;
  const sizes = new Map();
  window.mostBytes = 0;
  const count = (texture, bytes) => {
    sizes.set(texture, bytes);
    mostBytes = Math.max(mostBytes, [...sizes.values()].reduce((a, b) => a + b));
  };
  gl.texStorage2D = function (...given) {
    count(this.getParameter(this.TEXTURE_BINDING_2D), 4 * given[3] * given[4]);
    texStorage2D.apply(this, given);
  };
  gl.texStorage3D = function (...given) {
    count(this.getParameter(this.TEXTURE_BINDING_2D_ARRAY), 4 * given[3] * given[4] * given[5]);
    texStorage3D.apply(this, given);
  };
  gl.deleteTexture = function (texture) {
    sizes.delete(texture);
    deleteTexture.call(this, texture);
  };
"""


@pytest.mark.thorough
@pytest.mark.parametrize("settings", ["{}", "{compare: 'side', otherMode: 'colour'}"])
def test_the_replay_keeps_one_budget_for_all_layers_and_then_rests(open_viewer, settings):
    viewer = open_viewer(400, 300, own_clock=True, settle=False)
    viewer.do(f"{FIXED_BUDGET}; v.set({settings})")
    phases = viewer.get(f"({REPLAY})(v, 150, true)")
    assert [phase["name"] for phase in phases] == ["light", "zoom", "light", "pan"]
    assert max(count for phase in phases for count in phase["pixels"]) <= 20_000
    assert np.median(phases[0]["pixels"] + phases[2]["pixels"]) > 19_000
    before = viewer.get("v.stats")
    viewer.run_for(60_000)
    assert viewer.get("v.stats") == before


@pytest.mark.thorough
def test_the_replays_pan_shades_only_the_cells_that_enter(open_viewer):
    # Without drafts, the count does not depend on how fast the frames come.
    viewer = open_viewer(800, 600, path="bare.html")
    pan = replay(viewer.page, 0.3)[3]
    # The view is 256 × 192 pixels of the object, and moves by 123 and 42. Cells add 32 each way.
    entering = (123 + 32) * (192 + 64) + (42 + 32) * (256 + 123 + 64)
    assert 0 < sum(pan["pixels"]) <= entering


def test_without_a_target_every_frame_is_shaded_in_full(open_linear):
    viewer = open_linear(500, 350)
    viewer.do("v.setAttribute('fps', 0)")
    frames = viewer.get("v.stats.frames")
    assert viewer.do("v.setLight(0.2, 0.2)") >= 513 * 351
    assert viewer.get("v.stats.frames") == frames + 1


def test_the_cache_keeps_its_bound_by_forgetting_and_by_doing_without(open_viewer, encoded):
    viewer = open_viewer(200, 200, before=lambda page: page.add_init_script(TEXTURE_BYTES))
    viewer.do("v.setAttribute('cache', 10); v.setLight(0.3, 0.3)")
    for x, y in [(250, 250), (750, 250), (750, 620), (512, 512), (250, 250)]:
        viewer.do(f"v.setView({{x: {x}/1025, y: {y}/701, zoom: 1025 / 200}})")
        assert viewer.get("v.stats.cachedBytes") <= 10e6
    # The draft's three textures are beside the cache.
    assert 8e6 < viewer.page.evaluate("mostBytes") <= 10e6 + 3 * 4 * 384**2
    assert sum("plane_0_files/11/0_0" in url for url in viewer.page.requested) == 2
    assert (
        psnr(
            viewer.pixels(),
            encoded.relight(encoded.planes(), direction(0.3, 0.3))[150:350, 150:350],
        )
        >= 50
    )


def test_a_request_is_cancelled_when_its_tile_leaves_the_view(open_linear):
    viewer = open_linear(200, 200)
    viewer.page.route("**/*_files/11/0_0.jpg*", lambda route: None)
    with viewer.page.expect_request("**/plane_2_files/11/0_0.jpg*"):
        viewer.get("v.setView({x: 0.2, y: 0.3, zoom: 6})")
    with viewer.page.expect_event("requestfailed") as cancelled:
        viewer.do("v.setView({x: 0.8})")
    assert "11/0_0" in cancelled.value.url


@pytest.mark.parametrize("criterion", [thorough("object"), "image", thorough("random")])
def test_refinement_can_be_interrupted_and_ends_on_the_exact_picture(
    open_viewer, encoded, criterion
):
    viewer = open_viewer(400, 300, settle=False)
    viewer.do(
        f"""{FIXED_BUDGET}; v.setAttribute("refinement", "{criterion}");
        v.setView({{x: 500/1025, y: 350/701, zoom: 1025 / 400}}); await v.settled();
        const before = v.stats.shadedPixels;
        v.setLight(-0.8, 0);
        while (v.stats.shadedPixels < before + 50000) {FRAME};
        v.setLight(0.7, 0.2)"""
    )
    expected = encoded.relight(encoded.planes(), direction(0.7, 0.2))[200:500, 300:700]
    assert abs(viewer.pixels().astype(int) - expected).max() <= 2


def test_both_criteria_take_an_edge_before_what_is_flat(empty_page):
    firsts = empty_page.evaluate(
        """async () => {
          const criteria = await import("./assets/viewer/render/refinement.js");
          const cells = Array.from({ length: 256 }, (_, n) => [32 * (n % 16), 32 * (n >> 4)])
            .map(([x, y]) => ({ rect: [x, y, x + 32, y + 32] }));
          const same = (point) => point;
          const screen = { scale: 1, window: [0, 0, 512, 512], toScreen: same, toObject: same };
          const shadow = ({ x }) => (x < 335 ? 0.1 : 0.8);
          return [criteria.inObjectSpace, criteria.inImageSpace].map((sort) => {
            const order = sort(cells, shadow, screen);
            return [new Set(order).size, ...new Set(order.slice(0, 16).map(({ rect }) => rect[0]))];
          });
        }"""
    )
    assert firsts == [[256, 320], [256, 320]]


def test_a_hidden_tab_takes_up_where_it_left_off(open_viewer, encoded):
    viewer = open_viewer(300, 200, own_clock=True)
    viewer.do(
        """const [frame, held] = [requestAnimationFrame, []];
        window.requestAnimationFrame = (callback) => held.push(callback);
        v.setView({x: 500/1025, y: 350/701, zoom: 701 / 200}); v.setLight(0.4, -0.4);
        await new Promise((done) => setTimeout(done, 600));
        if (held.length !== 1) throw new Error(`${held.length} frames piled up.`);
        window.requestAnimationFrame = frame;
        frame(held[0])"""
    )
    assert (
        psnr(
            viewer.pixels(),
            encoded.relight(encoded.planes(), direction(0.4, -0.4))[250:450, 350:650],
        )
        >= 50
    )


@pytest.mark.thorough
def test_more_viewers_than_contexts_all_show_their_own_light(open_viewer):
    viewer = open_viewer(500, 400)
    warnings = []
    viewer.page.on("console", lambda line: warnings.append(line.text))
    viewer.get(
        """{
          window.all = Array.from({ length: 20 }, () => v.cloneNode());
          for (const each of all) each.style = "float: left; width: 100px; height: 100px";
          const style = "position: absolute; top: 5000px";
          const far = Object.assign(v.cloneNode(), { src: "never.json", style });
          v.replaceWith(...all, far);
          all.forEach((each, n) => each.setLight(n % 2 ? 0.8 : -0.8, 0));
          await Promise.all(all.map((each) => each.settled()));
        }"""
    )
    viewer.do("v.setLight(0.8, 0)")
    grey = viewer.pixels().mean(2)
    lit_from_right = grey[50::100, 62::100] > grey[50::100, 38::100] + 20
    assert lit_from_right.ravel().tolist() == [n == 0 or n % 2 == 1 for n in range(20)]
    assert not any("never" in url for url in viewer.page.requested)
    assert not [text for text in warnings if "Too many" in text] and viewer.page.faults == []
