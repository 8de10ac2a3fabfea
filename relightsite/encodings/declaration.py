"""All that the rest of the program knows about an encoding."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from relightsite.collection.options import Options
from relightsite.core.arrays import Colours, Floats
from relightsite.core.choices import ENCODING_CHOICES, ExportFormat, Quality
from relightsite.core.progress import Advance, unreported
from relightsite.core.registry import Registry
from relightsite.encodings.base import Decoder, Fit
from relightsite.encodings.linear.decoder import LinearDecoder

OwnOptions = TypeVar("OwnOptions", bound=Options, covariant=True)

# The formats that hold any linear encoding whose basis Relight and OpenLIME know.
WEB_EXPORTS: tuple[ExportFormat, ...] = ("openlime", "tarzoom", "itarzoom")


@dataclass(frozen=True)
class FitRequest(Generic[OwnOptions]):
    """`sample` is [pixel, light, 3] in sRGB, photographed under the unit `lights` [light, 3]."""

    sample: Colours
    lights: Floats
    options: OwnOptions
    quality: Quality = "standard"
    advance: Advance = unreported
    # How many pixels the fit will be applied to.
    pixels: int = 0
    # Whether a network is taught what to show where no light was.
    fills_gaps: bool = True
    # Neighbouring pixels [pair, 2, light, 3], by which a network can tell what will cost bytes.
    pairs: Colours | None = None


@dataclass(frozen=True)
class Encoding:
    name: str
    # A short name for visitors, where an object has several layers to tell apart.
    label: str
    fit: Callable[[FitRequest[Any]], Fit]
    options: type[Options] = Options
    load_decoder: Callable[[Path], Decoder] = LinearDecoder.load
    # What its decoder saves beside decoder.json.
    files: tuple[str, ...] = ()
    # Whether it trains a network, so that "quality" changes the result.
    is_trained: bool = False
    # Whether its planes are surface maps, which get a depth map and are rendered in rooms.
    is_surface_maps: bool = False
    exports: tuple[ExportFormat, ...] = ()
    is_compared: bool = True
    order: int = 100


ENCODINGS = cast(Registry[Encoding], ENCODING_CHOICES)
