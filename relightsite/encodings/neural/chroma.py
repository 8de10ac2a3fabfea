"""Gives a trained network back the saturation that it has lost.

Where a network cannot tell the hue of a glint, its least error is to make it paler. One factor on
all of its chroma makes up for that. No hue changes, and grey stays grey.
"""

import torch
from torch import Tensor

from relightsite.encodings.neural.network import Encoder, FixedDecoder, LightDecoder

# From sRGB to something like the a and b of CIELAB.
_OPPONENTS = ((0.65, -1.0, 0.35), (0.25, 0.7, -0.95))
_LUMINANCE = (0.2126, 0.7152, 0.0722)
# A camera's noise has chroma too, which is rightly lost. So no more than this is made up for.
_MOST_GAIN = 1.1
# Between the photographed lights, glints are harder to tell than under them, and more is lost.
_BETWEEN_LIGHTS = 2
# The mean chroma at which half of it is taken to be noise: about 4 in CIELAB.
_NEARLY_GREY = 0.035


def _mean_chroma(colours: Tensor) -> float:
    """Of [light, 3, pixel]."""
    return float((colours.new_tensor(_OPPONENTS) @ colours.clamp(0, 1)).norm(dim=1).mean()) + 1e-6


@torch.no_grad()
def restore_chroma(
    encoder: Encoder, decoder: LightDecoder | FixedDecoder, colours: Tensor, lights: Tensor
) -> None:
    """`colours` [pixel, light × 3] were photographed under the `lights`."""
    true = _mean_chroma(colours.T.reshape(len(lights), 3, -1))
    lost = max(0, true / _mean_chroma(decoder(encoder(colours), lights)) - 1)
    gain = min(1 + _BETWEEN_LIGHTS * lost / (1 + (_NEARLY_GREY / true) ** 4), _MOST_GAIN)
    grey = colours.new_tensor(_LUMINANCE).expand(3, 3)
    decoder.recolour(grey + gain * (torch.eye(3, device=colours.device) - grey))
