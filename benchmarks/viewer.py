"""The viewer on an object of 24 megapixels, with WebGL in software."""

import gzip
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page

import relightsite
from benchmarks.large import write_large_capture
from relightsite.site.assets import viewer_files
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting
from relightsite.verify.visit import FILL, HEIGHT, WIDTH, Pace, Visit, replay, watched_page

# The viewer's work does not depend on how many photographs there were, or on the fit's effort.
_LIGHTS = 12
_ITEM = "quality: draft\nlayers:\n- encoding: neural-rti\n"

_SET = """(viewer, [fps, room]) => {
  viewer.setAttribute("fps", fps);
  viewer.set({ room });
  return viewer.settled();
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
    page.goto(f"{home}items/large/")
    page.locator("relight-viewer").evaluate(_SET, [fps, room])
    return page


def _row(fps: int, name: str, pace: Pace) -> None:
    figures = f"{pace.fps:.1f} | {pace.worst_fps:.1f} | {pace.pixels_per_frame:,}"
    print(f"| {fps or 'none'} | {name} | {figures} |", flush=True)


def measure(public: Path) -> None:
    print("| Target | Movement | Median fps | Worst twentieth | Pixels shaded a frame |")
    print("|---|---|---|---|---|")
    with hosting(public) as home, chromium() as browser:
        light = {}
        for fps in (30, 0):
            with _opened(browser, home, fps) as page:
                first_bytes = page.evaluate("first")[1]
                paces = Pace.by_movement(replay(page, 3))
            light[fps] = paces["light"].fps
            for name, pace in paces.items():
                _row(fps, name, pace)
        for room in ("window", "overcast"):
            with _opened(browser, home, 30, room) as page:
                _row(30, f"light, in `{room}`", Pace.by_movement(replay(page, 3))["light"])
        with _opened(browser, home, 30) as page:
            viewer, style = page.locator("relight-viewer"), FILL.format(WIDTH, HEIGHT)
            neural, rti = (viewer.evaluate(_SHADE_IN_FULL, [style, layer]) for layer in (0, 1))

    code = sum(len(gzip.compress(data)) for data in viewer_files().values())
    print(f"\nWith a target, the light moves at {light[30] / light[0]:.1f} times the frame rate.")
    print(
        f"Million pixels a second: neural {neural:.2f}, neural-rti {rti:.3f} (×{neural / rti:.1f})."
    )
    print(f"Loaded by the first relit picture: {first_bytes / 1e3:.0f} kB.")
    print(f"The viewer's code, gzipped file by file: {code / 1e3:.1f} kB.")


def run() -> None:
    with TemporaryDirectory() as scratch:
        item = Path(scratch) / "content/items/large"
        write_large_capture(item, _LIGHTS)
        (item / "item.yaml").write_text(_ITEM)
        measure(relightsite.build(scratch))
