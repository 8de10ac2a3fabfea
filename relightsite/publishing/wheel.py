"""A copy of relightsite for a site's own repository.

The package is on no index, so a host could not install it by name, and must not try: anybody could
put something else there. The copy also keeps a site's look from changing behind its curator's back.
It asks only for what a build from stored results needs, which spares a host gigabytes.
"""

import base64
import hashlib
import io
import re
import zipfile
from importlib import metadata

from relightsite.core.folders import files_below
from relightsite.core.resources import PACKAGE, SHADERS, THEMES

_FOR_OTHER_WORK = {
    "anyio",
    "dulwich",
    "flip-evaluator",
    "keyring",
    "platformdirs",
    "playwright",
    "rawpy",
    "scikit-image",
    "scipy",
    "starlette",
    "torch",
    "urllib3",
    "uvicorn",
    "watchdog",
}


def wheel_name() -> str:
    return f"relightsite-{_version()}-py3-none-any.whl"


def _version() -> str:
    return metadata.version("relightsite").partition("+")[0] + "+site"


def wheel() -> bytes:
    """The same bytes each time."""
    folders = {"": PACKAGE, "_data/shaders/": SHADERS, "_data/themes/": THEMES}
    files = {
        f"relightsite/{place}{path.relative_to(folder).as_posix()}": path.read_bytes()
        for place, folder in folders.items()
        for path in files_below(folder)
        if "__pycache__" not in path.parts
    }
    own = metadata.distribution("relightsite")
    needs = [
        f"Requires-Dist: {line}\n"
        for line in own.requires or ()
        if "extra ==" not in line and re.split(r"[^\w.-]", line)[0] not in _FOR_OTHER_WORK
    ]
    texts = {
        "METADATA": f"Metadata-Version: 2.1\nName: relightsite\nVersion: {_version()}\n"
        f"License: MIT\nRequires-Python: {own.metadata['Requires-Python']}\n{''.join(needs)}",
        "WHEEL": "Wheel-Version: 1.0\nGenerator: relightsite\n"
        "Root-Is-Purelib: true\nTag: py3-none-any\n",
        "entry_points.txt": "[console_scripts]\nrelightsite = relightsite.cli:main\n",
        "licenses/LICENSE": own.read_text("licenses/LICENSE") or "",
    }
    place = f"relightsite-{_version()}.dist-info"
    files |= {f"{place}/{name}": text.encode() for name, text in texts.items()}
    rows = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{place}/RECORD"] = "".join([*rows, f"{place}/RECORD,,\n"]).encode()

    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for name, data in files.items():
            packed.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
