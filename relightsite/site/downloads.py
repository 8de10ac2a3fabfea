"""What other programs take from a site: citations, the catalogue's data, and oEmbed."""

import csv
import io
import json
import re
from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from relightsite.core.text import unaccented
from relightsite.site.html_text import plain
from relightsite.site.links import ROOT, resolved
from relightsite.site.objects import ObjectView, SideView

_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_LATEX |= {"{": r"\textbraceleft{}", "}": r"\textbraceright{}"}
_LATEX |= {sign: f"\\{sign}" for sign in "&%$#_"}
# A static file cannot obey a consumer's maxwidth, so the frame is small.
_FRAME = 480, 400


def _one_line(text: str) -> str:
    return " ".join(re.sub("[\u2068\u2069]", "", text).split())


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, indent=1).encode()


class Downloads:
    """`home` is the site's whole address, if it is known."""

    def __init__(self, title: str, publisher: str, home: str) -> None:
        self._title, self._publisher, self._home = title, publisher, home

    def _whole(self, url: str) -> str:
        return resolved(url, self._home) if self._home else ""

    def bibtex(self, view: ObjectView, side: SideView) -> bytes:
        def latex(text: str) -> str:
            return _one_line(text).translate(str.maketrans(_LATEX))

        fields = view.fields
        holder = ", ".join(filter(None, map(fields.get, ("repository", "inventory"))))
        entry = {
            # The inner braces keep a name or a title as it is written.
            "author": " and ".join(f"{{{latex(name)}}}" for name in view.values_of("creator")),
            "title": f"{{{latex(side.full_title)}}}",
            "year": latex(fields.get("date", "")),
            "howpublished": latex(self._title),
            "organization": latex(self._publisher),
            "note": latex(holder),
            "url": self._whole(side.url),
        }
        key = quote(unaccented(side.reference).replace("/", "-")).replace("%", "")
        rows = "".join(f"  {name} = {{{value}}},\n" for name, value in entry.items() if value)
        return f"@misc{{{key},\n{rows}}}\n".encode()

    def ris(self, view: ObjectView, side: SideView) -> bytes:
        rows = [
            ("TY", "ART"),
            *(("AU", name) for name in view.values_of("creator")),
            ("TI", side.full_title),
            # RIS knows only years of four digits.
            ("PY", f"{year:.0f}" if (year := view.item.year or 0) >= 1000 else ""),
            ("N1", view.fields.get("date", "")),
            ("T2", self._title),
            ("PB", self._publisher),
            ("DB", view.fields.get("repository", "")),
            ("AN", view.fields.get("inventory", "")),
            ("UR", self._whole(side.url)),
        ]
        lines = [f"{tag}  - {_one_line(value)}" for tag, value in rows if value]
        return "".join(f"{line}\r\n" for line in [*lines, "ER  - "]).encode()

    def oembed(self, side: SideView) -> bytes:
        width, height = _FRAME
        frame = (
            f'<iframe src="{escape(self._whole(side.url))}embed.html" '
            f'title="{escape(side.full_title)}" width="{width}" height="{height}" '
            'style="max-width: 100%; border: 0" loading="lazy" allowfullscreen></iframe>'
        )
        answer = {"version": "1.0", "type": "rich", "title": side.full_title, "html": frame}
        answer |= {"provider_name": self._title, "provider_url": self._home}
        picture = side.thumbnail and {
            "thumbnail_url": self._whole(side.thumbnail.url),
            "thumbnail_width": side.thumbnail.width,
            "thumbnail_height": side.thumbnail.height,
        }
        return _json({**answer, "width": width, "height": height, **(picture or {})})

    def _record(self, view: ObjectView) -> dict[str, str]:
        """Without a public address, `url` starts from the site's root."""
        return {
            "id": view.id,
            "url": view.url.replace(ROOT, self._home),
            "title": view.title,
            "summary": view.summary,
            "description": view.words,
            "credit": plain(view.credit),
            "rights": plain(view.rights),
        }

    def collection_json(self, objects: Sequence[ObjectView]) -> bytes:
        def lines(view: ObjectView) -> list[dict[str, str]]:
            return [
                {"side": side.title}
                | {
                    key: getattr(line, key)
                    for key in ("number", "reading", "language", "translation")
                }
                for side in view.sides
                for line in side.lines
            ]

        return _json(
            [{**self._record(v), "fields": v.fields, "transcription": lines(v)} for v in objects]
        )

    def collection_csv(self, objects: Sequence[ObjectView]) -> bytes:
        rows = []
        for view in objects:
            own = self._record(view)
            rows.append(own | {"field " * (k in own) + k: v for k, v in view.fields.items()})
        names = list(dict.fromkeys(name for row in rows for name in row))
        text = io.StringIO()
        table = [names, *([row.get(name, "") for name in names] for row in rows)]
        csv.writer(text).writerows(map(_inert, row) for row in table)
        # The mark at its start tells Excel that it is UTF-8.
        return text.getvalue().encode("utf-8-sig")


def _inert(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    is_formula = re.match(r"\s*[=+@-]", cell) and not re.fullmatch(r"-[\d.]+", cell)
    return f"'{cell}" if is_formula else cell
