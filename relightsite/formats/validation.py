"""What the readers share: JSON, sizes, and the wording of a refusal."""

import json
from pathlib import Path
from typing import Annotated, TypeVar
from xml.etree import ElementTree

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from relightsite.core.errors import RelightError, error
from relightsite.core.limits import LONGEST_SIDE
from relightsite.core.text_files import read_text

SideLength = Annotated[int, Field(ge=1, le=LONGEST_SIDE)]
# Far beyond any real weight, and far enough within a 32-bit float for sums of products.
Number = Annotated[float, Field(ge=-1e9, le=1e9)]


class ForeignModel(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


Model = TypeVar("Model", bound=BaseModel)


def refused(path: Path, cause: str) -> RelightError:
    return error(path, f"{cause}. Copy it again, or export it again from the tool that made it.")


def read_json(path: Path) -> dict[str, object]:
    try:
        fields = json.loads(read_text(path, 64_000_000))
    except (ValueError, RecursionError) as failure:
        raise error(
            path,
            "this JSON file is damaged or cut short. Copy it again. If you typed it, take out any "
            "comment, and any comma before a closing bracket.",
            getattr(failure, "lineno", None),
        ) from None
    if not isinstance(fields, dict):
        raise refused(path, "this JSON file does not describe a picture")
    return fields


def read_xml(path: Path, most_bytes: int = 100_000) -> ElementTree.Element:
    try:
        return ElementTree.fromstring(read_text(path, most_bytes))
    except (ElementTree.ParseError, LookupError, ValueError):
        raise refused(path, "this XML file is damaged or cut short") from None


def validated(model: type[Model], fields: dict[str, object], path: Path) -> Model:
    try:
        return model.model_validate(fields)
    except ValidationError as failure:
        detail = failure.errors()[0]
        key = next((part for part in reversed(detail["loc"]) if str(part).isidentifier()), "")
        key = detail["loc"][0] if detail["loc"][0] != "materials" else key
        if detail["type"] == "missing":
            raise refused(path, f'"{key}" is missing') from None
        given = str(detail["input"])[:40]
        raise refused(path, f'"{key}" cannot be {given} ({detail["msg"].lower()})') from None
