"""Finds and starts a headless Chromium. Run as a module, it prints the one found, or fails."""

import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = (
    *("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
    # Where Chrome is on the systems that do not put it on PATH.
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)

Renderer = Literal["swiftshader", "mesa"]
# WebGL in software: the same pixels on every machine, and as slow as a weak laptop's.
_FLAGS: dict[Renderer, list[str]] = {
    "swiftshader": ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
    "mesa": ["--use-gl=angle", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"],
}
_MESA = {
    "EGL_PLATFORM": "surfaceless",
    "LIBGL_ALWAYS_SOFTWARE": "1",
    "MESA_SHADER_CACHE_DISABLE": "true",
}


def find_chromium(playwright: Playwright) -> str | None:
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, _NAMES)), own if Path(own).exists() else None)


def launch(
    playwright: Playwright, renderer: Renderer = "swiftshader", flags: Sequence[str] = ()
) -> Browser:
    return playwright.chromium.launch(
        executable_path=find_chromium(playwright),
        args=[*_FLAGS[renderer], *flags],
        env={**os.environ, **(_MESA if renderer == "mesa" else {})},
    )


def renderer_name(browser: Browser) -> str:
    """Empty if the browser has no WebGL2."""
    with browser.new_page() as page:
        name: str = page.evaluate(
            """() => {
              const gl = document.createElement("canvas").getContext("webgl2");
              const names = gl?.getExtension("WEBGL_debug_renderer_info");
              return gl?.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) ?? "";
            }"""
        )
    return name


@contextmanager
def chromium(renderer: Renderer = "swiftshader") -> Iterator[Browser]:
    with sync_playwright() as playwright, launch(playwright, renderer) as browser:
        yield browser


if __name__ == "__main__":
    with sync_playwright() as driver:
        found = find_chromium(driver)
    print(found or "No Chromium is installed.")
    sys.exit(0 if found else 1)
