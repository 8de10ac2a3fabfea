"""Panels, cards and menus take room from the object, and never lie over it."""

import pytest

from relightsite.verify.host import hosting
from tests.crawling import SETTLE

STATES = [
    ("items/tablet-upper/#photograph=1", "Study tools"),
    ("items/owl-coin/#note=1", None),
    ("items/tablet-upper/#line=2", "Study tools"),
    ("table/#pieces=owl-coin", "Add an object"),
]


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("theme", "width"),
    [
        ("gallery", 550),
        *(("gallery", width) for width in (390, 1280)),
        *(("catalogue", width) for width in (390, 550, 1280)),
    ],
)
def test_nothing_that_opens_hides_the_object(demo_in, new_page, theme, width):
    with hosting(demo_in(theme)) as home:
        for path, button in STATES:
            page = new_page(width, 800, keep_cache=True)
            page.goto(home + path)
            page.evaluate(SETTLE)
            if button:
                page.get_by_role("button", name=button).click()
                page.wait_for_selector(":is(.panel, .tray) button")
            if width < 900:
                page.locator(".menu-button").click()
            picture = page.locator(".frame > .picture").bounding_box()
            assert min(picture["width"], picture["height"]) >= 240, path
            for other in (page.locator(each).bounding_box() for each in (".aside", ".masthead")):
                overlaps = [
                    min(picture[at] + picture[size], other[at] + other[size])
                    - max(picture[at], other[at])
                    for at, size in (("x", "width"), ("y", "height"))
                ]
                assert min(overlaps) <= 0.5, path
