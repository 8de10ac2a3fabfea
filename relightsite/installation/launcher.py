"""An entry among the system's applications that opens the editor, with no terminal."""

import os
import plistlib
import re
import shlex
import sys
from pathlib import Path

from platformdirs import user_data_path

from relightsite.core.errors import error, explained_os_errors
from relightsite.core.folders import write_file
from relightsite.core.resources import THEMES
from relightsite.core.retrying import remove

_SUMMARY = "Make and publish an exhibition of relightable objects"


def launcher_path() -> Path:
    if sys.platform == "win32":
        programs = Path(os.environ["APPDATA"]) / "Microsoft/Windows/Start Menu/Programs"
        return programs / "relightsite.cmd"
    if sys.platform == "darwin":
        return Path.home() / "Applications/relightsite.app"
    return user_data_path() / "applications/relightsite.desktop"


def _files(path: Path) -> dict[Path, bytes]:
    """It names this very Python, since a desktop's PATH is often not a terminal's."""
    python = sys.executable
    if path.suffix == ".cmd":
        start = f'start "relightsite" /min "{python.replace("%", "%%")}" -m relightsite edit'
        return {path: f"@chcp 65001 >nul\r\n@{start}\r\n".encode()}
    if path.suffix == ".app":
        properties = {
            "CFBundleName": "relightsite",
            "CFBundleIdentifier": "org.relightsite.editor",
            "CFBundleExecutable": "relightsite",
            "CFBundlePackageType": "APPL",
            "LSUIElement": True,
        }
        # In the background, or macOS would not start it again while it runs.
        script = f"#!/bin/sh\n{shlex.quote(python)} -m relightsite edit >/dev/null 2>&1 &\n"
        return {
            path / "Contents/Info.plist": plistlib.dumps(properties),
            path / "Contents/MacOS/relightsite": script.encode(),
        }
    # The desktop entry specification escapes once for the argument, and again for the line.
    quoted = re.sub(r'["`$\\]', r"\\\g<0>", python).replace("\\", "\\\\").replace("%", "%%")
    entry = (
        f"[Desktop Entry]\nType=Application\nName=relightsite\nComment={_SUMMARY}\n"
        f'Exec="{quoted}" -m relightsite edit\nIcon={THEMES / "base/static/icon.svg"}\n'
        "Terminal=false\nCategories=Graphics;\n"
    )
    return {path: entry.encode()}


def add_launcher() -> Path:
    with explained_os_errors(path := launcher_path()):
        for file, data in _files(path).items():
            write_file(file, data)
            file.chmod(0o755)
    return path


def remove_launcher() -> Path:
    if not (path := launcher_path()).exists():
        raise error(path, 'there is no launcher. To add one, run "relightsite launcher".')
    with explained_os_errors(path):
        remove(path)
    return path
