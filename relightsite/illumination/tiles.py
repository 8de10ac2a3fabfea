"""Renders stored maps a tile at a time. A tile is shaded with all the margin that the network sees,
so the picture is the one that it would give in a single piece.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from relightsite.collection.model import Rendering
from relightsite.core.arrays import (
    Bytes,
    Floats,
    linear_from_srgb,
    srgb_from_linear,
    to_bytes,
    to_floats,
)
from relightsite.core.parallel import threads
from relightsite.encodings.methods import brdf
from relightsite.illumination.horizons import horizons, horizons_in
from relightsite.illumination.light import USUAL_AZIMUTH, RoomLight
from relightsite.illumination.radiance import read_panorama
from relightsite.illumination.rooms import ROOMS
from relightsite.illumination.shading import MARGIN, WEIGHTS, Network, inputs_of, picture_of
from relightsite.store.depth import read_heights
from relightsite.store.planes import Planes
from relightsite.store.reader import Encoded

_TILE = 320


def rendered(rendering: Rendering) -> Planes:
    maps, panorama = Encoded.open(rendering.maps), rendering.panorama
    radiance = read_panorama(panorama) if panorama else ROOMS[rendering.room]()
    strips = shaded_strips(maps, RoomLight.of(radiance, USUAL_AZIMUTH))
    return Planes.of_image((maps.info.width, maps.info.height), strips)


def shaded_strips(maps: Encoded, room: RoomLight, tile: int = _TILE) -> Iterator[Bytes]:
    """sRGB [row, column, 3] from top to bottom. `tile` is a multiple of the network's stride."""
    width, height = maps.info.width, maps.info.height
    network = Network(WEIGHTS.read_bytes())
    samples, harmonics = room.coarse_samples(), room.harmonics()
    # These need the whole object, since a shadow may be of any length. The depth map is small.
    sines = horizons(read_heights(maps.folder, maps.info))

    def shade(top: int, left: int) -> Bytes:
        x, y = max(left - MARGIN, 0), max(top - MARGIN, 0)
        box = x, y, min(left + tile + MARGIN, width), min(top + tile + MARGIN, height)
        planes = to_floats(maps.planes(box=box))
        normals, roughness = brdf.normals_in(planes), planes[..., brdf.ROUGHNESS.start]
        around = horizons_in(sines, (width, height), box)
        inputs = inputs_of(normals, roughness, around, samples.shade(normals, roughness))
        own = np.s_[top - y : top - y + tile, left - x : left - x + tile]
        colours: Floats = linear_from_srgb(planes[own][..., : brdf.SPECULAR.stop])
        return to_bytes(srgb_from_linear(picture_of(network.run(inputs, harmonics)[own], colours)))

    with threads() as pool:
        for top in range(0, height, tile):
            yield np.hstack(list(pool.map(partial(shade, top), range(0, width, tile))))
