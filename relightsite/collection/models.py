"""The keys of site.yaml and item.yaml. Unknown keys are errors."""

import re
from pathlib import PureWindowsPath
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from relightsite.choices import OPTIONS, EncodingName, Quality
from relightsite.collection.annotations import Annotation
from relightsite.collection.strict import Strict


def checked_url(url: str) -> str:
    """The address of a site's home page, or only its path, ending in a slash."""
    if not re.fullmatch(r"(https?://[^\s/?#]+|(?=/))(/[^\s?#]*)?", url):
        raise ValueError("is not a web address. Write it as https://example.org/exhibition/.")
    return url.rstrip("/") + "/"


def _checked_language(code: str) -> str:
    if not re.fullmatch(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*", code):
        raise ValueError('is not a language code. Write one such as "en", "it" or "pt-BR".')
    return code


def _checked_source(name: str) -> str:
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts:
        raise ValueError("is outside the item's folder. Copy or link it into the folder.")
    return "/".join(path.parts)


SourceName = Annotated[str, AfterValidator(_checked_source)]


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


class Options(Strict):
    """Stored fits record only what differs from these defaults, so they must not change."""

    degree: int = Field(default=2, ge=1, le=3)
    planes: int = Field(default=27, ge=1, le=48)
    luma: int = Field(default=12, ge=1, le=24)
    chroma: int = Field(default=3, ge=1, le=12)
    latents: int = Field(default=9, ge=1, le=24)
    width: int = Field(default=50, ge=4, le=256)
    depth: int = Field(default=2, ge=1, le=4)
    loss: Literal["l1", "l2"] = "l2"


class FitSettings(Strict):
    """The keys that change a fit. Any other edit leaves stored results alone."""

    encoding: EncodingName = "neural"
    options: Options = Options()
    quality: Quality = "standard"
    exclude: Annotated[tuple[str, ...], BeforeValidator(_as_list)] = ()
    mask: SourceName = ""

    def fit_settings(self) -> "FitSettings":
        """Without the keys that a subclass adds."""
        return FitSettings(**{key: getattr(self, key) for key in FitSettings.model_fields})

    @property
    def misplaced_options(self) -> dict[str, str]:
        """A message for each option that this encoding does not have."""
        own = OPTIONS.get(self.encoding, ())
        remedy = f"Its options are: {', '.join(own)}." if own else "It has none: remove this one."
        return {
            key: f'"{key}" is not an option of {self.encoding}. {remedy}'
            for key in sorted(self.options.model_fields_set - set(own))
        }


class LayerFile(FitSettings):
    title: str = ""
    source: SourceName = ""


class ItemDefaults(FitSettings):
    """The keys of an item that site.yaml may set for all items."""

    credit: str = ""
    rights: str = ""
    # In millimetres.
    pixel_size: float | None = Field(default=None, gt=0)


class ItemFile(ItemDefaults):
    title: str = ""
    summary: str = ""
    description: str = ""
    alt: str = ""
    metadata: dict[str, str] = Field(default_factory=dict)
    order: int | None = None
    source: SourceName = ""
    annotations: tuple[Annotation, ...] = ()
    layers: tuple[LayerFile, ...] = ()


class ViewerSettings(Strict):
    fps: int = Field(default=30, ge=0, le=120)
    sweep: bool = True
    # Seconds without a touch, after which the viewer starts afresh.
    kiosk: int = Field(default=0, ge=0)


class SiteFile(Strict):
    title: str = "Relightable collection"
    summary: str = ""
    description: str = ""
    footer: str = ""
    featured: str = ""
    url: Annotated[str, AfterValidator(checked_url)] | None = None
    language: Annotated[str, AfterValidator(_checked_language)] = "en"
    theme: Literal["gallery"] = "gallery"
    tiles: Literal["loose", "packed"] = "loose"
    viewer: ViewerSettings = ViewerSettings()
    defaults: ItemDefaults = ItemDefaults()
