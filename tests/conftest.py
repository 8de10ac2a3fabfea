import gc
import os
import re
import shutil
import signal
import subprocess
import sys
from functools import cache, partial
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from playwright.sync_api import expect, sync_playwright

import relightsite
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.browser import launch, renderer_name
from tests import firefox as driver_of_firefox
from tests.clock import stop_clock
from tests.support import HANG_SECONDS, bump, wait_for

# A shell's background jobs ignore Ctrl+C, and so would the commands that tests send it to.
signal.signal(signal.SIGINT, signal.default_int_handler)

# The same examples on every run, and no limit that a slow machine could exceed.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
expect.set_options(timeout=1000 * HANG_SECONDS)


@pytest.fixture(scope="session", autouse=True)
def lean_builds():
    """Builds fit in this process unless a test gives --jobs: a worker loads every library anew."""
    # Every job ends by collecting garbage, which need not look through all that pytest has loaded.
    gc.freeze()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("relightsite.pipeline.running.cores", lambda: 1)
        yield


@pytest.fixture(scope="session")
def outside_data():
    folder = os.environ.get("RELIGHTSITE_TEST_DATA")
    if not folder:
        pytest.skip("RELIGHTSITE_TEST_DATA does not name a folder of outside captures")
    return Path(folder)


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """Gives a copy of a folder that `make` fills once, however many processes share the tests."""
    own = tmp_path_factory.getbasetemp()
    shared = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "once"
    shared.mkdir(exist_ok=True)

    def copy_of(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                make(folder := tmp_path_factory.mktemp("making"))
                folder.rename(shared / name)
        return shutil.copytree(shared / name, tmp_path_factory.mktemp("made"), dirs_exist_ok=True)

    return copy_of


def build_bump(settings, root):
    write_capture(bump(97, 75), dome_lights(16), root / "content/items/bump")
    (root / "content/site.yaml").write_text(settings)
    relightsite.build(root)


@pytest.fixture(scope="session")
def built_site(made_once):
    """A site of one small item, "bump", already built. Tests that change it use `site`."""

    return made_once("built", partial(build_bump, "title: Tests\ndefaults:\n  quality: draft\n"))


@pytest.fixture
def site(built_site, tmp_path):
    return Path(shutil.copytree(built_site, tmp_path / "site"))


@pytest.fixture
def quick_site(made_once):
    """As `site`, in an encoding that is fitted again in a moment."""

    return made_once("quick", partial(build_bump, "defaults: {encoding: lptm}\n"))


@pytest.fixture
def item(site):
    return site / "content/items/bump"


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="session")
def browser(playwright):
    """WebGL runs on SwiftShader. The rest of a page is drawn without it, and in one process."""
    flags = [
        "--disable-gpu-compositing",
        "--renderer-process-limit=1",
        "--disable-site-isolation-trials",
    ]
    with launch(playwright, flags=flags) as browser:
        yield browser


@pytest.fixture(scope="session")
def mesa(playwright):
    with launch(playwright, "mesa") as browser:
        if "llvmpipe" not in renderer_name(browser):
            pytest.skip("Mesa is not installed (Debian: libegl1, libgles2, libgl1-mesa-dri)")
        yield browser


@pytest.fixture(scope="session")
def firefox(tmp_path_factory):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not (program and shutil.which("Xvfb")):
        pytest.skip("Firefox or Xvfb is not installed (Debian: firefox-esr, xvfb)")
    with driver_of_firefox.launch(program, tmp_path_factory.mktemp("firefox")) as browser:
        yield browser


@pytest.fixture(scope="session")
def encoded_as(built_site, made_once):
    """Gives the bump's encoded folder in any encoding, fitting each once."""

    @cache
    def encode(encoding):
        if encoding == "neural":
            return made_once(
                encoding, partial(shutil.copytree, built_site / "encoded/bump", dirs_exist_ok=True)
            )
        source = built_site / "content/items/bump"
        make = partial(relightsite.encode, source, encoding=encoding, quality="draft")
        return made_once(encoding.replace(":", " "), make)

    return encode


@pytest.fixture(scope="session")
def shared_context():
    """Making a context takes Chromium longer than opening a page, so tests share them."""
    contexts = {}

    def context(browser, **options):
        if (key := (browser, repr(sorted(options.items())))) not in contexts:
            contexts[key] = browser.new_context(**options)
            # A context that has no page left is as slow to use again as a new one.
            contexts[key].new_page()
        return contexts[key]

    return context


@pytest.fixture
def new_page(browser, shared_context):
    """Makes pages whose `faults` lists failed requests, console errors and uncaught exceptions.

    Each starts with an empty cache, unless it may `keep_cache`. With `own_clock`, its time stands
    still: see clock.py. Other pages ask for reduced motion unless told not to, so that no
    sweep keeps the cores busy.
    """
    pages = []

    def make(width=800, height=600, browser=browser, own_clock=False, keep_cache=False, **options):
        if isinstance(browser, driver_of_firefox.Firefox):
            pages.append(browser.new_page(width, height))
            return pages[-1]
        if own_clock:
            # A clock belongs to a whole context.
            stop_clock(page := browser.new_page(**options))
        else:
            options.setdefault("reduced_motion", "reduce")
            page = shared_context(browser, **options).new_page()
        if not (own_clock or keep_cache):
            page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        page.set_viewport_size({"width": width, "height": height})
        page.set_default_timeout(1000 * HANG_SECONDS)
        page.faults = faults = []
        page.requested = requested = []
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        # Leaving a page, or a tile's leaving the view, cancels a request that is still under way.
        page.on(
            "requestfailed",
            lambda request: request.failure == "net::ERR_ABORTED" or faults.append(request.url),
        )
        page.on("response", lambda reply: reply.status >= 400 and faults.append(reply.url))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        pages.append(page)
        return page

    yield make
    for page in pages:
        page.close()


# Python imports this in every process that has its folder on PYTHONPATH.
HOLD = """
import os, sys, time
def hook(event, arguments):
    path = str(arguments[0]) if event == "os.mkdir" else ""
    if {partial!r} in path and "plane_0_files" in path:
        try:
            os.symlink(str(os.getpid()), {held!r})
        except FileExistsError:
            return
        while True:
            time.sleep(1)
sys.addaudithook(hook)
"""


@pytest.fixture
def hold_fit(tmp_path, monkeypatch):
    """Makes the first fit of a layer, in any process started later, stall before its first tile.

    A test can then act during the fit, however fast that is. Gives a function that waits for the
    stall and returns the id of the process.
    """

    def hold(name):
        held = tmp_path / "hold/held"
        held.parent.mkdir()
        held.with_name("sitecustomize.py").write_text(
            HOLD.format(partial=f".{name}.partial", held=str(held))
        )
        monkeypatch.setenv("PYTHONPATH", str(held.parent), prepend=os.pathsep)
        return lambda process=None: wait_for(held.is_symlink, process) and int(held.readlink().name)

    return hold


@pytest.fixture
def serve():
    """Starts a preview of a site, and gives its address once its text has been read."""
    processes = []

    def start(site, launcher=("-m", "relightsite"), options=()):
        command = [sys.executable, *launcher, "serve", site, "--port", "0", *options]
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        processes.append(process)
        address = re.search(r"http://\S+", process.stdout.readline())[0]
        next(line for line in process.stdout if re.match("Showing|The preview will", line))
        return address

    yield start
    for process in processes:
        process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
        assert "Traceback" not in process.communicate()[0]
