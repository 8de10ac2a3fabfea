import http.client
import re
import signal
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.support import run


@pytest.fixture
def address(site):
    command = [sys.executable, "-m", "relightsite", "serve", site, "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        try:
            lines = process.stdout.readline(), process.stdout.readline()
            assert "Built 1 object" in lines[1], lines
            yield re.search(r"http://\S+", lines[1])[0]
        finally:
            process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
            assert "Traceback" not in process.communicate(timeout=20)[0]


def status_of(address, path, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as reply:
        return reply.status


def test_the_page_follows_an_edit_a_mistake_and_its_mending(address, site, item, new_page):
    page = new_page()
    page.goto(f"{address}items/bump/")
    page.evaluate("document.querySelector('relight-viewer').settled()")
    assert page.faults == []

    (item / "item.yaml").write_text("title: First\n")
    expect(page.locator("h1")).to_have_text("First", timeout=20_000)
    (item / "item.yaml").write_text("titel: Second\n")
    expect(page.get_by_role("alert")).to_contain_text(
        'item.yaml:1: unknown key "titel"', timeout=20_000
    )
    (item / "item.yaml").write_text("title: Second\n")
    expect(page.locator("h1")).to_have_text("Second", timeout=20_000)
    expect(page.get_by_role("alert")).to_have_count(0)
    assert "_preview" not in (site / "public/items/bump/index.html").read_text()


def test_only_the_output_is_served_and_only_under_our_own_name(address):
    assert status_of(address, "/items/bump/object/poster.jpg", Range="bytes=0-9") == 206
    assert status_of(address, "/../content/site.yaml") == 404
    assert status_of(address, "/items/none/") == 404
    assert status_of(address, "/", Host="example.org") == 400


def test_a_busy_port_gets_a_remedy(address, site):
    assert 'add "--port' in run("serve", site, "--port", urlsplit(address).port, status=1)
