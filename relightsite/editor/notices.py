"""Problems and warnings as the editor shows them, each with a button that acts on it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, urlencode

from relightsite.capture.photograph_set import CONTACT_SHEET
from relightsite.collection import Item, Side
from relightsite.collection.documents import Location
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.core.errors import Problem, RelightError
from relightsite.core.text import address_of
from relightsite.editor.files.documents import model_of
from relightsite.editor.forms import field_id, location_of
from relightsite.editor.scopes import side_scope
from relightsite.editor.state import OpenSite
from relightsite.editor.words import Words

CAPTURE_KEYS = (*FIT_KEYS, "pixel_size", "source", "layers")


@dataclass(frozen=True)
class Button:
    """It leads to `address`, or with a `body` it posts that there."""

    label: str
    address: str
    body: dict[str, object] | None = None


@dataclass(frozen=True)
class Notice:
    place: str
    text: str
    is_problem: bool
    buttons: list[Button] = field(default_factory=list)


def sentence(message: str) -> str:
    """A message follows a file's name elsewhere, and so starts in lower case."""
    return message[:1].upper() + message[1:]


def object_address(item: Item, side: Side | None = None, tab: str = "", **query: str) -> str:
    query |= {"side": side.name} if side and side.name else {}
    return f"/objects/{quote(item.id)}/{tab}" + f"?{urlencode(query)}" * bool(query)


def text_address(name: str) -> str:
    return f"/text?{urlencode({'file': name})}"


def exclusion(site: OpenSite, item: Item, side: Side, names: Iterable[str]) -> dict[str, object]:
    """The change by which exactly these photographs are left out."""
    return side_scope(site, item, side).target("exclude") | {"value": list(names) or None}


class Notices:
    def __init__(self, site: OpenSite, say: Words) -> None:
        self._site, self._say = site, say

    def all(self, problems: Iterable[Problem], warnings: Iterable[Problem] = ()) -> list[Notice]:
        found = dict.fromkeys(warnings, False) | dict.fromkeys(problems, True)
        ordered = sorted(found, key=lambda problem: not found[problem])
        return [self._notice(problem, found[problem]) for problem in ordered[:100]]

    def of_side(self, item: Item, side: Side) -> list[Notice]:
        faults = [self._site.faults(layer.stored) for layer in side.layers]
        return [
            self._notice(problem, is_problem, (item, side))
            for is_problem in (True, False)
            for each in faults
            for problem in dict.fromkeys(each[not is_problem])
        ]

    def _notice(
        self, problem: Problem, is_problem: bool, owner: tuple[Item, Side] | None = None
    ) -> Notice:
        root, path = self._site.root, problem.path
        name = path.relative_to(root).as_posix() if path.is_relative_to(root) else str(path)
        text, buttons = sentence(problem.message), list[Button]()
        # Where the file can no longer be read, the notice has no button until it is read again.
        with suppress(RelightError):
            if problem.remedy and (concerned := owner or self._side_of(path)):
                # The rest says what to write in a file, which the button does.
                text = re.split(r"(?<=\.) ", text)[0]
                text, buttons = self._remedies(problem, text, *concerned)
            else:
                buttons = self._ways_to(problem, name, owner)
        is_own = owner and path in (owner[0].folder, owner[0].folder / "item.yaml")
        place = "" if is_own or name == "." else path.name if owner else name
        return Notice(place.removeprefix("content/"), text, is_problem, buttons)

    def _remedies(
        self, problem: Problem, text: str, item: Item, side: Side
    ) -> tuple[str, list[Button]]:
        assert problem.remedy
        say, key, value = self._say, problem.remedy.key, problem.remedy.value
        settings, scope = side.layers[0].settings, side_scope(self._site, item, side)
        if key == "exclude":
            names = dict.fromkeys([*settings.exclude, *map(str, value)])
            change = exclusion(self._site, item, side, names)
            return text, [Button(say("fix.exclude"), "/changes", {"changes": [change]})]
        tool = Button(say(f"tool.{key}.open"), object_address(item, side, "capture", tool=key))
        if key == "crop" and value:
            change = scope.target("crop") | {"value": value}
            return text, [Button(say("fix.crop"), "/changes", {"changes": [change]}), tool]
        if key == "sphere" and value:
            return say("sphere.found"), [Button(say("fix.sphere"), tool.address)]
        return say("sphere.unknown") if key == "sphere" else text, [tool]

    def _ways_to(
        self, problem: Problem, name: str, owner: tuple[Item, Side] | None
    ) -> list[Button]:
        say, path = self._say, problem.path
        if model_of(name) and path.exists():
            return [Button(say("fix.show"), self._field_address(problem, name))]
        if path.name == CONTACT_SHEET:
            return [Button(say("fix.look"), f"/pictures/{quote(path.parent.name)}/{path.name}")]
        if path.parent == self._site.live.workspace.encoded and not owner:
            is_used = path.name in self._site.live.layers
            return [] if is_used else [Button(say("delete"), "/delete", {"result": path.name})]
        if owner:
            address = object_address(*owner, "capture")
            return [Button(say("fix.photographs"), f"{address}#photographs")]
        if item := self._item_of(path):
            return [Button(say("fix.photographs"), object_address(item, None, "capture"))]
        if path == self._site.root / "public":
            return [Button(say("label.max_site_size"), f"/site#{_SIZE_FIELD}")]
        return []

    def _item_of(self, path: Path) -> Item | None:
        return next((item for item in self._site.items if path.is_relative_to(item.folder)), None)

    def _side_of(self, path: Path) -> tuple[Item, Side] | None:
        if item := self._item_of(path):
            for side in item.sides:
                if not side.name or path.is_relative_to(item.folder / side.layers[0].source):
                    return item, side
        return None

    def _field_address(self, problem: Problem, name: str) -> str:
        """What no form can show is put right in the file's text."""
        at: Location = ()
        with suppress(RelightError):
            at = location_of(problem, self._site.document(problem.path).typed)
        kind, path = name.split("/")[1], problem.path
        if kind == "pages" and at == ():
            return f"/pages/{quote(address_of(path.name.partition('.')[0]))}"
        if not at or problem.message.startswith("unknown key"):
            return text_address(name)
        anchor = f"#{quote(field_id(name, at))}"
        if kind in ("stories", "pages"):
            id = address_of(path.stem if kind == "stories" else path.name.partition(".")[0])
            return f"/{kind}/{quote(id)}{anchor}"
        if kind != "items":
            return f"/site{anchor}"
        if not (item := self._item_of(path)):
            return text_address(name)
        side = next((each for each in item.sides if each.home == path), None)
        if at[0] == "sides" and len(at) > 2 and isinstance(at[1], int) and at[2] != "source":
            side, at = item.sides[min(at[1], len(item.sides) - 1)], at[2:]
        is_of_capture = at[0] in CAPTURE_KEYS and (side or len(item.sides) == 1)
        has_tab = at[0] in ("annotations", "transcription")
        tab = str(at[0]) if has_tab else "capture" if is_of_capture else ""
        return object_address(item, side, tab) + anchor


_SIZE_FIELD = field_id("content/site.yaml", ("max_site_size",))
