"""Catalogue dates and titles sort as a cataloguer means them."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relightsite.collection.dates import year_of
from relightsite.collection.locales import without_article
from tests.collection.support import load, warnings

YEARS = {
    "c. 200 BC": -200,
    "ca. 450–430 B.C.E.": -450,
    "44BC": -44,
    "10,000 BC": -10_000,
    "1.200 a.C.": -1200,
    "-300": -300,
    "AD 50-120": 50,
    "50 BC – AD 20": -50,
    "AD 79": 79,
    "79 d.C.": 79,
    "79": 79,
    "12 March 1890": 1890,
    "March 12, 1890": 1890,
    "15 March 44 BC": -44,
    "12/03/1890": 1890,
    "3.1890": 1890,
    "1420s": 1420,
    "1420–30": 1420,
    "1890-95": 1890,
    "between 650 and 700": 650,
    "[18--]": 1800,
    "[1850?]": 1850,
    "MDCCL": 1750,
    "Edo period, 1750": 1750,
    "early 3rd century": 200,
    "late 3rd century": 267,
    "mid-19th c.": 1833,
    "C19th": 1800,
    "1st c. BC – 1st c. AD": -100,
    "4th quarter of 2nd c. BC": -125,
    "anni '30 del XIX secolo": 1830,
    "1920 copy of a 5th century BC original": 1920,
    "late 3rd or early 4th century AD": 267,
    "1st century BC – 1st century AD": -100,
    "5th–4th century BC": -500,
    "second half of the fifth century BC": -450,
    "2nd millennium BCE": -2000,
    "IV secolo a.C.": -400,
    "sec. XIV": 1300,
    "XIIe siècle": 1100,
    "1er siècle av. J.-C.": -100,
    "5. Jh. v. Chr.": -500,
    "2. Hälfte 13. Jh.": 1250,
    "siglo XVI": 1500,
    "s. XVI": 1500,
    "1850 (printed 20th century)": 1850,
    "1850, printed 20th century": 1850,
    "18th Dynasty (c. 1550–1292 BC)": -1550,
    "Dynasty 18, ca. 1479–1458 B.C.": -1479,
    "Year 5 of Ramesses II, 1274 BC": -1274,
    "AH 77 / AD 696": 696,
    "77 AH (696/7 CE)": 696,
    "77/696": 696,
    "1250 AH": 1834,
    "6500 BP": -4550,
    "6500 ± 50 BP": -4550,
    "12,000 cal BP": -10_050,
    "40 ka": -38_050,
    "1.8 million years ago": -1_798_050,
    "-0043-03-15": -43,
    "-0427": -427,
    "1984?": 1984,
    "2004-06~": 2004,
    "19XX": 1900,
    "-04XX": -499,
    "1964/2008": 1964,
    "-0500/-0450": -500,
    "../1985": 1985,
    "[1667,1668,1670..1672]": 1667,
    "2001-21": 2001,
    "Y-17000": -17_000,
    "Y-17E7": -170_000_000,
    "1985-04-12T23:20:30Z": 1985,
}


@pytest.mark.parametrize(("date", "year"), YEARS.items())
def test_a_date_sorts_by_the_year_in_which_it_starts(date, year):
    assert math.floor(year_of(date)) == year


@pytest.mark.parametrize(
    "date",
    [
        "18th Dynasty",
        "Dynasty 18",
        "Meiji 33",
        "Year 5 of Darius",
        "5600 AM",
        "Saka 1700",
        "12/03/90",
        "March 12",
        "16-Feb-23",
        "Ur III",
        "Late Helladic IIIB",
        "Bronze Age",
        "an II",
        "Level 7",
        "Naqada II",
        "Henry VIII",
        "21 Elizabeth I",
        "45000",
    ],
)
def test_what_is_not_understood_gets_no_year(date):
    assert year_of(date) is None


def test_the_days_of_one_year_are_in_order():
    dates = [
        "1890",
        "9 February 1890",
        "1890-03",
        "1890-03-02",
        "12 marzo 1890",
        "13/3/1890",
        "1.4.1890",
        "1891",
    ]
    assert all(year_of(first) < year_of(second) for first, second in pairwise(dates))


@given(st.lists(st.sampled_from([*"".join(YEARS), *" ".join(YEARS).split(), "٣", "²", "+"])))
def test_any_text_gives_a_year_or_none(parts):
    year = year_of("".join(parts))
    assert year is None or math.isfinite(year)


def test_a_date_that_is_not_understood_gets_a_warning_until_it_has_a_year(tmp_path):
    files = {"items/a/item.yaml": "date: 18th Dynasty", "items/b/item.yaml": "date: undated"}
    (warning,) = warnings(tmp_path, files)
    assert warning.startswith("items/a/item.yaml:1") and "sort_year" in warning
    files = {"items/a/item.yaml": "date: 18th Dynasty\nsort_year: -1550"}
    assert not warnings(tmp_path, files) and load(tmp_path, {})[0].items[0].year == -1550


@pytest.mark.parametrize(
    ("title", "language", "filed"),
    [
        ("The Owl", "en", "Owl"),
        ("Theseus", "en", "Theseus"),
        ("“A seal”", "en-GB", "seal”"),
        ("Die cutter", "en", "Die cutter"),
        ("Die Eule", "de", "Eule"),
        ("L’Été", "fr", "Été"),
        ("Les Halles", "fr", "Halles"),
        ("Un'anfora", "it", "anfora"),
        ("ʿAli", "en", "Ali"),
        ("The", "en", "The"),
    ],
)
def test_a_title_is_filed_without_its_own_languages_article(title, language, filed):
    assert without_article(title, language) == filed
