"""JSON Schemas of the YAML files, by which editors complete and check keys."""

import ast
import inspect
import json
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from relightsite.collection.fields import USUAL_FIELDS
from relightsite.collection.item_file import ItemFile
from relightsite.collection.site_file import SiteFile
from relightsite.collection.story_file import StoryFile
from relightsite.collection.strict import Strict
from relightsite.collection.words import known_words, shipped_words

# Each model, and the files that it is for.
SCHEMAS: dict[str, tuple[type[BaseModel], str]] = {
    "site": (SiteFile, "content/site.yaml"),
    "item": (ItemFile, "content/items/*/item.yaml"),
    "story": (StoryFile, "content/stories/*.yaml"),
}
_YES_OR_NO = [form for word in ("yes", "no", "on", "off") for form in (word, word.title())]


class _Described(GenerateJsonSchema):
    """With the fields' docstrings. Pydantic could read them itself, but would at every start."""

    def model_schema(self, schema: ModelSchema) -> dict[str, Any]:
        made = super().model_schema(schema)
        for model in schema["cls"].__mro__:
            if not issubclass(model, Strict) or not inspect.get_annotations(model):
                continue
            (source,) = ast.parse(inspect.getsource(model)).body
            for first, second in pairwise(source.body if isinstance(source, ast.ClassDef) else []):
                match first, second:
                    case ast.AnnAssign(target=ast.Name(key)), ast.Expr(ast.Constant(words)):
                        made["properties"][key].setdefault("description", words)
        return made


def described_schema(model: type[BaseModel]) -> dict[str, Any]:
    return model.model_json_schema(schema_generator=_Described)


def schema_text(name: str) -> str:
    schema = described_schema(SCHEMAS[name][0])
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **_as_typed(schema)}
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def _as_typed(schema: dict[str, Any]) -> dict[str, Any]:
    """An editor takes 1984 for a number and "yes" for text, where we read each as its key asks."""
    schema = {key: value for key, value in schema.items() if key != "title"}
    if schema.get("default") in (None, "", [], {}) or isinstance(schema.get("default"), dict):
        schema.pop("default", None)
    for key in ("$defs", "properties"):
        if key in schema:
            schema[key] = {name: _as_typed(inner) for name, inner in schema[key].items()}
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            schema[key] = _as_typed(schema[key])
    if "anyOf" in schema:
        schema["anyOf"] = [_as_typed(inner) for inner in schema["anyOf"]]

    properties = schema.get("properties", {})
    if "metadata" in properties:
        for key in USUAL_FIELDS:
            label = f'Shown as "{shipped_words("en")[f"field.{key}"]}".'
            properties[key] = properties["metadata"]["additionalProperties"] | {
                "description": label
            }
    if "words" in properties:
        text = properties["words"]["additionalProperties"]
        schema["$defs"]["Text"] = text
        properties["words"]["additionalProperties"] = False
        properties["words"]["patternProperties"] = {r"^viewer\.room\.": {"$ref": "#/$defs/Text"}}
        properties["words"]["properties"] = {
            key: {"$ref": "#/$defs/Text", "description": words}
            for key, words in known_words().items()
        }
    if schema.get("type") == "string" and "enum" not in schema:
        schema["type"] = ["string", "number", "boolean", "null"]
    elif schema.get("type") == "boolean":
        del schema["type"]
        schema["enum"] = [True, False, *_YES_OR_NO]
    elif schema.get("type") == "array" and "string" in schema.get("items", {}).get("type", ""):
        schema["type"] = ["array", "string"]
    return schema
