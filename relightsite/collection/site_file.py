"""The keys of site.yaml."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from relightsite.collection.item_file import ItemDefaults
from relightsite.collection.strict import OneOrMore, SharedName, Strict
from relightsite.collection.texts import Language, Markdown, Text, Words


def checked_url(url: str) -> str:
    """The address of a site's home page, or only its path, ending in a slash."""
    if not re.fullmatch(
        r"""(https?://[A-Za-z0-9\u00c0-\u1fff\u3040-\ud7af_.-]+(:[0-9]{1,5})?|(?=/(?!/)))(/[^\s?#"<>\\]*)?""",
        url,
    ):
        raise ValueError("is not a web address. Write it as https://example.org/exhibition/.")
    return url.removesuffix("/index.html").rstrip("/") + "/"


def checked_repository(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9-]{1,39}/(?!\.+$)[A-Za-z0-9._-]{1,100}", name):
        raise ValueError(
            "is not the name of a repository. Write it as owner/name, with letters, digits and "
            "hyphens."
        )
    return name


def _checked_colour(colour: str) -> str:
    digits = colour.lower().removeprefix("#")
    if not re.fullmatch(r"([0-9a-f]{3}){1,2}", digits):
        raise ValueError('is not a colour code. Write a code in quotes, such as "#8a2b1e".')
    return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


Colour = Annotated[str, AfterValidator(_checked_colour)]


_UNITS = {"kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12, "kib": 2**10, "mib": 2**20, "gib": 2**30}
# As the French write them.
_UNITS |= {unit[:-1] + "o": size for unit, size in _UNITS.items()}


def bytes_in(size: str) -> int:
    """Of a size such as "1.5 GB". "1,000 MB" is refused, since it could mean two things."""
    found = re.fullmatch(r"([0-9]{1,12}(?:[.,][0-9]{1,2})?)\s*([a-z]+)", size.lower().strip())
    count = round(float(found[1].replace(",", ".")) * _UNITS.get(found[2], 0)) if found else 0
    if not count:
        raise ValueError(
            "is not a size. Write a number and a unit, such as 1 GB, 1.5 GB or 500 MB."
        )
    return count


def _checked_size(size: str) -> str:
    bytes_in(size)
    return size


class Colours(Strict):
    background: Colour | None = None
    """The background colour of the pages."""
    text: Colour | None = None
    """The colour of the text."""
    accent: Colour | None = None
    """The colour of links and buttons."""
    stage: Colour | None = None
    """The colour behind the objects."""


class Fonts(Strict):
    text: OneOrMore[SharedName] = ()
    """Font files in content/media, or the names of fonts that visitors have."""
    headings: OneOrMore[SharedName] = ()
    """The same, for headings. By default they use the font of the text."""


class ViewerSettings(Strict):
    fps: int = Field(default=30, ge=0, le=120)
    """The frame rate that viewers try to keep. With 0 they always draw at full resolution."""
    sweep: bool = True
    """Whether the light swings once on opening."""
    kiosk: int = Field(default=0, ge=0)
    """Seconds without a touch, after which a viewer returns to its opening view."""


class SiteFile(Strict):
    title: Words = Text.plain("Relightable collection")
    """The site's name."""
    summary: Words = Text()
    """One line under the title."""
    description: Markdown = Text()
    """The text of the home page, in Markdown."""
    footer: Markdown = Text()
    """One line of Markdown on every page."""
    publisher: Words = Text()
    """The institution, for citations."""
    featured: str = ""
    """The item on the home page."""
    url: Annotated[str, AfterValidator(checked_url)] | None = None
    """The public address, for the sitemap, IIIF and link previews."""
    repository: Annotated[str, AfterValidator(checked_repository)] = ""
    """The repository on GitHub to which the editor publishes, as owner/name."""
    language: OneOrMore[Language] = ("en",)
    """One language code, or a list whose first is the main one."""
    theme: str = "gallery"
    """gallery, catalogue, or a folder in content/themes."""
    colours: Colours = Colours()
    """Colours to use instead of the theme's own."""
    fonts: Fonts = Fonts()
    """Fonts to use instead of the theme's own."""
    logo: SharedName = ""
    """A picture in content/media, shown beside the site's name."""
    words: dict[str, Words] = Field(default_factory=dict)
    """The interface's words to replace, such as "collection: Catalogue"."""
    fields: dict[str, Words] = Field(default_factory=dict)
    """Labels for the fields of the items' metadata."""
    facets: OneOrMore[str] | None = None
    """The fields by which visitors can filter the collection."""
    sort: OneOrMore[str] | None = None
    """The fields by which visitors can sort the collection."""
    timeline: bool = True
    """Whether the site has a timeline, if its objects are of different dates."""
    bibliography: SharedName = ""
    """A BibTeX or CSL-JSON file in content, whose works the texts can cite as [@key]."""
    citation_style: SharedName = ""
    """A .csl file in content. By default, citations give the author and the year."""
    iiif: Literal["stills", "zoom"] = "stills"
    """With zoom, IIIF viewers get the pictures at full resolution, which takes more space."""
    tiles: Literal["loose", "packed"] = "loose"
    """Packed tiles make few files, for hosts that limit their number."""
    max_site_size: Annotated[str, AfterValidator(_checked_size)] | None = None
    """The most that the built site may take, such as 1 GB. Pictures are reduced to fit."""
    rooms: OneOrMore[SharedName] = ("gallery", "window", "overcast", "candle")
    """The room lights on offer: built-in rooms, or .hdr panoramas in content/media."""
    viewer: ViewerSettings = ViewerSettings()
    """How the viewers behave."""
    defaults: ItemDefaults = Field(default_factory=ItemDefaults)
    """Values for the items that do not set these keys themselves."""

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.language)) or ("en",)


class ThemeFile(Strict):
    extends: str = "base"
    """The theme whose templates and styles this one starts from."""
    colours: Colours = Colours()
    """The colours to use where site.yaml sets none."""
