"""Where each key and value of a YAML text starts and ends, as indices into the text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ruamel.yaml import YAML
from ruamel.yaml.events import (
    CollectionEndEvent,
    CollectionStartEvent,
    Event,
    MappingStartEvent,
    NodeEvent,
    ScalarEvent,
)

from relightsite.collection.yaml_file import as_parsed

_COLON = re.compile(r"\s*:")
# Comments, anchors and tags may come before it.
_DASH = re.compile(r"(?:\s|#.*\n|[&!]\S*\s|---\s)*+-")


@dataclass
class Span:
    """A value. It ends with its last character, before any comment."""

    start: int
    end: int
    # A scalar's quote, or its sign if it is a block of text. "[" or "{" for a list or a mapping in
    # brackets, and "-" or ":" for one that is written line by line.
    style: str = ""
    entries: list["Entry"] = field(default_factory=list)

    @property
    def is_bracketed(self) -> bool:
        return self.style in ("[", "{")

    @property
    def is_inline(self) -> bool:
        return self.style not in ("|", ">", "-", ":")


@dataclass
class Entry:
    """`start` is that of its key or dash, and `after` follows its colon or dash."""

    key: str | int
    start: int
    after: int
    value: Span


def spans_of(text: str) -> Span | None:
    """Of a valid document. None if it holds no value."""
    text = as_parsed(text)
    events = iter(YAML(typ="safe", pure=True).parse(text))
    first = next((event for event in events if isinstance(event, NodeEvent)), None)
    if first is None or isinstance(first, ScalarEvent):
        return None
    return _span(text, first, events, 0)


def _span(text: str, event: Event, events: Iterator[Event], after: int) -> Span:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, CollectionStartEvent):
        if isinstance(event, ScalarEvent) and not event.value and not event.style:
            return Span(after, after)
        style = event.style if isinstance(event, ScalarEvent) else ""
        return Span(start, start + len(text[start:end].rstrip(" \t\n")), style or "")

    is_mapping = isinstance(event, MappingStartEvent)
    span = Span(start, after, "-:[{"[is_mapping + 2 * bool(event.flow_style)])
    while not isinstance(inner := next(events), CollectionEndEvent):
        key: str | int = len(span.entries)
        first = last = inner.start_mark.index
        if is_mapping:
            key, last = str(getattr(inner, "value", "")).strip(), inner.end_mark.index
            last = colon.end() if (colon := _COLON.match(text, last)) else last
            inner = next(events)
        elif not span.is_bracketed and (dash := _DASH.match(text, span.end)):
            first, last = dash.end() - 1, dash.end()
        span.entries.append(Entry(key, first, last, _span(text, inner, events, last)))
        span.end = span.entries[-1].value.end
    if span.is_bracketed:
        span.end = inner.end_mark.index
    return span
