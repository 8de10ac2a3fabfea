"""Lists the public names of this version. Run as a module, it prints them for public-names.txt."""

import inspect
import json
import re

import click

import relightsite
from relightsite.cli import main
from relightsite.collection import site_file, story_file
from relightsite.collection.fields import USUAL_FIELDS
from relightsite.collection.schema import SCHEMAS
from relightsite.collection.words import known_words, shipped_languages

MODELS = {name: model for name, (model, _) in SCHEMAS.items()} | {
    "page": story_file.PageFile,
    "viewer-block": story_file.ViewerBlock,
    "table-block": story_file.TableBlock,
    "theme": site_file.ThemeFile,
}


def command_names():
    for name, command in main.commands.items():
        yield f"command {name}"
        arguments = [each for each in command.params if isinstance(each, click.Argument)]
        for number, argument in enumerate(arguments, 1):
            yield f"command {name} argument {number} {argument.human_readable_name}"
        for option in (each for each in command.params if isinstance(each, click.Option)):
            yield from (f"command {name} {flag}" for flag in option.opts)
            for choice in getattr(option.type, "choices", ()):
                yield f"command {name} {option.opts[-1]} {choice}"


def python_names():
    for name in relightsite.__all__:
        yield f"python {name}"
        if inspect.isfunction(function := getattr(relightsite, name)):
            for number, each in enumerate(inspect.signature(function).parameters.values(), 1):
                place = "keyword" if each.kind is each.KEYWORD_ONLY else f"argument {number}"
                default = "" if each.default is each.empty else f"={each.default!r}"
                yield f"python {name} {place} {each.name}{default}"


def keys_in(schema, definitions, path):
    """Every key below `path`, and every value of those that are a choice."""
    schema = definitions[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    yield from (f"{path}: {value}" for value in schema.get("enum", ()))
    for key, inner in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from keys_in(inner, definitions, f"{path}.{key}")
    for inner in (*schema.get("anyOf", ()), schema.get("items")):
        if isinstance(inner, dict):
            yield from keys_in(inner, definitions, path)


def yaml_names():
    for name, model in MODELS.items():
        schema = json.loads(json.dumps(model.model_json_schema(), default=str))
        yield from keys_in(schema, schema.get("$defs", {}), f"yaml {name}")
    yield from (f"yaml field {name}" for name in USUAL_FIELDS)


def word_names():
    yield from (f"language {code}" for code in shipped_languages())
    for key, words in known_words().items():
        yield f"word {key}"
        yield from (f"word {key} {name}" for name in re.findall(r"\{\w+\}", words))


def public_names():
    return sorted({*command_names(), *python_names(), *yaml_names(), *word_names()})


if __name__ == "__main__":
    print("\n".join(public_names()))
