"""What a visitor sees when something is missing or breaks."""

import pytest
from playwright.sync_api import expect

from tests.support import picture, psnr

NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


@pytest.fixture
def home(linear_home):
    return linear_home


def no_webgl(page):
    page.add_init_script(NO_WEBGL)


@pytest.mark.parametrize(
    "options", [{"java_script_enabled": False}, {"before": no_webgl}], ids=["JavaScript", "WebGL"]
)
def test_the_poster_shows_the_same_picture_without(open_viewer, options):
    live = open_viewer(1000, 700, "items/bump/")
    box = live.element.bounding_box()
    middle = {"x": box["x"], "y": box["y"] + 100, "width": box["width"], "height": 400}
    still = open_viewer(1000, 700, "items/bump/", settle=False, **options)
    assert psnr(*(picture(v.page.screenshot(clip=middle)) for v in (live, still))) > 32
    assert not still.page.locator(".toolbar").is_visible()
    assert still.page.locator("relight-viewer img").is_visible()


def test_an_element_without_a_poster_finds_one(open_viewer):
    viewer = open_viewer(before=no_webgl, settle=False)
    viewer.page.wait_for_function("document.querySelector('img')?.naturalWidth === 1025")
    with pytest.raises(Exception, match="no WebGL2"):
        viewer.do()


def test_a_missing_object_is_said_and_a_new_src_recovers(open_viewer):
    viewer = open_viewer(300, 200)
    before = viewer.pixels()
    with pytest.raises(Exception, match="status 404"):
        viewer.do("v.src = 'none/info.json'")
    assert "could not be loaded" in viewer.page.inner_text(".notice")
    viewer.do("v.src = 'items/bump/object/info.json'")
    assert (viewer.pixels() == before).all()


def test_a_tile_that_fails_once_is_fetched_again(open_viewer):
    def flaky(page):
        page.route("**/plane_1_files/9/0_0.jpg*", lambda route: route.abort(), times=1)

    assert (open_viewer(300, 200, before=flaky).pixels() == open_viewer(300, 200).pixels()).all()


def test_the_picture_comes_back_after_a_lost_context(open_viewer):
    viewer = open_viewer(300, 200)
    viewer.do("v.setLight(0.7, -0.2); v.setView({zoom: 2})")
    before = viewer.pixels()
    viewer.do(
        """const canvas = v.shadowRoot.querySelector(".picture canvas");
        const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
        control.loseContext();
        await new Promise((done) => canvas.addEventListener("webglcontextlost", done));
        if (getComputedStyle(v.shadowRoot.querySelector("slot")).visibility !== "visible") {
          throw new Error("The poster should stand in.");
        }"""
    )
    assert (viewer.pixels() == before).all()
    assert viewer.page.faults == []


def test_the_element_can_be_moved_and_resized(open_viewer):
    viewer = open_viewer(300, 200)
    viewer.page.set_viewport_size({"width": 500, "height": 400})
    viewer.do("v.remove(); document.body.append(v)")
    assert (viewer.pixels() == open_viewer(500, 400).pixels()).all()


@pytest.mark.thorough
def test_a_mode_or_layer_that_cannot_be_loaded_leaves_the_picture_and_says_so(open_study):
    viewer = open_study()
    before = viewer.pixels()
    for pattern, change in [("**/layers/**", "layer: 1"), ("**/normals_files/**", "mode: 'grey'")]:
        viewer.page.route(pattern, lambda route: route.fulfill(status=404))
        with pytest.raises(Exception, match="status 404"):
            viewer.do(f"v.set({{{change}}})")
        assert "could not be loaded" in viewer.page.inner_text(".notice")
        assert (viewer.pixels() == before).all()
        viewer.do("v.set({layer: 0, mode: 'colour'})")
        assert viewer.page.inner_text(".notice") == ""


def test_the_light_table_promises_no_still_that_it_does_not_have(open_viewer):
    table = open_viewer(600, 400, "table/#pieces=bump,0,0,0", before=no_webgl, settle=False)
    expect(table.page.locator(".notice")).to_contain_text("cannot show the light table")


def test_a_background_may_be_in_any_notation(open_viewer):
    viewer = open_viewer(400, 200)
    viewer.do("v.style.background = 'oklch(0.9 0 0)'; v.style.width = '390px'")
    assert viewer.pixels()[100, 5] == pytest.approx([222] * 3, abs=1)


def test_without_full_screen_the_viewer_fills_the_window(open_viewer):
    def iphone(page):
        page.add_init_script("Object.defineProperty(document, 'fullscreenEnabled', {value: false})")

    viewer = open_viewer(600, 700, "items/bump/", before=iphone)
    before = viewer.element.bounding_box()
    for expected in ({"x": 0, "y": 0, "width": 600, "height": 700}, before):
        viewer.page.get_by_role("button", name="Full screen").click()
        assert viewer.element.bounding_box() == expected


def test_nothing_waits_on_a_shader_that_is_still_being_compiled(open_viewer):
    slow = """{
      const gl = WebGL2RenderingContext.prototype, { getExtension, getProgramParameter } = gl;
      Object.assign(window, { polls: 0, blocked: false });
      gl.getExtension = function (name) {
        const own = name === "KHR_parallel_shader_compile" && { COMPLETION_STATUS_KHR: -1 };
        return own || getExtension.call(this, name);
      };
      gl.getProgramParameter = function (program, name) {
        if (name === -1) return ++window.polls > 5;
        window.blocked ||= window.polls <= 5;
        return getProgramParameter.call(this, program, name);
      };
    }"""
    viewer = open_viewer(300, 200, before=lambda page: page.add_init_script(slow))
    assert viewer.page.evaluate("polls > 5 && !blocked")
