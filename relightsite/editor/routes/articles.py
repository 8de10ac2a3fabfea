"""Stories and pages."""

from contextlib import suppress
from pathlib import Path
from typing import Literal
from urllib.parse import quote

from pydantic import BaseModel, ValidationError
from starlette.responses import Response

from relightsite.collection.articles import check_address, page_files, story_files
from relightsite.collection.documents import ReadContext
from relightsite.collection.story_file import PageFile, Step, StoryFile, View
from relightsite.core.errors import Place, RelightError
from relightsite.core.text import address_of, title_of
from relightsite.editor.files.documents import typed_value
from relightsite.editor.files.site_folder import within
from relightsite.editor.files.uploads import free_name
from relightsite.editor.files.yaml_editing import with_value
from relightsite.editor.files.yaml_writing import Value
from relightsite.editor.forms import Scope
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.routes.objects import entries_of, entry_of, picture_of, side_title
from relightsite.editor.state import OpenSite

Kind = Literal["stories", "pages"]
_FIRST = ("title", "summary", "description", "draft")


def files_of(site: OpenSite, kind: str) -> dict[str, dict[str, Path]]:
    """By id and language. Those that have faults are among them, so that they can be put right."""
    folder = site.root / "content" / kind
    if kind == "stories":
        return story_files(folder, ReadContext())
    return page_files(folder, site.languages, ReadContext())


def _sides(call: Call) -> dict[str, dict[str, object]]:
    return {
        item.reference(side): {
            "title": call.words_of(item.title) + f": {side_title(call, side)}" * bool(side.name),
            "picture": picture_of(call, side),
        }
        for item in call.site.items
        for side in item.sides
    }


def index(call: Call) -> Response:
    kind, latest = call.request.scope["path"].strip("/"), call.site.live.latest
    read = {each.id: each for each in getattr(latest, kind, ())}
    ids = dict.fromkeys([*read, *files_of(call.site, kind)])
    rows = [
        (id, call.words_of(read[id].title), read[id].values.draft)
        if id in read
        else (id, title_of(id), False)
        for id in ids
    ]
    sides = _sides(call) if kind == "stories" else {}
    sides = dict(sorted(sides.items(), key=lambda each: not each[1]["picture"]))
    preview = call.preview("stories/" if read and kind == "stories" else "")
    return call.page("articles", kind=kind, rows=rows, sides=sides, preview=preview)


class _New(BaseModel):
    kind: Kind
    title: str
    object: str = ""


def create(call: Call) -> object:
    given, site = call.given(_New), call.site
    title = typed_value(given.title) or call.say(f"{given.kind}.untitled")
    id = address_of(free_name(str(title).replace(".", " "), set(files_of(site, given.kind))))
    text = with_value("", ("title",), title)
    if given.kind == "stories":
        step: Value = {"object": typed_value(given.object), "title": call.say("step.first")}
        name, text = f"{id}.yaml", with_value(text, ("steps", 0), step)
    else:
        name, text = f"{id}.md", f"---\n{text}---\n"
    check_address(id, path := within(site.root, f"content/{given.kind}/{name}"))
    with site.lock:
        site.history.save(path, None, text.encode())
    site.read(path)
    return {"go": f"/{given.kind}/{quote(id)}"}


def _paths(call: Call, kind: Kind) -> dict[str, Path]:
    if not (paths := files_of(call.site, kind).get(call.path["id"])):
        raise NotFound
    return paths


def story(call: Call) -> Response:
    site, latest, sides = call.site, call.site.live.latest, _sides(call)
    scope = Scope.of(site.document(_paths(call, "stories")[""]), StoryFile)
    form = call.form({"object": [(name, str(side["title"])) for name, side in sides.items()]})
    entries, shown = [], ""
    for each in entries_of(scope, "steps", Step):
        details: dict[str, object] = {}
        with suppress(ValidationError, RelightError):
            view = View.model_validate({k: v for k, v in each.values.items() if k in _VIEW})
            shown = view.object or shown
            if latest:
                named = view.model_copy(update={"object": shown})
                target = latest.references.view(named, lambda _: Place(scope.document.path))
                seen = view.model_dump(exclude={"object"}) | {"layer": target.layer}
                details = {"object": target.item.reference(target.side), "view": seen}
        entries.append(entry_of(form, each, ("title", "text", "alt"), **details))
    return call.page(
        "story",
        id=call.path["id"],
        first=form.fields(scope, _FIRST),
        others=form.others(scope, *_FIRST, "steps"),
        entries=entries,
        target=scope.target("steps"),
        sides=sides,
        file=scope.document.name,
        preview=call.preview(f"stories/{call.path['id']}/"),
    )


_VIEW = set(View.model_fields)


def page(call: Call) -> Response:
    """Each language has a file of its own, and the first has the keys that they share."""
    site, paths = call.site, _paths(call, "pages")
    first, is_main = next(iter(paths.values())), call.language == site.languages[0]
    new = first.with_name(f"{first.name.partition('.')[0]}.{call.language}{first.suffix}")
    path = paths.get(call.language) or (paths.get("") if is_main else None) or new
    scope = Scope.of(site.document(path), PageFile)
    read = [each for each in getattr(site.live.latest, "pages", ()) if each.id == call.path["id"]]
    title = call.words_of(read[0].title) if read else title_of(call.path["id"])
    form = call.form(usual={("title",): title})
    form.language = form.main
    shared = form.others(scope, "title", "summary", "draft") if path == first else []
    return call.page(
        "page",
        id=call.path["id"],
        title=title,
        first=form.fields(scope, ("title", "summary")),
        others=[form.field(scope, "draft"), *shared],
        document=scope.document,
        preview=call.preview(f"pages/{call.path['id']}/"),
    )


ROUTES: Routes = {
    ("GET", "/stories"): index,
    ("GET", "/pages"): index,
    ("POST", "/articles"): create,
    ("GET", "/stories/{id}"): story,
    ("GET", "/pages/{id}"): page,
}
