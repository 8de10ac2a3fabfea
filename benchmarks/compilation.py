"""How long a visitor waits for the first relit picture, which includes compiling the shader."""

from pathlib import Path
from tempfile import TemporaryDirectory

import relightsite
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting

_ENCODINGS = ("hsh", "neural", "neural-rti")


def run() -> None:
    print(f"| Renderer | {' | '.join(f'`{name}`' for name in _ENCODINGS)} |\n|---|---|---|---|")
    with TemporaryDirectory() as scratch:
        for name in _ENCODINGS:
            item = Path(scratch) / "content/items" / name
            write_capture(coin(128), dome_lights(12), item)
            (item / "item.yaml").write_text(f"encoding: {name}\nquality: draft\n")
        with hosting(relightsite.build(scratch)) as home:
            for renderer in ("swiftshader", "mesa"):
                cells = []
                for name in _ENCODINGS:
                    with chromium(renderer) as browser:
                        page = browser.new_page(viewport={"width": 800, "height": 600})
                        page.goto(f"{home}items/{name}/")
                        wait = "viewer => viewer.settled().then(() => performance.now() / 1000)"
                        cells.append(f"{page.locator('relight-viewer').evaluate(wait):.1f} s")
                print(f"| {renderer} | {' | '.join(cells)} |", flush=True)
