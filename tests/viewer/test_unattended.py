"""A viewer that nobody is using. The tests drive its clock."""

from pytest import approx

from relightsite.store.poster import opening_light
from relightsite.synthetic.renderer import dome_lights
from tests.clock import run_until
from tests.viewer.test_input import HOME, drag

OPENING_X = opening_light(dome_lights(16))[0]


def unattended(open_study, **options):
    """Once its picture has settled by itself. Asking for `settled` would end the sweep."""
    viewer = open_study(settle=False, own_clock=True, **options)
    run_until(
        viewer.page, "!!document.querySelector('relight-viewer').shadowRoot?.querySelector('.live')"
    )
    return viewer


def lights_during(viewer, ms):
    """The light's x, every 400 ms. The frames in between are skipped."""
    found = []
    for _ in range(ms // 400):
        viewer.page.clock.fast_forward(400)
        found.append(viewer.get("v.light.x"))
    return found


def test_the_sweep_plays_once_and_returns_to_the_opening_light(open_study):
    viewer = unattended(open_study)
    assert max(lights_during(viewer, 5200)) > 0.1
    assert set(lights_during(viewer, 6000)) == {OPENING_X}
    assert viewer.page.inner_text(".notice") == "Drag to move the light"
    assert "#" not in viewer.page.url


def test_the_sweep_gives_way_to_a_touch(open_study):
    viewer = unattended(open_study, width=400, height=400)
    assert lights_during(viewer, 2000)[-1] != OPENING_X
    drag(viewer.page, (150, 150), (100, 200))
    assert lights_during(viewer, 2000) == approx([-0.5] * 5)
    assert viewer.get("v.light") == approx({"x": -0.5, "y": 0})


def test_there_is_no_sweep_for_reduced_motion(open_study):
    viewer = unattended(open_study, reduced_motion="reduce")
    assert set(lights_during(viewer, 5200)) == {OPENING_X}


def test_a_kiosk_starts_afresh_when_left_alone(open_study):
    viewer = open_study(own_clock=True)
    viewer.do("v.setAttribute('kiosk', 600); v.setView({zoom: 3}); v.set({mode: 'grey', layer: 1})")
    viewer.page.clock.fast_forward(300_000)
    assert viewer.get("v.settings.mode") == "grey" and "#" in viewer.page.url
    viewer.page.clock.fast_forward(300_000)
    viewer.do()
    assert viewer.page.inner_text(".notice") == "Drag to move the light"
    assert viewer.get("[v.view, v.settings.mode, v.settings.layer]") == [HOME, "colour", 0]
    assert "#" not in viewer.page.url
