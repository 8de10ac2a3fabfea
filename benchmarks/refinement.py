"""Error against pixels shaded for each order of refinement. Redraws the docs' plot."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import relightsite
from relightsite.core.arrays import Doubles
from relightsite.verify.browser import chromium
from relightsite.verify.host import hosting
from relightsite.verify.visit import FILL, HEIGHT, WIDTH

_CHECKOUT = Path(__file__).parents[1]
_COLOURS = {"object": "#b5471b", "image": "#2166ac", "random": "#777777"}
_FRACTIONS = np.linspace(0, 1, 21)
# The whole object, and a detail under a low light.
_SCENES = [({"zoom": 1}, [-0.5, 0.5]), ({"zoom": 1.7}, [0.9, 0.2])]

# Reads the canvas after each frame, with the budget pinned, and compares with the last.
_TRACE = """async (viewer, [style, criterion, view, light]) => {
  const from = (name) => import(`../../assets/viewer/render/${name}.js`);
  const [{ Budget }, { Renderer }] = await Promise.all([from("budget"), from("renderer")]);
  Object.assign(Budget.prototype, { of: () => 140 * 25000, record() {} });
  viewer.style = style;
  viewer.setAttribute("refinement", criterion);
  viewer.setView(view);
  viewer.setLight(0, 0);
  await viewer.settled();

  const [frames, { draw }] = [[], Renderer.prototype];
  Renderer.prototype.draw = function (...given) {
    const result = draw.apply(this, given);
    const { gl, canvas: { width, height } } = this;
    const bytes = new Uint8Array(4 * width * height);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    if (result.pixels) frames.push([result.pixels, bytes]);
    return result;
  };
  viewer.setLight(...light);
  await viewer.settled();
  Renderer.prototype.draw = draw;
  const last = frames.at(-1)[1];
  return frames.map(([pixels, bytes]) => [
    pixels, Math.sqrt(bytes.reduce((sum, value, at) => sum + (value - last[at]) ** 2, 0)),
  ]);
}"""


def measure(public: Path) -> dict[str, Doubles]:
    """For each criterion, the error at each of `_FRACTIONS`, as a fraction of the draft's."""
    curves: dict[str, list[Doubles]] = {criterion: [] for criterion in _COLOURS}
    with hosting(public) as home, chromium() as browser:
        page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
        for item in sorted(public.glob("items/*/object")):
            page.goto(f"{home}items/{item.parent.name}/")
            for criterion, own in curves.items():
                for view, light in _SCENES:
                    given = [FILL.format(WIDTH, HEIGHT), criterion, view, light]
                    pixels, errors = np.transpose(
                        page.locator("relight-viewer").evaluate(_TRACE, given)
                    )
                    shaded = np.cumsum(pixels) - pixels[0]
                    own.append(np.interp(_FRACTIONS, shaded / shaded[-1], errors / errors[0]))
    return {criterion: np.mean(own, 0) for criterion, own in curves.items()}


def _plot(curves: dict[str, Doubles]) -> str:
    parts = ['<rect width="560" height="340" fill="#fff"/>']
    for fraction in (0, 0.25, 0.5, 0.75, 1):
        x, y = 70 + 470 * fraction, 290 - 270 * fraction
        parts += [
            f'<path d="M{x} 20V290M70 {y}H540" stroke="#e3e3e3"/>',
            f'<text x="{x}" y="308" text-anchor="middle">{fraction:.0%}</text>',
            f'<text x="62" y="{y + 4}" text-anchor="end">{fraction:.0%}</text>',
        ]
    for row, (criterion, errors) in enumerate(curves.items()):
        points = " ".join(
            f"{70 + 470 * x:.0f},{290 - 270 * y:.1f}"
            for x, y in zip(_FRACTIONS, errors, strict=True)
        )
        colour = _COLOURS[criterion]
        parts += [
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>',
            f'<text x="440" y="{42 + 18 * row}" fill="{colour}">{criterion}</text>',
        ]
    parts += [
        '<text x="305" y="330" text-anchor="middle">Pixels shaded in full</text>',
        '<text transform="translate(16 155) rotate(-90)" text-anchor="middle">Error left</text>',
    ]
    opening = '<svg xmlns="http://www.w3.org/2000/svg" width="560" height="340" font-size="13" '
    return "\n".join([opening + 'font-family="sans-serif">', *parts, "</svg>\n"])


def run() -> None:
    with TemporaryDirectory() as scratch:
        content = Path(scratch) / "content"
        # Captures alone: maps cost too little to be drafted.
        for lights in (_CHECKOUT / "content").rglob("*.lp"):
            item = content / "items" / lights.parent.name
            shutil.copytree(lights.parent, item, ignore=shutil.ignore_patterns("*.yaml", "*.md"))
        (content / "site.yaml").write_text("defaults:\n  quality: draft\n")
        curves = measure(relightsite.build(scratch))
    (_CHECKOUT / "docs/refinement.svg").write_text(_plot(curves))
    print("| Criterion | After a quarter | After half | Mean |\n|---|---|---|---|")
    for criterion, errors in curves.items():
        print(f"| {criterion} | {errors[5]:.1%} | {errors[10]:.1%} | {errors.mean():.1%} |")
