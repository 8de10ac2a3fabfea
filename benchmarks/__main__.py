import click

from benchmarks import (
    collection,
    compilation,
    corrections,
    fidelity,
    normals,
    real_faults,
    refinement,
    renderings,
    rooms,
    scale,
    size,
    smoothness,
    statue,
    viewer,
)

_OTHERS = {
    "size": size.run,
    "corrections": corrections.run,
    "gaps": real_faults.gaps,
    "alignment": real_faults.alignment,
    "statue": statue.run,
    "normals": normals.run,
    "viewer": viewer.run,
    "smoothness": smoothness.run,
    "refinement": refinement.run,
    "compilation": compilation.run,
    "rooms": rooms.run,
    "renderings": renderings.run,
    "scale": scale.run,
    "collection": collection.run,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(["fidelity", *_OTHERS]))
@click.option("--row", "rows", multiple=True, help="Only these rows of fidelity, as neural@best.")
def main(names: tuple[str, ...], rows: tuple[str, ...]) -> None:
    """Run the named benchmarks, or all of them."""
    benchmarks = {"fidelity": lambda: fidelity.run(rows), **_OTHERS}
    for name in names or benchmarks:
        print(f"\n## {name}\n")
        benchmarks[name]()


if __name__ == "__main__":
    main()
