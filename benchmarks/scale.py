"""Time and memory for one large capture, against only decoding its photographs."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import relightsite
from benchmarks.large import floor, measured, write_large_capture
from relightsite.folders import size_of

# A capture's number of photographs, size and kind, and the encodings to fit it in.
CASES = {
    "48 JPEGs, 24 MP": (48, (6000, 4000), ".jpg", ("neural", "ptm", "hsh")),
    "48 JPEGs, 240 MP": (48, (18_974, 12_649), ".jpg", ("neural", "hsh")),
    "200 JPEGs, 24 MP": (200, (6000, 4000), ".jpg", ("neural",)),
    "48 16-bit TIFFs, 24 MP": (48, (6000, 4000), ".tif", ("neural",)),
}


def run() -> None:
    print("| Source | Encoding | Floor, s | Time, s | Floors | Peak, GB | Result, MB |")
    print("|---|---|---|---|---|---|---|")
    for name, (count, size, suffix, encodings) in CASES.items():
        with TemporaryDirectory() as scratch:
            source, output = Path(scratch) / "capture", Path(scratch) / "encoded"
            paths = write_large_capture(source, count, size, suffix)
            for encoding in encodings:
                # Just before each, since a shared computer's speed drifts.
                unit = floor(paths)
                _row(name, encoding, unit, output, source, "--encoding", encoding)
                if encoding == "ptm":
                    legacy = relightsite.export(output, Path(scratch) / "large.ptm", "ptm")
                    _row("Its `.ptm`, imported", encoding, unit, Path(scratch) / "imported", legacy)
                shutil.rmtree(output)


def _row(name: str, encoding: str, unit: float, output: Path, source: Path, *options: str) -> None:
    seconds, peak = measured("encode", source, output, *options)
    figures = f"{unit:.1f} | {seconds:.1f} | {seconds / unit:.1f} | {peak / 1e9:.2f}"
    print(f"| {name} | `{encoding}` | {figures} | {size_of(output) / 1e6:.0f} |", flush=True)
