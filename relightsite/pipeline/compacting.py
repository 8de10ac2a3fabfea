"""The `compact` command: stored results of earlier releases, in today's smaller tiles."""

from contextlib import nullcontext, suppress
from pathlib import Path

from relightsite.collection import Layer, load_collection
from relightsite.core.digests import Digests
from relightsite.core.errors import Problems, RelightError, explained_os_errors
from relightsite.core.folders import size_of
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import check_replaceable, scratch_beside, swap_in
from relightsite.core.text import size_in_words
from relightsite.pipeline.earlier_fits import keeping_earlier
from relightsite.pipeline.originals import has_originals
from relightsite.pipeline.sources import source_of
from relightsite.pipeline.workspace import Workspace
from relightsite.store.info import Info, Reduction, read_info
from relightsite.store.inventory import entry_names
from relightsite.store.recoding import Recoder

# Compressing again always loses a little, which a smaller saving than this is not worth.
_LEAST_SAVING = 0.1


def compact_site(root: Path, report: Reporter) -> list[tuple[int, int]]:
    """For each result that was converted, its bytes before and after."""
    problems, workspace, sizes = Problems(), Workspace(root), []
    with explained_os_errors(root):
        items = load_collection(root, problems, with_drafts=True).items
        problems.raise_any()
        with workspace.locked(report):
            for layer in (each for item in items for each in item.layers):
                if (folder := workspace.encoded / layer.stored).exists():
                    with problems.gather():
                        sizes.append(_compact(layer, folder, workspace, report))
    problems.raise_any()
    return list(filter(None, sizes))


def _compact(
    layer: Layer, folder: Path, workspace: Workspace, report: Reporter
) -> tuple[int, int] | None:
    info = read_info(folder)
    if info.coarseness or not info.relights:
        return None
    check_replaceable(folder, entry_names(info))
    recoder = Recoder(folder)
    with scratch_beside(folder) as scratch:
        with report.task(f"Compacting {layer.label}") as advance:
            recoder.write(scratch, Reduction(), advance)
        before, after = size_of(folder), size_of(scratch)
        if after > (1 - _LEAST_SAVING) * before:
            report.say(f"{layer.label} would become little smaller, so it stays as it is.")
            return None
        report.say(
            f"{layer.label}: from {size_in_words(before)} to {size_in_words(after)}, with a "
            f"PSNR of "
            f"{recoder.likeness(scratch):.0f} dB against what it was."
        )
        is_only_copy = not _can_be_made_again(layer, info, workspace)
        with keeping_earlier(folder, report) if is_only_copy else nullcontext():
            swap_in(scratch, folder.resolve())
    return before, after


def _can_be_made_again(layer: Layer, info: Info, workspace: Workspace) -> bool:
    with suppress(RelightError):
        digests = Digests(workspace.digests / f"{layer.stored}.json")
        return has_originals(layer, source_of(layer), info.fingerprint, digests)
    return False
