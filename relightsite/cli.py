"""The commands. Each imports its work when it runs, so that `--help` is instant."""

import gc
import io
import shlex
import sys
import time
from pathlib import Path
from typing import get_args

import click

from relightsite.core.choices import ENCODING_CHOICES, ExportFormat, Quality
from relightsite.core.errors import RelightError, shown
from relightsite.core.folders import size_of
from relightsite.core.progress import Reporter, console_reporter
from relightsite.core.text import counted, duration_in_words, size_in_words

_PATH = click.Path(path_type=Path)
_site_argument = click.argument("site", type=_PATH, default=".")
_quality_option = click.option(
    "--quality", type=click.Choice(get_args(Quality)), help="[default: standard]"
)
_url_option = click.option(
    "--base-url", metavar="URL", help='The public address, instead of site.yaml\'s "url".'
)


class _EncodingOption(click.Option):
    """Its help lists the encodings, which are loaded only when that help is shown."""

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        names = f"One of {', '.join(ENCODING_CHOICES)}. Options follow a colon: hsh:degree=3."
        others = " and ".join(n for n, each in ENCODING_CHOICES.items() if not each.is_compared)
        record = super().get_help_record(ctx)
        return record and (record[0], record[1].format(names=names, not_compared=others))


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        # A name that the console cannot spell must not end a build.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")
        # A large site is millions of lasting objects, which Python would keep looking through.
        gc.set_threshold(2000, 20, 100)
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
@click.argument("site", type=_PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="[default: any free one]")
@click.option("--no-browser", is_flag=True, help="Only print the editor's address.")
def edit(site: Path | None, port: int, no_browser: bool) -> None:
    """Open the editor in your browser, to make, change and publish a site."""
    from relightsite.editor import edit_site

    edit_site(site, port, not no_browser, console_reporter())


@main.command()
@click.option("--remove", is_flag=True, help="Take it away again.")
def launcher(remove: bool) -> None:
    """Add the editor to this computer's applications."""
    from relightsite.installation.launcher import add_launcher, remove_launcher

    if remove:
        click.echo(f"Removed {remove_launcher()}.")
    else:
        click.echo(f'Added {add_launcher()}. Look for "relightsite" among your applications.')


@main.command()
def doctor() -> None:
    """Say what is missing or misconfigured on this computer."""
    from relightsite.installation.doctor import findings

    failures = 0
    for finding in findings():
        click.echo(finding)
        failures += finding.state == "missing"
    click.echo(f"{counted(failures, 'thing')} to put right." if failures else "All is ready.")
    sys.exit(1 if failures else 0)


@main.command()
@click.argument("folder", metavar="DIR", type=_PATH)
@click.option("--tools", is_flag=True, help="Only add or update the files for hosts and editors.")
def new(folder: Path, tools: bool) -> None:
    """Start a site, with one sample object."""
    if tools:
        from relightsite.publishing.hosting import write_hosting

        write_hosting(folder)
        click.echo(f"Updated {shown(folder / 'tools')}, and added any missing file for hosts.")
        return
    from relightsite.publishing.starter import create_site

    create_site(folder)
    size = size_in_words(size_of(folder / "content"))
    click.echo(f"Made a site with one sample object in {shown(folder)} ({size}).")
    click.echo(f"Put each of your objects in a folder under {shown(folder / 'content' / 'items')}.")
    click.echo(f"To see it: {_command('serve', folder)}")
    click.echo(f"To work on it in the editor: {_command('edit', folder)}")


@main.command()
@_site_argument
def check(site: Path) -> None:
    """List every problem in the content, without fitting."""
    from relightsite.pipeline.building import check_site

    collection, plan = check_site(site, console_reporter())
    stories = f"{len(collection.stories)} {'story' if len(collection.stories) == 1 else 'stories'}"
    objects, pages = (
        counted(len(collection.items), "object"),
        counted(len(collection.pages), "page"),
    )
    click.echo(f"No problems in {objects}, {stories} and {pages}.")
    click.echo(f"A build would fit or import {counted(len(plan.jobs), 'layer')}.")


@main.command()
@_site_argument
@click.option("-o", "--output", type=_PATH, help="Where to write it.  [default: SITE/public]")
@_url_option
@click.option(
    "--jobs",
    metavar="N",
    type=click.IntRange(1),
    help="How many objects to fit at once.  [default: as many as the cores and memory allow]",
)
@click.option("--scheduler", metavar="ADDRESS", help="Fit on the Dask cluster of this scheduler.")
def build(
    site: Path, output: Path | None, base_url: str | None, jobs: int | None, scheduler: str | None
) -> None:
    """Fit new or changed objects, and write the site."""
    from relightsite.pipeline.building import build_site
    from relightsite.publishing.hosting import outdated_copies

    if jobs and scheduler:
        raise click.UsageError("A cluster's workers decide how many fit at once. Remove --jobs.")
    started, report = time.monotonic(), console_reporter()
    built = build_site(site, output, base_url, report, scheduler or jobs)
    report.warn_of(outdated_copies(site))
    took, pictures = duration_in_words(time.monotonic() - started), built.pictures
    others = "".join(f"{pictures[k]} {k}, " for k in ("imported", "rendered") if pictures[k])
    if drafts := built.collection.draft_pages:
        click.echo(f"Left out {counted(drafts, 'draft')}, which the preview shows.")
    if not (built.collection.site.url or "/").startswith("http"):
        click.echo(
            'To get a sitemap, link previews and IIIF, write the public address as "url" in '
            "site.yaml."
        )
    click.echo(
        f"Built {counted(len(built.collection.items), 'object')} in {took}: "
        f"{pictures['fitted']} fitted, {others}{pictures['stored']} already stored."
    )
    click.echo(f"The site is in {shown(built.output)} ({size_in_words(built.size)}).")
    click.echo(f"To see it: {_command('serve', site)}")


@main.command()
@_site_argument
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option(
    "--host",
    metavar="ADDRESS",
    default="127.0.0.1",
    help="With 0.0.0.0, other devices on your network can open the preview.  [default: this "
    "computer only]",
)
@click.option("--poll", is_flag=True, help="Look for changes every second, as on a network drive.")
def serve(site: Path, port: int, host: str, poll: bool) -> None:
    """Preview the site, following each change."""
    from relightsite.preview import serve_site

    serve_site(site, host, port, console_reporter(), poll)


@main.command()
@_site_argument
@click.option("--remote", metavar="NAME", help="The git remote.  [default: origin]")
@_url_option
@click.option("--dry-run", is_flag=True, help="Say what would change, and push nothing.")
@click.option(
    "--force",
    is_flag=True,
    help="Go on even if that undoes somebody else's work, or removes much of the site.",
)
def deploy(
    site: Path, remote: str | None, base_url: str | None, dry_run: bool, force: bool
) -> None:
    """Build the site, and push it to the gh-pages branch for GitHub Pages."""
    from relightsite.publishing.branch import BRANCH
    from relightsite.publishing.deploy import deploy_site

    report = console_reporter()
    done = deploy_site(site, remote, base_url, report, is_dry_run=dry_run, is_forced=force)
    if dry_run and done.is_changed:
        click.echo("This was a dry run, so nothing was pushed.")
        return
    state = "now has" if done.is_changed else "already has"
    click.echo(f"The branch {BRANCH} on {done.remote} {state} this site.")
    if done.is_first:
        click.echo(f"In the repository's settings, under Pages, choose the branch {BRANCH}.")
    if done.url:
        click.echo(f"Its address is {done.url}")


@main.command()
@_site_argument
@click.option("--restore", metavar="NAME", help="Put this fit back in use.")
@click.option(
    "--to", "item", metavar="ID", help="Restore it for this item, and not its former one."
)
@click.option("--clear", metavar="NAME", help="Delete this fit for good.")
def fits(site: Path, restore: str | None, item: str | None, clear: str | None) -> None:
    """List, restore or clear the earlier fits that were kept aside."""
    from relightsite.pipeline.earlier_fits import clear_fit, described_fits, restore_fit

    if (restore and clear) or (item and not restore):
        raise click.UsageError("Give either --restore, with or without --to, or --clear.")
    if restore:
        click.echo(f"Restored {shown(restore_fit(site, restore, item, console_reporter()))}.")
    elif clear:
        click.echo(f"Deleted {shown(clear_fit(site, clear, console_reporter()))}.")
    else:
        click.echo("\n".join(described_fits(site)) or "No earlier fit is kept.")


@main.command()
@_site_argument
def compact(site: Path) -> None:
    """Convert the fits of earlier releases to today's smaller tiles."""
    from relightsite.pipeline.compacting import compact_site

    if not (sizes := compact_site(site, console_reporter())):
        click.echo("No stored result needs converting.")
        return
    before, after = (size_in_words(sum(each)) for each in zip(*sizes, strict=True))
    click.echo(f"Compacted {counted(len(sizes), 'result')}, from {before} to {after}.")
    click.echo(f"To publish the smaller site: {_command('build', site)}")


@main.command()
@_site_argument
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON.")
@click.option(
    "--min-fps",
    type=float,
    default=0,
    help="Fail if the median frame rate of any movement is lower than this.",
)
def verify(site: Path, as_json: bool, min_fps: float) -> None:
    """Try every object of the built site in a headless browser."""
    from relightsite.verify.checks import verify_site

    result = verify_site(site, min_fps, Reporter() if as_json else console_reporter())
    click.echo(result.as_json() if as_json else result.as_text())
    sys.exit(0 if result.passed else 1)


@main.command()
@click.argument("source", type=_PATH)
@click.argument("output", metavar="OUT", type=_PATH)
@click.option("--encoding", cls=_EncodingOption, metavar="NAME", help="{names}  [default: neural]")
@_quality_option
def encode(source: Path, output: Path, encoding: str | None, quality: Quality | None) -> None:
    """Fit photographs, or import another tool's files, into an encoded folder."""
    from relightsite.pipeline.encode import encode_source

    started = time.monotonic()
    info = encode_source(source, output, encoding, quality, console_reporter())
    took = duration_in_words(time.monotonic() - started)
    size = f"{info.width} × {info.height} pixels"
    if info.fingerprint.kind == "photographs":
        photographs = counted(len(info.lights), "photograph")
        click.echo(f"Encoded {photographs} of {size} as {info.encoding} in {took}.")
        click.echo(f"PSNR on the fitted lights: {info.psnr_on_fitted_lights:.1f} dB.")
    else:
        click.echo(f"Imported {size} of {info.encoding} in {took}.")
    click.echo(f"The result is in {shown(output)} ({size_in_words(size_of(output))}).")
    click.echo(f"To see a picture of it, open {shown(output / 'poster.jpg')}.")


@main.command()
@click.argument("encoded", type=_PATH)
@click.option("--lights", metavar="FILE.lp", type=_PATH, help="A light file: one light a row.")
@click.option("--link", metavar="URL", help="A link from the viewer. ENCODED may then be a site.")
@click.option("-o", "--output", metavar="OUT", type=_PATH, required=True, help="Where to write.")
def render(encoded: Path, lights: Path | None, link: str | None, output: Path) -> None:
    """Write a PNG of an encoded object for each light, or a citable figure from a link."""
    from relightsite.pipeline.render import render_figure, render_lights

    if link and not lights:
        width, height = render_figure(encoded, link, output)
        click.echo(f"Rendered a figure of {width} × {height} pixels into {shown(output)}.")
        return
    if link or not lights:
        raise click.UsageError("Give either --lights or --link.")
    pictures = render_lights(encoded, lights, output, console_reporter())
    size = size_in_words(sum(path.stat().st_size for path in pictures))
    click.echo(f"Rendered {counted(len(pictures), 'picture')} into {shown(output)} ({size}).")
    click.echo(f"The first is {shown(pictures[0])}.")


@main.command()
@click.argument("encoded", type=_PATH)
@click.argument("output", metavar="OUT", type=_PATH)
@click.option("--format", "form", type=click.Choice(get_args(ExportFormat)), required=True)
def export(encoded: Path, output: Path, form: ExportFormat) -> None:
    """Write an encoded object for OpenLIME, RTIViewer or Relight, as maps, or as a 3D model."""
    from relightsite.formats.exporting import export_encoded

    written = export_encoded(encoded, output, form, console_reporter())
    size = size_in_words(size_of(written) if written.is_dir() else written.stat().st_size)
    click.echo(f"Exported to {shown(written)} ({size}).")
    if written.is_dir() and form != "maps":
        layout = "deepzoom" if form == "openlime" else form
        click.echo(f'In OpenLIME, open its info.json with the layout "{layout}".')


@main.command()
@click.argument("source", type=_PATH)
@click.option(
    "--encoding",
    "encodings",
    metavar="NAME",
    multiple=True,
    cls=_EncodingOption,
    help="Repeat it for each encoding. {names}  [default: all but {not_compared}]",
)
@_quality_option
@click.option(
    "--test",
    metavar="DIR",
    type=_PATH,
    help="Score on this other capture, and fit on all of SOURCE.",
)
@click.option("-o", "--output", metavar="DIR", type=_PATH, default="comparison", show_default=True)
def compare(
    source: Path,
    encodings: tuple[str, ...],
    quality: Quality | None,
    test: Path | None,
    output: Path,
) -> None:
    """Score encodings on photographs that they were not fitted to."""
    from relightsite.compare import compare_encodings
    from relightsite.compare.report import text_table

    results = compare_encodings(source, encodings, quality, test, output, console_reporter())
    click.echo(text_table(results))
    click.echo(
        f"The report and the table are in {shown(output)} ({size_in_words(size_of(output))})."
    )
    click.echo(f"To see them, open {shown(output / 'index.html')}.")
