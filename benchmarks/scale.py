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
# A shared computer's speed drifts, so the shortest case is run this often. The middle run counts.
_RUNS = {"48 JPEGs, 24 MP": 3}


def run() -> None:
    print("| Source | Encoding | Floor, s | Time, s | Floors | Peak, GB | Result, MB |")
    print("|---|---|---|---|---|---|---|")
    for name, (count, size, suffix, encodings) in CASES.items():
        with TemporaryDirectory() as scratch:
            source, output = Path(scratch) / "capture", Path(scratch) / "encoded"
            paths, runs = write_large_capture(source, count, size, suffix), _RUNS.get(name, 1)
            for encoding in encodings:
                figures = _figures(paths, runs, source, output, "--encoding", encoding)
                print(f"| {name} | `{encoding}` | {figures} |", flush=True)
                if encoding == "ptm":
                    legacy = relightsite.export(output, Path(scratch) / "large.ptm", "ptm")
                    figures = _figures(paths, 1, legacy, output)
                    print(f"| Its `.ptm`, imported | `ptm` | {figures} |", flush=True)


def _figures(paths: list[Path], runs: int, source: Path, output: Path, *options: str) -> str:
    results = []
    for _ in range(runs):
        shutil.rmtree(output, ignore_errors=True)
        unit, (seconds, peak) = floor(paths), measured("encode", source, output, *options)
        results.append((seconds / unit, unit, seconds, peak))
    floors, unit, seconds, peak = sorted(results)[runs // 2]
    sizes = f"{peak / 1e9:.2f} | {size_of(output) / 1e6:.0f}"
    return f"{unit:.1f} | {seconds:.1f} | {floors:.1f} | {sizes}"
