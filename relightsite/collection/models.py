"""The keys of site.yaml and item.yaml. Unknown keys are errors."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict

from relightsite.choices import EncodingName, Quality


def checked_url(url: str) -> str:
    """The address of a site's home page, or only its path, ending in a slash."""
    if not re.fullmatch(r"(https?://[^\s/?#]+|(?=/))(/[^\s?#]*)?", url):
        raise ValueError("is not a web address. Write it as https://example.org/exhibition/.")
    return url.rstrip("/") + "/"


def _checked_language(code: str) -> str:
    if not re.fullmatch(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*", code):
        raise ValueError('is not a language code. Write one such as "en", "it" or "pt-BR".')
    return code


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class FitSettings(Strict):
    """The keys that change a fit. Any other edit leaves stored results alone."""

    encoding: EncodingName = "neural"
    quality: Quality = "standard"
    exclude: Annotated[tuple[str, ...], BeforeValidator(_as_list)] = ()


class ItemDefaults(FitSettings):
    """The keys of an item that site.yaml may set for all items."""

    credit: str = ""
    rights: str = ""


class ItemFile(ItemDefaults):
    title: str = ""
    summary: str = ""
    description: str = ""
    alt: str = ""
    metadata: dict[str, str] = {}
    order: int | None = None


class SiteFile(Strict):
    title: str = "Relightable collection"
    summary: str = ""
    description: str = ""
    footer: str = ""
    featured: str = ""
    url: Annotated[str, AfterValidator(checked_url)] | None = None
    language: Annotated[str, AfterValidator(_checked_language)] = "en"
    theme: Literal["gallery"] = "gallery"
    defaults: ItemDefaults = ItemDefaults()
