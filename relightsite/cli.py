"""The commands. Each imports its work when it runs, so that `--help` is instant."""

import shlex
import sys
import time
from pathlib import Path
from typing import get_args

import click

from relightsite.choices import EncodingName, Quality
from relightsite.errors import RelightError, shown
from relightsite.folders import size_of
from relightsite.progress import console_reporter
from relightsite.text import counted, duration_in_words, size_in_words

_PATH = click.Path(path_type=Path)
_site_argument = click.argument("site", type=_PATH, default=".")


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except RelightError as failure:
            click.echo(str(failure), err=True)
            click.echo(f"Stopped by {counted(len(failure.problems), 'problem')}.", err=True)
            ctx.exit(1)


def _command(name: str, path: Path) -> str:
    """A line that the user can paste."""
    place = shown(path)
    if place == ".":
        return f"relightsite {name}"
    if sys.platform == "win32":
        return f'relightsite {name} "{place}"'
    return f"relightsite {name} {shlex.quote(place)}"


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="relightsite")
def main() -> None:
    """Turn photographs of objects under many lights into a relightable exhibition."""


@main.command()
@click.argument("folder", metavar="DIR", type=_PATH)
def new(folder: Path) -> None:
    """Start a site, with one sample object."""
    from relightsite.starter import create_site

    create_site(folder)
    size = size_in_words(size_of(folder / "content"))
    click.echo(f"Made a site with one sample object in {shown(folder)} ({size}).")
    click.echo(f"Put each of your objects in a folder under {shown(folder / 'content' / 'items')}.")
    click.echo(f"To see it: {_command('serve', folder)}")


@main.command()
@_site_argument
@click.option("-o", "--output", type=_PATH, help="Where to write it.  [default: SITE/public]")
@click.option(
    "--base-url", metavar="URL", help='The public address, instead of site.yaml\'s "url".'
)
def build(site: Path, output: Path | None, base_url: str | None) -> None:
    """Fit new or changed objects, and write the site."""
    from relightsite.building import build_site

    started = time.monotonic()
    built = build_site(site, output, base_url, console_reporter())
    click.echo(
        f"Built {counted(len(built.items), 'object')} in "
        f"{duration_in_words(time.monotonic() - started)}: {len(built.fitted)} fitted, "
        f"{len(built.items) - len(built.fitted)} already stored."
    )
    click.echo(f"The site is in {shown(built.output)} ({size_in_words(size_of(built.output))}).")
    click.echo(f"To see it: {_command('serve', site)}")


@main.command()
@_site_argument
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
def serve(site: Path, port: int) -> None:
    """Preview the site, rebuilding it at each change."""
    from relightsite.preview import serve_site

    serve_site(site, port, console_reporter())


@main.command()
@click.argument("source", type=_PATH)
@click.argument("output", metavar="OUT", type=_PATH)
@click.option("--encoding", type=click.Choice(get_args(EncodingName)), help="[default: neural]")
@click.option("--quality", type=click.Choice(get_args(Quality)), help="[default: standard]")
def encode(
    source: Path, output: Path, encoding: EncodingName | None, quality: Quality | None
) -> None:
    """Fit one folder of photographs into an encoded folder."""
    from relightsite.convert import encode_capture

    started = time.monotonic()
    info = encode_capture(source, output, encoding, quality, console_reporter())
    click.echo(
        f"Encoded {counted(len(info.lights), 'photograph')} of {info.width} × {info.height} pixels "
        f"as {info.encoding} in {duration_in_words(time.monotonic() - started)}."
    )
    click.echo(f"The result is in {shown(output)} ({size_in_words(size_of(output))}).")
    click.echo(f"To see a still of it, open {shown(output / 'poster.jpg')}.")


@main.command()
@click.argument("encoded", type=_PATH)
@click.option("--lights", metavar="FILE.lp", type=_PATH, required=True, help="One light a row.")
@click.option("-o", "--output", metavar="DIR", type=_PATH, required=True, help="Where to write.")
def render(encoded: Path, lights: Path, output: Path) -> None:
    """Write a PNG of an encoded object for each light."""
    from relightsite.convert import render_lights

    pictures = render_lights(encoded, lights, output, console_reporter())
    size = size_in_words(sum(path.stat().st_size for path in pictures))
    click.echo(f"Rendered {counted(len(pictures), 'picture')} into {shown(output)} ({size}).")
    click.echo(f"The first is {shown(pictures[0])}.")
