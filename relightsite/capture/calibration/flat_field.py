"""Vignetting and the unevenness of each lamp's beam, from photographs of a plain card."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy import ndimage

from relightsite.capture.calibration.near_lamps import NearLamps
from relightsite.capture.exposure import development_of
from relightsite.capture.frame import upright_size
from relightsite.capture.photograph import Photograph
from relightsite.capture.reading import Capture
from relightsite.core.arrays import Doubles, linear_from_srgb
from relightsite.core.errors import error
from relightsite.core.parallel import threads

_SIDE = 96
# In linear light: a card says nothing where it is burnt out, and little where it is nearly black.
_WHITE, _BLACK = 0.985, 0.002
# A plain card differs from its own blur by less than this fraction, nearly everywhere.
_PLAIN = 0.06
_MOST_GAIN = 8


@dataclass(frozen=True)
class FlatField:
    # [row, column, light, 3]: the card's brightness at each node, where its middle has one.
    shading: Doubles
    # Each lamp's strength by the middle of its card, if each has one.
    strengths: Doubles | None


def flat_field(capture: Capture, nodes: Doubles, lamps: NearLamps | None) -> FlatField:
    """With near `lamps`, their own shading of the card is left for them to correct."""
    measured, lights = capture.photo_set.measurements, capture.lights
    paths = list(measured.cards)
    development = replace(
        development_of(paths, capture.photo_set.development.colour_space), is_deep=True
    )

    def read(path: Path) -> Doubles:
        own = Photograph(path, development=development)
        # One camera took both, whichever way up it thought it was.
        for orientation in (capture.photo_set.orientations[0], own.tagged):
            size = upright_size(own.stored_size, orientation)
            if (
                abs(size[0] / size[1] * capture.upright_size[1] / capture.upright_size[0] - 1)
                < 0.02
            ):
                card = Photograph(path, orientation=orientation, development=development)
                return _smoothed(
                    path,
                    linear_from_srgb((card.glance(_SIDE) / 65535).astype(np.float32)).astype(float),
                )
        raise error(
            path,
            f"this card is {own.size[0]} × {own.size[1]} pixels, which is not the shape of the "
            "photographs. Use the whole frame, from the same camera and lens.",
        )

    with threads() as pool:
        cards = list(pool.map(read, paths))
    where = capture.photo_set.frame.upright(capture.upright_size, nodes) / capture.upright_size
    middles = np.array([_at(card, np.zeros((1, 2)))[0] for card in cards])
    shading = np.stack([_at(card, where) for card in cards], 2) / middles
    if not measured.are_cards_paired:
        # The card is brighter towards whichever lamp lit it, while a lens darkens all sides alike.
        opposite = np.stack([_at(card, -where) for card in cards], 2) / middles
        shared = np.sqrt(shading * opposite).mean(2, keepdims=True)
        return FlatField(shared.repeat(len(lights), 2).clip(1 / _MOST_GAIN), None)
    heights = lights[:, 2].clip(0.05)
    if lamps:
        shading /= (lamps.rays(nodes)[..., 2].clip(0.01) / heights)[..., None]
    return FlatField(shading.clip(1 / _MOST_GAIN), middles.mean(1) / heights)


def _smoothed(path: Path, card: Doubles) -> Doubles:
    """Padded by a reflection through its edge, so that a slope goes on to the very corner."""
    if np.mean(card.max(2) > _WHITE) > 0.05 or np.median(card) < _BLACK:
        raise error(
            path,
            "this card is burnt out or nearly black. Photograph it again, so that it comes out "
            "light grey.",
        )
    padded = np.pad(
        np.log(card + _BLACK / 10), ((6, 6), (6, 6), (0, 0)), "reflect", reflect_type="odd"
    )
    smooth: Doubles = np.exp(ndimage.gaussian_filter(padded, (1.5, 1.5, 0))[6:-6, 6:-6])
    if np.percentile(abs(card / smooth - 1).mean(2), 95) > _PLAIN:
        raise error(
            path,
            "this does not look like a plain card. Photograph a sheet of matte white or grey card "
            "that fills the whole frame.",
        )
    return smooth


def _at(card: Doubles, where: Doubles) -> Doubles:
    """`where` [..., 2] is in fractions of the card's width and height, from its middle."""
    padded = np.pad(card, ((1, 1), (1, 1), (0, 0)), "reflect", reflect_type="odd")
    places = np.moveaxis((where[..., ::-1] + 0.5) * card.shape[:2] + 0.5, -1, 0)
    channels = [
        ndimage.map_coordinates(each, places, order=1, mode="nearest")
        for each in np.moveaxis(padded, 2, 0)
    ]
    return np.stack(channels, -1)
