"""Settings given on the command line or to a Python function."""

from pathlib import Path

from pydantic import ValidationError

from relightsite.collection.documents import error_message
from relightsite.collection.fit_settings import FitSettings
from relightsite.core.errors import Problem, RelightError


def overridden(
    settings: FitSettings, encoding: str | None, quality: str | None, source: Path
) -> FitSettings:
    """`encoding` is a name, perhaps with options: "hsh" or "ycc:luma=9,chroma=3"."""
    fields = settings.model_dump(exclude_defaults=True) | ({"quality": quality} if quality else {})
    if encoding:
        name, _, options = encoding.partition(":")
        pairs = [option.partition("=") for option in options.split(",") if option.strip()]
        fields |= {"encoding": name, "options": {key.strip(): value for key, _, value in pairs}}
    try:
        settings = FitSettings.model_validate(fields)
        messages = list(settings.misplaced_options.values())
    except ValidationError as failure:
        messages = [error_message(detail, FitSettings) for detail in failure.errors()]
    if messages:
        raise RelightError(*(Problem(source, message) for message in messages))
    return settings
