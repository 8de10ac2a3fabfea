"""`relightsite verify`: every item of a built site, in a real browser."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Browser, Error, sync_playwright

from relightsite.collection import Item, Layer, Side, load_collection
from relightsite.core.errors import Problems, error
from relightsite.core.progress import Reporter
from relightsite.core.text import counted, size_in_words
from relightsite.pipeline.size_limit import reduced_copies
from relightsite.pipeline.workspace import Workspace
from relightsite.store.info import INFO, read_info
from relightsite.store.reader import Encoded
from relightsite.verify.browser import find_chromium, launch, renderer_name
from relightsite.verify.host import hosting
from relightsite.verify.visit import (
    HEIGHT,
    WIDTH,
    Pace,
    Visit,
    agreement,
    likeness,
    replay,
    watched_page,
)

_LEAST_AGREEMENT = 40
_MOVEMENT_SECONDS = 1.0


@dataclass(frozen=True)
class Verification:
    renderer: str
    items: list[Visit]

    @property
    def passed(self) -> bool:
        return not any(visit.faults for visit in self.items)

    def as_json(self) -> str:
        return json.dumps({"passed": self.passed, **asdict(self)}, indent=2)

    def as_text(self) -> str:
        lines = [f"Renderer: {self.renderer}, at {WIDTH} × {HEIGHT}."]
        for visit in self.items:
            lines += [
                "",
                f"{visit.item}: {'FAILED' if visit.faults else 'passed'}",
                *_figures(visit),
            ]
            lines += [f"  Fault: {fault}" for fault in visit.faults]
        failed = sum(bool(visit.faults) for visit in self.items)
        return "\n".join(
            [*lines, "", f"Verified {counted(len(self.items), 'item')}: {failed} failed."]
        )


def _figures(visit: Visit) -> list[str]:
    lines = []
    if visit.first_picture_bytes:
        size = size_in_words(visit.first_picture_bytes)
        lines.append(f"  First relit picture after {visit.first_picture_seconds} s and {size}")
    for name, pace in [*visit.movements.items(), ("all", visit.overall)]:
        if pace:
            lines.append(
                f"  {name:<6}{pace.fps:3.0f} fps (slowest 5% {pace.worst_fps:.0f}), "
                f"{pace.pixels_per_frame:,} pixels shaded a frame"
            )
    if visit.likeness:
        lines.append(
            f"  While the light moves, the picture is within {visit.likeness} dB of the settled one"
        )
    if visit.bytes_loaded and visit.agreement:
        size = size_in_words(visit.bytes_loaded)
        lines.append(f"  Loaded {size}; agrees with the Python decoder to {visit.agreement} dB")
    errors, failures = len(visit.console_errors), len(visit.failed_requests)
    return [*lines, f"  {counted(errors, 'console error')}, {counted(failures, 'failed request')}"]


def verify_site(root: Path, min_fps: float, report: Reporter) -> Verification:
    problems = Problems()
    items = load_collection(root, problems).items
    problems.raise_any()
    sides = [(item, side) for item in items for side in item.sides]
    shown = [[_published(root, item, side, layer) for layer in side.layers] for item, side in sides]

    with sync_playwright() as playwright, hosting(root / "public") as home:
        advice = 'Install Chrome or Chromium, or run "python -m playwright install chromium".'
        if not find_chromium(playwright):
            raise error(root, f"there is no browser to verify this with. {advice}")
        try:
            browser = launch(playwright)
        except Error as failure:
            raise error(root, f"the browser did not start ({_gist(failure)}). {advice}") from None
        with browser, report.task("Visiting") as advance:
            visits = []
            for (item, side), folders in zip(sides, shown, strict=True):
                visits.append(_visit(browser, home, folders, item, side, min_fps))
                advance(len(visits) / len(sides))
            return Verification(renderer_name(browser), visits)


def _published(root: Path, item: Item, side: Side, layer: Layer) -> Path:
    """The encoded folder that the built site shows: the stored one, or a smaller copy."""
    page, workspace = root / "public" / item.address(side), Workspace(root)
    if (page / layer.address / INFO).exists():
        stored, revision = (
            workspace.encoded / layer.stored,
            read_info(page / layer.address).revision,
        )
        for folder in (stored, *reduced_copies(workspace, read_info(stored).revision)):
            if read_info(folder).revision == revision:
                return folder
    raise error(page, 'this is missing or out of date. Run "relightsite build" first.')


def _gist(failure: Error) -> str:
    return failure.message.splitlines()[0].removeprefix("Locator.evaluate: ")


def _visit(
    browser: Browser, home: str, folders: list[Path], item: Item, side: Side, min_fps: float
) -> Visit:
    visit = Visit(item.reference(side))
    layers = list(map(Encoded.open, folders))
    with watched_page(browser, visit) as page:
        try:
            page.goto(home + quote(item.address(side)))
            page.locator("relight-viewer[link]").evaluate("viewer => viewer.settled()")
            seconds, visit.first_picture_bytes = page.evaluate("first")
            visit.first_picture_seconds = round(seconds, 2)
            phases = replay(page, _MOVEMENT_SECONDS, lit=layers[0].info.relights)
            visit.overall = Pace.of(phases)
            visit.movements = Pace.by_movement(phases)
            visit.bytes_loaded = page.evaluate("bytesLoaded()")
            if layers[0].info.relights:
                visit.likeness = likeness(page, _MOVEMENT_SECONDS)
            scores = [agreement(page, index, layers[0], each) for index, each in enumerate(layers)]
            visit.agreement = min(scores)
        except Error as failure:
            visit.faults.append(_gist(failure).replace(home, ""))

    visit.failed_requests = [url.removeprefix(home) for url in dict.fromkeys(visit.failed_requests)]
    visit.console_errors = [
        text.splitlines()[0].replace(home, "") for text in dict.fromkeys(visit.console_errors)
    ]
    visit.faults += [f"{url} could not be loaded" for url in visit.failed_requests]
    visit.faults += [f"console: {text}" for text in visit.console_errors]
    if visit.agreement is not None and visit.agreement < _LEAST_AGREEMENT:
        visit.faults.append(
            f"the picture differs from that of the Python decoder: a PSNR of {_LEAST_AGREEMENT} "
            "dB is needed"
        )
    for name, pace in visit.movements.items():
        if pace.fps < min_fps:
            visit.faults.append(f"{name}: {pace.fps} fps is below {min_fps:g}")
    return visit
