"""Finds and starts a headless Chromium. Run as a module, it prints the one found, or fails."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# WebGL in software: the same pixels on every machine, and as slow as a weak laptop's.
_SWIFTSHADER = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]


def find_chromium(playwright: Playwright) -> str | None:
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, _NAMES)), own if Path(own).exists() else None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=find_chromium(playwright), args=_SWIFTSHADER
        ) as browser,
    ):
        yield browser


if __name__ == "__main__":
    with sync_playwright() as driver:
        found = find_chromium(driver)
    print(found or "No Chromium is installed.")
    sys.exit(0 if found else 1)
