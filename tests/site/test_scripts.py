"""Text in scripts other than the site's own."""

import pytest

from relightsite.verify.host import hosting
from tests.support import run, thorough, write

LINE = "[...] אבג דהו"
# For each line of that text that is shown, whether its lacuna is to the right of its first word.
SIDES = """() => {
  const roots = [document.body, ...[...document.querySelectorAll("*")].map((e) => e.shadowRoot)];
  return roots.filter(Boolean).flatMap((root) => {
    const [texts, found] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), []];
    for (let text; (text = texts.nextNode()); ) {
      const start = text.data.indexOf("[...] ");
      if (start < 0 || text.parentElement.closest("code")) continue;
      const [lacuna, word] = [start + 2, start + 6].map((at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect();
      });
      if (word.width) found.push([text.parentElement.outerHTML, lacuna.x > word.x]);
    }
    return found;
  });
}"""
ITEM = f"""
title: "{LINE}"
summary: "{LINE}"
credit: "{LINE}"
material: "{LINE}"
inscription: "Obverse:\\n{LINE}"
description: "{LINE}\\n\\n- {LINE}\\n\\n# {LINE}\\n\\n> {LINE}"
annotations: [{{title: "{LINE}", text: "{LINE}", point: [0.5, 0.5]}}]
"""


@pytest.mark.parametrize("theme", ["gallery", thorough("catalogue")])
def test_right_to_left_text_takes_its_own_direction_wherever_it_is(quick_site, new_page, theme):
    poster = (quick_site / "encoded/bump/poster.jpg").read_bytes()
    story = f'title: "{LINE}"\nsteps: [{{object: bump, title: "{LINE}", text: "{LINE}"}}]'
    files = {
        "site.yaml": f'title: "{LINE}"\ntheme: {theme}\ndefaults: {{encoding: lptm}}',
        "items/bump/item.yaml": ITEM,
        "items/other/item.yaml": "material: Wax",
        "items/other/a.jpg": poster,
        "stories/s.yaml": story,
        "pages/p.md": f"# {LINE}",
    }
    write(quick_site / "content", files)
    run("build", quick_site)
    page = new_page(1280, 800)
    waits = {"items/": ".finder[data-ready]", "items/bump/#note=1": "aside.card strong"}
    with hosting(quick_site / "public") as home:
        for address in ("", "items/other/", "stories/s/", *waits):
            page.goto(home + address)
            page.wait_for_selector(waits.get(address, "main"))
            page.evaluate(
                "for (const each of document.querySelectorAll('details')) each.open = true"
            )
            sides = page.evaluate(SIDES)
            assert len(sides) > 2 and not [html for html, is_right in sides if not is_right]
