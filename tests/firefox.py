"""The installed Firefox, driven over WebDriver BiDi, with the part of Playwright's API that the
pixel tests and the crawl use. Playwright itself drives only its own build of Firefox.
"""

import base64
import json
import os
import re
import subprocess
import threading
import urllib.request
from contextlib import ExitStack, contextmanager
from itertools import count
from types import SimpleNamespace

from websockets.sync.client import connect

from tests.support import HANG_SECONDS

PREFERENCES = {
    # Mesa's software renderer is on its list of those to refuse.
    "webgl.force-enabled": True,
    "ui.prefersReducedMotion": 1,
    "widget.gtk.overlay-scrollbars.enabled": True,
    # It must reach nothing but the tests' own servers.
    "network.proxy.type": 0,
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}
EVENTS = ["log.entryAdded", "network.beforeRequestSent", "network.responseCompleted"]
CALL = """async (json) => {{
  const given = ({script});
  return JSON.stringify(await (typeof given === "function" ? given({argument}) : given) ?? null);
}}"""


@contextmanager
def _running(*command, **options):
    with subprocess.Popen(command, text=True, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def launch(program, profile):
    """On a screen of its own, since it has no WebGL when it is headless."""
    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    with ExitStack() as stack:
        options = ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp"]
        screen = stack.enter_context(_running("Xvfb", *options, stdout=subprocess.PIPE))
        own = {"DISPLAY": f":{screen.stdout.readline().strip()}", "HOME": str(profile)}
        command = [program, "--profile", profile, "--no-remote", "--remote-debugging-port=0"]
        process = stack.enter_context(
            _running(*command, env=os.environ | own, stderr=subprocess.PIPE)
        )
        address = next(filter(None, (re.search(r"ws://\S+", line) for line in process.stderr)))[0]
        threading.Thread(target=process.stderr.read, daemon=True).start()
        socket = connect(
            f"{address}/session", max_size=None, max_queue=None, ping_interval=None, proxy=None
        )
        yield Firefox(stack.enter_context(socket))


class Firefox:
    def __init__(self, socket):
        self._socket, self._numbers, self._pages = socket, count(), {}
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=EVENTS)

    def send(self, method, **params):
        number = next(self._numbers)
        self._socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self._socket.recv(HANG_SECONDS))).get("id") != number:
            self._notice(reply.get("method"), reply.get("params", {}))
        assert reply["type"] == "success", reply
        return reply["result"]

    def _notice(self, event, details):
        if not (page := self._pages.get(details.get("source", details).get("context"))):
            return
        if event == "network.beforeRequestSent":
            page.requested.append(details["request"]["url"])
        elif event == "network.responseCompleted" and details["response"]["status"] >= 400:
            page.faults.append(details["request"]["url"])
        elif event == "log.entryAdded" and details["level"] == "error":
            page.faults.append(details["text"])

    def new_page(self, width, height):
        context = self.send("browsingContext.create", type="tab")["context"]
        page = self._pages[context] = Page(self, context)
        page.set_viewport_size({"width": width, "height": height})
        return page


class Page:
    def __init__(self, browser, context):
        self._browser, self._context = browser, context
        self.faults, self.requested = [], []
        self.request = SimpleNamespace(get=_fetched)

    def _ask(self, command, **params):
        return self._browser.send(f"browsingContext.{command}", context=self._context, **params)

    def goto(self, url):
        self._ask("navigate", url=url, wait="complete")

    def close(self):
        self._ask("close")

    def set_viewport_size(self, size):
        self._ask("setViewport", viewport=size, devicePixelRatio=1)

    def add_init_script(self, script):
        function = f"() => {{ {script} }}"
        self._browser.send(
            "script.addPreloadScript", functionDeclaration=function, contexts=[self._context]
        )

    def evaluate(self, script, value=None, argument="JSON.parse(json)"):
        reply = self._browser.send(
            "script.callFunction",
            functionDeclaration=CALL.format(script=script, argument=argument),
            arguments=[{"type": "string", "value": json.dumps(value)}],
            target={"context": self._context},
            awaitPromise=True,
        )
        assert reply["type"] == "success", reply["exceptionDetails"]["text"]
        return json.loads(reply["result"]["value"])

    def locator(self, selector):
        found = SimpleNamespace(
            evaluate=lambda script: self.evaluate(
                script, selector, "document.querySelector(JSON.parse(json))"
            ),
            count=lambda: self.evaluate("s => document.querySelectorAll(s).length", selector),
        )
        found.first = found
        return found

    def screenshot(self, style=""):
        """`style` holds within the viewers, for as long as the picture takes."""
        restyle = """css => {
          for (const { shadowRoot } of document.querySelectorAll("relight-viewer, relight-table")) {
            const sheet = new CSSStyleSheet();
            sheet.replaceSync(css);
            shadowRoot.adoptedStyleSheets = [sheet];
          }
        }"""
        self.evaluate(restyle, style)
        data = self._ask("captureScreenshot")["data"]
        self.evaluate(restyle, "")
        return base64.b64decode(data)


def _fetched(url):
    """Raises for a file that is not there."""
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as reply:
        return SimpleNamespace(ok=reply.status == 200)
