import io

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.store.modes import MODES
from relightsite.verify.host import hosting
from tests.clock import run_script, run_until
from tests.support import picture, psnr, run, snapshot, thorough, write

STORY = "stories/reading-with-shadows/"
SHOWN = """async () => {
  const viewer = document.querySelector(".scene.current relight-viewer");
  await viewer.settled();
  const { width, height } = await (await fetch(viewer.src)).json();
  const box = viewer.getBoundingClientRect();
  const scale = Math.min(box.width / width, box.height / height) * viewer.view.zoom;
  return { ...viewer.view, light: viewer.light, mode: viewer.settings.mode, src: viewer.src,
    across: box.width / scale / width, down: box.height / scale / height,
    inSight: box.top >= -1 && box.bottom <= innerHeight + 1 };
}"""


def assert_shows(page, number, step):
    page.wait_for_selector(f"#step-{number}[aria-current]")
    shown = page.evaluate(SHOWN)
    left, top, width, height = step.region or (0, 0, 1, 1)
    assert f"items/{step.object}/object/" in shown["src"] and shown["mode"] == step.mode
    assert (shown["light"]["x"], shown["light"]["y"]) == pytest.approx(step.light)
    assert (shown["x"], shown["y"]) == pytest.approx((left + width / 2, top + height / 2))
    # All of the region is in view, and it fills the viewer one way or the other.
    assert min(shown["across"] / width, shown["down"] / height) == pytest.approx(1, abs=0.005)
    assert shown["inSight"]


@pytest.fixture(scope="module")
def steps(demo):
    return load_collection(demo, Problems()).stories[0].steps


@pytest.mark.parametrize(
    ("theme", "size"), [("gallery", (390, 700)), thorough("catalogue", (1000, 600))]
)
def test_scrolling_reaches_each_steps_light_and_region(demo_in, new_page, steps, theme, size):
    page = new_page(*size, reduced_motion="no-preference" if theme == "catalogue" else "reduce")
    with hosting(demo_in(theme)) as home:
        page.goto(home + STORY)
        for number, step in [*enumerate(steps, 1), (3, steps[2])]:
            page.evaluate(f"document.getElementById('step-{number}').scrollIntoView()")
            page.wait_for_url(f"**/#step-{number}")
            assert_shows(page, number, step)
    assert page.faults == []


@pytest.mark.thorough
def test_a_link_opens_its_step_and_the_region_holds_on_a_wall_screen(demo_in, new_page, steps):
    page = new_page(390, 700)
    with hosting(demo_in()) as home:
        page.goto(f"{home}{STORY}#step-5")
        assert_shows(page, 5, steps[4])
        page.goto("about:blank")
        page.set_viewport_size({"width": 3840, "height": 2160})
        page.goto(f"{home}{STORY}#step-4")
        assert_shows(page, 4, steps[3])


def test_the_viewer_glides_through_the_views_and_lights_between(demo_in, new_page):
    page = new_page(390, 700, own_clock=True)
    with hosting(demo_in()) as home:
        page.goto(home + STORY)
        run_until(page, "!!document.querySelector('.scene.current relight-viewer')")
        lights = run_script(
            page.locator("relight-viewer").first,
            """async (viewer) => {
          await viewer.settled();
          const lights = [];
          viewer.addEventListener("frame", () => lights.push(viewer.light.x));
          viewer.visit({ region: [0.5, 0.5, 0.2, 0.2], light: [0.8, 0] }, 300);
          await viewer.settled();
          return lights;
        }""",
        )
    assert lights == sorted(lights) and lights[-1] == 0.8 and len(set(lights)) > 4


@pytest.mark.parametrize("lack", ["WebGL", "JavaScript"])
def test_without_webgl_each_step_has_its_own_still(demo_in, new_page, steps, lack):
    page = new_page(java_script_enabled=lack != "JavaScript")
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    with hosting(demo_in()) as home:
        page.goto(home + STORY)
        stills = page.locator(".still img")
        stills.first.wait_for()
        assert not page.locator(".story-stage").is_visible()
        assert len({each.get_attribute("src") for each in stills.all() if each.is_visible()}) == 7
        assert page.locator(".step h2").all_inner_texts() == [str(step.title) for step in steps]


def test_a_still_is_what_the_viewer_shows_in_every_mode(site, new_page):
    modes = list(MODES)
    block = "```viewer\nobject: bump\nlight: [0.6, 0.3]\nrotation: 90\nmode: {}\n```\n"
    write(site / "content", {f"pages/{mode}.md": block.format(mode) for mode in modes})
    page = new_page()
    with hosting(relightsite.build(site)) as home:
        for mode in modes:
            page.goto(f"{home}pages/{mode}/")
            page.add_style_tag(
                content="relight-viewer { width: 75px !important; height: 97px !important }"
            )
            shown = page.locator("relight-viewer").evaluate(
                "async v => [...new Uint8Array(await (await v.snapshot()).arrayBuffer())]"
            )
            still = page.request.get(
                page.locator("relight-viewer img").evaluate("i => i.src")
            ).body()
            assert Image.open(io.BytesIO(still)).size == (75, 97)
            assert psnr(picture(bytes(shown)), picture(still)) > 30, mode


def test_a_caption_edit_renders_no_still_again_and_a_new_light_does(site):
    story = "steps:\n- {object: bump, light: [0.5, 0], region: [0, 0, 0.5, 0.5], text: %s}"
    write(site / "content", {"stories/a.yaml": story % "One"})
    run("build", site)
    (kept,) = (site / ".relightsite/pictures").iterdir()
    before = kept.stat().st_mtime_ns, snapshot(site / "public/stills")
    write(site / "content", {"stories/a.yaml": story % "Two"})
    run("build", site)
    assert (kept.stat().st_mtime_ns, snapshot(site / "public/stills")) == before
    earlier = picture(kept)
    write(site / "content", {"stories/a.yaml": story.replace("[0.5, 0]", "[-0.5, 0]") % "Two"})
    run("build", site)
    (still,) = (site / "public/stills").iterdir()
    assert not kept.exists() and not np.array_equal(picture(still), earlier)
