"""Work on one object outside a site: a source to an encoded folder, and back to pictures."""

from pathlib import Path, PurePath

from PIL import Image
from PIL.PngImagePlugin import PngInfo

from relightsite.capture import Shots, read_light_file
from relightsite.capture.lights import directions
from relightsite.capture.sources import Source, find_source, mask_of, source_of
from relightsite.choices import Quality
from relightsite.collection import FitSettings, overridden, read_item
from relightsite.errors import Problem, RelightError, error, explained_os_errors
from relightsite.fitting import make_encoded
from relightsite.folders import check_replaceable, recover
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import entry_names
from relightsite.store.reader import Encoded
from relightsite.text import folded

_SOFTWARE = "relightsite"


def source_and_settings(path: Path) -> tuple[Source, FitSettings]:
    """A folder is read as an item, so its item.yaml counts if it has one."""
    if not path.is_dir():
        return find_source(path), FitSettings()
    item = read_item(path)
    return source_of(item, item.layers[0]), item.layers[0].settings


def encode_source(
    path: Path, output: Path, encoding: str | None, quality: Quality | None, report: Reporter
) -> Info:
    with explained_os_errors(output):
        source, settings = source_and_settings(path)
        settings = overridden(settings, encoding, quality, path)
        if encoding and not isinstance(source, Shots):
            message = "this is imported as it is. --encoding applies to photographs only."
            report.warn(Problem(source.path, message))
        check_replaceable(output, _earlier_result(output))
        mask = mask_of(path, settings)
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
    rows = read_light_file(lights).rows
    targets: dict[str, Path] = {}
    for number, row in enumerate(rows, 1):
        name = f"{PurePath(row.name).stem or f'{number:03}'}.png"
        if folded(name) in targets:
            raise error(lights, f"an earlier row also gives {name}. Rename one of them.", row.line)
        targets[folded(name)] = output / name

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
