"""NeuralRTI's architecture: a decoder with fixed weights, which OpenLIME can show too."""

from typing import Literal

from pydantic import Field

from relightsite.collection.options import Options
from relightsite.core.choices import Quality
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, Encoding, FitRequest
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.runtime import MODEL, OnnxDecoder

_STEPS: dict[Quality, int] = {"draft": 300, "standard": 1000, "best": 2400}
_ENCODER = (150, 150, 150, 150)


class NeuralRtiOptions(Options):
    latents: int = Field(default=9, ge=1, le=24)
    """neural-rti: how many numbers are stored for each pixel."""
    width: int = Field(default=50, ge=4, le=256)
    """neural-rti: the width of the decoder."""
    depth: int = Field(default=2, ge=1, le=4)
    """neural-rti: the number of hidden layers in the decoder."""
    loss: Literal["l1", "l2"] = "l2"
    """neural-rti: the error that training minimises."""


def fit(request: FitRequest[NeuralRtiOptions]) -> Fit:
    from relightsite.encodings.neural.fitting import fit_neural

    options, steps = request.options, _STEPS[request.quality]
    recipe = Recipe(
        steps=steps,
        teacher_steps=steps // 2,
        rate=0.012,
        weight_decay=0.006,
        balance=0.5,
        absolute_error=options.loss == "l1",
        encoder=(*_ENCODER, options.latents),
        fixed_decoder=(options.width,) * options.depth,
        fills_gaps=request.fills_gaps,
    )
    return fit_neural(request.sample, request.lights, recipe, request.advance, request.pairs)


ENCODINGS.register(
    Encoding(
        "neural-rti",
        "NeuralRTI",
        fit,
        NeuralRtiOptions,
        load_decoder=OnnxDecoder.load,
        files=(MODEL,),
        is_trained=True,
        exports=("openlime",),
        is_compared=False,
        order=20,
    )
)
