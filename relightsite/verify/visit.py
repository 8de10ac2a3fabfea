"""One visit to an item's page: what it cost, how smooth it was, and whether it was right."""

import io
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypedDict

import numpy as np
from PIL import Image
from playwright.sync_api import Browser, FloatRect, Page

from relightsite.core.arrays import psnr
from relightsite.store.reader import Encoded

WIDTH, HEIGHT = 800, 600
_REPLAY = Path(__file__).with_name("replay.js")
FILL = "position: fixed; inset: 0; z-index: 9; width: {}px; height: {}px"
# Records the time of the first relit frame, and what had arrived by then.
_WATCH = """
performance.setResourceTimingBufferSize(100000);
window.bytesLoaded = () => ["navigation", "resource"]
  .flatMap((type) => performance.getEntriesByType(type))
  .reduce((sum, entry) => sum + entry.encodedBodySize, 0);
addEventListener("frame", () => { window.first = [performance.now() / 1000, bytesLoaded()] },
  { capture: true, once: true });
"""
_LIGHTS = ((-0.5, 0.4), (0.3, -0.6))


class Phase(TypedDict):
    name: str
    times: list[float]
    pixels: list[int]


@dataclass(frozen=True)
class Pace:
    """Frames a second: the median, and the rate of the slowest twentieth."""

    fps: float
    worst_fps: float
    pixels_per_frame: int

    @classmethod
    def of(cls, phases: list[Phase]) -> "Pace":
        # Two frames are in flight and may be seen to end together, so each is timed with the next.
        spans = [(np.array(p["times"][2:]) - p["times"][:-2]) / 2 for p in phases]
        median, worst = 1000 / np.percentile(np.concatenate(spans).clip(1), [50, 95])
        pixels = np.median([count for phase in phases for count in phase["pixels"]])
        return cls(round(float(median), 1), round(float(worst), 1), int(pixels))

    @classmethod
    def by_movement(cls, phases: list[Phase]) -> dict[str, "Pace"]:
        names = dict.fromkeys(phase["name"] for phase in phases)
        return {name: cls.of([p for p in phases if p["name"] == name]) for name in names}


@dataclass
class Visit:
    """Figures stay None where a fault came first. `agreement` is the least of any layer, in dB."""

    item: str
    first_picture_seconds: float | None = None
    first_picture_bytes: int | None = None
    overall: Pace | None = None
    movements: dict[str, Pace] = field(default_factory=dict)
    likeness: float | None = None
    bytes_loaded: int | None = None
    agreement: float | None = None
    console_errors: list[str] = field(default_factory=list)
    failed_requests: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def watched_page(browser: Browser, visit: Visit) -> Page:
    page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
    page.add_init_script(_WATCH)
    page.on("pageerror", lambda error: visit.console_errors.append(error.message))
    page.on(
        "console",
        lambda line: visit.console_errors.append(line.text) if line.type == "error" else None,
    )
    page.on(
        "response",
        lambda reply: None if reply.status < 400 else visit.failed_requests.append(reply.url),
    )
    # The viewer itself cancels the requests for tiles that have left the view.
    page.on(
        "requestfailed",
        lambda request: (
            None
            if request.failure == "net::ERR_ABORTED"
            else visit.failed_requests.append(request.url)
        ),
    )
    return page


def _run(page: Page, name: str, *arguments: object) -> Any:
    """A function of replay.js, on the page's viewer, which is made to fill the window."""
    return page.locator("relight-viewer").first.evaluate(
        """async (viewer, [code, name, given]) => {
          viewer.style = "position: fixed; inset: 0; z-index: 9; width: 100vw; height: 100vh";
          const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
          return module[name](viewer, ...given);
        }""",
        [_REPLAY.read_text("utf-8"), name, list(arguments)],
    )


def replay(page: Page, seconds: float, lit: bool = True) -> list[Phase]:
    """Each of four movements lasts `seconds`."""
    phases: list[Phase] = _run(page, "replay", 1000 * seconds, lit)
    return phases


def likeness(page: Page, seconds: float) -> float:
    """In dB: the canvas while the light circles, against the same lights once it has settled."""
    scores: list[float] = _run(page, "likeness", 1000 * seconds)
    return round(float(np.mean(scores)), 1)


def agreement(page: Page, layer: int, first: Encoded, encoded: Encoded) -> float:
    """The canvas against the Python decoder, at the middle of a layer, pixel for pixel."""
    info = encoded.info
    width, height = min(WIDTH, info.width), min(HEIGHT, info.height)
    left, top = (info.width - width) // 2, (info.height - height) // 2
    planes = encoded.planes(box=(left, top, left + width, top + height))
    # Views are of the first layer, within whose frame the others are centred.
    scale = min(first.info.width / info.width, first.info.height / info.height)
    view = {
        "x": 0.5 + (left + (width - info.width) / 2) * scale / first.info.width,
        "y": 0.5 + (top + (height - info.height) / 2) * scale / first.info.height,
        "zoom": 1 / scale / min(width / first.info.width, height / first.info.height),
        "rotation": 0,
    }
    scores = []
    for light in _LIGHTS:
        shown = page.locator("relight-viewer").first.evaluate(
            """async (viewer, [style, layer, view, light]) => {
              viewer.style = style;
              viewer.set({ layer });
              await viewer.settled();
              viewer.setView(view);
              viewer.setLight(...light);
              await viewer.settled();
              return viewer.light;
            }""",
            [FILL.format(width, height), layer, view, light],
        )
        hidden = ".frame > :not(.picture) { display: none }"
        clip = FloatRect(x=0, y=0, width=width, height=height)
        with Image.open(io.BytesIO(page.screenshot(style=hidden, clip=clip))) as image:
            pixels = np.asarray(image.convert("RGB"))
        x, y = shown["x"], shown["y"]
        direction = np.array([x, y, np.sqrt(max(0, 1 - x * x - y * y))], np.float32)
        scores.append(psnr(pixels, encoded.relight(planes, direction)))
    return round(min(scores), 1)
