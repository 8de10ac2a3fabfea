import pytest

from relightsite import RelightError
from relightsite.core.text_files import read_text


@pytest.mark.parametrize(
    ("text", "page", "language"),
    [
        ("title: Médaille d’or – «Noël», 20 °C, 5 × 3 cm²", "cp1252", ""),
        ("title: Münze aus Köln, größer", "cp1252", "de"),
        ("title: Moneta z Łodzi, żółta", "cp1250", ""),
        ("title: Pečeť města", "cp1250", "cs"),
        ("title: Серебряная монета", "cp1251", ""),
        ("title: Νόμισμα της Αθήνας", "cp1253", ""),
        ("title: Altın sikke, İstanbul", "cp1254", "tr"),
        ("title: Médaille dorée", "cp850", ""),
        ("title: 古い硬貨", "cp932", "ja"),
    ],
)
def test_a_code_page_is_told_and_noted(tmp_path, text, page, language):
    (tmp_path / "a").write_bytes(f"# a\r\n{text}".encode(page))
    warnings = []
    assert read_text(tmp_path / "a", language=language, warnings=warnings) == f"# a\n{text}"
    assert f"a:2: this file is not UTF-8, and was read as {page}" in str(warnings[0])


def test_a_file_that_two_programs_wrote_to_is_read_line_by_line(tmp_path):
    (tmp_path / "a").write_bytes("café\n".encode() + "crème\n".encode("cp1252"))
    assert read_text(tmp_path / "a") == "café\ncrème\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("a\ntitle: 古い硬貨".encode("cp932"), r"a:2: .*encoding cannot be detected"),
        ("title".encode("utf-16")[:-1], "cut short"),
        (b"a" * 4_000_001, "limit for its kind is 4.0 MB"),
    ],
    ids=["unknown page", "half a character", "too large"],
)
def test_what_cannot_be_read_for_certain_is_refused(tmp_path, data, message):
    (tmp_path / "a").write_bytes(data)
    with pytest.raises(RelightError, match=message):
        read_text(tmp_path / "a")
