"""An encoded object in OpenLIME's terms: its info.json, and the planes that go with that."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from relightsite.core.arrays import Bytes, Doubles, Floats, to_bytes
from relightsite.encodings.description import FIRST_LAYER, LIGHT, PLANES
from relightsite.encodings.linear.bases import Gaussians, Grid
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.formats.writers.coefficients import coloured_coefficients, term_ranges
from relightsite.store.reader import Encoded

_WIDEST_NETWORK = 52


@dataclass(frozen=True)
class WebObject:
    """`strips` are [row, column, plane], for images numbered from `first`."""

    fields: dict[str, object]
    strips: Iterable[Bytes]
    images: int
    first: int = 0


def _listed(values: Doubles | Floats) -> list[float]:
    return [float(f"{value:.7g}") for value in np.ravel(values)]


def linear_object(encoded: Encoded, decoder: LinearDecoder) -> WebObject:
    fields: dict[str, object] = {
        "type": decoder.basis.kind,
        "colorprofile": "RGB" if decoder.output.startswith("linear") else "sRGB",
        "lights": _listed(np.array(encoded.info.lights)),
    }
    if isinstance(decoder.basis, Gaussians | Grid):
        return _components(encoded, decoder, fields)
    # Luminance encodings are written in RGB too: OpenLIME would use their luminance as opacity.
    low, span = term_ranges(coloured_coefficients(encoded, decoder))
    strips = (
        to_bytes((values - low[:, None]) / span[:, None]).reshape(*values.shape[:2], -1)
        for values in coloured_coefficients(encoded, decoder)
    )
    material = {"scale": _listed(span.repeat(3)), "bias": _listed((-low / span).repeat(3))}
    fields |= {"colorspace": "rgb", "nplanes": 3 * len(low), "materials": [material]}
    return WebObject(fields, strips, len(low))


def _components(encoded: Encoded, decoder: LinearDecoder, fields: dict[str, object]) -> WebObject:
    """The planes go out as they are. The basis is rounded to bytes, about the mean pixel."""
    spare = -decoder.planes % 3
    coarse = encoded.planes(encoded.layout.level_covering(64))
    middle = np.pad(coarse.mean((0, 1)) / 255, (0, spare))
    vectors = np.pad(decoder.matrix[:, 1:].astype(float), ((0, 0), (0, spare), (0, 0))).swapaxes(
        0, 1
    )
    mean = decoder.matrix[:, 0] + np.tensordot(middle, vectors, 1)
    ranges = 127 / np.maximum(abs(vectors).max((1, 2)), 1e-3)
    basis = np.concatenate([mean[None] * 255, vectors * ranges[:, None, None] + 127])
    material = {"scale": [1] * len(middle), "bias": _listed(middle), "range": _listed(ranges)}
    fields |= {
        "colorspace": "mrgb",
        "nplanes": len(middle),
        "materials": [material],
        "basis": basis.round().clip(0, 255).astype(int).ravel().tolist(),
    }
    if isinstance(decoder.basis, Gaussians):
        fields |= {"lights": _listed(np.array(decoder.basis.lights)), "sigma": decoder.basis.sigma}
    elif isinstance(decoder.basis, Grid):
        fields["resolution"] = decoder.basis.side
    return WebObject(fields, encoded.strips(), len(middle) // 3)


def neural_object(encoded: Encoded, network: FixedNetwork) -> WebObject | None:
    """None unless the network has the one shape that OpenLIME runs."""
    shape = [(set(layer.weights), layer.elu) for layer in network.layers]
    if network.planes != 9 or shape != [
        ({PLANES, LIGHT}, 1),
        ({FIRST_LAYER}, 1),
        ({FIRST_LAYER + 1}, None),
    ]:
        return None
    first, second, last = network.layers
    width = -(-max(len(first.biases), len(second.biases)) // 4) * 4
    if width > _WIDEST_NETWORK or first.weights[LIGHT][2].any():
        return None

    def padded(values: Doubles, *sides: int) -> list[float]:
        return _listed(
            np.pad(values, [(0, n - m) for n, m in zip(sides, values.shape, strict=True)])
        )

    fields: dict[str, object] = {
        "type": "neural",
        "colorspace": "rgb",
        "planes": 9,
        "samples": width,
        # The latents' range is already in the first layer's weights.
        "min": [0] * 9,
        "max": [1] * 9,
        "weights": [
            padded(np.vstack([first.weights[PLANES], first.weights[LIGHT]]).T, width, 12),
            padded(second.weights[FIRST_LAYER].T, width, width),
            padded(last.weights[FIRST_LAYER + 1].T, 3, width),
        ],
        "biases": [
            padded(first.biases, width),
            padded(second.biases, width),
            padded(last.biases, 3),
        ],
    }
    return WebObject(fields, encoded.strips(), 3, first=1)
