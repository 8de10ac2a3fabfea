from pathlib import Path

import click

from relightsite.illumination.training.recipe import make_weights

_COUNT = click.IntRange(1)


@click.command(context_settings={"show_default": True})
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--examples", type=_COUNT, default=7000, help="Reliefs to ray-trace, at 0.7 MB each.")
@click.option("--steps", type=_COUNT, default=24_000, help="Steps of training.")
@click.option("--scenes", type=_COUNT, default=32, help="Random scenes to score.")
@click.option("--side", type=click.IntRange(64), default=256, help="Their width in pixels.")
def main(folder: Path, examples: int, steps: int, scenes: int, side: int) -> None:
    """Train the renderer, and write its weights and scores to FOLDER."""
    make_weights(folder, examples, steps, scenes, side)


if __name__ == "__main__":
    main()
