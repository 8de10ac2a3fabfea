"""How the numbers in a set of picture files become sRGB, in the same way for them all."""

from dataclasses import dataclass

from relightsite.collection.fit_settings import ColourSpace


@dataclass(frozen=True)
class Development:
    colour_space: ColourSpace = "auto"
    # For RAW and floating-point files, which have no white of their own: a factor on their light.
    exposure: float = 1
    # For RAW files: the factors on the sensor's four colours. By default, each file's own.
    white_balance: tuple[float, ...] | None = None
    # Whether eight bits would lose something.
    is_deep: bool = False
