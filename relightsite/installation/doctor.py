"""Tries each thing that relightsite needs of a computer."""

import shutil
import subprocess
import sys
import webbrowser
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import psutil

from relightsite.core.errors import RelightError
from relightsite.core.text import size_in_words
from relightsite.installation.launcher import launcher_path
from relightsite.preview.server import listen
from relightsite.publishing.tokens import has_keyring

_LEAST_MEMORY, _LEAST_DISK = 3.5e9, 5e9
_REINSTALL = "Install relightsite again."
_VISUAL_C = (
    "Install the Microsoft Visual C++ Redistributable from "
    "https://aka.ms/vs/17/release/vc_redist.x64.exe."
)
# What each library is for, and a line that uses it and prints its version.
_LIBRARIES = {
    "torch": ("fits objects", "torch.ones(2).sum(); print(torch.__version__)"),
    "onnxruntime": ("draws stills", "print(onnxruntime.__version__)"),
    "pyvips": ("reads photographs", "pyvips.Image.black(8, 8).jpegsave_buffer(); print()"),
    "rawpy": ("reads RAW files", "print(rawpy.__version__)"),
}


@dataclass(frozen=True)
class Finding:
    """What is "missing" stops some of the work. A "note" does not."""

    state: Literal["fine", "note", "missing"]
    words: str

    def __str__(self) -> str:
        return f"{self.state.title():8} {self.words}"


def findings() -> Iterator[Finding]:
    yield Finding("fine", f"Python {sys.version.split()[0]} is at {sys.executable}.")
    yield from map(_library, _LIBRARIES)
    memory, disk = psutil.virtual_memory().total, shutil.disk_usage(Path.home()).free
    yield _either(
        memory >= _LEAST_MEMORY,
        f"This computer has {size_in_words(memory)} of memory.",
        "Fitting a large capture takes about 1.5 GB, so close other programs first.",
    )
    yield _either(
        disk >= _LEAST_DISK,
        f"The disk of your home folder has {size_in_words(disk)} free.",
        "The editor copies each capture into the site, so make room or use another disk.",
    )
    yield _server()
    yield from _extras()


def _either(is_fine: bool, words: str, remedy: str) -> Finding:
    return Finding("fine", words) if is_fine else Finding("note", f"{words} {remedy}")


def _library(name: str) -> Finding:
    """In a process of its own, since a library that is broken may end it."""
    use, trial = _LIBRARIES[name]
    command = [sys.executable, "-c", f"import {name}; {trial}"]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if not done.returncode:
        return Finding("fine", f"{f'{name} {done.stdout}'.strip()}, which {use}, works.")
    cause = (done.stderr.strip().splitlines() or ["it crashed"])[-1][:200]
    remedy = _VISUAL_C if "dll" in cause.lower() else _REINSTALL
    return Finding("missing", f'{name}, which {use}, fails with "{cause}". {remedy}')


def _server() -> Finding:
    try:
        listen(Path(), "127.0.0.1", 0).close()
    except RelightError:
        return Finding("missing", "The editor may not open a port. Allow Python in your firewall.")
    return Finding("fine", "The editor can listen on this computer.")


def _has_browser() -> bool:
    try:
        return bool(webbrowser.get())
    except webbrowser.Error:
        return False


def _extras() -> Iterator[Finding]:
    checks = [
        (
            _has_browser(),
            "There is a browser to open the editor in.",
            "No browser was found. Open the address that the editor prints in one yourself.",
        ),
        (
            has_keyring(),
            "There is a keyring for your GitHub token.",
            "There is no keyring, so the editor asks for your GitHub token each time. On Linux, "
            "install GNOME Keyring or KWallet.",
        ),
        (
            launcher_path().exists(),
            "The editor is among your applications.",
            'The editor is not among your applications. To add it, run "relightsite launcher".',
        ),
        (
            shutil.which("relightsite"),
            "A terminal finds the command relightsite.",
            'A terminal does not find the command relightsite. Run "uv tool update-shell".',
        ),
        (
            shutil.which("git"),
            "git is installed.",
            'git is not installed. Only "relightsite deploy" needs it: the editor does not.',
        ),
    ]
    for is_fine, fine, note in checks:
        yield Finding("fine", fine) if is_fine else Finding("note", note)
