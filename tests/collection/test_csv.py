import pytest

from tests.collection.support import facts, load
from tests.support import run, write

CLEAN = "id,title,place,Inventory number,pixel_size\na,1984,No,0012.10,0.25\n"
CLEAN += 'b,"Crème, ""brûlée""",,7,\n'
FOLDERS = {"items/a/x": "", "items/b/x": ""}


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.encode("mac_roman"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\r\n,,,,\r\n\r\n"),
        "Our objects, 2024,,,\n\n" + CLEAN,
        CLEAN.replace("id,title,place", " ID , Title ,place").replace("pixel_size", "Pixel Size"),
        'sep=;\nid;title;place;Inventory number;pixel_size\nA;1984;No;="0012.10";0,25\n'
        'b;"Crème, ""brûlée""";;7\n',
        "title\tplace\tInventory number\tpixel_size\tid\n1984\tNo\t0012.10\t0.25\ta\n"
        'Crème, "brûlée"\t\t7\t\tb',
    ],
)
def test_every_way_of_saving_gives_the_same_items(tmp_path, data):
    collection, problems = load(tmp_path, {"items.csv": data, **FOLDERS})
    assert problems == []
    assert [(str(i.title), facts(i), i.values.pixel_size) for i in collection.items] == [
        ("1984", {"place": "No", "Inventory number": "0012.10"}, 0.25),
        ('Crème, "brûlée"', {"Inventory number": "7"}, None),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name,title\na,b", ':1: no column is called "id"'),
        ("id,title\na,x\nA,y", ':3: "A" is on line 2 too'),
        ("id,title\n,x", ":2: this row has no id"),
        ("id,title\na,Coin, gold", ':2: "gold" is in a column that has no name'),
        ('id,title\na,"x\nb,y', ":2: a quote in this row is not closed"),
        ("id,title,Title\na,x,y", ':1: two columns are called "Title"'),
        ('id,title,order\na,"two\nlines",1\nb,y,first', ':4: "order" should be a whole number'),
        ("id\na\nbb", ':3: there is no folder "bb" in content/items. Did you mean "b"?'),
        ("PK\x03\x04", ": this file is in a spreadsheet"),
    ],
)
def test_a_fault_is_worded_with_its_line(tmp_path, text, expected):
    (problem,) = load(tmp_path, {"items.csv": text, **FOLDERS})[1]
    assert problem.startswith(f"items.csv{expected}")


def test_columns_give_languages_lists_and_drafts(tmp_path):
    text = "id,title,title_it,Mint,mint (it),exclude,crop,draft\n"
    text += 'a,Coin,Moneta,Rome,Roma,1.jpg; 2.jpg,"10, 20, 30, 40",\nb,,,,,,,yes\nc,,,,,,,yes'
    collection, problems = load(
        tmp_path, {"items.csv": text, "site.yaml": "language: [en, it]", **FOLDERS}
    )
    (item,) = collection.items
    assert (problems, [draft.id for draft in collection.drafts]) == ([], ["b"])
    assert (item.title.of("en"), item.title.of("it")) == ("Coin", "Moneta")
    assert item.facts["mint"][1].of("it") == "Roma"
    assert (item.values.exclude, item.values.crop) == (("1.jpg", "2.jpg"), (10, 20, 30, 40))


def test_item_yaml_wins_and_a_doubtful_column_is_noted(site):
    files = {
        "items.csv": "id,title,sumary,date\nbump,Row,x,1700",
        "items/bump/item.yaml": "title: Own",
    }
    write(site / "content", files)
    output = run("build", site)
    assert '"title" is also in' in output and 'Did you mean "summary"?' in output
    html = (site / "public/items/bump/index.html").read_text()
    assert "<h1>Own</h1>" in html and "<dd>1700</dd>" in html
