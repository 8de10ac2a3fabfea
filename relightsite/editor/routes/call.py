"""One request to the editor, and the pages that answer it.

An open page asks for itself again and again, and shows what has changed. So progress, problems and
edits made elsewhere need no code of their own in the browser.
"""

from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote, urlencode

import nh3
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import Response

from relightsite.collection.documents import Location
from relightsite.collection.locales import locale_words
from relightsite.collection.markdown import PARSER, as_meant
from relightsite.collection.texts import Text
from relightsite.collection.words import shipped_languages
from relightsite.core.errors import error
from relightsite.core.stamps import stamp_of
from relightsite.core.text import size_in_words
from relightsite.editor.forms import Form
from relightsite.editor.notices import Notices, object_address, sentence, text_address
from relightsite.editor.state import Editor, OpenSite
from relightsite.editor.words import Words, chosen_language

Body = TypeVar("Body", bound=BaseModel)
# It gives a response, or what is to be sent as JSON.
Handler = Callable[["Call"], object]
Routes = dict[tuple[str, str], Handler]

# Links and pictures are shown in the preview, where their addresses mean something.
_CLEANER = nh3.Cleaner(tags=nh3.ALLOWED_TAGS - {"img"}, attributes={})


class NotFound(Exception):
    """The address names something that is not there."""


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parents[1] / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {
        "markdown": lambda text: Markup(_CLEANER.clean(PARSER.render(as_meant(text)))),
        "sentence": sentence,
        "size": size_in_words,
        "language_name": lambda code: locale_words(code, "-" in code)["language"],
    }
    templates.globals |= {"object_address": object_address, "text_address": text_address}
    return templates


class Call:
    def __init__(self, editor: Editor, request: Request) -> None:
        self.editor, self.request = editor, request
        self.query, self.path = request.query_params, request.path_params
        self.body = b""
        accepted = request.headers.get("accept-language", "")
        self.say = Words(chosen_language(editor.preferences.language, accepted))
        # Taken first, so that a change during the rendering is not missed.
        self._state = stamp_of(self.say.language, editor.site and editor.site.state)

    @property
    def wants_page(self) -> bool:
        return "text/html" in self.request.headers.get("accept", "")

    def unchanged(self) -> Response | None:
        is_same = self.request.headers.get("x-shown") == self._state
        return Response(status_code=204) if is_same else None

    def given(self, model: type[Body]) -> Body:
        return model.model_validate_json(self.body or b"{}")

    @cached_property
    def site(self) -> OpenSite:
        site = self.editor.opened()
        if self.request.headers.get("x-site", site.id) != site.id:
            raise error(site.root, "this site is now open instead. Load the page again.")
        return site

    @cached_property
    def language(self) -> str:
        """The one that is being written in."""
        wanted = self.query.get("in", "")
        return wanted if wanted in self.site.languages else self.site.languages[0]

    def words_of(self, text: Text) -> str:
        return str(text.of(self.language, self.site.languages[0]))

    @cached_property
    def notices(self) -> Notices:
        return Notices(self.site, self.say)

    def form(
        self,
        choices: dict[str, list[tuple[str, str]]] | None = None,
        usual: dict[Location, str] | None = None,
    ) -> Form:
        live = self.site.live
        fits = [p for each in list(live.fitter.progress.values()) for p in each.problems]
        problems = list(dict.fromkeys([*live.problems, *fits]))
        main = self.site.languages[0]
        return Form(self.say, self.language, main, problems, choices or {}, usual or {})

    def preview(self, address: str = "") -> str:
        """Of one of the site's pages, in the language that is being written in."""
        prefix = "" if self.language == self.site.languages[0] else f"{self.language}/"
        return self.site.address + quote(prefix + address)

    def _address_with(self, **changes: str) -> str:
        query = {**self.query, **changes}
        kept = urlencode({key: value for key, value in query.items() if value and key != "token"})
        return quote(self.request.scope["path"]) + f"?{kept}" * bool(kept)

    def page(self, name: str, **values: object) -> Response:
        site = self.editor.site
        latest = site and site.live.latest
        shared = {
            "say": self.say,
            "state": self._state,
            "site": site,
            "site_title": self.words_of(latest.site.title) if latest else "",
            "faults": self.notices.all(site.live.problems) if site else [],
            "language": self.language if site else "",
            "own_languages": shipped_languages(),
            "address_with": self._address_with,
            "words_of": self.words_of,
            "scripts_words": {
                key.removeprefix("script."): words
                for key, words in self.say.all.items()
                if key.startswith("script.")
            },
        }
        html = _templates().get_template(f"editor-{name}.html").render(shared | values)
        headers = {"Cache-Control": "no-store"}
        return Response(html.encode(errors="replace"), 200, headers, "text/html")
