"""`compact`, on a decoder and planes that a release stored."""

from pathlib import Path

import numpy as np
import pytest

from relightsite.core.folders import size_of
from relightsite.core.progress import Reporter, unreported
from relightsite.store.earlier import earlier_fits
from relightsite.store.info import Reduction, read_info
from relightsite.store.planes import Planes
from relightsite.store.reader import Encoded
from relightsite.store.recoding import Recoder
from relightsite.store.writer import write_encoded
from tests.support import psnr, relit, run, snapshot

RELEASED = Path(__file__).with_name("version-1") / "neural"


@pytest.fixture
def folder(site):
    """The release's planes, repeated until their tiles outweigh the decoder, as the bump's fit."""
    old, folder = Encoded.open(RELEASED), site / "encoded/bump"
    planes = np.pad(old.planes(), ((0, 500), (0, 560), (0, 0)), "symmetric")
    lights, size = np.array(old.info.lights, np.float32), planes.shape[1::-1]
    stored = Planes("neural", size, old.decoder, [planes], [5] * 9, lights, is_compact=False)
    write_encoded(folder, stored, read_info(folder).fingerprint, Reporter())
    return folder


def test_a_fit_shrinks_looks_the_same_stays_current_and_is_converted_once(site, folder):
    size, picture, content = size_of(folder), relit(folder), snapshot(site / "content")
    assert "Compacted 1 result" in run("compact", site)
    assert size_of(folder) < 0.8 * size and psnr(relit(folder), picture) > 40
    assert snapshot(site / "content") == content and not earlier_fits(site / "encoded")
    assert "No stored result needs converting" in run("compact", site)
    assert ": 0 fitted" in run("build", site)


def test_without_its_photographs_a_fit_is_kept_as_it_was(site, item, folder):
    for path in item.glob("*.jpg"):
        path.unlink()
    before = snapshot(folder)
    assert "relightsite fits --restore bump." in run("compact", site)
    (kept,) = earlier_fits(site / "encoded")
    assert snapshot(kept) == before != snapshot(folder)
    run("fits", site, "--restore", kept.name)
    assert snapshot(folder) == before


def test_a_damaged_result_is_named_and_left_alone(site, folder):
    next(folder.glob("plane_0_files/3/*")).write_bytes(b"nothing")
    before = snapshot(folder)
    assert "damaged" in run("compact", site, status=1)
    assert snapshot(folder) == before


def test_results_that_would_hardly_shrink_are_left_as_they_are(stored):
    before = snapshot(stored / "site/encoded")
    assert "layered+hsh would become little smaller" in run("compact", stored / "site")
    assert snapshot(stored / "site/encoded") == before


def test_every_kind_of_stored_result_can_be_reduced(stored, tmp_path):
    for folder in (stored / "site/encoded").iterdir():
        copy = tmp_path / "copies" / folder.name
        copy.mkdir(parents=True)
        Recoder(folder).write(copy, Reduction(0, 1.5), unreported)
        assert psnr(relit(copy), relit(folder)) > 32, folder.name
