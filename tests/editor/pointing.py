"""What a curator does with a mouse."""


def drop(page, *paths):
    """As from a file manager: the browser itself reads the folders."""
    page.wait_for_load_state()
    session = page.context.new_cdp_session(page)
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": kind, "x": 300, "y": 300, "data": data})


def viewer_of(page):
    viewer = page.locator("#stage relight-viewer[data-ready]")
    viewer.wait_for()
    return viewer


def drag(page, start, end, size):
    """Between two places, as fractions of a picture of this `size` that fills the viewer."""
    box = viewer_of(page).bounding_box()
    scale = min(box["width"] / size[0], box["height"] / size[1])
    first, last = (
        (
            box["x"] + box["width"] / 2 + (x - 0.5) * size[0] * scale,
            box["y"] + box["height"] / 2 + (y - 0.5) * size[1] * scale,
        )
        for x, y in (start, end)
    )
    page.mouse.move(*first)
    page.mouse.down()
    page.mouse.move(*last, steps=3)
    page.mouse.up()


def draw(page, start, end, size):
    page.locator(".drawing").wait_for()
    drag(page, start, end, size)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()
