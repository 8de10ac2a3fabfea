"""Finds the photographs before which the camera or the object moved, and by how much.

Shading differs under each light, so a photograph is not matched with another, but with what all the
others predict for its light. That is done in a few windows, whose shifts give one shift and turn.
"""

import numpy as np
from scipy import fft, ndimage

from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Doubles, Floats

# Detail between these two blurs, in pixels, is matched.
_FINE, _COARSE = 0.7, 9
_ROUNDS, _NEIGHBOURS = 3, 4
# A window tells nothing if it is less like its prediction than this.
_LEAST_LIKENESS = 0.25
# In pixels. Shadows and highlights seem to shift a little with the light, so less is not believed.
_LEAST_MOTION = 0.3
# Moving a photograph must take away this much of its difference from the prediction.
_LEAST_GAIN = 0.2
# A capture is aligned if one photograph moved by this many pixels, or if this fraction of them have
# a clear gain.
_KNOCK, _MANY, _CLEAR_GAIN = 1.5, 0.12, 0.4


class Windows:
    """`greys` [light, window, row, column] are square. `centres` [window, 2] are x and y."""

    def __init__(self, greys: Floats, centres: Doubles, lights: Floats) -> None:
        self._centres, self._side = centres, greys.shape[-1]
        broad = ndimage.uniform_filter(greys, _COARSE, axes=(2, 3))
        self._detail = (ndimage.gaussian_filter(greys, _FINE, axes=(2, 3), truncate=3) - broad) / (
            broad + 20
        )
        ramp = np.minimum(1, np.hanning(self._side) * 3).astype(np.float32)
        self._taper = ramp[:, None] * ramp
        slopes = lights[:, :2] / (lights[:, 2:].clip(0) + 0.5)
        kernel = 2 + 2 * slopes @ slopes.T + relatedness(lights, 0.7) + 0.3 * np.eye(len(lights))
        precision = np.linalg.inv(kernel)
        # The weights by which that Gaussian process predicts each photograph from the rest.
        self._weights = np.eye(len(lights)) - precision / np.diag(precision)[:, None]

    def shifts(self, motions: Doubles) -> Doubles:
        """[..., window, 2]: how far `motions` [..., 3], as right, down and turn, move each."""
        across = self._centres[:, ::-1] * (-1, 1)
        return motions[..., None, :2] + motions[..., None, 2:] * across

    def sizes(self, motions: Doubles) -> Doubles:
        """The root mean square of those shifts."""
        sizes: Doubles = np.sqrt(np.square(self.shifts(motions)).sum(-1).mean(-1))
        return sizes

    def steadied(self, motions: Doubles) -> Floats:
        """The detail of each window with the motion undone, at a strength of one."""
        detail, middle = self._detail.copy(), np.full(2, (self._side - 1) / 2)
        for light in np.flatnonzero(motions.any(1)):
            turn = np.array([[1, motions[light, 2]], [-motions[light, 2], 1]])
            for window, shift in enumerate(self.shifts(motions[light])):
                offset = middle - turn @ middle + shift[::-1]
                detail[light, window] = ndimage.affine_transform(
                    self._detail[light, window], turn, offset, order=1
                )
        return self._normalised(detail * self._taper)

    def predicted(self, detail: Floats) -> Floats:
        return self._normalised(np.tensordot(self._weights.astype(np.float32), detail, 1))

    @staticmethod
    def _normalised(values: Floats) -> Floats:
        lengths = np.sqrt(np.einsum("lwij,lwij->lw", values, values)) + 1e-6
        scaled: Floats = values / lengths[..., None, None]
        return scaled

    def matched(self, own: Floats, reference: Floats) -> tuple[Doubles, Doubles]:
        """The motions [light, 3] that take `reference` to `own`, and the gain of each."""
        reach = max(2, self._side // 5)
        lags = np.arange(-reach, reach + 1)
        spectrum = fft.rfft2(own) * fft.rfft2(reference).conj()
        likeness = fft.irfft2(spectrum, own.shape[2:])[..., lags[:, None], lags]
        # Of the equal peaks of a regular pattern, the nearest wins.
        nearness = 1 - 0.15 * np.hypot(lags[1:-1, None], lags[1:-1]) / reach
        inner = (likeness[..., 1:-1, 1:-1] * nearness).reshape(*own.shape[:2], -1)
        row, column = (at + 1 for at in np.divmod(inner.argmax(2), len(nearness)))
        light, window = np.indices(row.shape)

        def at(down: int, right: int) -> Doubles:
            values: Doubles = likeness[light, window, row + down, column + right].astype(float)
            return values

        peak = at(0, 0)
        before, after = np.dstack([at(0, -1), at(-1, 0)]), np.dstack([at(0, 1), at(1, 0)])
        sharpness = np.maximum(2 * peak[..., None] - before - after, 1e-4)
        fractions = ((after - before) / (2 * sharpness)).clip(-0.6, 0.6)
        shifts = np.dstack([lags[column], lags[row]]) + fractions
        peak = np.minimum(1, peak + (sharpness * fractions**2).sum(2) / 2)
        weights = sharpness * ((peak > _LEAST_LIKENESS) * peak / (1.05 - peak))[..., None]
        motions = np.array([self._rigid(*each) for each in zip(shifts, weights, strict=True)])
        agrees = np.linalg.norm(shifts - self.shifts(motions), axis=2) < 1.5
        still = likeness[..., reach, reach]
        return motions, ((peak - still) * agrees).sum(1) / (1.02 - still).sum(1)

    def _rigid(self, shifts: Doubles, weights: Doubles) -> Doubles:
        """The one motion that most windows agree on."""
        terms = self.shifts(np.eye(3)).reshape(3, -1).T
        # Small, but enough to hold a turn that the windows cannot show at zero.
        prior = 1e-3 * (weights.mean() + 1e-9) * np.diag([1, 1, self._side**2])

        def fitted(own: Doubles) -> tuple[Doubles, Doubles]:
            weighted = terms.T * own.ravel()
            motion = np.linalg.solve(weighted @ terms + prior, weighted @ shifts.ravel())
            return motion, np.square(shifts - self.shifts(motion)).sum(1, keepdims=True)

        _, misses = fitted(weights)
        misses = np.minimum(misses, np.square(shifts - np.median(shifts, 0)).sum(1, keepdims=True))
        for tolerance in (4, 1, 0.5, 0.5):
            motion, misses = fitted(weights / (1 + misses / tolerance**2) ** 2)
        return (
            motion
            if 3 * np.count_nonzero((misses < 1) & (weights[:, :1] > 0)) >= len(shifts)
            else 0 * motion
        )


def _from_the_usual(windows: Windows, motions: Doubles, lights: Floats) -> Doubles:
    """The frame is kept where most photographs already lie.

    Shadows slide away from a low light, and that part of a shift is no motion.
    """
    apart = windows.sizes(motions[:, None] - motions)
    usual = motions[np.exp(-np.square(apart)).sum(1).argmax()]
    shadows = np.pad(lights[:, :2] * (1, -1) / (lights[:, 2:].clip(0) + 0.2), ((0, 0), (0, 1)))
    relative: Doubles = motions - usual
    for tolerance in (1, 0.7, 0.5, 0.3, 0.2):
        weights = np.exp(-np.square(windows.sizes(relative) / tolerance)) + 1e-9
        relative -= weights @ relative / weights.sum()
        spread = shadows - weights @ shadows / weights.sum()
        sliding = weights @ (relative * spread).sum(1) / (weights @ (spread**2).sum(1) + 1)
        relative -= sliding * shadows
    return relative


def _by_pairs(windows: Windows, detail: Floats, lights: Floats) -> Doubles:
    """Rough motions, from those between photographs under neighbouring lights.

    After a knock all the later photographs predict one another, and only pairs show the step.
    """
    count = len(lights)
    nearness = lights @ lights.T - 3 * np.eye(count)
    others = np.argsort(-nearness, 1)[:, : min(_NEIGHBOURS, count - 1)].T
    found = [windows.matched(detail, detail[each]) for each in others]
    steps, gains = (np.concatenate(parts) for parts in zip(*found, strict=True))
    # Shading alone seems to move a little between two lights, and that would add up.
    steps *= ((windows.sizes(steps) > 0.8) & (gains > _LEAST_GAIN))[:, None]
    pairs = np.concatenate([np.eye(count) - np.eye(count)[each] for each in others])
    weights = np.ones(len(pairs))
    for _ in range(20):
        weighted = pairs.T * weights
        motions: Doubles = np.linalg.solve(
            weighted @ pairs + 1e-6 * np.eye(count), weighted @ steps
        )
        weights = (gains.clip(0) + 0.2) / (windows.sizes(steps - pairs @ motions) + 0.1)
    return motions


def find_motions(windows: Windows, lights: Floats, has_moved: bool = False) -> Doubles:
    """[light, 3]: right, down and turn. Zero for a photograph that is to be left as it is.

    Resampling blurs a little, so a capture in which a few photographs are slightly out is left
    alone, unless it is already known that it `has_moved`.
    """
    none = np.zeros((len(lights), 3))
    unmoved = windows.steadied(none)
    motions, gains = windows.matched(unmoved, windows.predicted(unmoved))
    sizes = windows.sizes(motions)
    trembles = has_moved or np.mean((sizes > _LEAST_MOTION) & (gains > _CLEAR_GAIN)) > _MANY
    if not (trembles or ((sizes > 0.8 * _KNOCK) & (gains > 0.7 * _LEAST_GAIN)).any()):
        return none

    motions = _from_the_usual(windows, _by_pairs(windows, unmoved, lights), lights)
    for _ in range(_ROUNDS):
        motions *= windows.sizes(motions)[:, None] > _LEAST_MOTION
        detail = windows.steadied(motions)
        steps, _ = windows.matched(detail, windows.predicted(detail))
        motions = _from_the_usual(windows, motions + 0.85 * steps, lights)
    motions *= windows.sizes(motions)[:, None] > _LEAST_MOTION

    detail = windows.steadied(motions)
    predicted = windows.predicted(detail)
    after, before = (
        1.02 * detail.shape[1] - np.einsum("lwij,lwij->l", each, predicted)
        for each in (detail, unmoved)
    )
    kept: Doubles = motions * (after < (1 - _LEAST_GAIN / 2) * before)[:, None]
    return kept if trembles or windows.sizes(kept).max() > _KNOCK else none
