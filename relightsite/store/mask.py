"""Which pixels are the object, for the light table."""

import numpy as np
from PIL import Image, ImageFilter

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Bytes, regions
from relightsite.store.reader import Encoded

_SEARCHED_SIDE = 800
# A background is plain if this fraction of the frame's border is close to one colour.
_PLAIN_SHARE = 0.85
_TOLERANCE = 14
_SMALLEST_PART = 0.002


def find_mask(encoded: Encoded) -> Image.Image | None:
    """All but a plain background that reaches the frame's edge. None if there is none."""
    planes = encoded.planes(encoded.layout.level_covering(_SEARCHED_SIDE))
    lights = np.array(encoded.info.lights, np.float32).reshape(-1, 3)
    high = lights[np.argsort(-lights[:, 2])[:5]] if len(lights) else hemisphere(5, 0.8)

    def shadowless(pixels: Bytes) -> Bytes:
        brightest: Bytes = np.max([encoded.relight(pixels, light) for light in high], 0)
        return brightest

    border = np.ones(planes.shape[:2], bool)
    border[1:-1, 1:-1] = False
    edge = shadowless(planes[border][None])[0]
    background = np.median(edge, 0)
    if (abs(edge - background).max(1) <= _TOLERANCE).mean() < _PLAIN_SHARE:
        return None
    plain = abs(shadowless(planes) - background).max(2) <= _TOLERANCE
    backgrounds = regions(plain, by_corners=False)
    parts = regions(~np.isin(backgrounds, backgrounds[border & plain]))
    # Dust on the background is not part of the object.
    kept = (np.bincount(parts.ravel()) > _SMALLEST_PART * parts.size)[parts] & (parts > 0)
    if not kept.any():
        return None
    return (
        Image.fromarray(kept.astype(np.uint8) * 255)
        .filter(ImageFilter.MedianFilter(3))
        .filter(ImageFilter.BoxBlur(0.6))
    )
