"""The default encoding: nine latents a pixel, and a decoder whose weights follow the light."""

from dataclasses import replace

from relightsite.collection.options import Options
from relightsite.core.choices import Quality
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, Encoding, FitRequest
from relightsite.encodings.neural.recipe import LATENTS, Recipe
from relightsite.encodings.neural.runtime import MODEL, OnnxDecoder

RECIPES: dict[Quality, Recipe] = {
    "draft": Recipe(steps=400),
    "standard": Recipe(steps=1500),
    # More steps would only memorise the photographed lights, at the cost of those between them.
    "best": Recipe(steps=1600, pixels=768, encoder=(72, 128, 128, LATENTS)),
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
