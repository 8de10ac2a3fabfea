"""Writes surface maps as PNG files."""

from pathlib import Path

import numpy as np
import pyvips
from PIL import Image

from relightsite.core.arrays import to_floats
from relightsite.encodings.methods import brdf
from relightsite.formats.maps import normal_map
from relightsite.store.depth import read_depth
from relightsite.store.reader import Encoded


def write_maps(encoded: Encoded, folder: Path) -> None:
    """As PNG files that can be read back. Green points up, and the depth's white is near."""
    info = encoded.info
    density = 1 / (info.pixel_size or 1)
    parts = {"albedo": brdf.ALBEDO, "specular": brdf.SPECULAR, "roughness": brdf.ROUGHNESS}
    with (folder / "planes").open("wb") as file:
        for strip in encoded.strips():
            normals = normal_map(brdf.normals_in(to_floats(strip)))
            file.write(np.dstack([strip, normals]).tobytes())
    planes = pyvips.Image.rawload(str(folder / "planes"), info.width, info.height, 12)
    for name, part in (parts | {"normals": slice(9, 12)}).items():
        kind = "b-w" if name == "roughness" else "srgb"
        picture = planes[part].copy(interpretation=kind, xres=density, yres=density)
        picture.pngsave(str(folder / f"{name}.png"), keep="none")
    del planes
    (folder / "planes").unlink()
    depth = Image.fromarray(read_depth(encoded.folder)).resize(
        (info.width, info.height), Image.Resampling.BILINEAR
    )
    Image.fromarray(np.asarray(depth).round().astype(np.uint16)).save(
        folder / "depth.png", dpi=info.dots_per_inch
    )
