"""Follows a site's links in a browser, as they are once its scripts have run."""

from urllib.parse import urldefrag

SETTLE = """async () => {
  for (const picture of document.images) picture.loading = "eager";
  for (const fold of document.querySelectorAll("details")) fold.open = true;
  for (const card of document.querySelectorAll(".card a")) card.focus({ preventScroll: true });
  const naming = (promise, what) => promise.catch((error) => {
    throw new Error(`${what} failed on ${location}: ${error}`);
  });
  while (document.querySelector(".finder:not([data-ready])"))
    await new Promise(requestAnimationFrame);
  const viewers = [...document.querySelectorAll("relight-viewer, relight-table")];
  const shown = viewers.filter((v) => v.checkVisibility());
  await Promise.all(shown.map((v) => naming(v.settled(), v.src)));
  await Promise.all([...document.images].map((picture) => naming(picture.decode(), picture.src)));
  await document.fonts.ready;
}"""
LINKS = """() => [
  ...[...document.links].map((link) => link.href),
  ...[...document.querySelectorAll(".embedding code")].map((c) => c.textContent.split('"')[1]),
]"""


def crawl(page, home, starts=("",)):
    """Returns the pages' paths. Queries count once for each language, since they share a page."""
    queue, seen, queried = [home + start for start in starts], set(), set()
    while queue:
        seen.add(address := queue.pop())
        page.goto(address)
        page.evaluate(SETTLE)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), address
        assert not page.evaluate("window.bitten"), address
        for link in page.evaluate(LINKS):
            target, fragment = urldefrag(link)
            if fragment and "=" not in fragment and target == address:
                assert page.locator(f"[id='{fragment}']").count() == 1, link
            if not target.startswith("http://127.0.0.1") or target in seen or target in queue:
                continue
            assert target.startswith(home), link
            if target.endswith((".json", ".csv", ".bib", ".ris")):
                assert page.request.get(target).ok, link
            elif "?" not in target or target.partition("?")[0] not in queried:
                queried |= {target.partition("?")[0]} if "?" in target else set()
                queue.append(target)
    assert page.faults == [], page.faults
    assert [url for url in page.requested if not url.startswith((home, "data:"))] == []
    return {address.removeprefix(home).partition("?")[0] for address in seen}
