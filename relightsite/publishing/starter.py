"""The sites that `new` and the editor start with."""

from pathlib import Path

from relightsite.core.errors import error, explained_os_errors
from relightsite.core.folders import visible_entries, write_file
from relightsite.core.safe_writes import replacing
from relightsite.publishing.hosting import write_hosting, write_ignored
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, write_capture

_SITE = """\
title: My exhibition
summary: Objects to be seen under a moving light.
description: |
  This text is in `content/site.yaml`. Write it in **Markdown**.

  To add an object, make a folder for it in `content/items` and put in its photographs and their
  `.lp` light file.
theme: gallery  # or catalogue
language: en  # it, fr, de, es, or several: [en, it]

# These hold for every object that does not set its own.
defaults:
  quality: standard  # draft, standard or best
"""

_ITEM = """\
title: Sample coin
summary: A synthetic coin, to show how an object is set up.
description: |
  This text is in `content/items/sample-coin/item.yaml`. Delete that folder, and the sample story,
  when you have objects of your own.
alt: A gold coin with an owl, an olive sprig and three Greek letters.
material: Gold (synthetic)
metadata:
  Diameter: 24 mm
credit: Rendered by relightsite
rights: CC0
"""

_STORY = """\
title: A first story
summary: This one is a draft, so only the preview shows it.
draft: yes
description: |
  It is in `content/stories/first-story.yaml`. To add a step, find a view and a light on an
  object's page, choose **Copy as… Story step**, and paste it at the end of that file.
steps:
  - object: sample-coin
    light: [0.1, 0.2]
    title: From above
    text: Under a high light, the gold shines and the design fades.
  - region: [0.35, 0.17, 0.38, 0.3]
    light: [-0.85, 0.3]
    title: From the side
    text: A low light brings out the owl's eyes.
"""

_PAGE = """\
# About

This page is `content/pages/about.md`. Each Markdown file there becomes a page in the menu.
"""


def _check_free(folder: Path) -> None:
    if folder.is_file() or visible_entries(folder):
        raise error(folder, "this already exists and is not an empty folder. Choose a new name.")


def create_empty_site(folder: Path, settings: str) -> None:
    """`settings` are the text of its site.yaml."""
    with explained_os_errors(folder):
        _check_free(folder)
        with replacing(folder / "content") as content:
            write_file(content / "site.yaml", settings.encode())
            (content / "items").mkdir()
        write_ignored(folder)


def create_site(folder: Path) -> None:
    """With a sample of each kind of file."""
    with explained_os_errors(folder):
        _check_free(folder)
        with replacing(folder / "content") as content:
            sample = content / "items" / "sample-coin"
            write_capture(coin(960), dome_lights(24), sample, reduce=2)
            texts = {
                "site.yaml": _SITE,
                "items/sample-coin/item.yaml": _ITEM,
                "stories/first-story.yaml": _STORY,
                "pages/about.md": _PAGE,
            }
            for name, text in texts.items():
                write_file(content / name, text.encode())
            (content / "media").mkdir()
    write_hosting(folder, with_workflow=False)
