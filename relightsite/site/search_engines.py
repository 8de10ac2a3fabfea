"""What search engines read: schema.org descriptions, and the sitemap."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from relightsite.site.html_text import plain
from relightsite.site.links import resolved
from relightsite.site.objects import ObjectView, SideView

Description = dict[str, object]

_PROPERTIES = {
    "type": "artform",
    "material": "artMedium",
    "date": "temporal",
    "period": "temporalCoverage",
    "dimensions": "size",
    "subject": "keywords",
    "inventory": "identifier",
    "bibliography": "citation",
}
_THINGS = {"creator": ("creator", "Person"), "place": ("locationCreated", "Place")}


def described(kind: str, values: Description) -> Description:
    return {"@type": kind} | {key: value for key, value in values.items() if value}


def artwork(view: ObjectView, side: SideView, home: str) -> Description:
    """`home` is the site's whole address, if it is known."""
    values: Description = {_PROPERTIES[k]: v for k, v in view.fields.items() if k in _PROPERTIES}
    for key, (name, kind) in _THINGS.items():
        values[name] = [described(kind, {"name": each}) for each in view.values_of(key)]
    if home and (poster := side.poster):
        picture: Description = {
            "contentUrl": resolved(poster.url, home),
            "caption": side.alt,
            "creditText": plain(view.credit),
            "copyrightNotice": plain(view.rights),
            "license": view.rights_url,
        }
        values["image"] = described("ImageObject", picture)
    return values


def sitemap(addresses: Iterable[str]) -> bytes:
    rows = "".join(f"<url><loc>{escape(address)}</loc></url>\n" for address in addresses)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n{rows}</urlset>\n'
    ).encode()
