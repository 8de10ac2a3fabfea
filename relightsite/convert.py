"""Work on one object outside a site: a source to an encoded folder, and back to pictures."""

from dataclasses import replace
from pathlib import Path, PurePath

from PIL import Image
from PIL.PngImagePlugin import PngInfo

from relightsite.capture import Shots
from relightsite.capture.lights import directions
from relightsite.capture.projects import read_lights
from relightsite.capture.sources import mask_of, source_of
from relightsite.choices import Quality
from relightsite.collection import FitSettings, Layer, load_item, overridden
from relightsite.errors import Problem, Problems, RelightError, error, explained_os_errors
from relightsite.fitting import make_encoded
from relightsite.folders import check_replaceable, recover
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import entry_names
from relightsite.store.reader import Encoded
from relightsite.text import folded

_SOFTWARE = "relightsite"


def layer_at(path: Path, report: Reporter) -> Layer:
    """A folder is read as an item, so its item.yaml counts, and so do its site's defaults."""
    if not path.exists():
        raise error(path, "there is no such file or folder. Correct its name.")
    if not path.is_dir():
        return Layer(path.parent, "", path.name, FitSettings())
    problems = Problems()
    with problems.gather():
        item = load_item(path, problems)
    problems.raise_any()
    report.warn_of(problems.notes)
    if len(item.sides) > 1:
        message = f'this object has several sides, of which "{item.sides[0].name}" is used.'
        report.warn(Problem(path, message))
    return item.layers[0]


def encode_source(
    path: Path, output: Path, encoding: str | None, quality: Quality | None, report: Reporter
) -> Info:
    with explained_os_errors(output):
        layer = layer_at(path, report)
        settings = overridden(layer.settings, encoding, quality, path)
        source = source_of(replace(layer, settings=settings))
        if isinstance(source, Shots):
            report.warn_of(source.notes)
        elif encoding and source.format != "maps":
            message = "this is imported as it is. --encoding applies to photographs only."
            report.warn(Problem(source.path, message))
        check_replaceable(output, _earlier_result(output))
        mask = mask_of(layer)
        mark = fingerprint(source, settings, mask, Digests())
        return make_encoded(source, settings, mask, mark, output, report)


def _earlier_result(output: Path) -> set[str]:
    recover(output.resolve())
    try:
        return entry_names(read_info(output))
    except RelightError:
        return set()


def render_lights(folder: Path, lights: Path, output: Path, report: Reporter) -> list[Path]:
    """Writes a PNG for each row of the light file, named by the row's stem or else its number."""
    encoded = Encoded.open(folder)
    rows = read_lights(lights).rows
    targets: dict[str, Path] = {}
    for number, row in enumerate(rows, 1):
        name = f"{PurePath(row.name).stem or f'{number:03}'}.png"
        if folded(name) in targets:
            raise error(lights, f"an earlier row also gives {name}. Rename one of them.", row.line)
        targets[folded(name)] = output / name

    if output.is_file():
        raise error(output, "this is a file. Name a folder for the pictures.")
    with explained_os_errors(output), report.task("Rendering") as advance:
        _check_renders_only(list(targets.values()))
        planes = encoded.planes()
        output.mkdir(parents=True, exist_ok=True)
        for done, (path, light) in enumerate(zip(targets.values(), directions(rows), strict=True)):
            note = PngInfo()
            note.add_text("Software", _SOFTWARE)
            Image.fromarray(encoded.relight(planes, light)).save(
                path, pnginfo=note, compress_level=3
            )
            advance((done + 1) / len(rows))
    return list(targets.values())


def _check_renders_only(paths: list[Path]) -> None:
    """Rows carry the photographs' names, so a slip in the output could overwrite those."""
    for path in filter(Path.exists, paths):
        with path.open("rb") as file:
            if f"Software\0{_SOFTWARE}".encode() not in file.read(256):
                raise error(
                    path,
                    "this picture was not rendered by relightsite, and would be overwritten. "
                    "Name another output folder.",
                )
