"""Renders the demo's photographs: `python -m relightsite.synthetic.demo content/items`."""

import sys
from pathlib import Path

from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, write_capture, write_surface_maps
from relightsite.synthetic.rosette import rosette
from relightsite.synthetic.tablet import tablet_fragments
from relightsite.synthetic.textile import textile


def write_demo(items: Path) -> None:
    upper, lower = tablet_fragments(1920)
    surfaces = {
        "owl-coin/obverse": coin(1920),
        "owl-coin/reverse": coin(1440, reverse=True),
        "tablet-upper": upper,
        "tablet-lower": lower,
        "brocade": textile(1440, 1080),
    }
    for name, surface in surfaces.items():
        write_capture(surface, dome_lights(30), items / name, reduce=2)
    write_surface_maps(rosette(800), items / "rosette-tile")


if __name__ == "__main__":
    write_demo(Path(sys.argv[1]))
