import re

import pytest

from relightsite.core.resources import SHADERS, THEMES, VIEWER
from relightsite.site.minifying import minified


def test_minifying_keeps_every_template_literal_of_the_viewer():
    """rjsmin would take the spaces out of a literal that is nested in another."""
    count = 0
    for path in VIEWER.rglob("*.js"):
        code = re.sub(r"/\*[\s\S]*?\*/|^\s*//.*", "", path.read_text("utf-8"), flags=re.MULTILINE)
        for literal in re.findall(r"`[^`]*`", code):
            assert not re.search(r"\$\{(?:[^{}]|\{[^{}]*\})*`$", literal), (
                f"{path.name} nests {literal}"
            )
            assert literal in minified(path)
            count += 1
    assert count > 30


@pytest.mark.parametrize(
    "path",
    [VIEWER / "stage.js", VIEWER / "viewer.css", SHADERS / "shade.frag"],
    ids=lambda p: p.name,
)
def test_minified_code_has_no_comments_or_indentation(path):
    assert not re.search(r"^\s|^//|/\*", minified(path), re.MULTILINE)
    assert len(minified(path)) < 0.85 * path.stat().st_size


def test_a_minified_style_sheet_has_the_same_rules(new_page):
    """As a browser reads them. It keeps the spaces of values that use variables, so none count."""
    page = new_page()
    parse = """(text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      return [...sheet.cssRules].map((rule) => rule.cssText.replace(/\\s/g, ""));
    }"""
    for path in (*VIEWER.rglob("*.css"), *THEMES.glob("*/style.css"), *THEMES.glob("*/styles/*")):
        rules = page.evaluate(parse, path.read_text("utf-8"))
        assert len(rules) > 3 and page.evaluate(parse, minified(path)) == rules, path
