"""Names that were released keep working. Lines are added to these lists, and never removed.

The blocks and variables of themes are held by the theme of the stored site.
"""

from pathlib import Path
from unittest.mock import ANY
from urllib.parse import parse_qs, urlsplit

import pytest

from relightsite.verify.host import hosting
from tests.release.public_names import public_names

LISTED = Path(__file__).with_name("public-names.txt")

SHARED_MEMBERS = "light setLight lights setLights view setView settings set stats settled snapshot"
MEMBERS = {
    "relight-viewer": f"{SHARED_MEMBERS} src visit",
    "relight-table": f"{SHARED_MEMBERS} pieces",
}
SHARED_ATTRIBUTES = "region light rotation mode layer room link sweep kiosk fps refinement cache"
ATTRIBUTES = {
    "relight-viewer": f"{SHARED_ATTRIBUTES} src label pixel-size photographs",
    "relight-layer": "src label",
    "relight-note": "label points light region rotation mode",
    "relight-line": "label points light region rotation mode",
    "relight-table": f"{SHARED_ATTRIBUTES} pieces",
    "relight-piece": "name label src pixel-size",
}
MODES = ["specular", "gain", "grey", "normals", "unsharp", "local-contrast", "curvature", "drawing"]
MODES += ["colour"]
# Values for each setting. The first of them is not the default.
SETTINGS = {
    "layer": [1],
    "otherLayer": [2],
    "mode": MODES,
    "otherMode": MODES,
    "strength": [0.25, 0, 1],
    "room": ["window", "none"],
    "gamma": [0.3, 3],
    "contrast": [0.3, 3],
    "brightness": [-0.5, 0.5],
    "colourMap": ["grey", "negative", "heat", "spectrum", "none"],
    "compare": ["lens", "side", "blend", "wipe", "blink", "none"],
    "opacity": [0.25],
    "lensX": [0.25],
    "lensY": [0.25],
    "spotX": [0.25],
    "spotY": [0.25],
    "spotSize": [0.05, 1],
    "spotlight": [True],
    "rays": [True],
    "ruler": [True],
    "notes": [False],
    "note": [1],
    "lines": [True],
    "line": [1],
    "near": [True],
    "distance": [0.3, 3],
    "photograph": [True],
    "wipeX": [0.25],
}
CSS_VARIABLES = "background text accent stage quiet rule text-font headings-font"

RECORD_ATTRIBUTES = """
window.asked = new Set();
for (const method of ["getAttribute", "hasAttribute"]) {
  const own = Element.prototype[method];
  Element.prototype[method] = function (name) {
    asked.add(`${this.localName} ${name}`);
    return own.call(this, name);
  };
}"""
BOTH_ELEMENTS = """<!doctype html><link rel="icon" href="data:,">
<script type="module" src="assets/viewer/relight-viewer.js"></script>
<script type="module" src="assets/viewer/relight-table.js"></script>
<relight-viewer src="items/coin/object/info.json" style="height: 200px">
  <relight-layer src="items/imported/object/info.json"></relight-layer>
  <relight-note hidden label="A" points="0.4 0.6">Text.</relight-note>
  <relight-line hidden label="1" points="0.4 0.2">Text.</relight-line>
</relight-viewer>
<relight-table pieces="a" style="height: 200px">
  <relight-piece name="a" src="items/coin/object/info.json"></relight-piece>
</relight-table>"""


@pytest.fixture(scope="module")
def home(rebuilt):
    (rebuilt / "site/public/both.html").write_text(BOTH_ELEMENTS)
    with hosting(rebuilt / "site/public") as address:
        yield address


def test_every_released_command_key_function_and_word_still_exists():
    assert sorted(set(LISTED.read_text("utf-8").splitlines()) - set(public_names())) == []


def test_a_new_public_name_is_listed_before_it_is_released():
    assert sorted(set(public_names()) - set(LISTED.read_text("utf-8").splitlines())) == []


def test_the_elements_have_their_members_and_read_their_attributes(home, new_page):
    page = new_page(400, 500)
    page.add_init_script(RECORD_ATTRIBUTES)
    page.goto(f"{home}both.html")
    # These are read once a picture has settled that nobody has touched or waited for.
    page.wait_for_function("['viewer', 'table'].every((n) => asked.has(`relight-${n} sweep`))")
    page.locator("relight-viewer").evaluate("v => v.set({ note: 1, layer: 1 })")
    page.locator("relight-viewer").evaluate("v => v.set({ line: 1, photograph: true })")
    for tag, members in MEMBERS.items():
        element = page.locator(tag)
        element.evaluate("v => v.addEventListener('frame', () => (v.framed = true))")
        assert element.evaluate("v => (v.setLight(0.1, 0), v.settled().then(() => v.framed))")
        assert element.evaluate("(v, all) => all.filter((n) => !(n in v))", members.split()) == []
        assert element.evaluate("v => v.stats").keys() >= {"frames", "shadedPixels", "cachedBytes"}
    wanted = {f"{tag} {name}" for tag, names in ATTRIBUTES.items() for name in names.split()}
    assert wanted - set(page.evaluate("[...asked]")) == set()
    assert page.faults == []


def test_every_setting_takes_its_values(home, new_page):
    page = new_page(400, 500)
    page.goto(f"{home}both.html")
    taken = page.locator("relight-viewer").evaluate(
        """(v, all) => Object.fromEntries(Object.entries(all).map(([key, values]) =>
          [key, values.map((value) => (v.set({ [key]: value }), v.settings[key]))]))""",
        SETTINGS,
    )
    assert taken == SETTINGS


def test_a_link_restores_every_parameter_and_writes_it_again(home, new_page):
    settings = {key: values[0] for key, values in SETTINGS.items()}
    parameters = {key: str(int(v) if isinstance(v, bool) else v) for key, v in settings.items()}
    parameters |= {
        "view": "0.5,0.5,2,90",
        "light": "-0.5,0.5;0.6,0,9cc3ff,0.6",
        "ends": "1,2,30,20",
    }
    page = new_page(400, 500)
    page.goto(f"{home}items/layered/#{query(parameters)}")
    viewer = page.locator("relight-viewer")
    viewer.evaluate("v => v.settled()")
    assert viewer.evaluate("v => v.settings").items() >= settings.items()
    viewer.evaluate("v => v.set({ opacity: 0.75 })")
    page.wait_for_url("**/*opacity=0.75*")
    written = {key: value for key, (value,) in parse_qs(urlsplit(page.url).fragment).items()}
    assert written == parameters | {"opacity": "0.75", "aspect": ANY}

    page.goto(f"{home}table/#pieces=layered,5,6,30")
    assert page.locator("relight-table").evaluate("v => v.settled().then(() => v.pieces)") == (
        "layered,5,6,30"
    )


def query(parameters):
    return "&".join(f"{key}={value}" for key, value in parameters.items())


def test_a_style_sheet_can_use_the_documented_variables(home, new_page):
    page = new_page()
    page.goto(f"{home}stories/")
    unset = page.evaluate(
        "all => all.filter((n) => !getComputedStyle(document.body).getPropertyValue(`--${n}`))",
        CSS_VARIABLES.split(),
    )
    assert unset == []
