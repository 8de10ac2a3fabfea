from typing import get_args

import click

from benchmarks import fidelity, scale, smoothness
from relightsite.choices import Quality


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(["fidelity", "smoothness", "scale"]))
@click.option("--quality", type=click.Choice(get_args(Quality)), default="standard")
def main(names: tuple[str, ...], quality: Quality) -> None:
    """Run the named benchmarks, or all of them."""
    benchmarks = {
        "fidelity": lambda: fidelity.run(quality),
        "smoothness": smoothness.run,
        "scale": scale.run,
    }
    for name in names or benchmarks:
        print(f"\n## {name}\n")
        benchmarks[name]()


main()
