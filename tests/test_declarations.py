"""An encoding and an import format each take one new file, and a mode one entry and one shader."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from relightsite.core.registry import Registry
from relightsite.verify.host import hosting
from tests.support import CHECKOUT, picture, write

TOYS = Path(__file__).with_name("toys")
INVERSE = 'MODES.register(Mode("inverse", lambda region, light: 1 - region.relit(light)))\n'


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """Runs a copy of relightsite to which the toys have been added, as the docs' recipes say."""
    copy = tmp_path_factory.mktemp("extended")
    for name in ("relightsite", "shaders", "themes"):
        shutil.copytree(CHECKOUT / name, copy / name)
    shutil.copy(TOYS / "mean.py", copy / "relightsite/encodings/methods")
    shutil.copy(TOYS / "swatch.py", copy / "relightsite/formats/readers")
    write(copy, {"shaders/modes/inverse.glsl": "vec3 seen() { return 1.0 - relit(false); }"})
    with (copy / "relightsite/store/modes.py").open("a") as file:
        file.write(INVERSE)

    def run(*arguments, status=0):
        command = [sys.executable, "-m", "relightsite", *arguments]
        environment = {**os.environ, "PYTHONPATH": str(copy)}
        done = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True)
        assert done.returncode == status and "Traceback" not in done.stderr, done.stderr
        return " ".join((done.stdout + done.stderr).split())

    return run


def test_a_site_is_built_and_shown_with_a_toy_encoding_import_and_mode(
    extended, site, item, new_page
):
    files = {
        "items/bump/item.yaml": "layers: [{encoding: mean, options: {tilt: 0.5}}]",
        "items/card/front.swatch": "40 30 200 100 50",
        "items/card/back.swatch": "40 30 0 0 0",
        "pages/a.md": "```viewer\nobject: bump\nlayer: mean\nlight: [0.4, 0]\nmode: inverse\n```",
    }
    write(site / "content", files)
    assert "1 fitted, 2 imported, 1 already stored" in extended("build", site, "--jobs", "2")
    assert "0 fitted, 4 already stored" in extended("build", site)
    poster = picture(site / "public/items/card/object/poster.jpg")
    assert poster.shape == (30, 40, 3) and np.allclose(poster, (200, 100, 50), atol=3)
    assert 'label="Mean colour"' in (site / "public/items/bump/index.html").read_text()

    mean = np.mean([picture(path) for path in item.glob("*.jpg")], 0)
    expected = 255 - np.minimum(255, 1.2 * mean)
    page = new_page()
    with hosting(site / "public") as home:
        page.goto(f"{home}pages/a/")
        page.add_style_tag(
            content="relight-viewer { width: 97px !important; height: 75px !important }"
        )
        viewer = page.locator("relight-viewer")
        shown = viewer.evaluate(
            "async v => [...new Uint8Array(await (await v.snapshot()).arrayBuffer())]"
        )
        still = page.request.get(viewer.locator("img").evaluate("i => i.src")).body()
        viewer.get_by_role("button", name="Study tools").dispatch_event("click")
        viewer.locator("option:text-is('Inverse')").first.wait_for(state="attached")
    assert abs(picture(bytes(shown)) - expected).mean() < 1.5
    assert abs(picture(still) - expected).mean() < 3
    assert page.faults == []


def test_help_checks_schemas_and_git_follow_from_the_declarations(extended, site):
    assert "ycc, brdf, mean." in extended("encode", "--help")
    files = {
        "items/bump/item.yaml": "encoding: maen",
        "items/a/item.yaml": "{encoding: hsh, options: {tilt: 1}}",
        "items/b/b.swatch": "red",
        "items/loose.swatch": "",
    }
    write(site / "content", files)
    said = extended("check", site, status=1)
    for part in ('Did you mean "mean"?', '"tilt" is not an option of hsh', "five whole numbers"):
        assert part in said
    assert "loose.swatch: each object needs a folder" in said

    extended("new", "--tools", site)
    item, story = ((site / f"tools/{name}.schema.json").read_text() for name in ("item", "story"))
    assert "mean" in json.loads(item)["properties"]["encoding"]["enum"]
    assert (
        "how much brighter"
        in json.loads(item)["$defs"]["Options"]["properties"]["tilt"]["description"]
    )
    assert "inverse" in json.loads(story)["$defs"]["Step"]["properties"]["mode"]["enum"]
    assert ".[sS][wW][aA][tT][cC][hH]" in (site / ".gitignore").read_text()


def test_a_name_cannot_be_declared_twice():
    table = Registry()
    table.register(Path("a"))
    with pytest.raises(ValueError, match="declared twice"):
        table.register(Path("elsewhere/a"))


def test_importing_the_models_does_not_read_the_tables():
    """A declaration imports the models, so it would be missing from a table that they read then."""
    script = "import sys, relightsite.collection.schema; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "relightsite.collection.fit_settings" in loaded
    assert not {"relightsite.encodings", "relightsite.formats", "relightsite.store"} & {*loaded}
