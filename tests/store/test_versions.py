"""Folders that an earlier release stored. They are never made again: each must go on opening."""

import shutil
from pathlib import Path

import pytest

from tests.support import picture, psnr, relit, run, snapshot, write

KEPT = Path(__file__).with_name("version-1")


@pytest.mark.parametrize(
    ("name", "settings"),
    [("neural", "quality: draft"), ("hsh", "{encoding: hsh, options: {degree: 1}}")],
)
def test_a_version_1_folder_relights_and_builds_unchanged(tmp_path, name, settings):
    assert psnr(relit(KEPT / name), picture(KEPT / f"{name}.png")) > 50
    shutil.copytree(KEPT / name, tmp_path / "encoded/kept")
    write(tmp_path, {"content/items/kept/item.yaml": settings})
    assert "1 already stored" in run("build", tmp_path)
    assert snapshot(tmp_path / "encoded/kept") == snapshot(KEPT / name)
    assert psnr(relit(tmp_path / "public/items/kept/object"), picture(KEPT / f"{name}.png")) > 50
