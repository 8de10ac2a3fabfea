"""The files that pages load: the themes' styles, scripts and fonts, and the viewer."""

import json
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from relightsite.collection import Collection
from relightsite.collection.theme_settings import luminance
from relightsite.collection.words import shipped_words
from relightsite.core.errors import error
from relightsite.core.folders import files_below, is_junk_file
from relightsite.core.resources import SHADERS, THEMES, VIEWER
from relightsite.core.stand_ins import check_present
from relightsite.core.text_files import read_text
from relightsite.illumination.rooms import ROOMS
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.links import resolved
from relightsite.site.minifying import minified
from relightsite.site.room_lamps import RoomLamps, shipped_room
from relightsite.store.modes import MODES, Mode

_LANGUAGES = "assets/viewer/ui/languages.js"
_STUDY_LANGUAGES = "assets/viewer/study/languages.js"
_ROOMS = "assets/viewer/data/rooms.js"
_GENERIC_FONTS = ("serif", "sans-serif", "monospace", "system-ui")


def _files(folder: Path, place: str) -> dict[str, Path]:
    names = {path.relative_to(folder): path for path in files_below(folder)}
    check_present(*names.values())
    return {
        f"{place}/{name.as_posix()}": path
        for name, path in names.items()
        if not any(map(is_junk_file, name.parts)) and not name.name.endswith(".d.ts")
    }


@cache
def _viewer_code() -> dict[str, bytes]:
    paths = _files(VIEWER, "assets/viewer") | _files(SHADERS, "assets/viewer/shaders")
    code = {name: minified(path).encode() for name, path in paths.items() if path.suffix != ".glsl"}
    return code | {
        "assets/viewer/data/modes.js": _module(dict(map(_for_the_viewer, MODES.values())))
    }


def _for_the_viewer(mode: Mode) -> tuple[str, dict[str, object]]:
    """viewer/data/modes.d.ts describes this."""
    return mode.name, {
        "decodes": mode.decodes,
        "usesNormals": mode.uses_normals,
        "usesLight": mode.uses_light,
        "usesNeighbours": mode.uses_neighbours,
        "usesSurroundings": mode.uses_surroundings,
        "hasStrength": mode.has_strength,
        "glsl": minified(SHADERS / "modes" / f"{mode.name}.glsl"),
    }


def is_for_first_view(name: str) -> bool:
    """Of the viewer's files: not the light table's, nor the study tools'."""
    return "table" not in name and "/study/" not in name


def first_view_modules() -> list[str]:
    names = [*_viewer_code(), _LANGUAGES, _ROOMS]
    return [name for name in names if name.endswith(".js") and is_for_first_view(name)]


def viewer_files(
    words: Mapping[str, Mapping[str, str]] | None = None,
    rooms: Mapping[str, RoomLamps] | None = None,
) -> dict[str, bytes]:
    """`words` are the interface's, by language. By default, all is as in a new site."""
    rooms = {name: shipped_room(name) for name in ROOMS} if rooms is None else rooms
    early: dict[str, dict[str, str]] = {}
    late: dict[str, dict[str, str]] = {}
    for language, own in (words or {"en": shipped_words("en")}).items():
        for key, text in own.items():
            if (short := key.removeprefix("viewer.")) != key:
                (early if short in _named_early() else late).setdefault(language, {})[short] = text
    modules = {_LANGUAGES: early, _STUDY_LANGUAGES: late, _ROOMS: rooms}
    return _viewer_code() | {name: _module(value) for name, value in modules.items()}


@cache
def _named_early() -> set[str]:
    """What stands in quotes in the code that runs before the study tools are loaded."""
    code = b"".join(data for name, data in _viewer_code().items() if "/study/" not in name)
    return set(re.findall(r'(?<=")[\w.]+(?=")', code.decode()))


def _module(value: object) -> bytes:
    return (
        f"export default {json.dumps(value, ensure_ascii=False, separators=(',', ':'))};\n".encode()
    )


def asset_files(collection: Collection, derived: DerivedFiles) -> dict[str, bytes]:
    """Contents by path within the site. A theme's file replaces its parent's of the same name."""
    files, styles = {}, list[str]()
    for theme in reversed(collection.theme.folders):
        for name, path in _files(theme / "static", "assets").items():
            if not path.resolve().is_relative_to(theme.resolve()):
                raise error(path, "this link leads out of its theme. Put a copy of the file here.")
            files[name] = path.read_bytes()
        if theme.parent == THEMES:
            # Ours may keep their styles in several files, which are numbered in order.
            styles += map(minified, sorted([*theme.glob("styles/*.css"), *theme.glob("style.css")]))
        elif (sheet := theme / "style.css").is_file():
            styles.append(read_text(sheet))
    files["assets/site.css"] = "\n".join([*styles, _own_styles(collection, derived)]).encode()
    return files | viewer_files(collection.words, derived.rooms)


def _own_styles(collection: Collection, derived: DerivedFiles) -> str:
    theme, faces = collection.theme, []
    properties = {f"--{name}": colour for name, colour in theme.colours.items()}
    properties["color-scheme"] = "light" if luminance(theme.colours["background"]) > 0.2 else "dark"
    for use, fonts in theme.fonts.items():
        names = [f"site-{use}" if isinstance(font, Path) else font for font in fonts]
        faces += [_face(f"site-{use}", font, derived) for font in fonts if isinstance(font, Path)]
        quoted = [n if n in _GENERIC_FONTS else _string(n) for n in dict.fromkeys(names)]
        properties[f"--{use}-font"] = ", ".join([*quoted, "serif"])
    rules = "".join(f"{name}: {value};\n" for name, value in properties.items())
    return "".join(faces) + f":root {{\n{rules}}}\n"


def _string(text: str) -> str:
    return '"' + re.sub(r"[^\w ]", lambda sign: f"\\{ord(sign[0]):x} ", text) + '"'


def _face(family: str, path: Path, derived: DerivedFiles) -> str:
    """A file's name tells its style, as font makers write them."""
    name = path.stem.lower()
    weight = "700" if "bold" in name else "100 900" if re.search("variable|wght", name) else "400"
    return (
        f'@font-face {{ font-family: "{family}"; font-display: swap; font-weight: {weight}; '
        f"font-style: {'italic' if 'italic' in name else 'normal'}; "
        f'src: url("{resolved(derived.medium(path).url, "../")}"); }}\n'
    )
