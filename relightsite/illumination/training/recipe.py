"""Makes a training set, trains the network and its variant on a core each, and scores both."""

import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from threadpoolctl import threadpool_limits

from relightsite.core.arrays import Floats
from relightsite.core.parallel import cores
from relightsite.core.progress import PlainReporter
from relightsite.illumination.shading import WEIGHTS, Network
from relightsite.illumination.training import scoring
from relightsite.illumination.training.examples import SIDE, TRAINING_RAYS, TRUTH, packed_example

_REPORT = PlainReporter(sys.stdout, interval=60)
_METHODS = ("Network", "Coarse shading alone", "Without the albedo split")
_MODEL_CARD = """# How renderer.onnx was made

`python -m relightsite.illumination.training` wrote the weights and this note.
It took {minutes} minutes on {cores} cores.
They are under the package's MIT licence, and no photograph went into them.

- **Examples:** {examples:,} synthetic reliefs of {side} × {side} pixels, each with its own
  materials and room, ray-traced in {rays} directions.
- **Training:** {steps:,} steps of Adam on one core. The variant without the albedo split had
  as many on another.

## Errors

Pictures in sRGB from 0 to 1 are compared with those ray-traced in 512 directions. L2 is the mean
squared error, and DSSIM is (1 − SSIM) / 2. "Random" is {scenes} reliefs and rooms of the kinds that
training used, but none of the same. "Demo" is the demo's four synthetic shapes in the four named
rooms, which training did not use either. All are {scored} pixels across.

| | Random: L2 | DSSIM | Demo: L2 | DSSIM |
|---|---|---|---|---|
{errors}

## Changes

One thing is changed in each of {changed} of the random scenes. The figure is how much of the change
in the ray-traced picture appears in each method's: one less the squared error of its change, over
the square of the true change.

| | {methods} |
|---|---|---|---|
{responses}
"""


def _one_thread() -> None:
    threadpool_limits(1)


def _pool(count: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(count, get_context("spawn"), _one_thread)


def write_examples(folder: Path, count: int) -> tuple[Path, Path]:
    paths, lights = (folder / "examples.npy", folder / "lights.npy"), []
    packed = np.lib.format.open_memmap(paths[0], "w+", np.float16, (count, SIDE, SIDE, TRUTH.stop))
    with _pool(cores()) as pool, _REPORT.task("Ray tracing") as advance:
        for index, (example, light) in enumerate(
            pool.map(packed_example, range(count), chunksize=4)
        ):
            packed[index] = example
            lights.append(light)
            advance((index + 1) / count)
    packed.flush()
    np.save(paths[1], lights)
    return paths


def trained(paths: tuple[Path, Path], steps: int, split: bool) -> bytes:
    from relightsite.illumination.training.fitting import train

    with _REPORT.task("Training" if split else "Training the variant") as advance:
        return train(*paths, steps, split, advance)


def tables(model: bytes, variant: bytes, scenes: int, changed: int, side: int) -> dict[str, str]:
    methods = [
        scoring.with_split(Network(model)),
        scoring.coarse,
        scoring.without_split(Network(variant)),
    ]
    sets = scoring.random_examples(scenes, side), scoring.demo_examples(side)
    errors = np.hstack([scoring.errors(methods, examples) for examples in sets])
    responses = scoring.responses(methods, changed, side)
    return {
        "errors": _rows(dict(zip(_METHODS, errors, strict=True)), ".5f"),
        "responses": _rows(responses, ".1%"),
    }


def _rows(figures: dict[str, Floats], style: str) -> str:
    return "\n".join(
        f"| {name} | {' | '.join(format(figure, style) for figure in row)} |"
        for name, row in figures.items()
    )


def make_weights(folder: Path, examples: int, steps: int, scenes: int, side: int) -> None:
    """`scenes` of `side` pixels are scored."""
    start, changed = time.monotonic(), -(-scenes // 4)
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder) as scratch, _pool(2) as pool:
        paths = write_examples(Path(scratch), examples)
        model, variant = pool.map(trained, [paths] * 2, [steps] * 2, [True, False])
    (folder / WEIGHTS.name).write_bytes(model)
    (folder / "unsplit.onnx").write_bytes(variant)
    _REPORT.say("Scoring")
    model_card = _MODEL_CARD.format(
        **tables(model, variant, scenes, changed, side),
        minutes=round((time.monotonic() - start) / 60),
        cores=cores(),
        examples=examples,
        side=SIDE,
        rays=TRAINING_RAYS,
        steps=steps,
        scenes=scenes,
        scored=side,
        changed=changed,
        methods=" | ".join(_METHODS),
    )
    (folder / WEIGHTS.with_suffix(".md").name).write_text(model_card, "utf-8")
    _REPORT.say(model_card)
