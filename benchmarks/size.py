"""PSNR against bytes: today's fits at each coarseness, the first release's, and relight-cli's."""

import io
import subprocess
import sys
import tarfile
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from jinja2 import Template

from benchmarks.datasets import Split, splits
from benchmarks.fidelity import GROUPS, by_group, cells, fit, in_processes, scored
from relightsite.capture import write_light_file
from relightsite.collection import FitSettings
from relightsite.core.progress import unreported
from relightsite.store.info import Reduction
from relightsite.store.recoding import Recoder

_CHECKOUT = Path(__file__).parents[1]
_RELEASE = "851067b"
_COARSENESSES = (1.5, 2, 3, 4)
# For each group: dB, and bytes per pixel of the full-resolution planes, which are all it writes.
_RELIGHT_CLI = {
    "ptm": [(22.53, 2.0), (23.19, 2.5), (26.38, 3.0)],
    "hsh": [(25.89, 3.1), (26.46, 4.0), (30.55, 4.7)],
    "rbf": [(26.40, 10.6), (26.27, 9.1), (28.42, 12.3)],
    "bilinear": [(29.19, 10.6), (27.74, 9.3), (30.29, 12.6)],
}

Figures = tuple[float, float]


def _fit_as_released(split: Split, release: Path, folder: Path) -> None:
    capture, photographs = folder.with_name("capture"), split.fitted.photographs
    capture.mkdir()
    for path in photographs:
        (capture / path.name).symlink_to(path.resolve())
    write_light_file(
        capture / "lights.lp", [path.name for path in photographs], split.fitted.lights
    )
    command = [sys.executable, "-m", "relightsite", "encode", str(capture), str(folder)]
    subprocess.run(command, cwd=release, check=True, capture_output=True)


def _rows(release: Path, split: Split) -> dict[str, Figures]:
    with TemporaryDirectory() as scratch:
        folders = {name: Path(scratch) / name for name in ("release", "neural")}
        _fit_as_released(split, release, folders["release"])
        fit(split, FitSettings(), folders["neural"])
        copies = {"release, compacted": ("release", 1.0)}
        copies |= {f"neural, {each:g} times as coarse": ("neural", each) for each in _COARSENESSES}
        for name, (source, coarseness) in copies.items():
            folders[name] = Path(scratch) / name
            folders[name].mkdir()
            Recoder(folders[source]).write(folders[name], Reduction(0, coarseness), unreported)
        scores = {name: scored(split, folder) for name, folder in sorted(folders.items())}
    return {name: (each.psnr, each.bytes_per_pixel) for name, each in scores.items()}


def plot(means: dict[str, list[Figures]]) -> str:
    template = Template(
        Path(__file__).with_name("size.svg.jinja").read_text("utf-8"), trim_blocks=True
    )
    curve = [figures for name, figures in means.items() if name.startswith("neural")]
    return str(
        template.render(groups=GROUPS, curve=curve, release=means["release"], peer=_RELIGHT_CLI)
    )


def run() -> None:
    sets = splits()
    with TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", _RELEASE], cwd=_CHECKOUT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(release, filter="data")
        rows = in_processes(partial(_rows, Path(release)), sets)
    means = {name: by_group(sets, [row[name] for row in rows]) for name in rows[0]}
    print(f"| | {' | '.join(GROUPS)} |\n|---|---|---|---|")
    for name, figures in means.items():
        print(f"| {name} | {cells(figures)} |")
    (_CHECKOUT / "docs/size.svg").write_text(plot(means) + "\n")
