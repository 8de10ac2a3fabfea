"""The most that is accepted. Each is checked from a header, before memory is spent."""

from pathlib import Path

from relightsite.core.errors import error

MOST_LIGHTS = 1000
MOST_PIXELS = 600_000_000
LONGEST_SIDE = 65_500


def check_size(path: Path, width: int, height: int) -> None:
    if width * height > MOST_PIXELS or max(width, height) > LONGEST_SIDE:
        raise error(
            path,
            f"this picture has {width:,} × {height:,} pixels. The limit is {MOST_PIXELS // 10**6} "
            f"megapixels, and {LONGEST_SIDE:,} pixels along a side. Export it at a smaller size, "
            "or in parts.",
        )


def check_lights(path: Path, count: int) -> None:
    if count > MOST_LIGHTS:
        message = (
            f"this capture has {count:,} lights, and the limit is {MOST_LIGHTS:,}. Use fewer of "
            "them."
        )
        raise error(path, message)
