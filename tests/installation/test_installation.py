"""The launcher, and the doctor."""

import configparser
import plistlib
import shlex
import sys

import pytest

from relightsite.installation import doctor, launcher
from tests.support import run, write

PYTHON = '/opt/my "tools"/100%/python'


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for name in ("HOME", "XDG_DATA_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path))


def command_in(path):
    if path.suffix == ".app":
        name = plistlib.loads((path / "Contents/Info.plist").read_bytes())["CFBundleExecutable"]
        return shlex.split((path / "Contents/MacOS" / name).read_text().splitlines()[1])[:4]
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(path)
    return shlex.split(entry["Desktop Entry"]["Exec"].replace("\\\\", "\\").replace("%%", "%"))


@pytest.mark.parametrize("system", ["linux", "darwin", "win32"])
def test_the_launcher_starts_this_pythons_editor_and_can_be_removed(system, monkeypatch):
    monkeypatch.setattr(
        launcher, "sys", type("sys", (), {"platform": system, "executable": PYTHON})
    )
    assert str(path := launcher.launcher_path()) in run("launcher")
    if system == "win32":
        assert b'100%%/python" -m relightsite edit\r\n' in path.read_bytes()
    else:
        assert command_in(path) == [PYTHON, "-m", "relightsite", "edit"]
    run("launcher", "--remove")
    assert not path.exists() and "no launcher" in run("launcher", "--remove", status=1)


@pytest.mark.thorough
def test_the_doctor_names_what_is_missing_and_its_remedy(tmp_path, monkeypatch):
    write(tmp_path, {"torch.py": "raise OSError('Error loading c10.dll')"})
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(doctor, "has_keyring", lambda: False)
    lines = run("doctor", status=1).splitlines()
    (missing,) = (line for line in lines if line.startswith("Missing"))
    assert "torch" in missing and "Visual C++" in missing and lines[-1] == "1 thing to put right."
    notes = " ".join(line for line in lines if line.startswith("Note"))
    assert "git is not" in notes and "no keyring" in notes and "relightsite launcher" in notes
    assert sys.executable in lines[0]
