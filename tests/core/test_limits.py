"""What is beyond a limit is refused from its header, in a process that has little memory."""

import json
import struct
import subprocess
import sys
import zlib

import pytest

from tests.support import write

CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_DATA, (1_200_000_000,) * 2)
from relightsite.cli import main
main()
"""


def png_header(width, height):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 1))
    return (
        b"\x89PNG\r\n\x1a\n"
        + header
        + chunk(b"IDAT", zlib.compress(bytes(99)))
        + chunk(b"IEND", b"")
    )


def laughs():
    rows = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12)]
    return "\n".join(["a0: &a0 lol", *rows])


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on memory")
def test_each_limit_is_refused_under_a_memory_cap(tmp_path):
    huge = png_header(60_000, 60_000)
    web = {"type": "ptm", "colorspace": "rgb", "nplanes": 18, "width": 60_000, "height": 60_000}
    web["materials"] = [{"scale": [1] * 18, "bias": [0] * 18}]
    cases = {
        "pixels/a.png": (huge, "The limit is 600 megapixels"),
        "side/a.png": (png_header(70_000, 2), "65,500 pixels along a side"),
        "lights/a.lp": ("0 0 1\n" * 5000, "the limit is 1,000"),
        "aliases/item.yaml": (laughs(), "repeats too much"),
        "nesting/item.yaml": ("a: " + "[" * 200_000, "nested too deeply"),
        "large/item.yaml": ("", "its kind is 1.0 MB"),
        "light-file/a.lp": ("", "its kind is 2.0 MB"),
        "ptm/a.ptm": ("PTM_1.2\nPTM_FORMAT_JPEG_LRGB\n60000\n60000\n", "600 megapixels"),
        "rti/a.rti": ("#HSH1.2\n3\n60000 60000 3\n9 2 1\n", "600 megapixels"),
        "web/info.json": (json.dumps(web), "600 megapixels"),
        "network/a.onnx": ("", "too large"),
    }
    items = tmp_path / "content/items"
    write(items, {name: data for name, (data, _) in cases.items()})
    write(items, {f"{name}/{n}.png": huge for name in ("lights", "light-file") for n in range(4)})
    write(items, {f"{name}/plane_0.jpg": huge for name in ("web", "network")})
    for name in ("large/item.yaml", "light-file/a.lp", "network/a.onnx"):
        with (items / name).open("wb") as sparse:
            sparse.truncate(5 * 10**9)
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, "check", tmp_path], capture_output=True, text=True
    )
    said = dict(
        line.removeprefix(f"{items}/").split(": ", 1) for line in done.stderr.splitlines()[:-1]
    )
    assert {
        name: said.get(name)
        for name, (_, words) in cases.items()
        if words not in said.get(name, "")
    } == {}
