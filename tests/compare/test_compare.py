import csv

import numpy as np
import pytest

import relightsite
from relightsite.compare import held_out_rows, scoring
from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import bump, picture, psnr, run


def table(folder):
    with (folder / "results.csv").open() as file:
        return {row["Encoding"]: row for row in csv.DictReader(file)}


def test_the_scores_are_those_of_the_tiles_on_the_other_photographs(item, tmp_path, encoded_as):
    write_capture(bump(97, 75), dome_lights(5, 30, 70), tmp_path / "test")
    run("compare", item, "--encoding", "hsh", "--test", tmp_path / "test", "-o", tmp_path / "out")
    row = table(tmp_path / "out")["hsh"]
    pictures = relightsite.render(
        encoded_as("hsh"), tmp_path / "test/lights.lp", tmp_path / "relit"
    )
    scores = [psnr(picture(path), picture(tmp_path / f"test/{path.stem}.jpg")) for path in pictures]
    assert float(row["PSNR (dB)"]) == pytest.approx(np.mean(scores), abs=0.01)
    assert int(row["Bytes"]) == sum(p.stat().st_size for p in encoded_as("hsh").glob("*_files/*/*"))


def test_the_report_ranks_shows_and_loads_nothing(item, tmp_path, new_page):
    names = ["rbf:planes=1", "rbf:planes=12"]
    for _ in range(2):
        output = run(
            "compare", item, *(f"--encoding={name}" for name in names), "-o", tmp_path / "out"
        )
    assert "14 photographs" in output and "FLIP" in output
    poor, good = table(tmp_path / "out").values()
    for key, sign in {"PSNR (dB)": 1, "SSIM": 1, "FLIP": -1, "Bytes": 1}.items():
        assert sign * float(good[key]) > sign * float(poor[key])

    page = new_page(390, 800)
    page.goto((tmp_path / "out/index.html").as_uri())
    assert page.locator("tbody th").all_inner_texts() == names
    first, second = (mark.bounding_box() for mark in page.locator("circle").all())
    assert first["x"] > second["x"] and first["y"] < second["y"]
    assert page.eval_on_selector_all("img", "all => all.map(i => i.naturalWidth)") == [97] * 10
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.faults == [] and not any(url.startswith("http") for url in page.requested)


def test_a_large_frame_is_scored_in_windows_to_much_the_same_result(item, tmp_path, monkeypatch):
    run("compare", item, "--encoding", "ptm", "-o", tmp_path / "whole")
    monkeypatch.setattr(scoring, "_WINDOW", 24)
    run("compare", item, "--encoding", "ptm", "-o", tmp_path / "windows")
    whole, windows = (float(table(tmp_path / n)["ptm"]["PSNR (dB)"]) for n in ("whole", "windows"))
    assert windows == pytest.approx(whole, abs=2) and windows != whole
    assert "within 9 windows" in (tmp_path / "windows/index.html").read_text()


def test_the_held_out_lights_span_the_heights_but_spare_the_extremes():
    assert held_out_rows(dome_lights(40)) == [5, 15, 25, 35]


def test_a_folder_of_other_files_is_not_replaced(item, tmp_path):
    (tmp_path / "mine").mkdir()
    for name in ("index.html", "results.csv"):
        (tmp_path / "mine" / name).write_text("mine")
    assert "would be lost" in run("compare", item, "-o", tmp_path / "mine", status=1)
    assert "would be lost" in run("compare", item, "-o", item, status=1)
