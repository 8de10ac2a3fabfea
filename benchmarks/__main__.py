import click

from benchmarks import compilation, fidelity, scale, smoothness

_OTHERS = {"compilation": compilation.run, "smoothness": smoothness.run, "scale": scale.run}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(["fidelity", *_OTHERS]))
@click.option("--row", "rows", multiple=True, help="Only these rows of fidelity, as neural@best.")
def main(names: tuple[str, ...], rows: tuple[str, ...]) -> None:
    """Run the named benchmarks, or all of them."""
    benchmarks = {"fidelity": lambda: fidelity.run(rows), **_OTHERS}
    for name in names or benchmarks:
        print(f"\n## {name}\n")
        benchmarks[name]()


main()
