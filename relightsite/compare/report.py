"""A comparison as text, as CSV, and as one HTML page that holds its own pictures."""

import base64
import csv
import io
import math
from pathlib import Path

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined
from PIL import Image

from relightsite.compare import plot
from relightsite.compare.scoring import GroundTruth, Result
from relightsite.core.arrays import Bytes

_HEADINGS = ["Encoding", "PSNR (dB)", "SSIM", "FLIP", "Bytes", "Bytes a pixel", "Time (s)"]
# From no error to `_WORST_ERROR` or more, in 0..255.
_ERROR_COLOURS = [(0, 0, 4), (81, 18, 124), (183, 55, 121), (252, 137, 97), (252, 253, 191)]
_WORST_ERROR = 48


def earlier_report(folder: Path) -> tuple[str, ...]:
    """The names of its files, if the folder holds one."""
    page = folder / "index.html"
    ours = page.is_file() and b'content="relightsite compare"' in page.read_bytes()
    return (page.name, "results.csv") if ours else ()


def _cells(result: Result) -> list[str]:
    return [
        result.name,
        f"{result.psnr:.2f}",
        f"{result.ssim:.4f}",
        "" if result.flip is None else f"{result.flip:.4f}",
        str(result.size),
        f"{result.bytes_per_pixel:.2f}",
        f"{result.seconds:.1f}",
    ]


def text_table(results: list[Result]) -> str:
    rows = [_HEADINGS, *map(_cells, results)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in rows
    )


def _inline(pixels: Bytes) -> str:
    data = io.BytesIO()
    Image.fromarray(pixels).save(data, "PNG")
    return f"data:image/png;base64,{base64.b64encode(data.getvalue()).decode()}"


def _error_map(true: Bytes, relit: Bytes) -> Bytes:
    errors = np.sqrt(np.square(true.astype(float) - relit).mean(2))
    stops = np.linspace(0, _WORST_ERROR, len(_ERROR_COLOURS))
    channels = [np.interp(errors, stops, channel) for channel in np.transpose(_ERROR_COLOURS)]
    return np.dstack(channels).astype(np.uint8)


def write_report(
    folder: Path, title: str, fitted: int, truth: GroundTruth, results: list[Result]
) -> None:
    with (folder / "results.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([_HEADINGS, *map(_cells, results)])

    views = [
        {
            "name": truth.photo_set.photographs[index].name,
            "elevation": round(math.degrees(math.asin(truth.photo_set.lights[index, 2]))),
            "photograph": _inline(true),
            "relit": [
                (r.name, _inline(r.crops[place]), _inline(_error_map(true, r.crops[place])))
                for r in results
            ],
        }
        for place, (index, true) in enumerate(zip(truth.shown, truth.crops, strict=True))
    ]
    templates = Environment(
        loader=PackageLoader("relightsite.compare", "."), autoescape=True, undefined=StrictUndefined
    )
    html = templates.get_template("report.html").render(
        title=title,
        fitted=fitted,
        truth=truth,
        headings=_HEADINGS,
        rows=[_cells(result) for result in results],
        frame=plot,
        plot=plot.Plot(results),
        views=views,
        error_colours=", ".join(f"rgb{colour}" for colour in _ERROR_COLOURS),
        worst_error=_WORST_ERROR,
    )
    (folder / "index.html").write_text(html, encoding="utf-8")
