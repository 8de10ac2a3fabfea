"""Least squares that stays tame where no light was photographed."""

import numpy as np

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Colours, Doubles, Floats, unit
from relightsite.encodings.base import some_of
from relightsite.encodings.linear.bases import Basis
from relightsite.encodings.linear.compaction import probe_lights

_STIFFNESSES = np.geomspace(1e-5, 0.03, 12)
_NUDGE = 0.05
# How much larger an error in the photographs may become under any light that a visitor can reach.
_MOST_AMPLIFICATION = 1.6


def light_covariance(sample: Colours) -> Doubles:
    """[light, light]: all that a linear fit needs in order to know its own errors."""
    colours = some_of(sample, 20_000).transpose(1, 0, 2).reshape(sample.shape[1], -1) / 255
    covariance: Doubles = colours @ colours.T / colours.shape[1]
    return covariance


def mean_log_error(misses: Doubles, covariance: Doubles) -> float:
    """Each row of `misses` takes the photographs to the error made on one of them."""
    return float(np.log(np.sum(misses @ covariance * misses, 1) + 1e-6).mean())


def least_squares(basis: Basis, sample: Colours, lights: Floats) -> Doubles:
    """[term, light], from one channel of the photographs to coefficients.

    Steep change with the light is penalised, so a term that the lights leave open (as a single
    ring does for height) comes out flat. The penalty is the one that best predicts each photograph
    from the others, among those that do not amplify errors.
    """
    terms = basis(lights)
    places = hemisphere(400, 0.1)
    nudges = _NUDGE * np.eye(3, dtype=np.float32)
    slopes = np.concatenate([basis(unit(places + n)) - basis(places) for n in nudges]) / _NUDGE
    roughness = slopes.T @ slopes / len(places)
    covariance, reachable = light_covariance(sample), basis(probe_lights(lights))

    candidates = []
    for stiffness in _STIFFNESSES:
        solver = np.linalg.solve(terms.T @ terms + stiffness * len(lights) * roughness, terms.T)
        misses = np.eye(len(lights)) - terms @ solver
        left_out = mean_log_error(misses / np.diag(misses)[:, None], covariance)
        amplification = np.linalg.norm(reachable @ solver, axis=1).max()
        candidates.append((max(amplification, _MOST_AMPLIFICATION), left_out, solver))
    best: Doubles = min(candidates, key=lambda candidate: candidate[:2])[2]
    return best


def corrected(terms: Doubles, guess: Doubles, stiffness: float) -> Doubles:
    """Improves `guess` [term, light], so that the basis passes closer to the photographs."""
    misses = np.eye(len(terms)) - terms @ guess
    damped = terms.T @ terms + stiffness * np.eye(terms.shape[1])
    solver: Doubles = guess + np.linalg.solve(damped, terms.T @ misses)
    return solver
