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


def test_version_1_maps_keep_their_rendering_and_give_it_again(tmp_path):
    names = ("maps", "maps+room+window")
    for name in names:
        shutil.copytree(KEPT / name, tmp_path / "encoded" / name)
    write(tmp_path / "content", {"site.yaml": "rooms: [window]", "items/maps/item.yaml": ""})
    run("build", tmp_path)
    for name in names:
        assert snapshot(tmp_path / "encoded" / name) == snapshot(KEPT / name)
        assert psnr(relit(KEPT / name), picture(KEPT / f"{name}.png")) > 50
    shutil.rmtree(tmp_path / "encoded" / names[1])
    run("build", tmp_path)
    assert psnr(relit(tmp_path / "encoded" / names[1]), picture(KEPT / f"{names[1]}.png")) > 35


def test_version_1_photographs_are_published_without_their_originals(tmp_path):
    name = "hsh+check+photographs"
    for each in ("hsh", name):
        shutil.copytree(KEPT / each, tmp_path / "encoded" / each)
    settings = "{encoding: hsh, options: {degree: 1}, photograph_check: 2}"
    write(tmp_path, {"content/items/hsh/item.yaml": settings})
    assert "publishes 2 photographs" in run("build", tmp_path)
    assert snapshot(tmp_path / "encoded" / name) == snapshot(KEPT / name)
    assert (
        psnr(relit(tmp_path / "public/items/hsh/photographs"), picture(KEPT / f"{name}.png")) > 50
    )
