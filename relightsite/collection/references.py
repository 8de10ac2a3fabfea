"""What the curator's links, steps and blocks refer to."""

import posixpath
import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from urllib.parse import unquote

from relightsite.collection.documents import ReadContext
from relightsite.collection.markdown import (
    Block,
    cited_keys,
    is_block,
    may_refer,
    mentions,
    pieces_of,
    read_block,
    strays,
    tokens_of,
)
from relightsite.collection.media import DOCUMENTS, PICTURES, find_media
from relightsite.collection.model import Item, Side
from relightsite.collection.story_file import TableBlock, View
from relightsite.collection.texts import LocatedText
from relightsite.collection.theme_settings import room_key
from relightsite.core.choices import MODE_CHOICES
from relightsite.core.errors import Place, RelightError, suggestion
from relightsite.core.text import address_of

_MOST_PIECES = 24


@dataclass(frozen=True)
class PageLink:
    """`address` is from the root of a language's pages. `rest` is a query or a fragment."""

    address: str
    rest: str


@dataclass(frozen=True)
class Target:
    """What a step or a block shows. `layer` counts the side's, from 0.

    With a `room`, it is the rendering in that room instead.
    """

    item: Item
    side: Side
    layer: int = 0
    room: str = ""


class UnreadItem(RelightError):
    """A reference to an item whose own faults have been reported. It adds no problem."""


def _check_rendering(view: View, place_of: Callable[[str], Place]) -> None:
    """A rendering is one fixed picture, without normals."""
    if view.room or MODE_CHOICES[view.mode].uses_normals:
        key = "room" if view.room else "mode"
        raise place_of(key).error(
            f'the layer "{view.layer}" is a finished rendering, which "{key}" cannot change. '
            f'Remove either "{key}" or "layer".'
        )


class References:
    """`addresses` tells whether each page is a draft. `unread` are the ids of faulty items.

    `works` are the keys of the bibliography.
    """

    def __init__(
        self,
        content: Path,
        items: Iterable[Item],
        addresses: dict[str, bool],
        unread: set[str],
        rooms: Iterable[str],
        works: Collection[str] = (),
    ) -> None:
        self._works = works
        # Each citation that has been checked, and the text that it is in.
        self.cited: list[tuple[str, Place]] = []
        self._rooms = list(rooms)
        self._content = content
        self._items = {item.id: item for item in items}
        self._unread = unread
        self.addresses = addresses | {f"items/{id}/": False for id in unread}
        self._aliases = {}
        for item in self._items.values():
            for side in item.sides:
                self.addresses[item.address(side)] = item.values.draft
                for way in ("", "sides/"):
                    self._aliases[f"items/{item.id}/{way}{side.name}/"] = item.address(side)

    def side(self, name: str, place: Place) -> Target:
        id, _, side = (address_of(part) for part in name.strip("/").partition("/"))
        if id in self._unread:
            raise UnreadItem()
        if not (item := self._items.get(id)):
            remedy = suggestion(id, self._items)
            raise place.error(f'"{name}" is not a folder in content/items. {remedy}')
        for each in item.sides:
            if side in ("", each.name):
                return Target(item, each)
        names = [each.name for each in item.sides]
        remedy = suggestion(side, names) if names[0] else f'Write "{id}" alone.'
        raise place.error(f'"{id}" has no side "{side}". {remedy}')

    def view(self, view: View, place_of: Callable[[str], Place]) -> Target:
        """`place_of` tells where each of its keys was written."""
        of_object, of_layer = place_of("object"), place_of("layer")
        self._check_room(view.room, place_of("room"))
        if not view.object:
            raise of_object.error('this does not name an object. Add "object: ID".')
        target = self.side(view.object, of_object)
        wanted = address_of(view.layer)
        for index, layer in enumerate(target.side.layers):
            if wanted in (layer.name, *(address_of(title) for _, title in layer.title.versions)):
                return Target(target.item, target.side, index)
        if wanted in self._rooms:
            _check_rendering(view, place_of)
            return Target(target.item, target.side, room=wanted)
        names = [layer.name for layer in target.side.layers[1:]]
        names += get_close_matches(wanted, self._rooms, cutoff=0.5)
        other = (
            "Remove this line. If the object is made of surface maps, you can name one of the "
            'site\'s "rooms".'
        )
        remedy = suggestion(wanted, names) if names else other
        raise of_layer.error(f'"{view.object}" has no layer "{view.layer}". {remedy}')

    def _check_room(self, room: str, place: Place) -> None:
        if room and room_key(room) not in self._rooms:
            remedy = suggestion(room, self._rooms)
            raise place.error(f'"{room}" is not among the site\'s "rooms". {remedy}')

    def block(self, block: Block) -> list[Target]:
        if not isinstance(block.values, TableBlock):
            return [self.view(block.values, block.place)]
        self._check_room(block.values.room, block.place("room"))
        place, pieces = block.place("pieces"), pieces_of(block.values)
        for name, *numbers in pieces:
            if not re.fullmatch(r"(-?\d*\.?\d+(e-?\d+)?,){2,3}|,", ",".join(numbers) + ","):
                raise place.error(
                    f'the place of "{name}" cannot be read. Write "name,x,y,degrees" for each '
                    "piece, with semicolons between them, or paste a link from the light table."
                )
        if not 0 < len(pieces) <= _MOST_PIECES:
            raise place.error(f"a table holds 1 to {_MOST_PIECES} pieces. Add or remove some.")
        return [self.side(name, place) for name, *_ in pieces]

    def link(self, address: str, place: Place, is_picture: bool = False) -> PageLink | Path | None:
        """A page of the site, a file to publish, or None for an address to keep as it is."""
        if not address or re.match(r"[A-Za-z][\w+.-]+:|//|#", address):
            return None
        written = re.split(r"[?#]", address)[0]
        name = unquote(written)
        if is_picture:
            return find_media(self._content, name, place, PICTURES)
        if name.lower().endswith(PICTURES + DOCUMENTS):
            return find_media(self._content, name, place, PICTURES + DOCUMENTS)
        tries = [self._tidied(posixpath.join(base, name)) for base in self._bases(place.path)]
        for each in tries:
            if (found := self._aliases.get(each, each)) in self.addresses:
                return PageLink(found, address[len(written) :])
        if any(each.startswith(f"items/{id}/") for each in tries for id in self._unread):
            raise UnreadItem()
        if "@" in name:
            raise place.error(f'for an e-mail address, write the link as "mailto:{name}".')
        guess = suggestion(self._tidied(name.lstrip("./")), filter(None, self.addresses))
        if not guess.endswith("?") or name.startswith("www."):
            guess = (
                'Write a page\'s address, such as "items/coin/", or a full address that starts '
                "with https://."
            )
        raise place.error(f'the link "{name}" leads to no page of this site. {guess}')

    def _bases(self, path: Path) -> list[str]:
        """A link may start from its page's address, its file's folder or the site's root."""
        parts = path.relative_to(self._content).parts
        own = ""
        if parts[0] == "items.csv":
            own = "items/-"
        elif len(parts) > 1:
            own = f"{parts[0]}/{parts[1] if parts[2:] else parts[1].partition('.')[0]}"
        return [own, posixpath.dirname(own), "", "items", "pages", "stories"]

    @staticmethod
    def _tidied(path: str) -> str:
        path = posixpath.normpath(path).removeprefix("/").removeprefix("content/")
        path = re.sub(r"(^|/)(index\.html|item\.yaml)$|(\.[a-z]{2})?\.(md|ya?ml)$", "", path)
        parts = [part for part in path.split("/") if part not in ("", ".")]
        return "".join(f"{address_of(part) or part}/" for part in parts)

    def check(self, text: LocatedText, reading: ReadContext) -> list[tuple[Target, Place]]:
        """Reports what a text's links and blocks do not find. Returns the objects that it shows."""
        if not may_refer(text):
            return []
        tokens, shown = tokens_of(text, bool(self._works)), []
        for key, place in cited_keys(tokens, text):
            if key in self._works:
                self.cited.append((key, text.place))
                continue
            guess = suggestion(key, self._works)
            remedy = guess if guess.endswith("?") else "Add the work to it, or correct the key."
            message = f'the bibliography has no work with the key "{key}". {remedy}'
            reading.problems.found.append(place.problem(message))
        for stray, place in strays(tokens, text):
            if stray[0] == "[" or stray[1:].lower() in self._works:
                remedy = (
                    f'Add a line "{stray}: …"'
                    if stray[0] == "["
                    else f"To cite it, write [{stray}]"
                )
                message = f'"{stray}" is shown as it was typed. {remedy}.'
                reading.problems.warnings.append(place.problem(message))
        for mention in mentions(tokens, text):
            with reading.problems.gather():
                self.link(mention.address, mention.place, mention.is_picture)
        for token in filter(is_block, tokens):
            with reading.problems.gather():
                block = read_block(token, text, reading)
                shown += [(target, block.place()) for target in self.block(block)]
        return shown
