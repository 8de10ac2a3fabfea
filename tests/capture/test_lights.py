import numpy as np
import pytest

from relightsite import RelightError
from relightsite.capture import read_light_file

CLEAN = "2\nseal 07.jpg 0.6 0 0.8\nb.jpg 0 -0.6 0.8\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r").encode(),
        b'name,x,y,z\n"seal 07.jpg",0.6,0,0.8\nb.jpg, 0, -.6, 8e-1,\n',
        b'seal 07.jpg,"0,6","0","0,8"\nb.jpg,"0,0","-0,6","0,8"\n',
        b"2;;;\nseal 07.jpg;0,6;0;0,8\nb.jpg;0;-0,6;0,8\n",
        "5 lights\n# dome\nseal 07.jpg 0.6 0 0.8 # low\nb.jpg\xa00 −0.6 +0.8\x1a".encode(),
        CLEAN.replace("\n", " \r\n\r\n").encode(),
        b"D:\\Captures\\Seal 4\\seal 07.jpg\t0,6\t0\t0,8\n/mnt/x/b.jpg 0 -3 4\n",
    ],
)
def test_every_way_of_saving_gives_the_same_rows(tmp_path, data):
    (tmp_path / "a.lp").write_bytes(data)
    rows = read_light_file(tmp_path / "a.lp").rows
    assert [row.name for row in rows] == ["seal 07.jpg", "b.jpg"]
    np.testing.assert_allclose([row.direction for row in rows], [[0.6, 0, 0.8], [0, -0.6, 0.8]])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("b.jpg 0.1 0.2", "does not end in three numbers"),
        ("b.jpg,0,1,-0,2,0,9", "more than three numbers"),
        ("b.jpg 0 0 0", "no direction"),
        ("b.jpg nan 0 1", "no direction"),
        ("b.jpg 0 inf 1", "no direction"),
        ("b.jpg 0.1 0.2 -0.9", "behind the object"),
    ],
)
def test_a_bad_row_is_named_by_its_line(tmp_path, row, cause):
    (tmp_path / "a.lp").write_text(f"2\na.jpg 0 0 1\n\n{row}\n")
    with pytest.raises(RelightError, match=rf"a\.lp:4: .*{cause}"):
        read_light_file(tmp_path / "a.lp")
