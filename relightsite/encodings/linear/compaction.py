"""Chooses the planes of a linear encoding so that they compress well.

Coefficients are alike from channel to channel and from term to term, and JPEG would pay for that
in every plane. So the planes are the principal components of the relit pictures instead. An error
in any of them then costs the picture the same, and one quantisation step suits them all.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Bytes, Colours, Doubles, Floats
from relightsite.encodings.base import Fit, some_of
from relightsite.encodings.kernel import Kernel
from relightsite.encodings.linear.bases import Basis
from relightsite.encodings.linear.decoder import LinearDecoder

_STATISTICS_PIXELS = 40_000
_PIXELS_AT_ONCE = 4096
# Room in the eight bits for values more extreme than any in the sample.
_HEADROOM = 1.25
# Compression may add noise of this fraction of the fit's own error (both root-mean-square)...
_NOISE_SHARE = 0.2
# ...but no more than can be overlooked, and no less than is worth its bytes, in 0..255.
LEAST_NOISE, _MOST_NOISE = 0.7, 2.5


@dataclass(frozen=True)
class Components:
    """Planes in bytes, from a pixel's raw values: `raw @ analysis + offsets`."""

    analysis: Floats
    offsets: Floats
    # [term, 1 + plane, 3], as in `LinearDecoder`.
    matrix: Doubles
    # The error in the picture, in 0..255, that an error of one in each plane causes.
    costs: Doubles

    def encode(self, raw: Bytes | Floats) -> Bytes:
        """[pixel, value] to [pixel, plane]."""
        return np.clip(raw @ self.analysis + (self.offsets + 0.5), 0, 255).astype(np.uint8)

    def steps(self, noise: float) -> list[int]:
        """JPEG steps that add at most `noise` to the picture: a step q errs by q / √12."""
        step = noise * math.sqrt(12 / len(self.costs))
        return [int(np.clip(round(step / max(cost, 1e-9)), 1, 255)) for cost in self.costs]


def principal_components(
    raw: Bytes | Floats, terms: Doubles, probes: Doubles, count: int
) -> Components:
    """The `count` planes that best keep the pictures.

    `raw` is a sample [pixel, value], and `terms` [term, 3, value] takes it to coefficients in 0..1.
    `probes` [light, term] is the basis at the lights under which pictures matter.
    """
    values = raw.shape[1]
    # The pictures' error as a plain distance: `spread` maps into that space and `gather` back.
    per_term = np.linalg.qr(probes).R / math.sqrt(3 * len(probes))
    _, strengths, axes = np.linalg.svd(
        np.tensordot(per_term, terms, 1).reshape(-1, values), full_matrices=False
    )
    kept = strengths > 1e-4 * strengths[0]
    spread, gather = axes[kept].T * strengths[kept], axes[kept] / strengths[kept, None]

    mean = raw.mean(0, dtype=float)
    stride = -(-len(raw) // _STATISTICS_PIXELS)
    placed = (raw[np.random.default_rng(0).permutation(len(raw))[::stride]] - mean) @ spread
    # Few lights give fewer components than were asked for.
    chosen = np.linalg.eigh(placed.T @ placed)[1][:, ::-1][:, :count]
    forward, back = spread @ chosen, chosen.T @ gather

    parts = np.array_split(raw, -(-len(raw) // _PIXELS_AT_ONCE))
    scores = np.concatenate([part @ forward.astype(np.float32) for part in parts])
    low, high = scores.min(0).astype(float), scores.max(0).astype(float)
    span = np.maximum((high - low) * _HEADROOM, 0.01)
    start = (low + high - span) / 2

    per_plane = np.einsum("tcv,pv->tpc", terms, back)
    constant = terms @ mean + np.einsum("p,tpc->tc", start - mean @ forward, per_plane)
    return Components(
        (forward * 255 / span).astype(np.float32),
        (-start * 255 / span).astype(np.float32),
        np.concatenate([constant[:, None], per_plane * span[:, None]], 1),
        span,
    )


def joined(parts: Sequence[Components]) -> Components:
    """The planes of all parts, whose pictures add up."""
    constant = sum(part.matrix[:, :1] for part in parts)
    return Components(
        np.concatenate([part.analysis for part in parts], 1),
        np.concatenate([part.offsets for part in parts]),
        np.concatenate([constant, *(part.matrix[:, 1:] for part in parts)], 1),
        np.concatenate([part.costs for part in parts]),
    )


def probe_lights(lights: Floats) -> Floats:
    """The photographed lights, and as many again from wherever a visitor can put the light."""
    return np.concatenate([lights, hemisphere(len(lights), max(0, float(lights[:, 2].min())))])


def linear_fit(
    sample: Colours,
    lights: Floats,
    basis: Basis,
    solver: Doubles,
    groups: Sequence[tuple[Doubles, int]],
) -> Fit:
    """`solver` [term, light] takes one channel of the photographs to coefficients.

    Each of `groups` is a projection of colour [3, 3] and the number of planes that it gets.
    """
    probes = basis(probe_lights(lights))
    raw = sample.reshape(len(sample), -1)
    components = joined(
        [
            principal_components(
                raw, np.kron(solver, part).reshape(len(solver), 3, -1) / 255, probes, count
            )
            for part, count in groups
        ]
    )

    encode = Kernel(lambda c: c.weighted(components.analysis.T, components.offsets), len(lights))

    fit = Fit(encode, LinearDecoder(basis, components.matrix), ())
    return Fit(encode, fit.decoder, components.steps(bearable_noise(fit, sample, lights)))


def bearable_noise(fit: Fit, sample: Colours, lights: Floats) -> float:
    pixels = some_of(sample, _PIXELS_AT_ONCE)
    errors = fit.round_trip(pixels, lights).clip(0, 1) * 255 - pixels
    return float(np.clip(_NOISE_SHARE * np.sqrt(np.mean(errors**2)), LEAST_NOISE, _MOST_NOISE))
