import shutil

from tests.support import run, snapshot, write


def test_every_problem_is_listed_at_once_and_nothing_is_fitted_or_written(site, item):
    for name in ("cut", "sound", "unlit"):
        shutil.copytree(item, item.with_name(name))
    files = {
        "site.yaml": "titel: A\ndefaults: {encoding: ptm}",
        "items/cut/light-03.jpg": (item / "light-03.jpg").read_bytes()[:900],
        "items/unlit/lights.lp": "1\na.jpg 0 0",
        "items/bump/item.yaml": "mask: outline.png",
        "items.csv": "id,order\nsound,first",
        "stories/a.yaml": "steps:\n- object: bumb",
        "pages/a.md": "\n[x](items/soudn)",
    }
    write(site / "content", files)
    before = snapshot(site)
    for command in ("check", "build"):
        output = run(command, site, status=1)
        for words in (
            'site.yaml:1: unknown key "titel". Did you mean "title"?',
            "light-03.jpg: this picture is damaged or cut short",
            "lights.lp:2: this line does not end in three numbers",
            'item.yaml:1: there is no "outline.png"',
            'items.csv:2: "order" should be a whole number',
            'a.yaml:2: "bumb" is not a folder in content/items. Did you mean "bump"?',
            'a.md:2: the link "items/soudn" leads to no page of this site.',
            'Did you mean "items/sound/"?',
            "Stopped by 7 problems",
        ):
            assert words in output
        after = snapshot(site)
        changed = {name for name in before | after if before.get(name) != after.get(name)}
        assert not {name for name in changed if command == "check" or ".relightsite" not in name}


def test_a_sound_site_is_told_what_a_build_would_fit(site, item):
    shutil.copytree(item, item.with_name("second"))
    assert "would fit or import 1 layer" in run("check", site)
    assert not (site / "encoded/second").exists()


def test_other_lights_are_noted_while_the_photographs_are_absent(site, item):
    for path in item.glob("*.jpg"):
        path.unlink()
    assert "Warning" not in run("check", site)
    rows = (item / "lights.lp").read_text().splitlines()
    (item / "lights.lp").write_text("\n".join([*rows[:-1], "light-16.jpg 0.1 0.9 0.01\n"]))
    assert "these are not the lights that bump was fitted with" in run("check", site)
