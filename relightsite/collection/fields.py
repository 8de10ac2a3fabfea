"""The facts of a catalogue entry. The usual ones have translated labels and a known meaning."""

import re
from functools import cache

from relightsite.core.text import address_of

USUAL_FIELDS = (
    "type",
    "creator",
    "date",
    "period",
    "culture",
    "place",
    "material",
    "technique",
    "dimensions",
    "inscription",
    "subject",
    "provenance",
    "repository",
    "inventory",
    "bibliography",
)
# Those whose values are shared among objects, and so serve to narrow a collection down.
USUAL_FACETS = ("type", "material", "technique", "period", "culture", "place", "creator", "subject")

_ALIASES = {"object": "type", "object-type": "type", "inventory-number": "inventory"}


@cache
def field_key(name: str) -> str:
    """What a field is known by, however its name was capitalised or spaced."""
    key = re.sub(r"[-_.]+", "-", address_of(name)) or name
    return _ALIASES.get(key, key)
