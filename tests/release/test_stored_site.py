"""A site that a release stored opens whole, and is published as that release published it."""

import json

import relightsite
from tests.release.make_fixture import printed_by_theme
from tests.support import picture, psnr, run, snapshot

VIEWER_ENTRIES = ("assets/viewer/relight-viewer.js", "assets/viewer/relight-table.js")


def published_then(folder):
    return json.loads((folder / "expected/published.json").read_text("utf-8"))


def test_without_its_photographs_every_address_is_still_published(rebuilt):
    private = ("assets/", "stills/")
    names = [name for name in published_then(rebuilt)["files"] if not name.startswith(private)]
    assert len(names) > 400
    public = rebuilt / "site/public"
    assert [name for name in (*names, *VIEWER_ENTRIES) if not (public / name).is_file()] == []


def test_without_its_photographs_every_picture_is_the_same(rebuilt, tmp_path):
    expected = rebuilt / "expected"
    folders = {path.parent.relative_to(expected) for path in expected.rglob("*.png")}
    assert len(folders) == len(list((rebuilt / "site/encoded").iterdir()))
    for folder in folders:
        lights = expected / "lights.lp"
        for path in relightsite.render(rebuilt / "site/public" / folder, lights, tmp_path):
            assert psnr(picture(path), picture(expected / folder / path.name)) > 50, folder


def test_without_its_photographs_no_stored_file_changes(rebuilt, stored):
    assert snapshot(rebuilt / "site/encoded") == snapshot(stored / "site/encoded")


def test_its_theme_still_has_every_block_and_the_same_variables(rebuilt):
    now = printed_by_theme(rebuilt / "site/public")
    for name, then in published_then(rebuilt)["pages"].items():
        assert set(then["blocks"]) <= set(now[name]["blocks"]), name
        assert [list(pair) for pair in now[name]["variables"]] == then["variables"], name


def test_with_its_photographs_nothing_is_fitted_again(stored):
    before = snapshot(stored / "site")
    assert ": 0 fitted, 14 already stored." in run("build", stored / "site")
    after = snapshot(stored / "site")
    assert {name: after[name] for name in before} == before
    assert {name for name in after if name.startswith(("content/", "encoded/"))} == before.keys()
