"""What a visitor sees when something is missing or breaks."""

import pytest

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
