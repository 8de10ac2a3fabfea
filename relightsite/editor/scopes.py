"""Where the keys of a site, an object and a side are written, and what each inherits."""

from dataclasses import replace

from relightsite.collection import Item, Side
from relightsite.collection.item_file import ItemFile, SideFile
from relightsite.collection.site_file import SiteFile
from relightsite.core.errors import RelightError
from relightsite.editor.files.yaml_writing import Value
from relightsite.editor.forms import Scope
from relightsite.editor.state import OpenSite


def site_scope(site: OpenSite) -> Scope:
    return Scope.of(site.document(site.root / "content/site.yaml"), SiteFile)


def _defaults(site: OpenSite) -> dict[str, Value]:
    try:
        defaults = site_scope(site).values.get("defaults")
    except RelightError:
        return {}
    return defaults if isinstance(defaults, dict) else {}


def item_scope(site: OpenSite, item: Item) -> Scope:
    scope = Scope.of(site.document(item.folder / "item.yaml"), ItemFile)
    return replace(scope, inherited=_defaults(site), row=item.row)


def side_scope(site: OpenSite, item: Item, side: Side) -> Scope:
    """For an object with one side, that is the object's own."""
    whole = item_scope(site, item)
    if not side.name:
        return whole
    entry = Scope.of(whole.document, SideFile, ("sides", item.sides.index(side)))
    own = Scope.of(site.document(side.home), SideFile) if side.home else entry
    shared = {key: value for key, value in whole.values.items() if key not in ("title", "alt")}
    return replace(own, inherited={**whole.inherited, **shared}, entry=entry)
