"""Starting and opening sites, a site's own settings, and the editor's."""

from contextlib import suppress
from pathlib import Path

from platformdirs import user_documents_path
from pydantic import BaseModel
from starlette.responses import Response

from relightsite.collection.fields import USUAL_FIELDS
from relightsite.collection.locales import locale_words
from relightsite.collection.site_file import SiteFile
from relightsite.collection.theme_settings import room_key
from relightsite.collection.words import shipped_languages
from relightsite.core.errors import RelightError, error
from relightsite.core.folders import visible_entries
from relightsite.core.resources import THEMES
from relightsite.core.text import address_of, title_of
from relightsite.editor.files.documents import Document, model_of, typed_value, versions_of
from relightsite.editor.files.site_folder import within
from relightsite.editor.files.uploads import free_name
from relightsite.editor.files.yaml_editing import with_value
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.scopes import site_scope
from relightsite.publishing.starter import create_empty_site

_TEXT = ("title", "summary", "description", "footer", "publisher", "featured")
_LOOK = ("theme", "colours", "logo")


def _title(root: Path) -> str:
    with suppress(RelightError):
        title = Document(root, "content/site.yaml", "").values.get("title")
        return next(iter(versions_of(title, "").values()), root.name)
    return root.name


def start(call: Call) -> Response:
    roots = [Path.cwd(), *call.editor.preferences.recent]
    with suppress(OSError):
        roots += visible_entries(user_documents_path())
    sites = {}
    for root in dict.fromkeys(roots):
        with suppress(OSError):
            if (root / "content/site.yaml").is_file() or (root / "content/items").is_dir():
                sites[root] = _title(root)
    return call.page("start", sites=sites, documents=user_documents_path())


class _Place(BaseModel):
    folder: str
    title: str = ""


def _folder(typed: str) -> Path:
    """Windows copies a path with quotes around it."""
    if "\0" in typed or not (name := typed.strip().strip('"')):
        raise error(Path(), "this is not the name of a folder. Write all of its path.")
    return Path(name).expanduser() if name.startswith(("~/", "~\\")) else Path(name)


def create(call: Call) -> object:
    given = call.given(_Place)
    title = typed_value(given.title) or call.say("start.name.usual")
    settings = with_value(with_value("", ("title",), title), ("language",), call.say.language)
    parent = _folder(given.folder)
    taken = {address_of(entry.name) for entry in visible_entries(parent)}
    create_empty_site(root := parent / address_of(free_name(str(title), taken)), settings)
    call.editor.open(root)
    return {"go": "/"}


def open_site(call: Call) -> object:
    call.editor.open(_folder(call.given(_Place).folder))
    return {"go": "/"}


class _Language(BaseModel):
    language: str


def set_language(call: Call) -> None:
    call.editor.preferences.language = call.given(_Language).language
    call.editor.preferences.write()


def quit_editor(call: Call) -> None:
    call.editor.is_quitting.set()


def settings(call: Call) -> Response:
    site, say = call.site, call.say
    scope, latest, content = site_scope(site), site.live.latest, site.root / "content"
    themes = [*visible_entries(THEMES), *visible_entries(content / "themes")]
    facts = {key: say(f"field.{key}") for key in USUAL_FIELDS}
    facts = {key: name for item in site.items for key, (name, _) in item.facts.items()} | facts
    rooms = [*SiteFile.model_fields["rooms"].default, *content.glob("media/*.hdr")]
    choices = {
        "theme": [
            (each.name, say.first(f"choice.theme.{each.name}") or each.name)
            for each in themes
            if each.name != "base"
        ],
        "featured": [(item.id, call.words_of(item.title)) for item in site.items],
        "language": [(each, locale_words(each)["language"]) for each in shipped_languages()],
        "facets": list(facts.items()),
        "sort": [("title", say("sort.title")), *facts.items()],
        "rooms": [
            (name, say.first(f"viewer.room.{name}") or title_of(room_key(name)))
            for name in (Path(room).name for room in rooms)
        ],
    }
    colours = latest.theme.colours if latest else {}
    usual = {"stage": colours.get("background", ""), **colours}
    form = call.form(choices, {("colours", key): colour for key, colour in usual.items()})
    return call.page(
        "site",
        text=form.fields(scope, _TEXT),
        look=form.fields(scope, _LOOK),
        languages=form.field(scope, "language"),
        size=form.field(scope, "max_site_size"),
        others=form.others(scope, *_TEXT, *_LOOK, "language", "max_site_size"),
        warnings=call.notices.all(
            [], (w for w in site.live.warnings if w.path == scope.document.path)
        ),
        file=scope.document.name,
        preview=call.preview(),
    )


def text(call: Call) -> Response:
    """A file as it is typed, for what no form can put right."""
    if not model_of(name := call.query.get("file", "")):
        raise NotFound
    return call.page("text", document=call.site.document(within(call.site.root, name)))


def unreadable(call: Call, failure: RelightError) -> Response:
    return call.page("unreadable", reasons=call.notices.all(failure.problems))


ROUTES: Routes = {
    ("GET", "/start"): start,
    ("POST", "/start/new"): create,
    ("POST", "/start/open"): open_site,
    ("POST", "/language"): set_language,
    ("POST", "/quit"): quit_editor,
    ("GET", "/site"): settings,
    ("GET", "/text"): text,
}
