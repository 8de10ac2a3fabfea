"""A fit that could not be made again is kept, and what stands in for a file is named as such."""

import json
import shutil

import pytest
from PIL import Image

from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import LFS_POINTER, bump, run, snapshot, write


@pytest.fixture
def site(quick_site):
    return quick_site


def width(folder):
    return json.loads((folder / "info.json").read_text())["width"]


def kept(site):
    return sorted(site.glob("encoded/_earlier/*"))


def photographs(item):
    return [path for path in item.iterdir() if path.suffix in (".jpg", ".png")]


def capture_another(item):
    shutil.rmtree(item)
    write_capture(bump(40, 30), dome_lights(12), item)


def test_a_new_capture_under_an_old_name_leaves_the_old_fit_to_restore_or_clear(site, item):
    before = snapshot(site / "encoded/bump")
    capture_another(item)
    said = run("build", site)
    (old,) = kept(site)
    assert snapshot(old) == before and f"--restore {old.name}" in said
    assert "Warning" not in run("check", site) and "97 × 75" in run("fits", site)

    write(site, {"content/items/old/item.yaml": ""})
    assert f"--restore {old.name} --to old" in run("build", site, status=1)
    run("fits", site, "--restore", "bump", "--to", "old")
    assert "0 fitted" in run("build", site) and snapshot(site / "encoded/old") == before
    assert not kept(site) and "no kept fit" in run("fits", site, "--clear", "bump", status=1)


def test_restoring_keeps_what_it_displaces_and_says_when_it_will_not_last(site, item):
    capture_another(item)
    run("build", site)
    assert "put it aside again" in run("fits", site, "--restore", kept(site)[0].name)
    assert [width(site / "encoded/bump"), *map(width, kept(site))] == [97, 40]
    run("fits", site, "--clear", "bump")
    assert "No earlier fit" in run("fits", site)


def test_small_copies_do_not_destroy_the_full_fit_which_returns_with_its_photographs(
    site, item, tmp_path
):
    before = snapshot(site / "encoded/bump")
    (item / "thumbs").mkdir()
    for path in photographs(item):
        Image.open(path).resize((32, 25)).save(item / "thumbs" / path.name)
        path.rename(tmp_path / path.name)
    run("build", site)
    assert [snapshot(each) for each in kept(site)] == [before]
    for path in photographs(tmp_path):
        path.rename(item / path.name)
    assert "0 fitted" in run("build", site) and snapshot(site / "encoded/bump") == before


@pytest.mark.parametrize("lists_originals", [True, False])
def test_other_settings_keep_nothing(site, item, lists_originals):
    for keys in ("max_size: 40", f"exclude: {photographs(item)[0].name}"):
        if not lists_originals:
            info = json.loads((path := site / "encoded/bump/info.json").read_text())
            del info["fingerprint"]["originals"]
            path.write_text(json.dumps(info))
        write(item, {"item.yaml": keys})
        assert "1 fitted" in run("build", site) and not kept(site)


def test_a_fit_that_fails_changes_nothing_and_encode_keeps_the_earlier_result_too(site, item):
    before = snapshot(site / "encoded")
    capture_another(item)
    photographs(item)[0].write_bytes(b"broken")
    run("encode", item, site / "encoded/bump", status=1)
    assert snapshot(site / "encoded") == before
    capture_another(item)
    assert "kept as" in run("encode", item, site / "encoded/bump") and len(kept(site)) == 1


@pytest.mark.parametrize(
    "name",
    [
        *("content", "content/items", "content/pages", "content/media", "content/site.yaml"),
        *("content/items.csv", "content/items/bump", "content/items/bump/item.yaml"),
        *("content/pages/a.md", "encoded", "encoded/bump", "public"),
    ],
)
def test_a_link_to_a_missing_disk_is_named_and_stops_the_build(site, tmp_path, name):
    path = site / name
    path.parent.mkdir(exist_ok=True)
    if path.exists():
        path.rename(tmp_path / "disk")
    path.symlink_to(tmp_path / "unplugged/folder")
    assert f"{path}: this link leads nowhere" in run("build", site, status=1)
    assert not (tmp_path / "unplugged").exists()


def test_the_empty_mount_point_of_a_disk_is_not_an_empty_collection(site, item):
    shutil.copytree(site / "encoded/bump", site / "encoded/other")
    shutil.rmtree(item)
    assert "another disk" in run("build", site, status=1)
    assert (site / "public/items/bump/index.html").exists()


STAND_INS = {
    "Git LFS pointer": lambda path: path.write_bytes(LFS_POINTER),
    "leads nowhere": lambda path: path.symlink_to("/unplugged/disk"),
    "iCloud": lambda path: path.with_name(f".{path.name}.icloud").write_bytes(b"bplist00"),
}


@pytest.mark.parametrize("cause", STAND_INS)
def test_stand_ins_for_photographs_never_replace_their_fit(site, item, cause):
    before = snapshot(site / "encoded")
    for path in photographs(item)[:3]:
        path.unlink()
        STAND_INS[cause](path)
    assert cause in run("build", site) and snapshot(site / "encoded") == before
    shutil.rmtree(site / "encoded")
    assert cause in run("build", site, status=1)


@pytest.mark.parametrize("cause", STAND_INS)
@pytest.mark.parametrize(
    "name",
    [
        *("content/media/a.pdf", "content/media/a.gif", "content/items.csv", "content/items.xlsx"),
        *("encoded/bump/info.json", "encoded/bump/plane_0_files/0/0_0.jpg"),
    ],
)
def test_any_other_stand_in_is_named_and_is_not_published(site, name, cause):
    files = {"pages/a.md": "[a](a.pdf) ![a](a.gif)", "media/a.pdf": "%PDF", "media/a.gif": "GIF"}
    write(site / "content", files)
    (site / name).unlink(missing_ok=True)
    STAND_INS[cause](site / name)
    for command in ("check", "build"):
        said = run(command, site, status=1)
        assert cause in said and "delete the folder" not in said


@pytest.mark.parametrize("text", ["", "\n,,\n", "\0" * 50, "id,title,draft\n"])
def test_an_emptied_sheet_is_not_taken_for_one_without_drafts(site, text):
    write(site, {"content/items.csv": text})
    assert "items.csv" in (said := run("build", site, status=1)) and "backup" in said


def test_files_that_we_did_not_write_are_neither_replaced_nor_removed(site, item):
    own = {"pages/contact/index.html": "mine", "media/report.pdf": "mine"}
    write(site / "public", own | {"items/bump/object/notes.txt": "mine"})
    write(site / "content", {"pages/contact.md": "[r](report.pdf)", "media/report.pdf": "other"})
    before = snapshot(site / "public")
    said = run("build", site, status=1)
    assert all(name in said.replace("\\", "/") for name in own)
    assert snapshot(site / "public") == before

    (site / "content/pages/contact.md").unlink()
    for keys in ("max_size: 40", "draft: yes"):
        write(item, {"item.yaml": keys})
        run("build", site)
        assert (site / "public/items/bump/object/notes.txt").read_text() == "mine"
    assert list(snapshot(site / "public/items/bump")) == ["object/notes.txt"]
