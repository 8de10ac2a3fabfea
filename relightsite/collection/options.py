"""The keys under "options". Each encoding declares its own, and a layer has those of them all."""

from collections import Counter
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import GetPydanticSchema

from relightsite.collection.strict import Strict
from relightsite.core.choices import ENCODING_CHOICES


class Options(Strict):
    """Stored fits record only what differs from the defaults, so those must never change."""

    def __reduce__(self) -> tuple[Any, ...]:
        """A job is pickled for its worker, which must join the models for itself."""
        return _restored, (self.model_dump(exclude_unset=True),)


class MapOptions(Options):
    """Maps are known by their files, so these are allowed whichever encoding is named."""

    green: Literal["up", "down"] = "up"
    """Surface maps: where the normal map's green points. OpenGL has it up, and DirectX down."""


@cache
def joined_options() -> type[MapOptions]:
    """A model that extends those of all the encodings."""
    declared: dict[type[Options], None] = dict.fromkeys(
        [*map(options_model, ENCODING_CHOICES), MapOptions]
    )
    models = tuple(model for model in declared if model.model_fields)
    keys = Counter(key for model in models for key in model.model_fields)
    if shared := [key for key, count in keys.items() if count > 1]:
        raise TypeError(f"Encodings that share the options {shared} must share their model.")
    return type("Options", models, {"__module__": __name__})


def options_model(encoding: str) -> type[Options]:
    model = ENCODING_CHOICES[encoding].options
    assert issubclass(model, Options)
    return model


def _restored(values: dict[str, object]) -> Options:
    return joined_options().model_validate(values)


AllOptions = Annotated[MapOptions, GetPydanticSchema(lambda _, handler: handler(joined_options()))]
