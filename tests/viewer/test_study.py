"""Modes, filters, lamps and comparisons, against the same sums made here."""

import numpy as np
import pytest

from relightsite.illumination.looks import Lamp, Look, shaded
from tests.support import direction, psnr, wait_for

LIGHT = direction(0.5, 0.3)


@pytest.fixture
def disc(study):
    return study[1]


def colour(disc, light=LIGHT):
    return disc.relight(disc.planes(), light) / 255


def agrees(viewer, expected, decibels=46):
    return psnr(viewer.pixels(), np.clip(expected, 0, 1) * 255) >= decibels


def linear(values):
    return np.where(values < 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def srgb(values):
    return np.where(values < 0.0031308, 12.92 * values, 1.055 * values ** (1 / 2.4) - 0.055)


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def test_each_mode_is_its_formula_and_normals_load_only_when_needed(open_study, disc, renderer):
    viewer = open_study(browser=renderer)
    viewer.do("v.setLight(0.5, 0.3); v.set({mode: 'unsharp', strength: 0.4})")
    sharpened, plain = viewer.pixels() / 255, colour(disc)
    assert abs(np.diff(sharpened, axis=1)).mean() > 1.15 * abs(np.diff(plain, axis=1)).mean()
    assert sharpened.mean() == pytest.approx(plain.mean(), abs=0.01)
    assert not any("normals" in url for url in viewer.page.requested)

    normals = unit(disc.normals() / 127.5 - 1)
    facing = (normals @ LIGHT).clip(0)[..., None]
    halfway = (normals @ unit(np.add(LIGHT, [0, 0, 1]))).clip(0)[..., None]
    steeper = (unit(normals * [3.4, 3.4, 1]) @ LIGHT).clip(0)[..., None]
    expected = {
        "normals": normals / 2 + 0.5,
        "grey": srgb(0.01 + 0.55 * facing + 0.12 * halfway**20).repeat(3, 2),
        "specular": plain * 0.68 + 0.44 * halfway ** (6 + 44 * LIGHT[2] ** 2),
        "gain": plain * ((steeper + 0.1) / (facing + 0.1)) ** 0.6,
    }
    for mode, pixels in expected.items():
        viewer.do(f"v.set({{mode: '{mode}'}})")
        assert agrees(viewer, pixels), mode
    assert viewer.page.faults == []


def whole(encoded, **look):
    return shaded(encoded, encoded.layout.top, (0, 0, *encoded.size), Look(**look))


def test_the_modes_that_read_other_pixels_agree_with_python(open_study, disc, renderer):
    viewer = open_study(browser=renderer)
    for mode in ("curvature", "drawing", "local-contrast", "unsharp"):
        viewer.do(f"v.setLight(0.5, 0.3); v.set({{mode: '{mode}', strength: 0.7}})")
        expected = whole(disc, lamps=[Lamp(0.5, 0.3)], mode=mode, strength=0.7)
        assert psnr(viewer.pixels(), expected) >= 40, mode
        assert psnr(expected, whole(disc, lamps=[Lamp(0.5, 0.3)], mode=mode, strength=0.3)) < 36
    assert viewer.page.faults == []


@pytest.mark.thorough
@pytest.mark.parametrize("mode", ["curvature", "drawing", "local-contrast"])
def test_those_modes_have_no_seams_between_tiles(open_viewer, encoded, renderer, mode):
    viewer = open_viewer(browser=renderer, settle=False)
    viewer.do(f"v.setLight(0.5, 0.3); v.set({{mode: '{mode}'}})")
    shown, expected = viewer.pixels(), whole(encoded, lamps=[Lamp(0.5, 0.3)], mode=mode)
    for part in (np.s_[:], np.s_[510:514], np.s_[:, 510:514]):
        assert psnr(shown[part], expected[part]) >= 40


def test_a_dome_bulges_its_foot_is_inked_and_faint_relief_gains_contrast(disc):
    curvature, drawing = (whole(disc, mode=mode)[100, :, 0] for mode in ("curvature", "drawing"))
    # The dome's radius is 50 pixels, and a level surface is 140.
    assert curvature[80:120].mean() > 146 and curvature[46:54].min() < 90
    assert drawing[80:120].min() == 255 and drawing[46:54].min() == 0
    base = np.s_[90:110, 26:40]
    assert whole(disc, mode="local-contrast")[base].std((0, 1)).mean() > 1.5 * (
        whole(disc)[base].std((0, 1)).mean()
    )


def test_a_near_lamp_gives_each_pixel_its_own_direction_and_fall_off(open_study, disc, renderer):
    viewer = open_study(browser=renderer)
    viewer.do("v.setLight(0.5, 0.3); v.set({near: true, distance: 0.6})")
    shown, planes = viewer.pixels(), disc.planes()
    assert psnr(shown, whole(disc, lamps=[Lamp(0.5, 0.3)], distance=0.6)) >= 46
    # Worked out for each pixel alone, with no grid. The lamp is over the picture, at this height.
    places, exact = list(np.ndindex(15, 15)), []
    for row, column in 30 + 10 * np.array(places):
        ray = 120 * LIGHT - [column - 99.5, 99.5 - row, 0]
        own = disc.relight(planes[row : row + 1, column : column + 1], unit(ray).astype("f4"))
        exact.append(srgb(linear(own[0, 0] / 255) * 1.5 * ray[2] ** 2 / (ray @ ray)))
    assert psnr(shown[30:180:10, 30:180:10].reshape(-1, 3), 255 * np.clip(exact, 0, 1)) >= 42
    assert psnr(shown, colour(disc) * 255) < 30 and viewer.page.faults == []


@pytest.mark.thorough
def test_near_lamps_agree_with_python_across_tiles_when_turned(open_viewer, encoded, renderer):
    viewer = open_viewer(browser=renderer, settle=False)
    lights = "v.setLights([{x: 0.8, y: 0.3}, {x: -0.6, y: 0, intensity: 0.5}])"
    viewer.do(f"{lights}; v.set({{near: true}}); v.setView({{rotation: 180}})")
    lamps = [Lamp(0.8, 0.3), Lamp(-0.6, 0, (0.5, 0.5, 0.5))]
    expected = whole(encoded, lamps=lamps, distance=1, rotation=180)[::-1, ::-1]
    assert psnr(viewer.pixels(), expected) >= 46


def test_filters_chain_and_shade_nothing(open_study, disc, renderer):
    viewer = open_study(browser=renderer)
    viewer.do("v.setLight(0.5, 0.3)")
    assert viewer.do("v.set({gamma: 1.4, brightness: -0.1, contrast: 1.5})") == 0
    toned = ((colour(disc) ** (1 / 1.4) - 0.6) * 1.5 + 0.5).clip(0, 1)
    assert agrees(viewer, toned)
    viewer.do("v.set({colourMap: 'negative'})")
    assert agrees(viewer, 1 - toned)
    viewer.do("v.set({colourMap: 'grey'})")
    assert agrees(viewer, (toned @ [0.2126, 0.7152, 0.0722])[..., None].repeat(3, 2))


def test_lamps_add_up_in_linear_light(open_study, disc, renderer):
    viewer = open_study(browser=renderer)
    viewer.do("v.setLights([{x: 0.5, y: 0.3, intensity: 0.7}, {x: -0.6, y: 0, colour: '#00ff00'}])")
    first, second = linear(colour(disc)), linear(colour(disc, direction(-0.6, 0)))
    assert agrees(viewer, srgb(0.7 * first + second * [0, 1, 0]))


def test_a_spotlight_leaves_its_middle_and_dims_the_rest(open_study, disc):
    viewer = open_study()
    viewer.do(
        "v.setLight(0.5, 0.3); v.set({spotlight: true, spotX: 0.7, spotY: 0.35, spotSize: 0.15})"
    )
    ratio = viewer.pixels().sum(2) / (255 * colour(disc).sum(2) + 1e-9)
    assert (ratio[70, 140], ratio[130, 140], ratio[70, 70]) == pytest.approx(
        (1, 0.12, 0.12), abs=0.02
    )


def test_two_pictures_blend_stand_side_by_side_or_meet_in_a_lens(open_study, disc, renderer):
    viewer, green = open_study(browser=renderer), np.array([10, 200, 90]) / 255
    viewer.do("v.setLight(0.5, 0.3); v.set({compare: 'blend', otherLayer: 1, opacity: 0.25})")
    assert agrees(viewer, 0.75 * colour(disc) + 0.25 * green)
    viewer.do("v.set({compare: 'lens', lensX: 0.3, lensY: 0.6})")
    row, column = np.mgrid[:200, :200] + 0.5
    assert agrees(
        viewer, np.where(np.hypot(column - 60, row - 120)[..., None] < 48, green, colour(disc))
    )

    viewer.page.set_viewport_size({"width": 402, "height": 200})
    viewer.do("v.set({compare: 'side', otherLayer: 0, otherMode: 'normals'})")
    assert psnr(viewer.pixels()[:, :200], colour(disc) * 255) >= 46
    assert psnr(viewer.pixels()[:, 202:], disc.normals()) >= 40


def test_the_picture_stays_while_another_modes_tiles_are_awaited(open_study):
    viewer = open_study(own_clock=True)
    before, held = viewer.pixels(), []
    viewer.page.route("**/normals_files/**", lambda route: held.append(route))
    viewer.get("v.set({mode: 'normals'})")
    wait_for(lambda: held or viewer.run_for(100))
    viewer.run_for(1000)
    assert (viewer.pixels() == before).all()
    viewer.page.unroute("**/normals_files/**")
    viewer.do()
    assert viewer.pixels()[100, 100, 2] > 240


def test_rays_point_to_the_lamp_and_lengthen_as_it_sinks(open_study):
    viewer = open_study()
    reach = []
    for x in (0.3, 0.9):
        viewer.do(f"v.set({{rays: true}}); v.setLight({x}, 0)")
        box = viewer.get("v.shadowRoot.querySelector('.rays').getBBox()['width']")
        reach.append(box - 162)
    assert reach[1] == pytest.approx(3 * reach[0], rel=0.02) and reach[0] > 5


@pytest.mark.parametrize(
    "script", ["v.set({mode: 'x'})", "v.set({nothing: 1})", "v.setLights([{x: 0}])"]
)
def test_a_wrong_call_is_an_error(open_study, script):
    with pytest.raises(Exception, match="TypeError"):
        open_study().do(script)
