"""Turns photographs under near lamps into those that distant lamps would have given.

A pixel sees a near lamp from its own direction, and more brightly the nearer it is. The fall-off is
divided out, and each pixel's colours are interpolated from its own directions to those of the
middle of the picture. So every encoding, the viewer and the exports go on knowing distant lights.
"""

from dataclasses import dataclass

import numpy as np

from relightsite.capture.reading import Capture
from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Doubles, Floats, unit
from relightsite.core.errors import Problem

# In the distance from the photographs' middle to the picture's furthest corner. Beyond the first,
# no direction is out by more than half a degree. Within the second, a lamp would be on the object.
_DISTANT, _TOO_NEAR = 115, 1.05
# Matte shading is linear in the light, and is followed exactly. The rest is followed smoothly.
_MATTE, _REACH, _NOISE = 100, 0.8, 0.05


@dataclass(frozen=True)
class NearLamps:
    capture: Capture
    # [light, 3], in pixels of the turned photographs from their middle, with y up.
    positions: Doubles

    def rays(self, points: Doubles) -> Doubles:
        """[..., light, 3] towards the lamps, each as long as it is strong: one in the middle."""
        apart = self.positions - _on_the_plane(self.capture, points)[..., None, :]
        lengths = np.linalg.norm(apart, axis=-1, keepdims=True)
        rays: Doubles = apart * np.square(self.positions).sum(1, keepdims=True) / lengths**3
        return rays

    def mixing(self, nodes: Doubles) -> Floats:
        """[row, column, light, light]. What the interpolation misses, such as a glint, is kept."""
        central = self.capture.lights

        def matrix(own: Floats) -> Doubles:
            among, to_central = (
                _MATTE * each @ own.T.astype(float) + relatedness(each, _REACH, own)
                for each in (own, central)
            )
            identity = np.eye(len(own))
            change = np.linalg.solve(among + _NOISE * identity, (to_central - among).T).T
            return identity + change

        directions = unit(self.rays(nodes))
        return np.array([[matrix(own) for own in row] for row in directions], np.float32)


def _on_the_plane(capture: Capture, points: Doubles) -> Doubles:
    x, y = np.moveaxis(capture.photo_set.frame.from_middle(capture.upright_size, points), -1, 0)
    return np.stack([x, -y, 0 * x], -1)


def near_lamps(capture: Capture, warnings: list[Problem]) -> NearLamps | None:
    """None if their distance is unknown, or too great to matter."""
    photo_set = capture.photo_set
    if (distances := photo_set.measurements.distances) is None:
        return None
    scale = photo_set.measurements.pixel_size or photo_set.millimetres(capture.stored_size)
    if not scale:
        message = (
            "the light file has the lamps' positions but not the picture's width, so the lamps are "
            'taken to be far away. Give "dome_diameter" and "pixel_size" in item.yaml.'
        )
        warnings.append(Problem(photo_set.folder, message))
        return None
    corners = np.array([[0, 0], [0, 1], [1, 0], [1, 1]]) * capture.size
    furthest = np.linalg.norm(_on_the_plane(capture, corners.astype(float)), axis=1).max() * scale
    if distances.min() < _TOO_NEAR * furthest:
        message = (
            f"a lamp is said to be {distances.min():.3g} away, which is within the picture's own "
            f"{furthest:.3g} from middle to corner, so the lamps are taken to be far away. Check "
            "that the dome and the scale are both in millimetres."
        )
        warnings.append(Problem(photo_set.folder, message))
        return None
    if distances.min() > _DISTANT * furthest:
        return None
    return NearLamps(capture, (capture.lights * distances[:, None] / scale).astype(float))
