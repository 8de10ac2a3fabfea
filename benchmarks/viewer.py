"""The viewer on an object of 24 megapixels, with WebGL in software."""

import gzip
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page

import relightsite
from benchmarks.large import write_large_capture
from relightsite.site.assets import is_for_first_view, viewer_files
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting
from relightsite.verify.visit import (
    FILL,
    HEIGHT,
    WIDTH,
    Pace,
    Visit,
    likeness,
    replay,
    watched_page,
)

# The viewer's work does not depend on how many photographs there were, or on the fit's effort.
_LIGHTS = 12
_ITEM = "quality: draft\nlayers:\n- encoding: neural-rti\n"

_LONG_TASKS = """window.longTasks = [];
  const record = (list) => longTasks.push(...list.getEntries().map((task) => task.duration));
  new PerformanceObserver(record).observe({ type: "longtask" })"""
_SET = """(viewer, [fps, room]) => {
  viewer.setAttribute("fps", fps);
  viewer.set({ room });
  return viewer.settled();
}"""
_SHARPEN = """async (viewer) => {
  const start = performance.now();
  viewer.setLight(0.2, 0.5);
  await viewer.settled();
  return (performance.now() - start) / 1000;
}"""
_SHADE_IN_FULL = """async (viewer, [style, layer]) => {
  viewer.style = style;
  viewer.setAttribute("fps", 0);
  viewer.set({ layer });
  await viewer.settled();
  const [start, before] = [performance.now(), viewer.stats.shadedPixels];
  for (const x of [0.1, 0.2, 0.3]) {
    viewer.setLight(x, 0.4);
    await viewer.settled();
  }
  return (viewer.stats.shadedPixels - before) / (performance.now() - start) / 1000;
}"""


def _opened(browser: Browser, home: str, fps: int, room: str = "none") -> Page:
    page = watched_page(browser, Visit(""))
    page.add_init_script(_LONG_TASKS)
    page.goto(f"{home}items/large/")
    page.locator("relight-viewer").evaluate(_SET, [fps, room])
    return page


def _row(fps: int, name: str, pace: Pace) -> None:
    figures = f"{pace.fps:.1f} | {pace.worst_fps:.1f} | {pace.pixels_per_frame:,}"
    print(f"| {fps or 'none'} | {name} | {figures} |", flush=True)


def measure(public: Path) -> None:
    print("| Target | Movement | Median fps | Slowest 5% | Pixels shaded per frame |")
    print("|---|---|---|---|---|")
    with hosting(public) as home, chromium() as browser:
        light, sharpening = {}, {}
        for fps, room in ((30, "none"), (30, "window"), (0, "none")):
            with _opened(browser, home, fps, room) as page:
                first_bytes = page.evaluate("first")[1]
                paces = Pace.by_movement(replay(page, 3))
                sharpening[fps, room] = page.locator("relight-viewer").evaluate(_SHARPEN)
            light[fps, room] = paces["light"].fps
            for name, pace in paces.items():
                _row(fps, name if room == "none" else f"{name}, in `{room}`", pace)
        with _opened(browser, home, 30) as page:
            page.set_viewport_size({"width": 1440, "height": 900})
            for name, pace in Pace.by_movement(replay(page, 3)).items():
                _row(30, f"{name}, at 1440 × 900", pace)
        with _opened(browser, home, 30) as page:
            held_up, alike = page.evaluate("Math.max(0, ...longTasks)"), likeness(page, 1)
            viewer, style = page.locator("relight-viewer"), FILL.format(WIDTH, HEIGHT)
            neural, rti = (viewer.evaluate(_SHADE_IN_FULL, [style, layer]) for layer in (0, 1))

    first = [data for name, data in viewer_files().items() if is_for_first_view(name)]
    code = sum(len(gzip.compress(data)) for data in first)
    gain, in_room = light[30, "none"] / light[0, "none"], light[30, "window"] / light[30, "none"]
    print(f"\nWith a target, the light moves at {gain:.1f} times the frame rate.")
    print(f"A room turns at {in_room:.2f} times the rate of a lamp.")
    lamp, window = sharpening[30, "none"], sharpening[30, "window"]
    print(f"Sharp again after {lamp:.1f} s, or in the room {window:.1f} s (×{window / lamp:.0f}).")
    print(
        f"Million pixels a second: neural {neural:.2f}, neural-rti {rti:.3f} (×{neural / rti:.1f})."
    )
    print(f"While the light moves, the picture is within {alike} dB of the settled one.")
    print(f"Opening held the page up for at most {held_up:.0f} ms at a time.")
    print(f"Loaded by the first relit picture: {first_bytes / 1e3:.0f} kB.")
    print(f"The first view's code, gzipped file by file: {code / 1e3:.1f} kB.")


def run() -> None:
    with TemporaryDirectory() as scratch:
        item = Path(scratch) / "content/items/large"
        write_large_capture(item, _LIGHTS)
        (item / "item.yaml").write_text(_ITEM)
        measure(relightsite.build(scratch))
