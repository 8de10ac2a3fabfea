"""Time and memory for one large capture, against only decoding its photographs."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import relightsite
from benchmarks.large import floor, measured, write_large_capture
from relightsite.core.folders import size_of

# A capture's number of photographs, size and kind, and the encodings to fit it in.
CASES = {
    "48 JPEGs, 24 MP": (48, (6000, 4000), ".jpg", ("neural", "ptm", "hsh")),
    "48 JPEGs, 240 MP": (48, (18_974, 12_649), ".jpg", ("neural", "hsh")),
    "200 JPEGs, 24 MP": (200, (6000, 4000), ".jpg", ("neural",)),
    "48 16-bit TIFFs, 24 MP": (48, (6000, 4000), ".tif", ("neural",)),
}


# The first case's rows are the middle of so many runs.
_RUNS = 3


def run() -> None:
    print("| Source | Encoding | Floor, s | Time, s | Floors | Peak, GB | Result, MB |")
    print("|---|---|---|---|---|---|---|")
    for index, (name, (count, size, suffix, encodings)) in enumerate(CASES.items()):
        with TemporaryDirectory() as scratch:
            source, output = Path(scratch) / "capture", Path(scratch) / "encoded"
            paths = write_large_capture(source, count, size, suffix)
            for encoding in encodings:
                # A floor just before each, since a shared computer's speed drifts.
                runs = [
                    (floor(paths), *measured("encode", source, output, "--encoding", encoding))
                    for _ in range(1 if index else _RUNS)
                ]
                middle = sorted(runs, key=lambda run: run[1] / run[0])[len(runs) // 2]
                _row(name, encoding, output, *middle)
                if encoding == "ptm":
                    legacy = relightsite.export(output, Path(scratch) / "large.ptm", "ptm")
                    imported = Path(scratch) / "imported"
                    taken = measured("encode", legacy, imported)
                    _row("Its `.ptm`, imported", encoding, imported, middle[0], *taken)
                shutil.rmtree(output)


def _row(name: str, encoding: str, output: Path, unit: float, seconds: float, peak: int) -> None:
    figures = f"{unit:.1f} | {seconds:.1f} | {seconds / unit:.1f} | {peak / 1e9:.2f}"
    print(f"| {name} | `{encoding}` | {figures} | {size_of(output) / 1e6:.0f} |", flush=True)
