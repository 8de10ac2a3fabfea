"""A picture of what was found on the sphere, for the curator to check."""

import io
import math
import unicodedata

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from relightsite.capture.sphere import Detection

_CELL, _CAPTION, _GAP = 180, 38, 10
_FOUND, _UNCERTAIN, _MISSING = "#35d07f", "#ffb020", "#ff5c5c"


def contact_sheet(names: list[str], detections: list[Detection]) -> bytes:
    """A JPEG."""
    columns = min(8, math.ceil(math.sqrt(len(names) * 1.4)))
    across, down = _CELL + _GAP, _CELL + _CAPTION + _GAP
    size = columns * across + _GAP, math.ceil(len(names) / columns) * down + _GAP
    sheet = Image.new("RGB", size, "#202020")
    pen, font = ImageDraw.Draw(sheet), ImageFont.load_default(13)
    for index, (name, detection) in enumerate(zip(names, detections, strict=True)):
        left, top = _GAP + index % columns * across, _GAP + index // columns * down
        circle, highlight = detection.circle, detection.highlight
        # Brightened, so that the edge of a black sphere shows.
        picture = Image.fromarray((np.sqrt(detection.picture / 255) * 255).astype(np.uint8))
        scale = _CELL / max(picture.size)
        width, height = (max(1, round(side * scale)) for side in picture.size)
        sheet.paste(picture.resize((width, height)), (left, top))
        pen.circle(
            (left + circle.x * scale, top + circle.y * scale),
            circle.radius * scale,
            None,
            "#6cb6ff",
        )

        colour, words = _MISSING, "no highlight: left out"
        if highlight:
            colour = _UNCERTAIN if detection.is_uncertain else _FOUND
            pen.circle((left + highlight.x * scale, top + highlight.y * scale), 9, None, colour, 2)
            words = "  ".join(f"{value:.2f}" for value in highlight.light)
            words += "  (check)" * detection.is_uncertain
        # Pillow's own font has few accents.
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        pen.text((left, top + _CELL + 3), plain[-26:], "white", font)
        pen.text((left, top + _CELL + 20), words, colour, font)
    data = io.BytesIO()
    sheet.save(data, "JPEG", quality=80)
    return data.getvalue()
