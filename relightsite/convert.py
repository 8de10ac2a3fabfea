"""Work on one object outside a site: photographs to an encoded folder, and back to pictures."""

from pathlib import Path, PurePath

from PIL import Image
from PIL.PngImagePlugin import PngInfo

from relightsite.capture import find_shots, read_light_file
from relightsite.capture.lights import directions
from relightsite.choices import EncodingName, Quality
from relightsite.collection import FitSettings, read_item
from relightsite.errors import RelightError, error, explained_os_errors
from relightsite.fitting import fit_capture
from relightsite.folders import recover
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import file_names
from relightsite.store.reader import Encoded
from relightsite.text import folded, listed

_SOFTWARE = "relightsite"


def encode_capture(
    source: Path,
    output: Path,
    encoding: EncodingName | None,
    quality: Quality | None,
    report: Reporter,
) -> Info:
    """Settings that are not given come from the folder's item.yaml, if it has one."""
    with explained_os_errors(output):
        if not source.is_dir():
            raise error(source, "this is not a folder. Name the folder that holds the photographs.")
        given = {"encoding": encoding, "quality": quality}
        settings = FitSettings.model_validate(
            read_item(source).settings.model_dump() | {k: v for k, v in given.items() if v}
        )
        _check_replaceable(output)
        shots = find_shots(source, settings.exclude)
        for note in shots.notes:
            report.warn(note)
        return fit_capture(shots, settings, fingerprint(shots, settings, Digests()), output, report)


def _check_replaceable(output: Path) -> None:
    """An output is replaced whole, so it must hold nothing but an earlier result."""
    recover(output.resolve())
    if output.is_file():
        raise error(output, "this is a file. Name a new or empty folder for the result.")
    if output.resolve() == Path.cwd():
        raise error(output, "this is the working folder. Name a new folder for the result.")
    try:
        ours = {name.partition("/")[0] for name in file_names(read_info(output))}
    except RelightError:
        ours = set()
    ours |= {".DS_Store", "Thumbs.db", "desktop.ini"}
    entries = sorted(entry.name for entry in output.iterdir()) if output.exists() else []
    if foreign := [name for name in entries if name not in ours]:
        raise error(
            output,
            f"this folder holds other files ({listed(foreign)}), which would be lost. Name a new "
            "or empty folder for the result.",
        )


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
