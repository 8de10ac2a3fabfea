"""Writes a .rti file."""

from pathlib import Path

import numpy as np

from relightsite.core.arrays import to_bytes
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.formats.writers.coefficients import coloured_coefficients, term_ranges
from relightsite.store.reader import Encoded


def write_rti(encoded: Encoded, decoder: LinearDecoder, path: Path) -> None:
    low, span = term_ranges(coloured_coefficients(encoded, decoder))
    with path.open("wb") as file:
        size = f"{encoded.info.width} {encoded.info.height}"
        file.write(f"#HSH1.2\n3\n{size} 3\n{len(low)} 2 1\n".encode())
        file.write(np.array([span, low], "<f4").tobytes())
        for values in coloured_coefficients(encoded, decoder):
            file.write(to_bytes((values.swapaxes(2, 3) - low) / span).tobytes())
