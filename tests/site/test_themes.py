import re

import pytest

import relightsite
from relightsite.collection.theme_settings import contrast
from relightsite.core.resources import THEMES
from relightsite.verify.host import hosting
from tests.support import run, write

FONT = THEMES / "catalogue/static/fonts/source-serif-latin-normal.woff2"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"></svg>'


def configure(site, text, files=()):
    write(site / "content", {"site.yaml": f"defaults: {{quality: draft}}\n{text}", **dict(files)})


def test_colours_logo_and_fonts_come_from_site_yaml(site, new_page):
    text = "colours: {background: '#fff', text: '#102030', accent: 8a2b1e}\nlogo: logo.svg\n"
    text += "fonts: {text: My Font.woff2, headings: 'Gill \"Sans\"; }'}"
    configure(site, text, {"media/logo.svg": LOGO, "media/My Font.woff2": FONT.read_bytes()})
    page = new_page()
    with hosting(relightsite.build(site)) as home:
        page.goto(f"{home}items/bump/")
        style = page.evaluate("""async () => {
          const of = (selector) => getComputedStyle(document.querySelector(selector));
          const loaded = [...(await document.fonts.ready)].filter((f) => f.status === "loaded");
          return [of("body").backgroundColor, of("body").color, of(".button").color,
            of("html").colorScheme, of("h1").fontFamily, loaded.map((font) => font.family),
            document.querySelector(".name img").naturalWidth];
        }""")
    colours = ["rgb(255, 255, 255)", "rgb(16, 32, 48)", "rgb(138, 43, 30)"]
    assert style == [*colours, "light", '"Gill \\"Sans\\"; }", serif', ["site-text"], 40]
    assert page.faults == []


def test_a_themes_text_adapts_to_a_background_of_the_sites_own(site):
    configure(site, "theme: catalogue\ncolours: {background: '#14284b'}")
    assert "Warning" not in run("build", site)
    text = re.search(r"--text: (#\w+)", (site / "public/assets/site.css").read_text())[1]
    assert contrast(text, "#14284b") > 10


def test_colours_that_are_hard_to_read_are_noted(site):
    configure(site, "colours:\n  accent: '#222'")
    assert "site.yaml:3: the accent colour is hard to read" in run("check", site)


@pytest.mark.parametrize("theme", ["gallery", "catalogue"])
def test_a_site_overrides_one_block_and_keeps_the_rest(site, theme):
    block = '{% extends "item.html" %}'
    block += "{% block citation %}<p>Ask about {{ object.id }}</p>{% endblock %}"
    configure(site, f"theme: {theme}", {"overrides/templates/item.html": block})
    html = (relightsite.build(site) / "items/bump/index.html").read_text()
    assert "Ask about bump" in html and "Cite this" not in html and "How this picture" in html


def test_a_theme_extends_another_and_overrides_come_last(site):
    footer = '{%% extends "base.html" %%}{%% block footer %%}{{ super() }}%s{%% endblock %%}'
    files = {
        "themes/ours/theme.yaml": "extends: catalogue\ncolours: {accent: '#004488'}",
        "themes/ours/style.css": ".ours {}",
        "themes/ours/static/icon.svg": LOGO,
        "themes/ours/templates/base.html": footer % "<p>Theme</p>",
        "overrides/style.css": ".overrides {}",
        "overrides/templates/base.html": footer % "<p>Site</p>",
        "overrides/templates/card.html": "<li>{{ object.title }}!</li>",
    }
    configure(site, "theme: ours", files)
    public = relightsite.build(site)
    html, css = (public / "index.html").read_text(), (public / "assets/site.css").read_text()
    assert "<p>Theme</p><p>Site</p>" in html and "title-page" in html and "<li>Bump!</li>" in html
    assert css.index(".title-page") < css.index(".ours") < css.index(".overrides")
    assert "--accent: #004488" in css and (public / "assets/icon.svg").read_text() == LOGO


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{% if %}", "this template cannot be read"),
        ("{{ objekt.title }}", "'objekt' is undefined"),
        ('{% include "crad.html" %}', 'Did you mean "card.html"'),
        ('{% include "../../site.yaml" %}', "there is no template"),
        ('{% extends "item.html" %}{% block action %}{% endblock %}', 'Did you mean "actions"'),
        ("{{ object.titel }}", "this has no attribute 'titel'"),
        ("{{ say('nothing') }}", "there is no 'nothing'"),
        ("{{ site.__class__.__mro__ }}", "unsafe"),
        ("{{ site.viewer.parse_file('content/site.yaml') }}", "unsafe"),
        ("{{ site.title.place.path.read_text() }}", "unsafe"),
    ],
)
def test_a_fault_in_a_template_is_named_by_its_line(site, line, cause):
    write(site / "content", {"overrides/templates/item.html": f"\n{line}"})
    for command in ("check", "build"):
        output = run(command, site, status=1)
        assert "item.html:2: " in output and cause in output


def test_words_can_be_replaced_and_a_language_added(site, new_page):
    text = "language: [de, pt-br]\n"
    text += "words:\n  collection: Bestand\n  viewer.study: {de: <Lupe>}\n"
    files = {
        "words/pt-BR.yaml": "language: Português\ncollection: Acervo",
        "items/bump/item.yaml": "title: {de: Buckel, pt-BR: Saliência}\nsummary: Rund",
    }
    configure(site, text, files)
    assert 'in English on the "pt-BR" pages' in run("build", site)
    page = new_page(1200, 700)
    with hosting(site / "public") as home:
        page.goto(f"{home}items/bump/")
        page.get_by_role("button", name="<Lupe>").wait_for()
        assert page.get_by_role("button", name="Vergrößern").count() == 1
        assert page.locator(".menu a").all_text_contents() == ["Bestand", "Leuchttisch"]
        page.get_by_role("link", name="Português").click()
        page.wait_for_url("**/pt-br/items/bump/")
        assert page.locator(".menu a").all_text_contents() == ["Acervo", "Light table"]
        assert (page.inner_text("h1"), page.inner_text(".lead")) == ("Saliência", "Rund")
        assert page.get_attribute("html", "lang") == "pt-BR"
