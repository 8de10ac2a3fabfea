"""The table of objects, and each object's text, capture, annotations and transcription."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from urllib.parse import quote, urlencode

from pydantic import BaseModel, ValidationError
from starlette.responses import Response

from relightsite.collection import Item, Side
from relightsite.collection.annotations import Annotation, Line, Part
from relightsite.core.errors import RelightError
from relightsite.core.text import title_of, unaccented
from relightsite.editor.captures import frame_size, marked, recognised
from relightsite.editor.forms import Field, Form, Scope
from relightsite.editor.notices import CAPTURE_KEYS, exclusion
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.routes.sites import start
from relightsite.editor.scopes import item_scope, side_scope
from relightsite.store.scale import with_scale

_ROWS = 50
_COLUMNS = ("date", "material", "inventory")
_FIRST = ("title", "summary", "description", "alt", "credit", "rights", "draft")
# Each pointing tool, and the keys that it sets.
_TOOLS = {
    "sphere": ("sphere",),
    "crop": ("crop", "rotate"),
    "grey_patch": ("grey_patch",),
    "scale": ("pixel_size",),
}
# The lists of places on an object: what each entry is called, its model, and its first fields.
_PARTS: dict[str, tuple[str, type[Part], tuple[str, ...]]] = {
    "annotations": ("annotation", Annotation, ("title", "text")),
    "transcription": ("line", Line, ("reading", "translation")),
}
_SHAPES = ("box", "point", "polygon")


@dataclass(frozen=True)
class Status:
    """`name` is a key of the words, after "status."."""

    name: str
    done: float | None = None
    thumbnail: str = ""


def status_of(call: Call, sides: tuple[Side, ...]) -> Status:
    live, names = call.site.live, [layer.stored for side in sides for layer in side.layers]
    info = live.info(names[0])
    thumbnail = f"/pictures/{quote(names[0])}/thumbnail.jpg?v={info.revision}" if info else ""
    progress = [each for name in names if (each := live.fitter.progress.get(name))]
    if any(each.problems for each in progress):
        return Status("failed", None, thumbnail)
    if working := next((each for each in progress if each.done is not None), None):
        name = {"Fitting": "fitting", "Writing tiles": "writing"}.get(working.task, "checking")
        return Status(name, working.done, thumbnail)
    is_waiting = any(each.task for each in progress) or not all(map(live.info, names))
    return Status("waiting" if is_waiting else "ready", None, thumbnail)


def side_title(call: Call, side: Side) -> str:
    return call.words_of(side.title) or call.say.first(f"side.{side.name}") or title_of(side.name)


def picture_of(call: Call, side: Side) -> dict[str, object] | None:
    """What the editor's own viewer needs. None until the side has been fitted."""
    infos = [(layer, call.site.live.info(layer.stored)) for layer in side.layers]
    if not (first := infos[0][1]):
        return None
    layers = [
        {
            "src": f"/pictures/{quote(layer.stored)}/info.json?v={info.revision}",
            "name": layer.name,
            "label": call.words_of(layer.title) or layer.name or call.say("layer.relightable"),
        }
        for layer, info in infos
        if info
    ]
    return {"layers": layers, "millimetres": with_scale(first, side.layers[0]).pixel_size}


def table(call: Call) -> Response:
    if not call.editor.site:
        return start(call)
    site, wanted, form = call.site, unaccented(call.query.get("q", "")), call.form()
    items = [
        item
        for item in site.items
        if wanted in unaccented(" ".join([item.id, call.words_of(item.title), *_facts(item)]))
    ]
    pages = -(-len(items) // _ROWS)
    number = next((n for n in range(1, pages + 1) if str(n) == call.query.get("page")), 1)
    rows = []
    for item in items[(number - 1) * _ROWS : number * _ROWS]:
        cells: list[Field] = []
        with suppress(RelightError):
            scope = item_scope(site, item)
            facts = {each.label: each for each in form.facts(scope)}
            cells = [facts[call.say(f"field.{key}")] for key in _COLUMNS]
            cells.append(form.field(scope, "draft"))
        rows.append((item, status_of(call, item.sides), cells))
    return call.page(
        "objects",
        rows=rows,
        columns=[*(call.say(f"field.{key}") for key in _COLUMNS), call.say("label.draft")],
        number=number,
        pages=pages,
        query=call.query.get("q", ""),
        warnings=call.notices.all([], site.live.warnings),
    )


def _facts(item: Item) -> list[str]:
    return [str(text) for _, text in item.facts.values()]


def _chosen(call: Call) -> tuple[Item, Side]:
    if not (item := call.site.item(call.path["id"])):
        raise NotFound
    side = next((each for each in item.sides if each.name == call.query.get("side")), item.sides[0])
    call.site.live.fitter.wanted = [layer.stored for layer in side.layers]
    return item, side


def _page(call: Call, name: str, item: Item, side: Side, **values: object) -> Response:
    own = [each for each in call.site.live.warnings if each.path.is_relative_to(item.folder)]
    return call.page(
        name,
        item=item,
        side=side,
        sides={each.name: side_title(call, each) for each in item.sides if each.name},
        status=status_of(call, (side,)),
        notices=call.notices.of_side(item, side),
        warnings=call.notices.all([], own),
        **values,
    )


def text(call: Call) -> Response:
    item, side = _chosen(call)
    scope = item_scope(call.site, item)
    form = call.form(usual={("title",): title_of(item.folder.name)})
    has_sides = bool(side.name)
    shown = (*_FIRST, "metadata", *_PARTS)
    apart = ("source", "layers", "exclude", "mask") if has_sides else CAPTURE_KEYS
    return _page(
        call,
        "object",
        item,
        side,
        first=form.fields(scope, _FIRST),
        of_side=form.fields(side_scope(call.site, item, side), ("title", "alt")) * has_sides,
        facts=form.field(scope, "metadata"),
        is_shown=any(each.item is item for each, _ in getattr(call.site.live.latest, "shown", ())),
        others=form.others(scope, *shown, *apart),
        file=scope.document.name,
        preview=call.preview(item.address(side)),
    )


def capture(call: Call) -> Response:
    item, side = _chosen(call)
    site, layer, form = call.site, side.layers[0], call.form()
    scope, (problems, warnings) = side_scope(site, item, side), site.faults(layer.stored)
    found = recognised(layer, site.live.workspace.encoded, warnings)
    picture, info = picture_of(call, side), site.live.info(layer.stored)
    tools = list(_TOOLS) if found.photographs else ["scale"] * bool(picture)
    name, tool = call.query.get("tool", ""), None
    size = frame_size(layer, name == "sphere") if found.photographs else None
    if size and (name in tools or not picture):
        kind = "sphere" if name == "sphere" else "object"
        picture = {"layers": [{"src": f"/frames/{quote(layer.stored)}/{kind}/info.json"}]}
    elif info and name == "scale":
        size = round(info.width * (info.reduction or 1)), info.height
    if size and name in tools:
        sphere = layer.settings.sphere
        tool = {
            "name": name,
            "targets": {key: scope.target(key) for key in _TOOLS[name]},
            "shapes": marked(layer, name, size, problems),
            "rotation": layer.settings.rotate if name == "crop" else 0,
            "width": size[0],
            "millimetres": round(size[0] * (layer.pixel_size or 0), 1),
            "calibration": sphere.photographs if sphere else "",
        }

    def thumbnail(path: Path) -> str:
        within = path.relative_to(layer.folder).as_posix()
        query = {"name": within, "v": path.stat().st_mtime_ns}
        return f"/photographs/{quote(layer.stored)}?{urlencode(query, errors='surrogateescape')}"

    keys = [key for key in CAPTURE_KEYS if key in scope.model.model_fields and key != "quality"]
    return _page(
        call,
        "capture",
        item,
        side,
        found=found,
        thumbnail=thumbnail,
        exclusion=exclusion(site, item, side, layer.settings.exclude),
        tools={each: any(scope.target(key)["was"] for key in _TOOLS[each]) for each in tools},
        tool=tool,
        picture=picture,
        quality=form.field(scope, "quality"),
        others=form.fields(scope, (key for key in keys if key != "source" or not side.name)),
        folder=layer.source if (layer.folder / layer.source).is_dir() else "",
    )


def entries_of(scope: Scope, key: str, model: type[BaseModel]) -> list[Scope]:
    own = scope.holding(key)
    given = own.values.get(key)
    count = len(given) if isinstance(given, list) else 0
    return [Scope.of(own.document, model, (*own.at, key, index)) for index in range(count)]


def entry_of(form: Form, scope: Scope, first: tuple[str, ...], **more: object) -> dict[str, object]:
    """An annotation or a step, as its list shows it."""
    fields, others = form.fields(scope, first), form.others(scope, *first)
    claimed = [problem for each in (*fields, *others) for problem in each.problems]
    problems = form.problems_at(scope.document, scope.at)
    return {
        "fields": fields,
        "others": others,
        "is_faulty": bool(problems),
        "problems": [problem for problem in problems if problem not in claimed],
        "target": {"file": scope.document.name, "at": scope.at, "was": scope.values},
        "details": {
            "targets": {key: scope.target(key) for key in scope.model.model_fields},
            **more,
        },
    }


def parts(key: str, call: Call) -> Response:
    item, side = _chosen(call)
    scope, form, entries = side_scope(call.site, item, side), call.form(), []
    noun, model, first = _PARTS[key]
    # A line has a language of its own, which need not be among the site's.
    form.choices = {name: each for name, each in form.choices.items() if name != "language"}
    for each in entries_of(scope, key, model):
        details: dict[str, object] = {}
        with suppress(ValidationError):
            own = {name: value for name, value in each.values.items() if name in Part.model_fields}
            part = Part.model_validate(own)
            shape = next(name for name in _SHAPES if getattr(part, name))
            view = part.view.model_dump(include={"region", "light", "rotation", "mode"})
            details = {"view": view, "shape": shape, "values": getattr(part, shape)}
        entries.append(entry_of(form, each, first, **details))
    return _page(
        call,
        "annotations",
        item,
        side,
        key=key,
        noun=noun,
        address=item.address(side),
        entries=entries,
        target=scope.target(key),
        picture=picture_of(call, side),
    )


ROUTES: Routes = {
    ("GET", "/"): table,
    ("GET", "/objects/{id}/"): text,
    ("GET", "/objects/{id}/capture"): capture,
    **{("GET", f"/objects/{{id}}/{key}"): partial(parts, key) for key in _PARTS},
}
