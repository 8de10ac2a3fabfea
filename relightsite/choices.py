"""The names a user chooses among. Kept free of imports, so that `--help` starts at once."""

from typing import Literal

EncodingName = Literal[
    "neural", "neural-rti", "ptm", "lptm", "hsh", "rbf", "bilinear", "ycc", "brdf"
]
Quality = Literal["draft", "standard", "best"]
Mode = Literal["colour", "specular", "gain", "grey", "normals", "unsharp"]
MODES_WITHOUT_NORMALS: tuple[Mode, ...] = ("colour", "unsharp")
ExportFormat = Literal["openlime", "tarzoom", "itarzoom", "ptm", "rti", "maps"]

# The keys under `options` that each encoding reads.
OPTIONS: dict[EncodingName, tuple[str, ...]] = {
    "neural-rti": ("latents", "width", "depth", "loss"),
    "hsh": ("degree",),
    "rbf": ("planes",),
    "bilinear": ("planes",),
    "ycc": ("luma", "chroma"),
    "brdf": ("green",),
}
# The encodings that `quality` changes.
TRAINED: tuple[EncodingName, ...] = ("neural", "neural-rti")
