import pytest

from tests.collection.support import facts, load


def test_a_folder_without_yaml_is_an_item(tmp_path):
    collection, problems = load(tmp_path, {"items/Médaille d'or_2/a.lp": ""})
    (item,) = collection.items
    assert (item.id, str(item.title), problems) == ("medaille-d-or_2", "Médaille d'or 2", [])
    assert (item.values.encoding, item.values.quality) == ("neural", "standard")


def test_text_stays_as_typed(tmp_path):
    text = "title: 1984 # the year #1\nalt: 'a #1'\nsummary:\n"
    text += "metadata:\n  Place: No\n  Number: 0012.10\n  1066: null\n"
    collection, _ = load(tmp_path, {"items/a/item.yaml": text})
    assert str(collection.items[0].title) == "1984"
    assert facts(collection.items[0]) == {
        "Place": "No",
        "Number": "0012.10",
        "1066": "null",
    }


def test_no_break_spaces_serve_as_spaces_around_keys_and_stay_in_text(tmp_path):
    text = "title:\xa0Louis\xa0XIV\nmetadata:\n\xa0\xa0Date: 1700\n"
    item = load(tmp_path, {"items/a/item.yaml": text})[0].items[0]
    assert (str(item.title), facts(item)) == ("Louis\xa0XIV", {"Date": "1700"})


def test_an_item_overrides_the_sites_defaults(tmp_path):
    files = {
        "site.yaml": "defaults:\n  quality: best\n  credit: Museum\n",
        "items/a/item.yaml": "quality: standard\n",
        "items/b/item.yaml": "credit: Lender\n",
    }
    values = [item.values for item in load(tmp_path, files)[0].items]
    assert [(v.quality, str(v.credit)) for v in values] == [
        ("standard", "Museum"),
        ("best", "Lender"),
    ]


def test_items_go_by_order_and_then_by_name(tmp_path):
    files = {f"items/{name}/item.yaml": "" for name in ("n10", "n2")}
    files |= {"items/z/item.yaml": "order: 1", "items/y/item.yaml": "order: 2"}
    assert [item.id for item in load(tmp_path, files)[0].items] == ["z", "y", "n2", "n10"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("title: a\nencodng: neural", ':2: unknown key "encodng". Did you mean "encoding"?'),
        ("quality: high", ':1: unknown quality "high". Use one of: draft, standard, best.'),
        ("title: Coin: obverse", ":1: this is not valid YAML. The text has a colon in it"),
        ('title: "Coin\nalt: b\n', ":1: this is not valid YAML. A quote is not closed"),
        ("metadata:\n\tDate: 1", ":2: this is not valid YAML. The line has a tab"),
        ("title: a\nalt: b\ntitle: c", ':3: "title" is on line 1 too'),
        ("title: [a]", ':1: "title" should be text'),
        ("metadata:\n  Date:\n    from: 1", ':2: "Date" should be text'),
        ("order: first", ':1: "order" should be a whole number'),
        ("encoding: hsh\noptions:\n  degree: 4", ':3: "degree" is too large. Write 3 or less.'),
        ("encoding: hsh\noptions:\n  planes: 9", ':3: "planes" is not an option of hsh. Its'),
        ("layers:\n- encoding: rbf\n  titel: a", ':3: unknown key "titel". Did you mean "title"?'),
        ("layers:\n- title: Twin", ":2: this layer would repeat the first"),
        ("source: ../other/a.jpg", ':1: source "../other/a.jpg" is outside the item'),
        ("source: C:/a.jpg", ':1: source "C:/a.jpg" is outside the item'),
        ("pixel_size: 0,1 mm", ':1: "pixel_size" should be a number'),
        ("annotations:\n- title: a", ':2: this entry of "annotations" needs exactly one position'),
        (
            "annotations:\n- title: a\n  point: [120, 0]",
            ':3: point "[120, 0]" is outside the picture',
        ),
        (
            "annotations:\n- title: a\n  box: [0.5, 0.5]",
            ':3: box "[0.5, 0.5]" should have 4 numbers',
        ),
        ("annotations:\n- {title: a, point: [0, 0], light: [1, 1]}", ':2: light "[1, 1]" is below'),
        ("title: Coin #3 of hoard", ":1: the text from # onwards would be lost"),
        ("metadata:\n  Number: #123\nalt: a", ":2: the text from # onwards would be lost"),
        ("green: down", ':1: unknown key "green". Indent it under "options:"'),
        ("metadata:\nWeight: 17", ':2: unknown key "Weight". If it is a field'),
        ("title: Medal # 3", ":1: the text from # onwards would be lost"),
        ("title: {en: Medal, gold}", ':1: a comma separates "gold"'),
        (
            "description: |\n  One.\nTwo.\nalt: a",
            ":3: this is not valid YAML. If this line continues",
        ),
        ("title:Coin", ":1: this file has no keys"),
        ("title: &a [*a]", ": this file is nested too deeply"),
        ("title: \x01", ": this is not YAML text"),
        ("date: 1\nmetadata:\n  Date: 2", ':3: "Date" is on line 1 too'),
        ("materail: Gold", ':1: unknown key "materail". Did you mean "material"?'),
        ("title:\n  en: a\n  it: b", ':3: "it" is not one of the site\'s languages'),
        (
            "crop: [0.1, 0.1, 400, 0.5]",
            ':1: crop "[0.1, 0.1, 400, 0.5]" mixes pixels and fractions',
        ),
        ("sphere: [1, 2]", ':1: circle "[1, 2]" should have 3 numbers'),
        ("sphere: {circel: [1, 2, 3]}", ':1: unknown key "circel". Did you mean "circle"?'),
        ("lights: /etc/a.lp", ':1: lights "/etc/a.lp" is outside the site'),
        ("sides: [a, b]\nmask: m.png", ':2: "mask" belongs to one side'),
        ("sides: [a/x, b/x]", ":1: each side needs a source with a name of its own"),
        ("sides:\n- title: a", ':2: "source" is missing'),
        ("exclude:\n-\n- a", ':2: this entry of "exclude" is empty'),
        ("description: |\n  a\n\n  b\n  [c](d)", ':5: the link "d" leads to no page'),
    ],
)
def test_a_fault_is_worded_with_its_file_and_line(tmp_path, text, expected):
    (problem,) = load(tmp_path, {"items/a/item.yaml": text})[1]
    assert problem.startswith(f"items/a/item.yaml{expected}")


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"site.yaml": "defaults:\n  qualty: a"}, 'site.yaml:2: unknown key "qualty". Did you'),
        ({"site.yaml": "url: example.org"}, 'site.yaml:1: url "example.org" is not a web address'),
        ({"site.yaml": "featured: coim", "items/coin/a": ""}, 'Did you mean "coin"?'),
        ({"site.yml": "title: a"}, "Rename it site.yaml"),
        ({"items/A b/a": "", "items/a-b/a": ""}, "would share the address items/a-b/"),
        ({"items/coin.rti": ""}, "each object needs a folder of its own"),
        ({"items/con/a": ""}, "cannot be a web address"),
        ({"items/page-2.html/a": ""}, "cannot be a web address"),
        ({"site.yaml": "theme: catalog"}, 'site.yaml:1: there is no theme "catalog". Did you mean'),
        ({"site.yaml": "theme: a", "themes/a/theme.yaml": "extends: a"}, "would extend itself"),
        ({"site.yaml": "colours: {text: 'red; x'}"}, "is not a colour"),
        ({"site.yaml": "logo: ../../a.png"}, 'there is no "../../a.png" in content/media'),
        ({"site.yaml": "facets: [matrial]"}, 'no item has a field "matrial". Did you mean'),
        ({"site.yaml": "words: {colection: a}"}, 'no word "colection". Did you mean "collection"'),
        ({"words/en.yaml": "\npage: Folio {n}"}, 'words/en.yaml:2: "page" has nothing to put'),
        ({"pages/a.fr.md": ""}, '"fr" is not one of the site\'s languages'),
        ({"pages/A b.md": "", "pages/a-b.md": ""}, "would share the address pages/a-b/"),
        ({"pages/a.md": "---\ntitel: a\n---\n"}, 'pages/a.md:2: unknown key "titel"'),
        ({"pages/a.md": "# A\n\n```viewer\nobject: x\n```"}, 'a.md:4: "x" is not a folder'),
        ({"pages/a.md": "![](b.jpg)"}, 'a.md:1: there is no "b.jpg" in content/media'),
        ({"pages/a.md": "# A\n\ndraft: yes\n"}, 'a.md:3: "draft" would be shown as text'),
        ({"pages/a.md": "[x](items/a/verso)", "items/a/item.yaml": "a: ["}, "not valid YAML"),
        ({"stories/a.md": ""}, "A story is a YAML file"),
        ({"stories/a.yaml": "title: a"}, "this story has no steps"),
        (
            {"stories/a.yaml": "steps:\n- text: a"},
            "a.yaml:2: the first step does not name an object",
        ),
        (
            {"stories/a.yaml": "steps:\n- object: coim\n- text: a", "items/coin/a": ""},
            'a.yaml:2: "coim" is not a folder in content/items. Did you mean "coin"?',
        ),
        ({"stories/a.yaml": "steps:\n- object: c/verso", "items/c/a": ""}, 'has no side "verso"'),
        ({"stories/a.yaml": "steps:\n- {object: c, layer: x}", "items/c/a": ""}, 'no layer "x"'),
        ({"stories/a.yaml": "steps:\n- object: c", "items/c/item.yaml": "draft: yes"}, "a draft"),
    ],
)
def test_faults_of_the_whole_site_are_found(tmp_path, files, expected):
    (problem,) = load(tmp_path, files)[1]
    assert expected in problem


def test_every_problem_is_listed_at_once(tmp_path):
    files = {"site.yaml": "a: 1\nb: 2", "items/x/item.yaml": "c: 3", "items/y/item.yaml": "d: 4"}
    assert len(load(tmp_path, files)[1]) == 4


def test_layers_inherit_the_fit_but_not_another_encodings_options(tmp_path):
    text = (
        "encoding: hsh\noptions: {degree: 3}\nexclude: a.jpg\nlayers:\n- encoding: rbf\n"
        "- {encoding: rbf, options: {planes: 9}}\n- {title: X-ray, source: Scans/Röntgen 1.tif}\n"
    )
    (item,) = load(tmp_path, {"items/a/item.yaml": text})[0].items
    assert [layer.stored for layer in item.layers] == [
        "a",
        "a+rbf",
        "a+rbf-2",
        "a+rontgen-1",
    ]
    assert [layer.settings.options.degree for layer in item.layers[:2]] == [3, 2]
    assert [layer.settings.exclude for layer in item.layers] == [("a.jpg",)] * 3 + [()]


def test_usual_fields_join_the_metadata_in_the_order_written_and_defaults_follow(tmp_path):
    files = {
        "site.yaml": "defaults:\n  repository: Museum\n  place: Rome\n",
        "items/a/item.yaml": "place: No\nmetadata:\n  Mint: [A, B]\ndate: c. 200 BC\n",
    }
    assert list(facts(load(tmp_path, files)[0].items[0]).items()) == [
        ("place", "No"),
        ("Mint", "A; B"),
        ("date", "c. 200 BC"),
        ("repository", "Museum"),
    ]


def test_sides_are_found_by_their_folders_or_by_their_stored_results(tmp_path):
    files = {"items/a/Reverse/x": "", "items/a/obverse/x": "", "items/b/item.yaml": ""}
    files |= {"../encoded/b@recto/x": "", "../encoded/b@verso/x": "", "items/c/back/x": ""}
    stored = [[layer.stored for layer in item.layers] for item in load(tmp_path, files)[0].items]
    assert stored == [["a@obverse", "a@reverse"], ["b@recto", "b@verso"], ["c"]]


def test_a_side_has_its_keys_in_its_own_folder(tmp_path):
    text = "annotations: [{title: A, point: [0, 0]}]\nlayers: [{source: ir.png}]\nrotate: 5"
    files = {"items/a/Obverse/item.yaml": text, "items/a/Reverse/x": ""}
    first, second = load(tmp_path, files)[0].items[0].sides
    assert (len(first.annotations), len(second.annotations)) == (1, 0)
    assert (first.layers[1].source, first.layers[1].settings.rotate) == ("Obverse/ir.png", 5)
    assert second.home == tmp_path / "content/items/a/Reverse/item.yaml"
    (problem,) = load(tmp_path, {"items/a/Reverse/item.yaml": "\nrotat: 1"})[1]
    assert problem.startswith('items/a/Reverse/item.yaml:2: unknown key "rotat"')


def test_a_translation_may_be_a_draft_on_its_own(tmp_path):
    files = {"site.yaml": "language: [en, it, fr]", "pages/a.md": "# A", "pages/a_fr.md": "# Un"}
    (page,) = load(tmp_path, files | {"pages/a.it.md": "---\ndraft: yes\n---\n# Uno"})[0].pages
    assert [page.title.of(language, "en") for language in ("en", "it", "fr")] == ["A", "A", "Un"]


def test_one_fault_in_a_file_does_not_hide_its_others(tmp_path):
    files = {"items/a/item.yaml": "qualty: best\ndescription: '[x](nowhere)'"}
    assert len(load(tmp_path, files)[1]) == 2


def test_a_few_lines_of_aliases_cannot_stand_for_gigabytes(tmp_path):
    text = f"title: &a {'x' * 200_000}\nexclude: [{'*a, ' * 20_000}]"
    assert "repeats too much" in load(tmp_path, {"items/a/item.yaml": text})[1][0]
    text = "title: " + "[" * 100_000
    assert "is nested too deeply" in load(tmp_path, {"items/a/item.yaml": text})[1][0]
