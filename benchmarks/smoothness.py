"""The viewer's frame rate on the real captures while the light circles, with WebGL in software."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import relightsite
from benchmarks.datasets import real_captures
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting
from relightsite.verify.visit import likeness

_CIRCLE = """async (viewer) => {
  await viewer.settled();
  const circle = async (ms) => {
    const [start, before] = [performance.now(), viewer.stats];
    for (let now = start; now < start + ms; now = await new Promise(requestAnimationFrame)) {
      viewer.setLight(0.7 * Math.cos(now / 300), 0.7 * Math.sin(now / 300));
    }
    const frames = viewer.stats.frames - before.frames;
    const pixels = viewer.stats.shadedPixels - before.shadedPixels;
    return [(1000 * frames) / (performance.now() - start), pixels / frames];
  };
  await circle(700);
  const moving = await circle(3000);
  const stopped = performance.now();
  await viewer.settled();
  return [...moving, performance.now() - stopped];
}"""


def run() -> None:
    print(
        "| Capture | Window | Frames a second | Pixels shaded per frame | Sharp after, ms | "
        "Likeness, dB |"
    )
    print("|---|---|---|---|---|---|")
    with TemporaryDirectory() as scratch:
        site = Path(scratch)
        for folder in real_captures():
            shutil.copytree(folder, site / "content/items" / folder.name)
        # The effort of a fit changes the weights, and not the work of the shader.
        (site / "content/site.yaml").write_text("defaults:\n  quality: draft\n")
        with hosting(relightsite.build(site)) as home, chromium() as browser:
            for width, height in ((800, 600), (1440, 900)):
                with browser.new_page(viewport={"width": width, "height": height}) as page:
                    for folder in real_captures():
                        page.goto(f"{home}items/{folder.name}/")
                        rate, pixels, wait = page.locator("relight-viewer").evaluate(_CIRCLE)
                        figures = f"{rate:.0f} | {pixels:,.0f} | {wait:.0f} | {likeness(page, 0.7)}"
                        print(f"| {folder.name} | {width} × {height} | {figures} |", flush=True)
