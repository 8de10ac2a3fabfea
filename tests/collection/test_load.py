import pytest

from relightsite.collection import load_collection
from relightsite.errors import Problems


def load(root, files):
    for name, text in files.items():
        path = root / "content" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
    problems = Problems()
    collection = load_collection(root, problems)
    return collection, [str(p).removeprefix(f"{root / 'content'}/") for p in problems.found]


def test_a_folder_without_yaml_is_an_item(tmp_path):
    collection, problems = load(tmp_path, {"items/Médaille d'or_2/a.lp": ""})
    (item,) = collection.items
    assert (item.id, item.title, problems) == ("medaille-d-or_2", "Médaille d'or 2", [])
    assert (item.values.encoding, item.values.quality) == ("neural", "standard")


def test_text_stays_as_typed(tmp_path):
    text = "title: 1984 # year #1\nalt: 'a #1'\nsummary:\n"
    text += "metadata:\n  Place: No\n  Number: 0012.10\n  1066: null\n"
    collection, _ = load(tmp_path, {"items/a/item.yaml": text})
    assert collection.items[0].title == "1984"
    assert collection.items[0].values.metadata == {
        "Place": "No",
        "Number": "0012.10",
        "1066": "null",
    }


def test_no_break_spaces_serve_as_spaces_around_keys_and_stay_in_text(tmp_path):
    text = "title:\xa0Louis\xa0XIV\nmetadata:\n\xa0\xa0Date: 1700\n"
    values = load(tmp_path, {"items/a/item.yaml": text})[0].items[0].values
    assert (values.title, values.metadata) == ("Louis\xa0XIV", {"Date": "1700"})


def test_an_item_overrides_the_sites_defaults(tmp_path):
    files = {
        "site.yaml": "defaults:\n  quality: best\n  credit: Museum\n",
        "items/a/item.yaml": "quality: standard\n",
        "items/b/item.yaml": "credit: Lender\n",
    }
    values = [item.values for item in load(tmp_path, files)[0].items]
    assert [(v.quality, v.credit) for v in values] == [("standard", "Museum"), ("best", "Lender")]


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
        ("metadata:\n  Date:\n    - 1", ':2: "Date" should be text'),
        ("order: first", ':1: "order" should be a whole number'),
        ("encoding: hsh\noptions:\n  degree: 4", ':3: "degree" is too large. Write 3 or less.'),
        ("encoding: hsh\noptions:\n  planes: 9", ':3: "planes" is not an option of hsh. Its'),
        ("layers:\n- encoding: rbf\n  titel: a", ':3: unknown key "titel". Did you mean "title"?'),
        ("layers:\n- title: Twin", ":2: this layer would repeat the first"),
        ("source: ../other/a.jpg", ':1: source "../other/a.jpg" is outside the item'),
        ("source: C:/a.jpg", ':1: source "C:/a.jpg" is outside the item'),
        ("pixel_size: 0,1 mm", ':1: "pixel_size" should be a number'),
        ("annotations:\n- title: a", ':2: this entry of "annotations" needs one place'),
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
        ("metadata:\nDate: 1700", ':2: unknown key "Date". Indent it under "metadata:"'),
        ("title:Coin", ":1: this file has no keys"),
        ("title: &a [*a]", ": this file nests or repeats too much"),
        ("title: \x01", ": this is not YAML text"),
        ("alt: a\ntitle: café".encode("cp1252"), ":2: this line has a character that is not UTF-8"),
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
        ({"items/dome.lp": ""}, "each object needs a folder of its own"),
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
    assert [item.stored_name(layer) for layer in item.layers] == [
        "a",
        "a+rbf",
        "a+rbf-2",
        "a+rontgen-1",
    ]
    assert [layer.settings.options.degree for layer in item.layers[:2]] == [3, 2]
    assert [layer.settings.exclude for layer in item.layers] == [("a.jpg",)] * 3 + [()]
