"""The site that `new` makes."""

from pathlib import Path

from relightsite.errors import error, explained_os_errors
from relightsite.folders import replacing, visible_entries
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, write_capture

_SITE = """\
title: My exhibition
summary: Objects to be seen under a moving light.
description: |
  This text is in `content/site.yaml`. Write it in **Markdown**.

  To add an object, make a folder for it in `content/items` and put in its photographs and their
  `.lp` light file.

# These hold for every object that does not set its own.
defaults:
  quality: standard  # draft, standard or best
"""

_ITEM = """\
title: Sample coin
summary: A synthetic coin, to show how an object is set up.
description: |
  This text is in `content/items/sample-coin/item.yaml`. Delete that folder when you have objects
  of your own.
alt: A gold coin with an owl, an olive sprig and three Greek letters.
metadata:
  Material: Gold (synthetic)
  Diameter: 24 mm
credit: Rendered by relightsite
rights: Free to use for any purpose
"""

_IGNORED = """\
/public/

# Sources are too large for git. Commit encoded/ instead: the site builds from that alone.
/content/items/**/*.[jJ][pP][gG]
/content/items/**/*.[jJ][pP][eE][gG]
/content/items/**/*.[pP][nN][gG]
/content/items/**/*.[tT][iI][fF]
/content/items/**/*.[tT][iI][fF][fF]
/content/items/**/*.[pP][tT][mM]
/content/items/**/*.[rR][tT][iI]
/content/items/**/*.tzb
/content/items/**/*.npy
"""


def create_site(folder: Path) -> None:
    with explained_os_errors(folder):
        if folder.is_file() or visible_entries(folder):
            raise error(
                folder, "this already exists and is not an empty folder. Choose a new name."
            )
        with replacing(folder / "content") as content:
            sample = content / "items" / "sample-coin"
            write_capture(coin(960), dome_lights(24), sample, reduce=2)
            (sample / "item.yaml").write_text(_ITEM, encoding="utf-8")
            (content / "site.yaml").write_text(_SITE, encoding="utf-8")
        if not (folder / ".gitignore").exists():
            (folder / ".gitignore").write_text(_IGNORED, encoding="utf-8")
