"""A luminance PTM: one colour for each pixel, times a quadratic in the light's x and y."""

import numpy as np

from relightsite.collection import Options
from relightsite.core.arrays import Bytes, Colours, Floats, to_bytes
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.bases import Polynomial
from relightsite.encodings.linear.compaction import (
    Components,
    bearable_noise,
    principal_components,
    probe_lights,
)
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.linear.regression import least_squares

_PIXELS_AT_ONCE = 8192
# Pixels this dark, in 0..255, lean towards grey: their hue is noise, which would cost bytes.
_DARK = 2.0


def luminance_decoder(components: Components) -> LinearDecoder:
    """For three planes of colour, followed by the components of the luminance."""
    matrix = np.insert(components.matrix, [1, 1, 1], 0, axis=1)
    return LinearDecoder(Polynomial(), matrix, "luminance")


def fit(request: FitRequest[Options]) -> Fit:
    sample, lights = request.sample, request.lights
    solver = least_squares(Polynomial(), sample, lights).astype(np.float32)

    def separated(colours: Colours) -> tuple[Bytes, Floats]:
        """[light, pixel, 3] as hues [pixel, 3], and luminance coefficients [pixel, term]."""
        values = colours.astype(np.float32)
        brightness = values.mean(2)
        hues = np.einsum("lpc,lp->pc", values, brightness) / len(lights) + _DARK**2
        hues /= hues.max(1, keepdims=True)
        luminance = np.einsum("lpc,pc->pl", values, hues / np.square(hues).sum(1, keepdims=True))
        return to_bytes(hues), luminance @ solver.T / 255

    def in_parts(colours: Colours) -> list[tuple[Bytes, Floats]]:
        starts = range(0, colours.shape[1], _PIXELS_AT_ONCE)
        return [separated(colours[:, start : start + _PIXELS_AT_ONCE]) for start in starts]

    raw = np.concatenate([part for _, part in in_parts(sample.transpose(1, 0, 2))])
    in_grey = np.eye(len(solver))[:, None].repeat(3, 1)
    components = principal_components(raw, in_grey, Polynomial()(probe_lights(lights)), len(solver))

    def encode(colours: Colours) -> Bytes:
        return np.block([[hues, components.encode(rest)] for hues, rest in in_parts(colours)])

    decoder = luminance_decoder(components)
    noise = bearable_noise(Fit(encode, decoder, ()), sample, lights)
    return Fit(encode, decoder, [round(4 * noise)] * 3 + components.steps(noise))


ENCODINGS.register(Encoding("lptm", "LPTM", fit, exports=(*WEB_EXPORTS, "ptm"), order=40))
