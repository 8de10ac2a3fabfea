"""The settings of one training run."""

from dataclasses import dataclass

LATENTS = 9


@dataclass(frozen=True)
class Recipe:
    steps: int
    pixels: int = 256
    rate: float = 0.03
    # A factor on that for the encoder, where the lamps are uneven. Bytes then count in full, and
    # at the full rate a wide encoder can lose all of its latents. An even capture gains from it.
    uneven_encoder_rate: float = 1
    weight_decay: float = 0.02
    # Stands for what quantisation and JPEG will do to the latents.
    noise: float = 0.004
    # The fraction by which the error may rise to save one nat a pixel.
    thrift: float = 0.05
    # A factor on the usual quantisation step.
    coarseness: float = 1
    # At 0 every squared error counts alike; at 1 every photograph does, however easy it is.
    balance: float = 0.7
    absolute_error: bool = False
    # Principal components read, hidden layers, latents.
    encoder: tuple[int, ...] = (48, 64, 64, LATENTS)
    # The light network's hidden layer, and its code.
    light: tuple[int, int] = (32, 12)
    # The hidden layers of a decoder with fixed weights. Without any, a light network is trained.
    fixed_decoder: tuple[int, ...] = ()
    # A fixed decoder left to itself goes astray between the photographed lights. A light network,
    # trained first for this many steps, shows it what belongs there.
    teacher_steps: int = 0
    # How far the measured directions of an uneven capture are taken to be out, in radians.
    misalignment: float = 0.015
    # Whether made-up photographs fill wide gaps between the lights.
    fills_gaps: bool = True
    seed: int = 0
