"""The base of every model that a curator writes, and the kinds of value that they share."""

from collections.abc import Iterable
from pathlib import PureWindowsPath
from typing import Annotated, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, GetPydanticSchema
from pydantic_core import core_schema

Entry = TypeVar("Entry")


class Strict(BaseModel):
    """A field's docstring is what editors show for its key."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


def one_of(table: Iterable[str]) -> GetPydanticSchema:
    """Limits a key to the names in a table. That is not read until the model is first used."""
    return GetPydanticSchema(lambda *_: core_schema.literal_schema(list(table)))


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _relative(name: str) -> str:
    path = PureWindowsPath(name)
    if path.anchor or "\0" in name:
        raise ValueError("is outside the site. Copy or link it into the content folder.")
    return "/".join(path.parts)


def _within_the_item(name: str) -> str:
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts or "\0" in name:
        raise ValueError("is outside the item's folder. Copy or link it into the folder.")
    return "/".join(path.parts)


def _decimal(value: object) -> object:
    """With a decimal comma, or the minus sign of a word processor."""
    return value.replace(",", ".").replace("−", "-") if isinstance(value, str) else value


OneOrMore = Annotated[tuple[Entry, ...], BeforeValidator(_as_list)]
Number = Annotated[float, BeforeValidator(_decimal)]
# A path within an item's folder, and one that may also lead to the rest of content/.
OwnName = Annotated[str, AfterValidator(_within_the_item)]
SharedName = Annotated[str, AfterValidator(_relative)]
