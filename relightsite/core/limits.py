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
            f"this picture has {width:,} × {height:,} pixels. The most is "
            f"{MOST_PIXELS // 10**6} megapixels, and {LONGEST_SIDE:,} along a side: export it "
            "smaller, or in parts.",
        )


def check_lights(path: Path, count: int) -> None:
    if count > MOST_LIGHTS:
        message = f"this capture has {count:,} lights, and the most is {MOST_LIGHTS:,}. Use fewer."
        raise error(path, message)
