"""The default encoding: a few latents a pixel, and a decoder whose weights follow the light."""

from dataclasses import replace

from relightsite.collection.options import Options
from relightsite.core.choices import Quality
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, Encoding, FitRequest
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.runtime import MODEL, OnnxDecoder

RECIPES: dict[Quality, Recipe] = {
    "draft": Recipe(steps=400),
    "standard": Recipe(steps=1500),
    # Latents that a capture has no use for die in training, and are not stored.
    "best": Recipe(
        steps=3500,
        rate=0.025,
        uneven_encoder_rate=0.25,
        weight_decay=0.05,
        noise=0.002,
        thrift=0.005,
        coarseness=0.35,
        balance=1,
        encoder=(120, 128, 128, 21),
        light=(64, 20),
    ),
}


def fit(request: FitRequest[Options]) -> Fit:
    from relightsite.encodings.neural.fitting import fit_neural

    recipe = replace(RECIPES[request.quality], fills_gaps=request.fills_gaps)
    return fit_neural(request.sample, request.lights, recipe, request.advance, request.pairs)


ENCODINGS.register(
    Encoding(
        "neural",
        "Neural",
        fit,
        load_decoder=OnnxDecoder.load,
        files=(MODEL,),
        is_trained=True,
        order=10,
    )
)
