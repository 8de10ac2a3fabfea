"""Whatever is done to a file, its reader gives a result or our own error."""

import json

import numpy as np
import pytest

import relightsite
from relightsite.capture.light_files import read_lights
from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.site import Site
from tests.damage import assert_read_or_refused
from tests.formats.test_legacy import ptm_file, rti_file
from tests.support import write

VECTORS = [{"x": 0.6, "y": 0, "z": 0.8}] * 2
PROJECT = {
    "width": 90,
    "height": 60,
    "images": [{"filename": "a.jpg"}, {"filename": "b.jpg", "visible": False}],
    "dome": {"directions": VECTORS, "imageWidth": 3},
    "crop": {"left": 1, "top": 2, "width": 30, "height": 20, "angle": 12},
    "spheres": [{"center": [9, 9], "radius": 5, "lights": [[8, 8], [0, 0]]}],
}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.lp", "2\nC:\\a b\\c.jpg 0,6 0 0,8\nd.jpg\t0 -0.6 0.8\n"),
        ("a.dome", json.dumps(PROJECT["dome"])),
        ("a.relight", json.dumps(PROJECT)),
    ],
    ids=["lp", "dome", "relight"],
)
def test_light_files(tmp_path, name, text):
    def read():
        lengths = [np.linalg.norm(row.direction) for row in read_lights(tmp_path / name).rows]
        np.testing.assert_allclose(lengths, 1)

    assert_read_or_refused(tmp_path / name, text.encode(), 600, read)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "form", ["LRGB", "RGB", "JPEG_LRGB", "rti", "planes.tzi", "planes.tzb", "info.json"]
)
def test_imports(encoded_as, tmp_path, form):
    if "." in form:
        source = relightsite.export(encoded_as("hsh:degree=1"), tmp_path / "in", "itarzoom")
        path, data = source / form, (source / form).read_bytes()
    else:
        source = path = tmp_path / ("a.rti" if form == "rti" else "a.ptm")
        data = rti_file(4)[0] if form == "rti" else ptm_file(form)
    assert_read_or_refused(path, data, 30, lambda: relightsite.encode(source, tmp_path / "out"))


CONTENT = {
    "site.yaml": "title: {en: A, it: B}\nlanguage: [en, it]\nurl: https://a.org\nfacets: [type]\n"
    "sort: [date]\nwords: {next: C}\nfields: {a: B}\ndefaults: {date: 1, sphere: [9, 9, 9]}\n",
    "items/a/item.yaml": "description: '[a](items/a)'\ntype: [a, b]\nsides:\n- source: x\n"
    "  layers: [{encoding: hsh, options: {degree: 1}}]\n  annotations:\n"
    "  - {title: a, point: [0, 1]}\n- y\n",
    "items.csv": 'id,title,title_it,crop,date\na,"x, y",z,1 2 30 40,3rd century BC\n',
    "stories/a.yaml": "steps:\n- {object: a/y, region: [0, 0, 1, 1], light: [0, 0]}\n- text: b\n",
    "pages/a.md": "---\norder: 1\n---\n# A\n[b](a.md)\n```table\npieces: a,1,2,3\n```\n",
}


@pytest.mark.parametrize("name", CONTENT)
def test_content(tmp_path, name):
    write(tmp_path / "content", CONTENT)

    def read():
        problems = Problems()
        collection = load_collection(tmp_path, problems)
        problems.raise_any()
        Site(collection, tmp_path, {}, DerivedFiles(tmp_path, tmp_path)).files["search.json"]()

    read()
    assert_read_or_refused(tmp_path / "content" / name, CONTENT[name].encode(), 80, read)
