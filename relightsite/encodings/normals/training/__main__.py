from pathlib import Path

import click
import torch

from relightsite.core.progress import console_reporter
from relightsite.encodings.normals.training.fitting import exported, trained


@click.command(context_settings={"show_default": True})
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--steps", type=click.IntRange(1), default=20_000, help="Steps of training.")
def main(file: Path, steps: int) -> None:
    """Train the network that estimates normals, and write it to FILE."""
    # The matrices are too small to share out.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    with console_reporter().task("Training") as advance:
        network = trained(steps, advance)
    file.write_bytes(exported(network))


if __name__ == "__main__":
    main()
