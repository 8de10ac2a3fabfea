"""The pages of a site in one of its languages."""

import hashlib
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from relightsite.collection import Collection
from relightsite.collection.locales import text_direction
from relightsite.collection.markdown import Block, pieces_of
from relightsite.collection.references import Target
from relightsite.collection.story_file import TableBlock, View
from relightsite.core.errors import Place
from relightsite.site.assets import first_view_modules
from relightsite.site.browsing import facet_keys, labelled, search_index, sort_keys, text_index
from relightsite.site.citations import Reference
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.downloads import Downloads
from relightsite.site.html_text import plain
from relightsite.site.links import ROOT, link, resolved, root_of
from relightsite.site.markdown import MarkdownRenderer
from relightsite.site.objects import ObjectView, SideView
from relightsite.site.page_context import PageContext, prefix_of
from relightsite.site.pictures import Image, SidePictures
from relightsite.site.search_engines import Description, artwork, described
from relightsite.site.stories import PageView, ShownView, StoryView, opening
from relightsite.site.templates import Templates
from relightsite.site.timeline import periods

Files = dict[str, Callable[[], bytes]]

_CARDS_ON_A_PAGE = 48
_PRELOAD = Markup('<link rel="modulepreload" href="{}">\n')


class Edition:
    """Templates know it as `site`."""

    def __init__(
        self,
        collection: Collection,
        language: str,
        pictures: SidePictures,
        derived: DerivedFiles,
    ) -> None:
        self._collection = collection
        self.language, self.prefix = language, prefix_of(collection, language)
        self.direction = text_direction(language)
        markdown = MarkdownRenderer(collection, language, self.prefix, derived, self._embed)
        self.context = context = PageContext(collection, language, pictures, derived, markdown)
        values, logo = collection.site, collection.theme.logo
        self.title, self.summary = context.of(values.title), context.of(values.summary)
        self.publisher, self.footer = context.of(values.publisher), context.line(values.footer)
        self.viewer, self.colours = values.viewer, collection.theme.colours
        self.logo = derived.medium(logo) if logo else None
        self.url = context.url("")
        # The whole public address, if it is known.
        self.home = values.url if values.url and not values.url.startswith("/") else ""

        self._facets, self._sorts = facet_keys(collection), sort_keys(collection)
        self._objects = {
            item.id: ObjectView(context, item, number, self._facets)
            for number, item in enumerate(collection.items, 1)
        }
        self.objects = list(self._objects.values())
        self.stories = [
            StoryView(context, story, [self._shown_view(step) for step in story.steps])
            for story in collection.stories
        ]
        self.pages = [PageView(context, page) for page in collection.pages]
        preloads = Markup("").join(_PRELOAD.format(link(name)) for name in first_view_modules())
        self._templates = Templates(collection.theme.folders)
        self._templates.environment.globals.update(
            site=self, say=context.say, plurals=context.plurals, root=ROOT, viewer_preloads=preloads
        )

    @cached_property
    def description(self) -> Markup:
        return self.context.markdown.text(self.context.of(self._collection.site.description), 3)

    @cached_property
    def featured(self) -> ShownView | None:
        name = self._collection.site.featured or next(iter(self._objects), "")
        return self._shown_view(View(object=name)) if name else None

    @property
    def _sections(self) -> list[str]:
        """The pages that are named after their templates and their titles' keys."""
        collection = self._collection
        has = {"stories": self.stories, "timeline": collection.has_timeline, "table": True}
        return [key for key, is_there in has.items() if is_there]

    @property
    def references(self) -> list[Reference]:
        citations = self.context.markdown.citations
        return list(citations.references.values()) if citations else []

    @cached_property
    def menu(self) -> list[tuple[str, str]]:
        """Titles and addresses."""
        own = {"items/": "collection"} | {f"{key}/": key for key in self._sections}
        entries = [(self.context.say(key), self.context.url(at)) for at, key in own.items()]
        entries += [(page.title, page.url) for page in self.pages if page.in_menu]
        cited = self._collection.bibliography
        last = (self.context.say("bibliography"), self.context.url("bibliography/"))
        return [*entries, last] if cited and cited.works else entries

    def _shown_view(self, view: View) -> ShownView:
        target = self._collection.references.view(view, lambda _: Place(self._collection.content))
        side = self._side(target)
        shown = self._objects[target.item.id]
        return ShownView(self.context, shown, side, side.layer_number(target), view)

    def _side(self, target: Target) -> SideView:
        return self._objects[target.item.id].sides[target.item.sides.index(target.side)]

    def _embed(self, block: Block) -> str:
        values, caption = block.values, self.context.line(block.values.caption)
        if not isinstance(values, TableBlock):
            return self._templates.render(
                "viewer-block.html", shows=self._shown_view(values), caption=caption
            )
        sides = [self._side(target) for target in self._collection.references.block(block)]
        places = (numbers for _, *numbers in pieces_of(values))
        pieces = ";".join(",".join([s.reference, *at]) for s, at in zip(sides, places, strict=True))
        return self._templates.render(
            "table-block.html",
            sides=sides,
            pieces=pieces,
            attributes=opening(values),
            caption=caption,
        )

    def files(self) -> Files:
        """By path within the site. A page is rendered when it is asked for."""
        files: Files = {f"{self.prefix}search.json": lambda: self._index}
        files[f"{self.prefix}search-texts.json"] = self._text_index
        downloads = Downloads(self.title, self.publisher, self.home)
        files[f"{self.prefix}collection.csv"] = partial(downloads.collection_csv, self.objects)
        files[f"{self.prefix}collection.json"] = partial(downloads.collection_json, self.objects)
        for number, view in enumerate(self.objects):
            for index, side in enumerate(view.item.sides):
                folder = self.prefix + view.item.address(side)
                files[f"{folder}embed.html"] = partial(self._side_page, "embed.html", number, index)
                files[f"{folder}index.html"] = partial(self._side_page, "item.html", number, index)
                files[f"{folder}citation.bib"] = partial(downloads.bibtex, view, view.sides[index])
                files[f"{folder}citation.ris"] = partial(downloads.ris, view, view.sides[index])
                if self.home:
                    files[f"{folder}oembed.json"] = partial(downloads.oembed, view.sides[index])
        for story in self.stories:
            files[f"{self.prefix}{story.address}index.html"] = partial(self._story_page, story)
        for page in self.pages:
            files[f"{self.prefix}{page.address}index.html"] = partial(
                self._page, "page.html", page.address, page.title, page.summary, article=page
            )
        for key in self._sections + ["bibliography"] * bool(self._collection.bibliography):
            files[f"{self.prefix}{key}/index.html"] = partial(self._section, key)
        files[f"{self.prefix}404.html"] = self._not_found
        for number, address in enumerate(self._listings):
            name = self.prefix + address + "index.html" * address.endswith("/")
            files[name] = partial(self._listing, number)
        files[f"{self.prefix}index.html"] = partial(
            self._page, "home.html", "", "", "", kind="WebSite"
        )
        return files

    def _section(self, key: str) -> bytes:
        own = {"periods": periods(self.context, self.objects)} if key == "timeline" else {}
        return self._page(f"{key}.html", f"{key}/", self.context.say(key), "", **own)

    def _text_index(self) -> bytes:
        text = text_index(self.context, self.stories, self.pages)
        return resolved(text, root_of(f"{self.prefix}items/")).encode()

    def _not_found(self) -> bytes:
        """A host shows it at any depth, so its links start from the site's path, if known."""
        url = self._collection.site.url
        path = "/" + url.split("/", 3)[3] if self.home and url else url
        title = self.context.say("notFound")
        # Most hosts know only the first language's, which then fetches the right one.
        others = [] if self.prefix else self._collection.site.languages[1:]
        html = self._render(
            "404.html",
            "404.html",
            title,
            "",
            indexed=False,
            rooted=bool(path),
            prefixes=[prefix_of(self._collection, language) for language in others],
        )
        return resolved(html, path or root_of(self.prefix)).encode()

    @cached_property
    def _listings(self) -> list[str]:
        count = -(-len(self.objects) // _CARDS_ON_A_PAGE)
        return ["items/", *(f"items/page-{number}.html" for number in range(2, count + 1))]

    @cached_property
    def _index(self) -> bytes:
        def card(view: ObjectView) -> str:
            return self._templates.render("card.html", object=view, heading="h2")

        text = search_index(
            self.objects, self._facets, self._sorts, card, self.context.collection.site.languages[0]
        )
        return resolved(text, root_of(f"{self.prefix}items/")).encode()

    def _listing(self, number: int) -> bytes:
        start = number * _CARDS_ON_A_PAGE
        return self._page(
            "collection.html",
            self._listings[number],
            self.context.say("collection"),
            "",
            kind="CollectionPage",
            objects=self.objects[start : start + _CARDS_ON_A_PAGE],
            number=number + 1,
            listings=[self.context.url(address) for address in self._listings],
            facets=labelled(self.context, self._facets),
            sorts=labelled(self.context, self._sorts),
            # The first page alone changes with the index, so that an edit rewrites few files.
            index_url=self.context.url("search.json")
            + ("" if number else f"?v={hashlib.sha256(self._index).hexdigest()[:12]}"),
        )

    def _side_page(self, template: str, number: int, index: int) -> bytes:
        view, is_embed = self.objects[number], template == "embed.html"
        side = view.sides[index]
        return self._page(
            template,
            side.address + "embed.html" * is_embed,
            side.full_title,
            view.summary or view.words[:300],
            kind="VisualArtwork",
            facts=None if is_embed else artwork(view, side, self.home),
            image=(side.poster, side.alt),
            indexed=not is_embed,
            object=view,
            side=side,
            previous=self.objects[number - 1] if number else None,
            next=self.objects[number + 1] if number + 1 < len(self.objects) else None,
            stories=[story for story in self.stories if view in story.objects],
        )

    def _story_page(self, story: StoryView) -> bytes:
        summary, image = (
            story.summary or plain(story.description)[:300],
            (story.cover.still, story.cover.alt),
        )
        return self._page(
            "story.html",
            story.address,
            story.title,
            summary,
            kind="Article",
            image=image,
            story=story,
        )

    def _page(self, template: str, address: str, title: str, summary: str, **values: Any) -> bytes:
        html = self._render(template, address, title, summary, **values)
        return resolved(html, root_of(self.prefix + address)).encode()

    def _render(
        self,
        template: str,
        address: str,
        title: str,
        summary: str,
        kind: str = "WebPage",
        facts: Description | None = None,
        image: tuple[Image | None, str] | None = None,
        indexed: bool = True,
        **values: object,
    ) -> str:
        collection, featured = self._collection, self.featured
        picture, alt = image or ((featured.side.poster, featured.alt) if featured else (None, ""))
        public = collection.site.url and collection.site.url + quote(self.prefix + address)
        about: Description = {
            "name": title or self.title,
            "description": summary or self.summary,
            "url": self.home and public,
            "inLanguage": self.language,
            "publisher": self.publisher and described("Organization", {"name": self.publisher}),
        }
        versions = [
            (
                language,
                collection.words[language]["language"],
                prefix_of(collection, language) + address * indexed,
            )
            for language in collection.site.languages
        ]
        page = {
            "title": title,
            "summary": summary or self.summary,
            "url": self.context.url(address),
            "public_url": public,
            "is_indexed": indexed,
            "oembed_url": self.home and kind == "VisualArtwork" and f"{public}oembed.json",
            "image": picture if self.home else None,
            "image_url": picture and resolved(picture.url, self.home),
            "image_alt": alt,
            "schema": {"@context": "https://schema.org", **described(kind, about | (facts or {}))},
            "versions": [
                {
                    "language": code,
                    "name": name,
                    "url": link(path),
                    "public_url": self.home + quote(path),
                }
                for code, name, path in (versions if len(versions) > 1 else ())
            ],
        }
        return self._templates.render(template, page=page, **values)
