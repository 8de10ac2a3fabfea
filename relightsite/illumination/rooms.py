"""The light that arrives from each direction above the object."""

from collections.abc import Callable

import numpy as np

from relightsite.core.arrays import Doubles

ROWS, COLUMNS = 32, 128
_DAYLIGHT, _TUNGSTEN, _FLAME = np.array([(0.9, 1.0, 1.15), (1.15, 0.98, 0.78), (1.45, 0.92, 0.45)])


def grid(rows: int = ROWS, columns: int = COLUMNS) -> tuple[Doubles, Doubles]:
    """Elevations and azimuths [row, column] in degrees, as in the upper half of a panorama."""
    down, across = np.mgrid[:rows, :columns] + 0.5
    return 90 - 90 * down / rows, 270 - 360 * across / columns


def texel_directions(elevation: Doubles, azimuth: Doubles) -> Doubles:
    up, around = np.radians(elevation), np.radians(azimuth)
    return np.stack([np.cos(up) * np.cos(around), np.cos(up) * np.sin(around), np.sin(up)], -1)


def round_lamp(elevation: float, azimuth: float, width: float, colour: Doubles) -> Doubles:
    """Of one brightness in all whatever its `width` in degrees."""
    centre = texel_directions(np.array(float(elevation)), np.array(float(azimuth)))
    sharpness = 1 / np.radians(width) ** 2
    falling = np.exp(sharpness * (texel_directions(*grid()) @ centre - 1)) * sharpness
    glow: Doubles = falling[..., None] * colour
    return glow


def _gallery() -> Doubles:
    """Three warm spotlights, and pale walls."""
    highlights = [(48, 90, 1.0), (55, 150, 0.4), (42, 10, 0.25)]
    lamps = [fraction * round_lamp(up, around, 6, _TUNGSTEN) for up, around, fraction in highlights]
    return np.asarray(0.3 + np.sum(lamps, 0))


def _window() -> Doubles:
    """One tall window to the sky, in a room that gives a little back."""
    elevation, azimuth = grid()
    pane = (abs(azimuth - 90) < 24) & (elevation > 12) & (elevation < 52)
    return np.asarray(np.where(pane[..., None], 22 * _DAYLIGHT, 0.3 * _TUNGSTEN))


def _overcast() -> Doubles:
    """The standard sky, three times as bright overhead as at the horizon, and a hidden sun."""
    height = np.sin(np.radians(grid()[0]))[..., None]
    return np.asarray((1 + 2 * height) * _DAYLIGHT + 0.3 * round_lamp(45, 90, 30, np.ones(3)))


def _candle() -> Doubles:
    return np.asarray(round_lamp(22, 90, 4, _FLAME) + 0.025 * _FLAME)


# Each gives linear radiance [row, column, 3].
ROOMS: dict[str, Callable[[], Doubles]] = {
    "gallery": _gallery,
    "window": _window,
    "overcast": _overcast,
    "candle": _candle,
}
