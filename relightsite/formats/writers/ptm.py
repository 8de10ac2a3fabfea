"""Writes a .ptm file."""

from pathlib import Path

import numpy as np

from relightsite.core.arrays import to_bytes
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.formats.readers.ptm import PTM_TERMS
from relightsite.formats.writers.coefficients import coefficient_strips, term_ranges
from relightsite.store.reader import Encoded


def write_ptm(encoded: Encoded, decoder: LinearDecoder, path: Path) -> None:
    width, height = encoded.info.width, encoded.info.height
    luminance = decoder.output == "luminance"
    low, span = term_ranges(values for _, values in coefficient_strips(encoded, decoder))
    # A bias is a whole number within a byte, so the range takes in zero, with a step to spare.
    high, low = np.maximum(low + span, 0), np.minimum(low, 0)
    scales = ((high - low) * 255 / 254 + 1e-6).round(6)
    biases = np.ceil(-255 * low / scales)
    lines = [
        "PTM_1.2",
        "PTM_FORMAT_LRGB" if luminance else "PTM_FORMAT_RGB",
        str(width),
        str(height),
        " ".join(f"{scale:.6f}" for scale in scales[PTM_TERMS]),
        " ".join(f"{bias:.0f}" for bias in biases[PTM_TERMS]),
    ]
    with path.open("wb") as file:
        start = file.write("\n".join([*lines, ""]).encode())
        row = height
        for planes, values in coefficient_strips(encoded, decoder):
            row -= len(planes)
            stored = to_bytes(values / scales[:, None] + biases[:, None] / 255)[:, :, PTM_TERMS]
            parts = [stored[..., 0], planes[..., :3]] if luminance else np.moveaxis(stored, 3, 0)
            for index, part in enumerate(parts):
                file.seek(start + index * height * width * 6 + row * part[0].size)
                file.write(part[::-1].tobytes())
