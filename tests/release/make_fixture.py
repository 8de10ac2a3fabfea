"""Stores a tiny synthetic site, and what this version makes of it, as one zip file.

    python -m tests.release.make_fixture tests/release/version-N.zip

Run it once, with the commit that first releases format version N. A fixture is never made again.
"""

import json
import re
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

import relightsite
from relightsite.synthetic.renderer import (
    dome_lights,
    photograph,
    write_capture,
    write_surface_maps,
)
from tests.support import CHECKOUT, bump, direction, write

ENCODINGS = ("neural-rti", "ptm", "lptm", "hsh", "rbf", "bilinear", "ycc", "brdf")
TEXTS = {
    "site.yaml": """\
title: {en: Released, it: Pubblicato}
summary: A synthetic site
description: See [the page](pages/about).
footer: The *footer*
publisher: The museum
url: https://example.org/released/
language: [en, it]
theme: own
logo: logo.svg
colours: {accent: "#d9a441"}
rooms: [window]
words:
  collection: {en: Catalogue, it: Catalogo}
  decimal: ","
  objects.other: "{count} things"
defaults: {quality: draft, credit: A credit, rights: CC BY 4.0}
""",
    "items.csv": "id,title,date,Material\nimported,An import,c. 200 BC,Clay; Wax\n",
    "media/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>',
    "items/layered/item.yaml": """\
title: {en: Every encoding, it: Ogni codifica}
summary: One capture
description: With *layers*.
order: 1
pixel_size: 0.5
material: Wax
metadata: {Mint: Athens}
annotations:
  - {title: The dome, text: It is grey., point: [0.5, 0.5], light: [0.5, 0.2]}
layers:
  - {title: Infrared, source: infrared.png}
"""
    + "".join(f"  - encoding: {name}\n" for name in ENCODINGS),
    "items/coin/item.yaml": "encoding: hsh\noptions: {degree: 1}\n",
    "items/coin/obverse/item.yaml": "mask: mask.png\n",
    "items/coin/reverse/item.yaml": "rotate: 90\ncrop: [2, 2, 26, 36]\nexclude: light-03.jpg\n",
    "items/imported/item.yaml": "",
    "items/scanned/item.yaml": "title: Surface maps\n",
    "stories/tour.yaml": """\
title: A tour
summary: Three steps
description: An introduction.
steps:
  - {object: layered, layer: ptm, title: One, text: The first.}
  - {object: coin/reverse, region: [0.1, 0.1, 0.6, 0.6], light: [-0.5, 0.4], mode: grey}
  - {object: scanned, layer: window, text: In a room.}
""",
    "pages/about.md": """\
---
summary: A page
---
# About

```viewer
object: coin
room: window
```

```table
pieces: layered,0,0,0;imported,30,0,10
```
""",
    "themes/own/theme.yaml": "extends: gallery\n",
    "themes/own/style.css": "body { border-top: 1px solid var(--rule) }\n",
}


def of(owner, names):
    return [f"{owner}.{name}" for name in names.split()]


def of_object(name):
    return [
        *of(name, "id number title summary description url credit rights fields draft"),
        f"{name}.facts|map(attribute='label')|list",
        f"{name}.facts|map(attribute='value')|list",
        f"{name}.sides|length",
    ]


SIDE = [
    *of("side", "title full_title alt url notes|length"),
    *of("side.poster and side.poster", "url width height"),
    *of("side.thumbnail and side.thumbnail", "url width height"),
]
# What docs/themes.md lets each template use.
VARIABLES = {
    "base.html": [
        *of("site", "title summary description footer publisher language url colours"),
        *of("site", "menu|length objects|length stories|length pages|length"),
        *of("site.logo", "url width height"),
        *of("page", "title summary url public_url versions|length"),
        "say('collection')",
        "say('objects', count=4)",
        "root",
    ],
    "collection.html": ["objects|map(attribute='id')|list"],
    "item.html": [
        *of_object("object"),
        *SIDE,
        "previous and previous.id",
        "next and next.id",
        "stories|length",
        "parts.viewer(side)|length > 0",
        "parts.viewer_scripts()|length > 0",
        "parts.thumbnail(side)|length > 0",
        "parts.cards([object], 'h2')|length > 0",
    ],
    "embed.html": ["object.id", "side.url"],
    "story.html": [
        *of("story", "id title summary description url objects|length"),
        *of("story.steps[0]", "title text"),
    ],
    "page.html": [*of("article", "id title summary url"), "article.body|striptags|truncate(9)"],
}


def values(expressions):
    return "".join(f'<data title="{each}">{{{{ {each} }}}}</data>' for each in expressions)


def theme_templates():
    """Each block is marked with its name. The first in the page's body also prints variables."""
    files = {"card.html": values(["object.id", "heading"]).replace('title="', 'title="card: ')}
    for path in sorted((CHECKOUT / "themes/base/templates").glob("*.html")):
        blocks = re.findall(r"{% block (\w+)", path.read_text())
        if not blocks or path.name == "rootless.html":
            continue
        printing = "footer" if path.name == "base.html" else "main"
        lines = [f'{{% extends "{path.name}" %}}', '{% import "parts.html" as parts %}']
        for block in blocks:
            mark = f"BLOCK:{path.stem}:{block}"
            mark = f" {mark}" if block in ("title", "kind") else f"<!-- {mark} -->"
            printed = values(VARIABLES.get(path.name, ())) if block == printing else ""
            lines.append(f"{{% block {block} %}}{{{{ super() }}}}{mark}{printed}{{% endblock %}}")
        files[path.name] = "\n".join(lines) + "\n"
    return {f"themes/own/templates/{name}": text for name, text in files.items()}


def make_site(site, scratch):
    items, surface = site / "content/items", bump(44, 32)
    write(site / "content", TEXTS | theme_templates())
    for folder in ("layered", "coin/obverse", "coin/reverse"):
        write_capture(surface, dome_lights(16), items / folder)
    still = photograph(surface, direction(0, 0))
    Image.fromarray(still).convert("L").save(items / "layered/infrared.png")
    mask = np.pad(np.full((26, 38), 255, np.uint8), 3)
    Image.fromarray(mask).save(items / "coin/obverse/mask.png")
    write_surface_maps(surface, items / "scanned", ".png")
    fitted = relightsite.encode(items / "layered", scratch / "fit", encoding="lptm")
    relightsite.export(fitted, items / "imported/old.ptm", "ptm")


def printed_by_theme(public):
    """For each page: the blocks that the theme marked, and the variables that it printed."""
    found = {}
    for path in sorted(public.rglob("*.html")):
        html = path.read_text("utf-8")
        found[path.relative_to(public).as_posix()] = {
            "blocks": sorted(set(re.findall(r"BLOCK:([\w:]+)", html))),
            "variables": re.findall(r'<data title="(.*?)">(.*?)</data>', html, re.DOTALL),
        }
    return found


def make_fixture(target):
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        site, expected = scratch / "fixture/site", scratch / "fixture/expected"
        make_site(site, scratch)
        public = relightsite.build(site, scratch / "public")
        shutil.rmtree(site / ".relightsite")
        write(expected, {"lights.lp": "2\nfirst 0.48 0.36 0.8\nsecond -0.6 0 0.8\n"})
        for info in public.glob("items/**/info.json"):
            pictures = expected / info.parent.relative_to(public)
            relightsite.render(info.parent, expected / "lights.lp", pictures)
        names = sorted(p.relative_to(public).as_posix() for p in public.rglob("*") if p.is_file())
        record = {"files": names, "pages": printed_by_theme(public)}
        write(expected, {"published.json": json.dumps(record, indent=1)})
        shutil.make_archive(str(target.with_suffix("")), "zip", scratch / "fixture")


if __name__ == "__main__":
    make_fixture(Path(sys.argv[1]))
