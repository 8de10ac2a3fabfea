"""The `render` command: a picture of an encoded folder for each light, or a figure from a link."""

import re
from dataclasses import replace
from pathlib import Path, PurePath
from urllib.parse import unquote

from PIL import Image
from PIL.PngImagePlugin import PngInfo

from relightsite.capture.light_files import read_lights
from relightsite.capture.lights import directions
from relightsite.collection import Collection, Item, Side, load_collection
from relightsite.core.errors import Problems, error, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.text import folded
from relightsite.pipeline.workspace import Workspace
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.edition import Edition
from relightsite.site.figure import figure
from relightsite.site.objects import SideView
from relightsite.site.page_context import prefix_of
from relightsite.site.pictures import pictures_of
from relightsite.site.view_link import read_link
from relightsite.store.info import INFO, read_info
from relightsite.store.renderings import rendering_layers
from relightsite.store.scale import open_with_scale

_SOFTWARE = "relightsite"
_COPY = 'Use "Copy link" in the object\'s study tools, and put the link in quotes.'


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
            Image.fromarray(encoded.relight(planes, light)).save(
                path, pnginfo=_png_text(), compress_level=3, dpi=encoded.info.dots_per_inch
            )
            advance((done + 1) / len(rows))
    return list(targets.values())


def render_figure(root: Path, link: str, output: Path) -> tuple[int, int]:
    """Writes a PNG of what a link to one of the site's objects shows. Returns its size."""
    if root.parent.name == "encoded" and (root / INFO).exists():
        root = root.parents[1]
    if output.suffix.lower() != ".png" or output.is_dir():
        raise error(output, 'a figure is one PNG file. Give a name such as "figure.png".')
    problems, workspace = Problems(), Workspace(root)
    with explained_os_errors(root):
        collection = load_collection(root, problems, with_drafts=True)
        problems.raise_any()
        language, item, side = _shown_by(link, collection)
        stored = {
            layer.stored: read_info(workspace.encoded / layer.stored) for layer in side.layers
        }
        for layer in rendering_layers(side, collection, workspace.encoded, stored):
            stored[layer.stored] = read_info(workspace.encoded / layer.stored)
        derived = DerivedFiles(collection.content, None)
        derived.use_rooms(collection.theme.rooms)
        pictures = pictures_of(collection, workspace.encoded, stored)
        context = Edition(collection, language, pictures, derived).context
        shown = SideView(context, item, side)
        first = shown.layers[0].picture.info
        try:
            view = read_link(link, side, (first.width, first.height), derived.rooms)
            picture = shown.layers[view.layer].picture
        except (ValueError, LookupError):
            raise error(root, f"this link does not say what to show. {_COPY}") from None
        if not picture.info.pixel_size and first.pixel_size:
            scale = {"pixel_size": first.pixel_size * first.width / picture.info.width}
            picture = replace(picture, info=picture.info.model_copy(update=scale))
        made = figure(context, picture, view, shown.credit_line, link)
    with explained_os_errors(output):
        _check_renders_only([output])
        output.parent.mkdir(parents=True, exist_ok=True)
        made.save(output, "PNG", pnginfo=_png_text(Source=link), compress_level=3)
    return made.size


def _shown_by(link: str, collection: Collection) -> tuple[str, Item, Side]:
    """By the end of its path, since the site may be hosted anywhere."""
    path = re.sub(r"/((index|embed)(\.html)?)?$", "", unquote(re.split("[?#]", link)[0]))
    for language in reversed(collection.site.languages):
        for item in collection.items:
            for side in item.sides:
                if f"/{path}/".endswith(f"/{prefix_of(collection, language)}{item.address(side)}"):
                    return language, item, side
    raise error(
        collection.content.parent, f"this link leads to none of this site's objects. {_COPY}"
    )


def _png_text(**more: str) -> PngInfo:
    text = PngInfo()
    for key, value in {"Software": _SOFTWARE, **more}.items():
        text.add_text(key, value)
    return text


def _check_renders_only(paths: list[Path]) -> None:
    """Rows carry the photographs' names, so a slip in the output could overwrite those."""
    for path in filter(Path.exists, paths):
        with path.open("rb") as file:
            if f"Software\0{_SOFTWARE}".encode() not in file.read(256):
                raise error(
                    path,
                    "this picture was not rendered by relightsite, and would be overwritten. "
                    "Name another output.",
                )
