"""Small synthetic captures, and ways to run and compare."""

import hashlib
import io
import os
import subprocess
import time
from pathlib import Path

import numpy as np
import psutil
import pytest
from click.testing import CliRunner
from PIL import Image

from relightsite.cli import main
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, mix, ramp

CHECKOUT = Path(__file__).parents[1]
# Tests wait for events. This limit only turns one that never comes into a failure.
HANG_SECONDS = 300
LFS_POINTER = b"version https://git-lfs.github.com/spec/v1\noid sha256:%064d\nsize 12345\n" % 0


def wait_for(condition, process=None, pause=0.02):
    """Returns the condition's first true value. `process` is the one that should bring it about."""
    limit = time.monotonic() + HANG_SECONDS
    while not (found := condition()):
        assert time.monotonic() < limit and (not process or process.poll() is None)
        time.sleep(pause)
    return found


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def thorough(*values, **options):
    return pytest.param(*values, marks=pytest.mark.thorough, **options)


def bump(width, height):
    """A grey dome at the centre, of radius a quarter of the height, on a rough, coloured base."""
    grid = ModellingGrid(width, height, seed=0)
    dome = grid.blank()
    grid.dome(dome, (0, 0), (0.5, 0.5), 0.2)
    outside = ramp(np.hypot(grid.x, grid.y), 0.55, 0.6)
    background = mix(
        (0.5, 0.12, 0.08), (0.08, 0.25, 0.5), ramp(grid.x + 0.2 * grid.noise(0.3), -1, 1)
    )
    return Surface(
        height=(dome + 0.004 * outside * grid.noise(0.06, 2)) / grid.pixel,
        colour=mix((0.5, 0.5, 0.5), background, outside),
        roughness=grid.blank() + 0.7,
        metal=grid.blank(),
    )


def direction(x, y):
    return np.array([x, y, np.sqrt(1 - x * x - y * y)], np.float32)


def psnr(first, second):
    error = np.mean((np.asarray(first, float) - np.asarray(second, float)) ** 2)
    return 10 * np.log10(255**2 / max(error, 1e-9))


def picture(source):
    with Image.open(io.BytesIO(source) if isinstance(source, bytes) else source) as image:
        return np.asarray(image.convert("RGB"))


def relit(folder, x=0.48, y=0.36):
    encoded = Encoded.open(folder)
    return encoded.relight(encoded.planes(), direction(x, y))


def sample_of(capture):
    return capture.survey(capture.places()).sample


def snapshot(folder):
    """A digest of every file below a folder, by its path there."""
    return {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in folder.rglob("*")
        if path.is_file()
    }


def run(*arguments, status=0):
    """Runs a command and returns what it printed. An uncaught exception fails the test."""
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def write(folder, files):
    for name, text in files.items():
        path = Path(os.path.normpath(folder / name))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())


def git(folder, *words):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
    return subprocess.check_output(["git", *identity, "-C", folder, *words], text=True).strip()
