"""Renders a collection through a theme. Every link is relative, so any sub-path works."""

import re
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from relightsite.collection import Collection
from relightsite.resources import THEMES
from relightsite.site.assets import asset_files
from relightsite.site.exhibits import Exhibit
from relightsite.site.markdown import inline_markdown, markdown


def site_files(collection: Collection, exhibits: list[Exhibit]) -> dict[str, bytes]:
    """Everything but the objects' folders: contents by path within the site, pages last."""
    theme = THEMES / collection.site.theme
    files = asset_files(theme)
    templates = Environment(
        loader=FileSystemLoader(theme / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(markdown=markdown, inline_markdown=inline_markdown)
    templates.globals.update(
        site=collection.site,
        exhibits=exhibits,
        viewer_modules=[name for name in files if re.fullmatch(r"assets/viewer/.*\.js", name)],
    )

    def page(folder: str, template: str, **values: object) -> None:
        root = "../" * folder.count("/") or "./"
        html = templates.get_template(template).render(root=root, path=quote(folder), **values)
        files[f"{folder}index.html"] = html.encode()

    for index, exhibit in enumerate(exhibits):
        page(
            f"items/{exhibit.item.id}/",
            "item.html",
            exhibit=exhibit,
            previous=exhibits[index - 1] if index else None,
            next=exhibits[index + 1] if index + 1 < len(exhibits) else None,
        )
    page("items/", "collection.html")
    page("table/", "table.html")
    featured = collection.featured
    page("", "home.html", featured=next((e for e in exhibits if e.item is featured), None))
    return files
