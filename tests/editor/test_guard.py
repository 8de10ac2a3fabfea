"""Only the curator's own pages can write, and only within the site."""

import os
import socket

import psutil
import pytest
import urllib3

from relightsite.editor.routes import routes_of
from tests.support import snapshot, write

TITLE = {"changes": [{"file": "content/items/bump/item.yaml", "at": ["title"], "value": "New"}]}


@pytest.mark.parametrize(
    "headers",
    [
        {"Cookie": None},
        {"Cookie": "WRONG"},
        {"Origin": None},
        {"Origin": "null"},
        {"Origin": "https://example.org"},
        {"Origin": "PREVIEW"},
        {"Host": "example.org", "Origin": "http://example.org"},
    ],
    ids=str,
)
def test_a_request_without_the_token_or_from_elsewhere_writes_nothing(quick_site, edit, headers):
    client, before = edit(quick_site), snapshot(quick_site / "content")
    own = {"WRONG": client.cookie[:-1], "PREVIEW": client.editor.site.address.rstrip("/")}
    headers = {name: own.get(value, value) for name, value in headers.items()}
    for route in routes_of(client.editor):
        for method in route.methods - {"GET", "HEAD"}:
            assert client.send(method, route.path, TITLE, **headers).status == 403
    assert snapshot(quick_site / "content") == before
    assert client.send("POST", "/changes", TITLE).status == 200
    assert snapshot(quick_site / "content") != before


def test_nothing_is_read_without_the_token_which_becomes_a_strict_cookie(quick_site, edit):
    client = edit(quick_site)
    for path in ("/", "/pictures/bump/info.json", "/?token=wrong", "/?token=%C3%A9"):
        assert client.send("GET", path, Cookie=None).status == 403
    foreign = urllib3.request("GET", client.address, headers={"Host": "example.org"})
    assert foreign.status == 403 and "Set-Cookie" not in foreign.headers
    headers = urllib3.request("GET", client.address).headers
    assert "HttpOnly; SameSite=Strict" in headers["Set-Cookie"]
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
    port = int(client.origin.rpartition(":")[2])
    own = psutil.Process().net_connections()
    assert {(each.laddr.ip, each.family) for each in own if each.laddr.port == port} == {
        ("127.0.0.1", socket.AF_INET)
    }


def test_a_path_outside_the_site_writes_nothing(quick_site, edit, tmp_path):
    write(outside := tmp_path / "outside", {"item.yaml": "title: Theirs\n"})
    (quick_site / "content/items/linked").symlink_to(outside)
    (quick_site / "content/media").symlink_to(outside)
    (quick_site / "content/items/bump/item.yaml").symlink_to(outside / "item.yaml")
    client, before = edit(quick_site), snapshot(outside)
    up = os.path.relpath(outside, quick_site / "content/items")
    for file in (
        f"content/items/{up}/item.yaml",
        f"content/items/{up}/item.yaml".replace("/", "\\"),
        str(outside / "item.yaml"),
        "content/items/linked/item.yaml",
        "content/items/bump/item.yaml",
        "content/items/bump/lights.lp",
        ".gitignore",
    ):
        client.change(file, "title", was="Theirs", value="Ours", status=400)
    for name in (f"../../../{up}/a.jpg", str(outside / "a.jpg"), "C:\\a.jpg", "..\\a.jpg", ""):
        client.post("/uploads", 400, sizes={name: 1})
        assert client.send("PUT", f"{client.announce({'a': b'1'})}?name={name}", b"1").status == 400
    files = {"a.jpg": b"1"}
    client.upload(files, 400)
    client.upload(files, 400, item="linked")
    client.upload(files, 400, item="bump", folder=f"../{up}")
    client.upload(files, name=f"{up}/new")
    client.post("/delete", 400, item="linked")
    assert client.send("POST", "/delete", {"result": f"../content/items/{up}"}).status == 404
    assert client.send("GET", f"/photographs/bump?name=../{up}/item.yaml").status == 404
    assert snapshot(outside) == before and len(list(outside.iterdir())) == 1


def test_a_page_that_was_made_for_another_site_cannot_write_to_this_one(quick_site, edit):
    client = edit(quick_site)
    assert client.send("POST", "/changes", TITLE, **{"X-Site": "earlier"}).status == 400
    assert not (quick_site / "content/items/bump/item.yaml").exists()


def test_an_uploaded_svg_has_none_of_the_editors_rights(quick_site, open_editor):
    page = open_editor(quick_site)
    client, site = page.client, page.client.editor.site
    script = (
        f"fetch('{client.origin}/delete', {{method: 'POST', mode: 'no-cors', "
        "credentials: 'include', body: JSON.stringify({item: 'bump'})})"
    )
    svg = f'<svg xmlns="http://www.w3.org/2000/svg"><script>{script}</script></svg>'
    client.upload({"logo.svg": svg.encode()})
    client.change("content/site.yaml", "logo", value="logo.svg")
    site.read()
    page.goto(site.address)
    assert client.send("GET", "/media/logo.svg").status == 404
    with page.expect_event("requestfailed", lambda request: request.url.endswith("/delete")):
        page.goto(f"{site.address}media/logo.svg")
    assert (quick_site / "content/items/bump").exists()
