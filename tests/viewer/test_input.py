"""Mouse, touch and keyboard."""

import pytest
from pytest import approx

HOME = {"x": 0.5, "y": 0.5, "zoom": 1, "rotation": 0}


@pytest.fixture
def home(linear_home):
    return linear_home


@pytest.fixture
def viewer(open_viewer):
    return open_viewer(600, 400, "paced.html", has_touch=True, reduced_motion="no-preference")


def drag(page, start, end, **options):
    page.mouse.move(*start)
    page.mouse.down(**options)
    page.mouse.move(*end, steps=3)
    page.mouse.up(**options)


def touch(page, *paths):
    """Moves a finger along each (start, end) at the same time."""
    session = page.context.new_cdp_session(page)
    for step in range(11):
        points = [
            {
                "id": finger,
                "x": a[0] + (b[0] - a[0]) * step / 10,
                "y": a[1] + (b[1] - a[1]) * step / 10,
            }
            for finger, (a, b) in enumerate(paths)
        ]
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_a_drag_moves_the_light_and_ends_the_invitation(viewer):
    assert viewer.page.inner_text(".notice") == "Drag to move the light"
    drag(viewer.page, (300, 200), (450, 100))
    assert viewer.get("v.light") == approx({"x": 0.5, "y": 0.5})
    assert viewer.get("v.view") == HOME
    assert viewer.page.inner_text(".notice") == ""


def test_the_sphere_moves_the_light(viewer):
    box = viewer.page.locator(".sphere").bounding_box()
    viewer.page.mouse.click(box["x"] + 0.25 * box["width"], box["y"] + 0.75 * box["height"])
    assert viewer.get("v.light") == approx({"x": -0.5, "y": -0.5}, abs=0.03)


def test_the_move_tool_and_the_right_button_pan_with_the_pointer_even_when_rotated(viewer):
    light, scale = viewer.get("v.light"), 400 / 701
    drag(viewer.page, (300, 200), (360, 200), button="right")
    assert viewer.get("v.view.x") == approx(0.5 - 60 / scale / 1025)
    viewer.do("v.setView({x: 0.5, rotation: 90})")
    viewer.page.get_by_role("button", name="Drag moves the picture").click()
    drag(viewer.page, (300, 200), (360, 200))
    assert viewer.get("v.view") == approx({**HOME, "y": 0.5 + 60 / scale / 701, "rotation": 90})
    assert viewer.get("v.light") == light


def test_the_wheel_scrolls_the_page_until_the_viewer_is_chosen_then_zooms_at_the_pointer(viewer):
    page = viewer.page
    page.mouse.move(400, 200)
    page.mouse.wheel(0, 50)
    page.wait_for_function("scrollY === 50")
    assert viewer.get("v.view") == HOME
    page.evaluate("scrollTo(0, 0)")
    page.mouse.click(400, 200)
    page.mouse.wheel(0, -300)
    page.wait_for_function("document.querySelector('relight-viewer').view.zoom > 1.5")
    view, offset = viewer.get("v.view"), 100 / (400 / 701) / 1025
    assert view["x"] + offset / view["zoom"] == approx(0.5 + offset)


def test_the_buttons_zoom_rotate_go_home_and_fill_the_screen(viewer):
    for name in ("Zoom in", "Zoom in", "Zoom out", "Rotate", "Rotate"):
        viewer.page.get_by_role("button", name=name).click()
    viewer.do()
    assert viewer.get("v.view") == approx({**HOME, "zoom": 1.6, "rotation": 90})
    viewer.page.get_by_role("button", name="Show the whole object").click()
    viewer.do()
    assert viewer.get("v.view") == HOME
    for expected in ("RELIGHT-VIEWER", "undefined"):
        viewer.page.get_by_role("button", name="Full screen").click()
        viewer.page.wait_for_function(
            f"String(document.fullscreenElement?.tagName) === '{expected}'"
        )


def test_the_keyboard_does_it_all(viewer):
    viewer.do("v.setLight(0, 0)")
    for key in ("Tab", "ArrowLeft", "ArrowUp", "ArrowUp", "Shift+ArrowRight", "+", "r"):
        viewer.page.keyboard.press(key)
    assert viewer.get("v.light") == approx({"x": -0.08, "y": 0.16})
    view = viewer.get("v.view")
    assert view["x"] > 0.5 and (view["zoom"], view["rotation"]) == (1.6, 45)
    viewer.page.keyboard.press("Home")
    assert viewer.get("v.view") == HOME
    assert viewer.page.evaluate("scrollY") == 0


def test_one_finger_moves_the_light(viewer):
    touch(viewer.page, ((200, 200), (450, 250)))
    assert viewer.get("v.light") == approx({"x": 0.5, "y": -0.25}, abs=0.01)


def test_two_fingers_zoom_and_turn_and_leave_the_light(viewer):
    light = viewer.get("v.light")
    touch(viewer.page, ((250, 200), (300, 100)), ((350, 200), (300, 300)))
    view = viewer.get("v.view")
    assert view["zoom"] == approx(2, rel=0.05) and 65 < view["rotation"] < 90
    assert viewer.get("v.light") == light


def test_a_first_vertical_swipe_scrolls_the_page(viewer):
    light = viewer.get("v.light")
    touch(viewer.page, ((300, 300), (300, 100)))
    viewer.page.wait_for_function("scrollY > 50")
    assert viewer.get("v.light") == light
