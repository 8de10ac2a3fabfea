import pytest
from playwright.sync_api import expect

from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.site import Site
from relightsite.verify.host import hosting
from tests.support import write

ROWS = """\
id,title,material,date,mint,description
a,Médaille d’Éloïse,Gold; Enamel,1750,Paris,Une *Straße* étroite
b,Sceau 10,wax,c. 200 BC,Paris,Qurʾān of Ismaʿīl and Aug(ustus)
c,Sceau 9,Wax,3rd century,Łódź,<b>medaille</b>
d,<i>Token</i>,Gold,,,
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """Four objects to look for, among 2,000. Their pages and pictures are not needed."""
    root = tmp_path_factory.mktemp("many")
    rows = ROWS + "".join(f"n{n},Filler {n},Tin,,Mint {n % 30},\n" for n in range(1996))
    write(root / "content", {"items.csv": rows, "site.yaml": "facets: [material, Mint]"})
    for row in rows.splitlines()[1:]:
        (root / "content/items" / row.partition(",")[0]).mkdir(parents=True)
    site = Site(load_collection(root, Problems()), root, {}, DerivedFiles(root, root))
    wanted = (name for name in site.files if name.count("/") < 2 or name.startswith("assets"))
    write(root / "public", {name: site.files[name]() for name in wanted})
    with hosting(root / "public") as address:
        yield address


@pytest.fixture
def page(home, new_page):
    page = new_page(1200, 800)
    page.goto(f"{home}items/")
    page.wait_for_selector(".finder[data-ready]")
    yield page
    assert page.faults == []


def titles(page):
    return page.locator(".card h2").all_inner_texts()


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("MEDAILLE", ["Médaille d’Éloïse", "Sceau 9"]),
        ("d'eloise strasse", ["Médaille d’Éloïse"]),
        ("lodz", ["Sceau 9"]),
        ("Quran ismail augustus", ["Sceau 10"]),
        ("Qur'an Isma‘il", ["Sceau 10"]),
        ("<i>", ["<i>Token</i>"]),
        ("(.*", []),
    ],
)
def test_search_ignores_case_and_accents(page, words, found):
    page.get_by_role("searchbox").fill(words)
    assert titles(page) == found


def test_facets_narrow_count_and_survive_a_reload(page):
    assert len(titles(page)) == 48
    page.get_by_role("checkbox", name="Gold 2").check()
    page.get_by_role("checkbox", name="wax 2").check()
    expect(page.get_by_role("status")).to_have_text("4 objects")
    page.get_by_role("checkbox", name="Paris 2").check()
    assert titles(page) == ["Médaille d’Éloïse", "Sceau 10"]
    page.reload()
    expect(page.get_by_role("checkbox", name="Gold 1")).to_be_checked()
    assert titles(page) == ["Médaille d’Éloïse", "Sceau 10"]
    page.get_by_role("button", name="Show all").click()
    expect(page.get_by_role("status")).to_have_text("2000 objects")
    page.locator(".more").click()
    assert len(set(titles(page))) == 96


def test_sorting_knows_dates_and_numbers_and_puts_the_unknown_last(page):
    page.get_by_label("Sort by").select_option("date")
    assert titles(page)[:3] == ["Sceau 10", "Sceau 9", "Médaille d’Éloïse"]
    page.get_by_label("Reverse the order").check()
    assert titles(page)[:3] == ["Médaille d’Éloïse", "Sceau 9", "Sceau 10"]
    page.get_by_label("Sort by").select_option("title")
    assert titles(page)[:2] == ["Sceau 10", "Sceau 9"]


def test_without_scripts_the_objects_are_on_numbered_pages(home, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(f"{home}items/page-41.html")
    page.get_by_role("link", name="Next").click()
    assert titles(page)[-1] == "Filler 1995" and not page.get_by_role("searchbox").is_visible()
