"""IIIF Presentation 3: a manifest of still views for each item, and a collection of them."""

import json
from collections.abc import Callable
from typing import TypeVar

from relightsite.collection.annotations import Part
from relightsite.collection.story_file import View
from relightsite.site.edition import Edition
from relightsite.site.html_text import plain
from relightsite.site.image_service import WHOLE
from relightsite.site.links import link, resolved
from relightsite.site.objects import ObjectView, SideView
from relightsite.site.pictures import Image, Picture
from relightsite.store.info import POSTER

COLLECTION = "iiif/collection.json"
_CONTEXT = "http://iiif.io/api/presentation/3/context.json"

Json = dict[str, object]
Thing = TypeVar("Thing")
# One thing in each of the site's languages.
Versions = dict[str, Thing]


def _texts(versions: Versions[Thing], text: Callable[[Thing], str]) -> dict[str, list[str]]:
    """IIIF viewers take a text that starts with < and ends with > for HTML."""
    found = {language: text(view) for language, view in versions.items()}
    return {
        language: [f" {words}" if words.startswith("<") else words]
        for language, words in found.items()
        if words
    }


def _resource(id: str, type: str, **values: object) -> Json:
    return {"id": id, "type": type} | {key: value for key, value in values.items() if value}


def _image(image: Image, **values: object) -> Json:
    size = {"width": image.width, "height": image.height}
    return _resource(image.url, "Image", format="image/jpeg", **size, **values)


class Presentations:
    def __init__(self, editions: list[Edition]) -> None:
        self._editions = {edition.language: edition for edition in editions}
        self._main = editions[0]

    def collection(self) -> bytes:
        items = [self._heading(number) for number in range(len(self._main.objects))]
        ready = [item for item in items if "thumbnail" in item]
        label = _texts(self._editions, lambda edition: edition.title)
        summary = _texts(self._editions, lambda edition: edition.summary)
        whole = _resource(link(COLLECTION), "Collection", label=label, summary=summary)
        return self._file(whole | {"items": ready})

    def manifest(self, number: int) -> bytes:
        views, own = self._views(number), self._main.objects[number]
        canvases = []
        for index, side in enumerate(own.sides):
            if side.picture:
                canvases += self._canvases({code: v.sides[index] for code, v in views.items()})
        facts = [
            {language: view.facts[index] for language, view in views.items()}
            for index in range(len(own.facts))
        ]
        metadata = [
            {"label": _texts(fact, lambda f: f.label), "value": _texts(fact, lambda f: f.value)}
            for fact in facts
        ]
        statement = _texts(
            views, lambda v: ". ".join(filter(None, map(plain, (v.credit, v.rights))))
        )
        credit = {"label": self._said("credit"), "value": statement}
        pages = [
            _resource(
                v.url,
                "Text",
                label=_texts({code: v}, lambda v: v.title),
                format="text/html",
                language=[code],
            )
            for code, v in views.items()
        ]
        rest: Json = {
            "summary": _texts(views, lambda view: view.summary or view.words),
            "metadata": metadata,
            "rights": own.rights_url,
            "requiredStatement": credit if statement else None,
            "homepage": pages,
            "partOf": [
                _resource(
                    link(COLLECTION), "Collection", label=_texts(self._editions, lambda e: e.title)
                )
            ],
            "items": canvases,
        }
        return self._file(
            self._heading(number) | {key: value for key, value in rest.items() if value}
        )

    def _views(self, number: int) -> Versions[ObjectView]:
        return {language: edition.objects[number] for language, edition in self._editions.items()}

    def _said(self, key: str) -> dict[str, list[str]]:
        return _texts(self._editions, lambda edition: edition.context.say(key))

    def _heading(self, number: int) -> Json:
        view = self._main.objects[number]
        thumbnail = view.sides[0].thumbnail
        label = _texts(self._views(number), lambda view: view.title)
        return _resource(
            view.manifest_url, "Manifest", label=label, thumbnail=thumbnail and [_image(thumbnail)]
        )

    def _painting(self, picture: Picture, view: View, still: Image) -> tuple[Json, Image]:
        """What fills a canvas, and the canvas's size."""
        context = self._main.context
        if context.collection.site.iiif != "zoom":
            return _image(still), still
        service, id = context.derived.zoomable(picture, view, self._main.home)
        whole = Image(f"{id}/{WHOLE}", *service.whole_size)
        return _image(whole, service=[service.description(id)]), Image(id, *service.size)

    def _canvases(self, sides: Versions[SideView]) -> list[Json]:
        """The side under each stored light and layer, then each annotation under its own light."""
        side = sides[self._main.language]
        assert side.picture and side.poster
        id, poster = f"{side.url}canvas", side.poster
        bodies = [
            _image(
                layer.picture.still(POSTER),
                label={c: [s.layers[n].title] for c, s in sides.items()}
                if n or not layer.relights
                else self._said("layer.lit"),
            )
            for n, layer in enumerate(side.layers)
        ]
        painting, size = self._painting(side.picture, View(), poster)
        bodies[0] |= painting
        if relit := side.relit_thumbnail:
            bodies.insert(1, _image(relit, label=self._said("layer.relit")))
        body = {"type": "Choice", "items": bodies} if len(bodies) > 1 else bodies[0]
        title = _texts(sides, lambda view: view.title or view.full_title)
        whole = _canvas(id, size, body, title, side.thumbnail or poster)

        canvases, comments = [whole], []
        for index, annotation in enumerate(side.notes):
            notes = {language: view.notes[index] for language, view in sides.items()}
            place, label = annotation.place, _texts(notes, lambda each: each.title)
            words = _words({c: f"{n.title}\n{plain(n.text)}".strip() for c, n in notes.items()})
            comments.append(
                _resource(
                    f"{id}/notes/{index + 1}",
                    "Annotation",
                    motivation="commenting",
                    label=label,
                    # Mirador shows no words for a Choice.
                    body=words if len(words) > 1 else words[0],
                    target=_target(id, size, place),
                )
            )
            still = self._main.context.derived.still(side.picture, place.view)
            painting, own_size = self._painting(side.picture, place.view, still)
            canvas = _canvas(f"{id}/{index + 1}", own_size, painting, label, still)
            summary = _texts(notes, lambda each: plain(each.text))
            canvases.append(canvas | ({"summary": summary} if summary else {}))
        pages = {"notes": comments, "transcription": _transcription(id, size, sides)}
        if any(pages.values()):
            whole["annotations"] = [
                _resource(f"{id}/{name}", "AnnotationPage", items=items)
                for name, items in pages.items()
                if items
            ]
        return canvases

    def _file(self, resource: Json) -> bytes:
        text = json.dumps(
            {"@context": _CONTEXT} | resource, ensure_ascii=False, separators=(",", ":")
        )
        return resolved(text, self._main.home).encode()


def _body(language: str, text: str) -> Json:
    body: Json = {"type": "TextualBody", "format": "text/plain", "value": text}
    return body | ({"language": language} if language else {})


def _words(texts: Versions[str]) -> list[Json]:
    """A text that is not translated is given once."""
    languages = {text: language for language, text in reversed(texts.items()) if text}
    return [_body(code, text) for code, text in texts.items() if languages.get(text) == code]


def _transcription(canvas: str, size: Image, sides: Versions[SideView]) -> list[Json]:
    annotations = []
    for index, line in enumerate(next(iter(sides.values())).lines):
        translations = _words({code: side.lines[index].translation for code, side in sides.items()})
        annotations.append(
            _resource(
                f"{canvas}/transcription/{index + 1}",
                "Annotation",
                # Mirador lists only comments, unless it is set up otherwise.
                motivation=["supplementing", "commenting"],
                label={"none": [line.number]},
                body=[_body(line.language, line.reading), *translations],
                target=_target(canvas, size, line.place),
            )
        )
    return annotations


def _canvas(id: str, size: Image, body: object, label: object, thumbnail: Image) -> Json:
    painting = _resource(
        f"{id}/painting", "Annotation", motivation="painting", body=body, target=id
    )
    page = _resource(f"{id}/page", "AnnotationPage", items=[painting])
    shape = {"width": size.width, "height": size.height}
    return _resource(
        id, "Canvas", label=label, **shape, thumbnail=[_image(thumbnail)], items=[page]
    )


def _target(canvas: str, size: Image, annotation: Part) -> object:
    xs = [round(x * size.width) for x in annotation.corners[0::2]]
    ys = [round(y * size.height) for y in annotation.corners[1::2]]
    if annotation.box:
        return f"{canvas}#xywh={xs[0]},{ys[0]},{max(1, xs[2] - xs[0])},{max(1, ys[2] - ys[0])}"
    if not annotation.polygon:
        # Mirador draws no PointSelector, so a point is a small box.
        side = max(1, min(size.width, size.height) // 25)
        left = min(max(0, xs[0] - side // 2), size.width - side)
        top = min(max(0, ys[0] - side // 2), size.height - side)
        return f"{canvas}#xywh={left},{top},{side},{side}"
    path = "L".join(f"{x} {y}" for x, y in zip(xs, ys, strict=True))
    svg = f'<svg xmlns="http://www.w3.org/2000/svg"><path d="M{path}Z"/></svg>'
    selector = {"type": "SvgSelector", "value": svg}
    return {"type": "SpecificResource", "source": canvas, "selector": selector}
