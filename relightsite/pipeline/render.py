"""The `render` command: an encoded folder to a picture for each light."""

from pathlib import Path, PurePath

from PIL import Image
from PIL.PngImagePlugin import PngInfo

from relightsite.capture.light_files import read_lights
from relightsite.capture.lights import directions
from relightsite.core.errors import error, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.text import folded
from relightsite.store.scale import open_with_scale

_SOFTWARE = "relightsite"


def render_lights(folder: Path, lights: Path, output: Path, report: Reporter) -> list[Path]:
    """Writes a PNG for each row of the light file, named by the row's stem or else its number."""
    encoded = open_with_scale(folder)
    rows = read_lights(lights).rows
    targets: dict[str, Path] = {}
    for number, row in enumerate(rows, 1):
        name = f"{PurePath(row.name).stem or f'{number:03}'}.png"
        if folded(name) in targets:
            raise error(
                lights,
                f"an earlier row would also be saved as {name}. Rename one of them.",
                row.line,
            )
        targets[folded(name)] = output / name

    if output.is_file():
        raise error(output, "this is a file. Name a folder for the pictures.")
    with explained_os_errors(output), report.task("Rendering") as advance:
        _check_renders_only(list(targets.values()))
        planes = encoded.planes()
        output.mkdir(parents=True, exist_ok=True)
        for done, (path, light) in enumerate(zip(targets.values(), directions(rows), strict=True)):
            png_text = PngInfo()
            png_text.add_text("Software", _SOFTWARE)
            Image.fromarray(encoded.relight(planes, light)).save(
                path, pnginfo=png_text, compress_level=3, dpi=encoded.info.dots_per_inch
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
