""".ptm and .rti files, put together here byte by byte."""

import io

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.encodings.linear.bases import Harmonics
from tests.support import direction, psnr, relit

HEIGHT, WIDTH = 21, 34
SCALES, BIASES = np.array([0.3, 0.4, 0.2, 0.5, 0.6, 0.7]), np.array([200, 180, 128, 120, 135, 0])
# A wave of its own for each of 48 planes, as [plane, row, column] with rows from the top.
_ROW, _COLUMN = np.mgrid[:HEIGHT, :WIDTH]
PLANES = np.array(
    [150 + 60 * np.sin(_ROW * (n % 5 + 1) / 20 + _COLUMN * (n % 7) / 30 + n) for n in range(48)]
).astype(np.uint8)


def polynomial(planes, x=0.48, y=0.36):
    return (planes.transpose(1, 2, 0) * 1.0 - BIASES) * SCALES @ [x * x, y * y, x * y, x, y, 1]


def expected(kind):
    if "LRGB" in kind:
        return (polynomial(PLANES[:6]) * PLANES[6:9] / 255).transpose(1, 2, 0).clip(0, 255)
    return np.dstack([polynomial(PLANES[n : n + 6]) for n in (0, 6, 12)]).clip(0, 255)


def lines(*rows, end="\n"):
    return "".join(" ".join(map(str, np.ravel(row))) + end for row in rows).encode()


def jpeg_body(planes):
    """Plane 0 is predicted from plane 1 inverted, and plane 2 from 0. Plane 3 has a correction."""
    count, stored = len(planes), planes.copy()
    stored[0] = planes[0] - (255 - planes[1]) + np.uint8(128)
    stored[2] = planes[2] - planes[0] + np.uint8(128)
    stored[3, 0, 5] = 0
    jpegs = []
    for plane in stored:
        Image.fromarray(plane).save(data := io.BytesIO(), "JPEG", quality=100)
        jpegs.append(data.getvalue())
    sides = [b""] * count
    sides[3] = (5).to_bytes(4) + bytes([planes[3, 0, 5]])
    zeros = [0] * count
    header = lines(
        100,
        [1, *zeros[1:]],
        zeros,
        zeros,
        [1, 0, *range(2, count)],
        [1, -1, 0] + [-1] * (count - 3),
        list(map(len, jpegs)),
        list(map(len, sides)),
    )
    return header + b"".join(jpeg + side for jpeg, side in zip(jpegs, sides, strict=True))


def ptm_file(kind, version="PTM_1.2", end="\n"):
    planes = PLANES[: 9 if "LRGB" in kind else 18, ::-1]
    if "JPEG" in kind:
        body = jpeg_body(planes)
    else:
        groups = [planes] if version == "PTM_1.1" else np.split(planes, range(6, len(planes), 6))
        body = b"".join(group.transpose(1, 2, 0).tobytes() for group in groups)
    return lines(version, f"PTM_FORMAT_{kind}", WIDTH, HEIGHT, SCALES, BIASES, end=end) + body


def rti_file(terms):
    ranges = np.array([[1.2] + [0.2] * (terms - 1), [0.3] + [-0.1] * (terms - 1)], "<f4")
    header = lines("#HSH1.2", "# a comment", 3, [WIDTH, HEIGHT, 3], [terms, 2, 1], end="\r\n")
    return header + ranges.tobytes() + PLANES[: 3 * terms].transpose(1, 2, 0).tobytes(), ranges


def imported(folder, name, data):
    (folder / name).write_bytes(data)
    return relightsite.encode(folder / name, folder / "out")


@pytest.mark.parametrize(
    "arguments",
    [
        ["RGB"],
        ["LRGB"],
        ["LRGB", "PTM_1.1"],
        ["RGB", "PTM_1.2", " \r\n"],
        ["JPEG_RGB"],
        ["JPEG_LRGB"],
    ],
    ids=str,
)
def test_each_form_of_ptm_gives_its_polynomial(tmp_path, arguments):
    shown = relit(imported(tmp_path, "A.PTM", ptm_file(*arguments)))
    assert psnr(shown, expected(arguments[0])) > 46
    assert abs(shown - expected(arguments[0])).max() < 6


@pytest.mark.parametrize("degree", [1, 2, 3])
def test_each_degree_of_rti_gives_its_harmonics(tmp_path, degree):
    terms = Harmonics(degree=degree)(direction(0.48, 0.36)[None])[0]
    data, (scales, biases) = rti_file(len(terms))
    stored = PLANES[: 3 * len(terms)].transpose(1, 2, 0).reshape(HEIGHT, WIDTH, 3, -1)
    colours = (stored / 255 * scales + biases) @ terms * 255
    assert psnr(relit(imported(tmp_path, "a.rti", data)), colours.clip(0, 255)) > 46


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.ptm", ptm_file("RGB")[:-1], "cut short: it has 12,851 of 12,852 bytes"),
        ("a.ptm", ptm_file("JPEG_LRGB")[:-40], "cut short"),
        ("a.ptm", ptm_file("RGB")[:30], "header is cut short"),
        ("a.ptm", ptm_file("LUM"), "format LUM cannot be read"),
        ("a.ptm", ptm_file("RGB").replace(b"\n34\n", b"\n3400000\n"), "impossible size"),
        ("a.ptm", ptm_file("JPEG_RGB").replace(b"\n100\n1 ", b"\n100\n2 "), "a transform"),
        ("a.ptm", ptm_file("JPEG_RGB").replace(b"\n34\n", b"\n35\n"), "wrong size"),
        ("a.ptm", b"GIF89a here", "not a PTM file"),
        ("a.rti", rti_file(9)[0][:-5], "cut short"),
        ("a.rti", rti_file(9)[0].replace(b"\n3\r", b"\n4\r", 1), "not an .rti file of type 3"),
        ("a.rti", rti_file(5)[0], "5 terms"),
        ("a.rti", b"", "header is cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_by_name_and_cause(tmp_path, name, data, cause):
    with pytest.raises(relightsite.RelightError, match=f"{name}: .*{cause}"):
        imported(tmp_path, name, data)
    assert [path.name for path in tmp_path.iterdir()] == [name]
