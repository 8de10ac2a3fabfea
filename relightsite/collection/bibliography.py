"""The works that a site's texts can cite, as CSL entries."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection.documents import Document, ReadContext
from relightsite.collection.media import find_media
from relightsite.collection.site_file import SiteFile
from relightsite.core.errors import error

Work = dict[str, object]

_MOST_BYTES = 30_000_000
_KINDS = {
    "bibliography": ((".bib", ".bibtex", ".json"), "Export your references as BibTeX or CSL JSON."),
    "citation_style": ((".csl",), "Name a .csl file, such as Zotero's styles are."),
}


@dataclass(frozen=True)
class Bibliography:
    """`works` are by their keys, in lower case. `style` is a CSL file and its text."""

    path: Path
    works: dict[str, Work]
    style: tuple[Path, str] | None


def _file(content: Path, site: Document[SiteFile], key: str) -> Path:
    name, (endings, remedy) = getattr(site.values, key), _KINDS[key]
    if not name.lower().endswith(endings):
        raise site.place(key).error(f'"{name}" is not a kind of file that can be read. {remedy}')
    return find_media(content, name, site.place(key), endings)


def read_bibliography(
    content: Path, site: Document[SiteFile], reading: ReadContext
) -> Bibliography:
    path, style = _file(content, site, "bibliography"), None
    text = reading.read(path, _MOST_BYTES)
    if path.suffix.lower() == ".json":
        entries = _read_csl(text, path)
    else:
        from relightsite.collection.bibtex import read_bibtex

        entries = read_bibtex(text, path, reading.problems)
    if not entries:
        raise error(path, f"this file lists no works. {_KINDS['bibliography'][1]}")
    works: dict[str, Work] = {}
    for entry in entries:
        key = str(entry.get("citation-key") or entry["id"]).lower()
        if key in works:
            raise error(path, f'two entries have the key "{key}". Rename or remove one.')
        works[key] = {name: _dated(value) for name, value in entry.items() if value} | {"id": key}
    if site.values.citation_style:
        style_path = _file(content, site, "citation_style")
        style = style_path, reading.read(style_path)
    return Bibliography(path, works, style)


def _read_csl(text: str, path: Path) -> list[Work]:
    remedy = "Export your references again, as CSL JSON."
    try:
        entries = json.loads(text)
    except (ValueError, RecursionError) as failure:
        line = getattr(failure, "lineno", None)
        raise error(path, f"this is not valid JSON. {remedy}", line) from None
    if not isinstance(entries, list):
        raise error(path, f"this is not a list of works. {remedy}")
    for number, entry in enumerate(entries, 1):
        if not isinstance(entry, dict) or "id" not in entry:
            raise error(path, f'entry {number} has no "id". {remedy}')
    return [{"type": "document"} | entry for entry in entries]


def _dated(value: object) -> object:
    """A date that is given only as text, in the parts that can be sorted and styled."""
    if not isinstance(value, dict) or "raw" not in value or "date-parts" in value:
        return value
    if found := re.fullmatch(r"(\d{1,4})(?:-(0[1-9]|1[0-2])(?:-([0-3]\d))?)?", str(value["raw"])):
        return {"date-parts": [[int(part) for part in found.groups() if part]]}
    return {"literal": str(value["raw"])}
