"""Which theme a site has, and its own colours, fonts, logo and rooms."""

from dataclasses import dataclass
from pathlib import Path, PurePath

from relightsite.collection.documents import Document, ReadContext
from relightsite.collection.media import FONTS, PICTURES, find_media
from relightsite.collection.site_file import SiteFile, ThemeFile
from relightsite.collection.yaml_file import read_yaml, yaml_in
from relightsite.core.errors import Place, suggestion
from relightsite.core.folders import visible_entries
from relightsite.core.resources import THEMES
from relightsite.core.text import address_of

_LEAST_CONTRAST = 4.5
_SHIPPED_ROOMS = SiteFile.model_fields["rooms"].default


@dataclass(frozen=True)
class ThemeSettings:
    """`folders` go from the site's overrides to the base theme. A font is a file or a name."""

    folders: list[Path]
    colours: dict[str, str]
    fonts: dict[str, list[Path | str]]
    logo: Path | None
    # By name: a panorama, or None for one that is shipped.
    rooms: dict[str, Path | None]


def read_theme_settings(
    content: Path, site: Document[SiteFile], reading: ReadContext
) -> ThemeSettings:
    problems = reading.problems
    themes = {}
    with problems.gather():
        themes = _lineage(content, site.values.theme, site.place("theme"), reading)
    colours: dict[str, str] = {}
    for own in (*(theme.colours for theme in reversed(themes.values())), site.values.colours):
        colours |= own.model_dump(exclude_none=True)
    for key in ("text", "accent") if themes else ():
        if not getattr(site.values.colours, key):
            colours[key] = _readable(colours[key], colours["background"], 3 if key == "text" else 1)
        ratio = contrast(colours[key], colours["background"])
        if ratio < _LEAST_CONTRAST:
            message = (
                f"the {key} colour is hard to read on the background: their contrast is "
                f"{ratio:.1f}, and {_LEAST_CONTRAST} is needed. Make one lighter or darker."
            )
            problems.warnings.append(site.place("colours", key).problem(message))

    fonts: dict[str, list[Path | str]] = {}
    for use, names in site.values.fonts:
        for name in names:
            with problems.gather():
                place = site.place("fonts", use)
                font = find_media(content, name, place, FONTS) if "." in name else name
                fonts.setdefault(use, []).append(font)
    logo = None
    if site.values.logo:
        with problems.gather():
            logo = find_media(content, site.values.logo, site.place("logo"), PICTURES)
    overrides = [content / "overrides"] if (content / "overrides").is_dir() else []
    for entry in (e for folder in (*overrides, *themes) for e in visible_entries(folder)):
        if entry.suffix in (".css", ".html", ".js") and entry.name != "style.css":
            message = "this is not used here. A theme has style.css, templates/ and static/."
            problems.warn(entry, message)
    return ThemeSettings(
        [*overrides, *themes], colours, fonts, logo, _rooms(content, site, reading)
    )


def _rooms(content: Path, site: Document[SiteFile], reading: ReadContext) -> dict[str, Path | None]:
    rooms: dict[str, Path | None] = {}
    for index, name in enumerate(site.values.rooms):
        with reading.problems.gather():
            place = site.place("rooms", index)
            if "." not in name and room_key(name) not in _SHIPPED_ROOMS:
                known = [*_SHIPPED_ROOMS, *(path.name for path in content.glob("media/*.hdr"))]
                raise place.error(f'there is no room "{name}". {suggestion(name, known)}')
            if "." in name and not name.lower().endswith(".hdr"):
                raise place.error(f'"{name}" is not a Radiance .hdr panorama. Save it as one.')
            key = room_key(name)
            if key in rooms or key in ("", "none"):
                raise place.error(f'the name of "{name}" is already taken. Rename or remove it.')
            rooms[key] = find_media(content, name, place, (".hdr",)) if "." in name else None
    return rooms


def room_key(name: str) -> str:
    return address_of(PurePath(name).stem)


def _lineage(content: Path, name: str, place: Place, reading: ReadContext) -> dict[Path, ThemeFile]:
    """A site's theme may have the name of the shipped one that it extends."""
    folders = [*visible_entries(content / "themes"), *visible_entries(THEMES)]
    lineage: dict[Path, ThemeFile] = {}
    while THEMES / "base" not in lineage:
        named = [folder for folder in folders if folder.name.lower() == name.lower()]
        if not named:
            known = [folder.name for folder in folders if lineage or folder.name != "base"]
            raise place.error(f'there is no theme "{name}". {suggestion(name, known)}')
        if not (folder := next((each for each in named if each not in lineage), None)):
            raise place.error(f'"{name}" would extend itself. Name another theme, such as gallery.')
        document = reading.validated(read_yaml(yaml_in(folder, "theme"), reading), ThemeFile)
        lineage[folder] = document.values
        name, place = document.values.extends, document.place("extends")
    return lineage


def _readable(colour: str, background: str, margin: float) -> str:
    """A theme's colour, lightened or darkened until it suits a background of the site's own."""
    if contrast(colour, background) >= _LEAST_CONTRAST:
        return colour
    end = 255 if contrast("#ffffff", background) > contrast("#000000", background) else 0
    for tenths in range(1, 11):
        mixed = (
            "#" + bytes(round(v + (end - v) * tenths / 10) for v in bytes.fromhex(colour[1:])).hex()
        )
        if contrast(mixed, background) >= margin * _LEAST_CONTRAST:
            break
    return mixed


def luminance(colour: str) -> float:
    """Of #rrggbb, as WCAG defines it."""
    values = [byte / 255 for byte in bytes.fromhex(colour[1:])]
    red, green, blue = (v / 12.92 if v <= 0.04045 else ((v + 0.055) / 1.055) ** 2.4 for v in values)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


def contrast(first: str, second: str) -> float:
    darker, lighter = sorted((luminance(first), luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)
