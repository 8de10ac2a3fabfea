"""The main job: check the content, fit what is new, publish the site."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from relightsite.collection import Collection, content_folder, load_collection
from relightsite.core.errors import Problems, RelightError, explained_os_errors
from relightsite.core.progress import Reporter, unreported
from relightsite.core.stamps import JsonCache
from relightsite.core.text import counted, size_in_words
from relightsite.pipeline.planning import Plan, Planner, plan, plan_for
from relightsite.pipeline.running import Workers, run_all
from relightsite.pipeline.size_limit import within_limit
from relightsite.pipeline.workspace import Workspace
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.host_limits import PublishedSize, over_limits
from relightsite.site.manifest import conflict_copies
from relightsite.site.output import check_output, publish
from relightsite.site.pictures import Picture
from relightsite.site.site import Site
from relightsite.store.renderings import all_rendering_layers, remove_unused


@dataclass(frozen=True)
class Built:
    """`pictures` counts the layers by their outcome: fitted, imported, stored and so on."""

    output: Path
    size: int
    collection: Collection
    pictures: Counter[str]


def check_site(root: Path, report: Reporter) -> tuple[Collection, Plan]:
    """Makes the checks of a build, on drafts too, and writes nothing."""
    problems, workspace = Problems(), Workspace(root)
    with explained_os_errors(root):
        collection = load_collection(root, problems)
        _try_pages(collection, workspace, problems)
        of_drafts = Problems()
        planner = Planner(workspace, remembers=False)
        made = plan(collection, planner, problems, report)
        drafts = replace(collection, items=collection.drafts, drafts=collection.items)
        plan(drafts, planner, of_drafts, report)
    # A draft's fault does not stop a build.
    report.warn_of([*problems.warnings, *of_drafts.found])
    problems.raise_any()
    return collection, made


def build_site(
    root: Path, output: Path | None, base_url: str | None, report: Reporter, workers: Workers = None
) -> Built:
    """A fault in the text stops all fitting. One in an item's files stops that item's alone."""
    output, problems, workspace = output or root / "public", Problems(), Workspace(root)
    content = content_folder(root)
    with explained_os_errors(root), workspace.locked(report):
        collection = load_collection(root, problems, base_url)
        with problems.gather():
            check_output(output, root)
        of_files, planner = Problems(), Planner(workspace)
        of_files.found += problems.found
        made = plan(collection, planner, of_files, report)
        if made.jobs:
            _try_pages(collection, workspace, problems)
        report.warn_of([*problems.warnings, *of_files.warnings])
        if problems.found:
            raise RelightError(*dict.fromkeys([*problems.found, *of_files.found]))
        if of_files.found and made.jobs:
            faults = dict.fromkeys(map(str, of_files.found))
            report.say("\n".join([*faults, "Fitting the other objects first."]))
        stored = made.stored | run_all(made.jobs, workers, of_files, report)
        renderings = all_rendering_layers(collection, workspace.encoded, stored)
        in_rooms = plan_for(renderings, planner, of_files, unreported)
        planner.stamps.save()
        of_files.raise_any()
        stored |= in_rooms.stored | run_all(in_rooms.jobs, workers, of_files, report)
        of_files.raise_any()

        site = Site(
            collection, workspace.encoded, stored, DerivedFiles(content, workspace.pictures)
        )
        packed = collection.site.tiles == "packed"
        memo = JsonCache(workspace.folder / "published.json")
        files = site.rendered()
        shown = within_limit(site.pictures, files, collection.size_limit, packed, workspace, report)
        weights = publish(output, files, shown, packed, memo)
        memo.save()
        site.derived.forget_unused()
        remove_unused(collection, workspace.encoded, stored)
        report.warn_of(conflict_copies(output))
    _report_photographs(shown, weights, report)
    report.warn_of(over_limits(output, weights, packed))
    pictures = Counter(job.outcome for job in (*made.jobs, *in_rooms.jobs)) + Counter(
        stored=len(made.stored)
    )
    return Built(output, sum(weight.bytes for weight in weights.values()), collection, pictures)


def _report_photographs(
    pictures: list[Picture], weights: dict[str, PublishedSize], report: Reporter
) -> None:
    if sets := [picture for picture in pictures if picture.layer.check]:
        count = counted(sum(len(each.info.lights) for each in sets), "photograph")
        size = sum(weights[each.folder].bytes for each in sets)
        share = size / sum(weight.bytes for weight in weights.values())
        report.note(
            f"The photograph check publishes {count} of "
            f"{counted(len({each.item for each in sets}), 'object')}. That takes "
            f"{size_in_words(size)}, or {share:.0%} of the site."
        )


def _try_pages(collection: Collection, workspace: Workspace, problems: Problems) -> None:
    """Renders them without the objects' pictures, to find a fault in a template or a medium."""
    if problems.found:
        return
    with problems.gather():
        site = Site(collection, workspace.encoded, {}, DerivedFiles(collection.content, None))
        for make in site.files.values():
            with problems.gather():
                make()
