import json
from contextlib import ExitStack
from urllib.parse import quote, urlsplit

import keyring
import pytest
import urllib3
from keyring.backend import KeyringBackend

from relightsite.editor import editing
from tests.editor.github import standing_in


class MemoryKeyring(KeyringBackend):
    priority = 1

    def __init__(self):
        self.entries = {}

    def get_password(self, service, username):
        return self.entries.get((service, username))

    def set_password(self, service, username, password):
        self.entries[service, username] = password

    def delete_password(self, service, username):
        del self.entries[service, username]


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the user's own settings, documents or keyring, or calls the real GitHub."""
    monkeypatch.setattr(
        "relightsite.editor.preferences.user_config_path", lambda *_, **__: tmp_path
    )
    documents = tmp_path / "Documents"
    monkeypatch.setattr("relightsite.editor.routes.sites.user_documents_path", lambda: documents)
    monkeypatch.setattr("relightsite.publishing.github.API", "http://127.0.0.1:0")
    monkeypatch.setattr("keyring.core._keyring_backend", MemoryKeyring())
    return documents


@pytest.fixture
def kept_secrets():
    return keyring.get_keyring().entries


@pytest.fixture
def github(tmp_path, monkeypatch):
    with standing_in(tmp_path / "github") as stand_in:
        monkeypatch.setattr("relightsite.publishing.github.API", stand_in.address)
        monkeypatch.setattr("relightsite.publishing.github.POLL_SECONDS", 0.01)
        yield stand_in


class Client:
    """Sends what the editor's own pages send. A header that is None is left out."""

    def __init__(self, editor, address):
        self.editor, self.address = editor, address
        self.origin = f"http://{urlsplit(address).netloc}"
        self.cookie = urllib3.request("GET", address).headers["Set-Cookie"].partition(";")[0]

    def send(self, method, path, body=None, **headers):
        headers = {"Cookie": self.cookie, "Origin": self.origin} | headers
        headers = {name: value for name, value in headers.items() if value is not None}
        body = json.dumps(body) if isinstance(body, dict) else body
        return urllib3.request(
            method, self.origin + path, body=body, headers=headers, retries=False
        )

    def get(self, path):
        reply = self.send("GET", path, Accept="text/html")
        assert reply.status == 200, reply.status
        return reply.data.decode()

    def post(self, path, status=200, **body):
        reply = self.send("POST", path, body)
        assert reply.status == status, reply.data
        return reply.json()

    def change(self, file, *at, status=200, **change):
        return self.post("/changes", status, changes=[{"file": file, "at": at, **change}])

    def announce(self, files):
        sizes = {name: len(data) for name, data in files.items()}
        return f"/uploads/{self.post('/uploads', sizes=sizes)['id']}"

    def upload(self, files, status=200, **destination):
        address = self.announce(files)
        for name, data in files.items():
            assert self.send("PUT", f"{address}?name={quote(name)}", data).status == 200
        return self.post(f"{address}/finish", status, **destination)


@pytest.fixture
def edit():
    """Starts an editor, on a site or on none."""
    with ExitStack() as stack:
        yield lambda site=None: Client(*stack.enter_context(editing(site, 0)))


@pytest.fixture
def open_editor(edit, new_page):
    """Gives a browser's page at one of the editor's addresses."""

    def open_at(site, path="", width=1280, height=800, **options):
        page = new_page(width, height, **options)
        page.client = edit(site)
        page.goto(page.client.address)
        if path:
            page.goto(page.client.origin + path)
        return page

    return open_at
