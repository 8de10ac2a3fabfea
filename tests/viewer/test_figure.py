"""The citable figure, from the viewer and from `render`."""

import numpy as np
import pytest
from PIL import Image

from tests.support import picture, psnr, relit, run, thorough, write
from tests.viewer.conftest import FILL


def saved_figure(viewer):
    """Its pixels, the lines of its caption, and its link."""
    page = viewer.page
    page.evaluate("""() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.written = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
        written.push(text);
        fillText.call(this, text, ...rest);
      };
    }""")
    page.get_by_role("button", name="Study tools").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Save citable figure").click()
    lines = page.evaluate("written")
    text = "".join(lines)
    return picture(download.value.path()), lines, text[text.index("http://") :]


def above_the_caption(figure):
    return figure[: np.flatnonzero(figure.min((1, 2)) == 255)[0]]


def scale_bar(figure):
    """The width of the first solid stroke beside the light's disc."""
    band = figure[len(above_the_caption(figure)) :, 5 * max(14, figure.shape[1] // 64) + 8 :, 0]
    row = band[round(1.5 * max(14, figure.shape[1] / 64))] < 128
    return np.argmin(row[row.argmax() :])


@pytest.mark.parametrize(
    "state",
    [
        "view=0.4,0.55,1.7,90&light=0.6,0.3&mode=gain&strength=0.8&gamma=1.3",
        thorough("view=0.5,0.5,0.8,30&light=-0.5,0.2;0.4,0.4,ff8040,0.5&near=1&distance=0.7"),
        thorough("view=0.3,0.3,2,0&light=0.1,0.6&room=window&colourMap=heat&spotlight=1"),
        thorough("view=0.5,0.5,2,270&mode=local-contrast&contrast=1.2&colourMap=spectrum"),
        thorough("view=0.5,0.5,2,0&layer=1"),
    ],
)
def test_render_makes_the_viewers_figure_from_its_link(open_study, study, tmp_path, state):
    viewer = open_study(f"items/disc/#{state}", 900, 500)
    figure, _, link = saved_figure(viewer)
    run("render", study[1].folder.parents[1], "--link", link, "-o", tmp_path / "figure.png")
    rendered = picture(tmp_path / "figure.png")
    assert psnr(above_the_caption(figure), above_the_caption(rendered)) >= 36
    assert scale_bar(figure) == pytest.approx(scale_bar(rendered), abs=1) and scale_bar(figure) > 50
    assert Image.open(tmp_path / "figure.png").text["Source"] == link
    assert open_study(link.removeprefix(study[0]), 900, 500).get("v.view") == pytest.approx(
        viewer.get("v.view"), abs=1e-4
    )
    assert viewer.page.faults == []


@pytest.mark.thorough
def test_a_small_screen_gives_every_pixel_of_the_object(open_viewer, linear_home, large_site):
    address = f"{linear_home}items/bump/#view=0.5,0.5,1,0&light=0.48,0.36"
    viewer = open_viewer(300, 400, address, before=lambda page: page.add_init_script(FILL))
    figure, *_ = saved_figure(viewer)
    assert psnr(above_the_caption(figure), relit(large_site / "linear/encoded/bump")) >= 48


@pytest.mark.thorough
def test_the_caption_has_the_scale_the_credit_and_the_light(open_study):
    viewer = open_study("items/block/#light=0.5,0", 900, 500)
    figure, lines, _ = saved_figure(viewer)
    light = "Reconstruction · Light from 90° (clockwise from the top), 60° high"
    assert lines[:3] == ["10 mm", "Block · By us", light]
    # Half a millimetre to a pixel, enlarged eight times.
    assert above_the_caption(figure).shape == (640, 960, 3) and scale_bar(figure) == 160


def test_render_takes_a_link_to_a_line_for_its_surroundings_under_its_light(study, tmp_path):
    root, whole = study[1].folder.parents[1], relit(study[1].folder.with_name("block"), 0, -0.7)
    run("render", root, "--link", "items/block/#line=2", "-o", tmp_path / "line.png")
    shown = above_the_caption(picture(tmp_path / "line.png"))
    assert shown.shape == (38 * 8, 120 * 8, 3) and psnr(shown[4::8, 4::8], whole[37:75]) > 40


def test_render_says_what_is_wrong_with_a_link_and_overwrites_no_photograph(study, tmp_path):
    root, output = study[1].folder.parents[1], tmp_path / "figure.png"
    page = "https://example.org/a/items/disc/"
    for link, words in {
        "https://example.org/items/lost/": "none of this site's objects",
        f"{page}#view=1,2": "does not say what to show",
        f"{page}#mode=lost": "does not say what to show",
        f"{page}#light=nan,0": "does not say what to show",
        f"{page}#layer=7": "does not say what to show",
        f"{page}#note=9": "does not say what to show",
    }.items():
        assert words in run("render", root, "--link", link, "-o", output, status=1)
    assert "either --lights or --link" in run("render", root, "-o", output, status=2)
    write(tmp_path, {"figure.png": b"A photograph"})
    assert "overwritten" in run("render", study[1].folder, "--link", page, "-o", output, status=1)
    assert output.read_bytes() == b"A photograph"
