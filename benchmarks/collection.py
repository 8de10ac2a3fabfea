"""Many objects: fitting them side by side, rebuilding after an edit, and searching them."""

import os
import shutil
import statistics
from pathlib import Path
from tempfile import TemporaryDirectory

import relightsite
from benchmarks.large import measured
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting

_URL = "https://example.org/cabinet/"
_ITEM = """\
title: Coin {number}
summary: One of many in a cabinet.
description: |
  A *synthetic* coin with an owl, struck a little off centre.

  It is number {number} of this cabinet.
date: {year} BC
material: Metal {metal}
place: Mint {mint}
inventory: C.{number}
"""
_SEARCH = """async () => {
  while (!document.querySelector(".finder[data-ready]")) await new Promise(requestAnimationFrame);
  const ready = performance.now(), box = document.querySelector("[type=search]"), times = [];
  for (const words of ["c", "co", "coin", "coin 1", "coin 12", "owl", "mint 3"]) {
    const start = performance.now();
    box.value = words;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.offsetHeight;
    times.push(performance.now() - start);
  }
  return [ready / 1000, Math.max(...times)];
}"""


def write_cabinet(root: Path, sample: Path, count: int, fitted: bool) -> None:
    """Copies of the site `sample`'s one item. Their photographs and tiles are hard links."""
    (root / "content/items").mkdir(parents=True)
    (root / "content/site.yaml").write_text(f"url: {_URL}\n")
    for number in range(count):
        folder = root / f"content/items/coin-{number}"
        shutil.copytree(sample / "content/items/coin", folder, copy_function=os.link)
        facts = {"year": 500 - number % 400, "metal": number % 5, "mint": number % 40}
        (folder / "item.yaml").write_text(_ITEM.format(number=number, **facts))
        if fitted:
            shutil.copytree(
                sample / "encoded/coin", root / f"encoded/coin-{number}", copy_function=os.link
            )


def _rebuilds(sample: Path, root: Path, count: int) -> float:
    write_cabinet(root, sample, count, fitted=True)
    first, times = measured("build", root)[0], []
    item = root / "content/items/coin-7/item.yaml"
    for edit in range(3):
        item.write_text(item.read_text().replace("title: ", f"title: {edit}"))
        times.append(measured("build", root)[0])
    with hosting(root / "public") as home, chromium() as browser:
        page = browser.new_page()
        page.goto(f"{home}items/")
        ready, slowest = page.evaluate(_SEARCH)
    again = statistics.median(times)
    print(f"| {count:,} | {first:.1f} | {again:.2f} | {ready:.2f} | {slowest:.0f} |", flush=True)
    return again


def run() -> None:
    with TemporaryDirectory() as scratch:
        sample = Path(scratch) / "sample"
        write_capture(coin(200), dome_lights(48), sample / "content/items/coin")
        relightsite.build(sample)

        print("| Objects | First build, s | After an edit, s | Search ready, s | Slowest key, ms |")
        print("|---|---|---|---|---|")
        few, many = (_rebuilds(sample, Path(scratch) / str(n), n) for n in (200, 2000))
        print(f"\nTen times the objects take {many / few:.1f} times as long to rebuild.\n")

        print("| Objects fitted | `--jobs` | Time, s | Largest process, GB |\n|---|---|---|---|")
        for count, jobs in ((2, 1), (6, 1), (6, 2)):
            root = Path(scratch) / f"{count}-{jobs}"
            write_cabinet(root, sample, count, fitted=False)
            seconds, peak = measured("build", root, "--jobs", str(jobs))
            print(f"| {count} | {jobs} | {seconds:.0f} | {peak / 1e9:.2f} |", flush=True)
