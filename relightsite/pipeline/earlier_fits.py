"""Tells the curator of the fits that are kept aside, and restores or clears one."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from relightsite.collection import content_folder, load_collection
from relightsite.collection.model import item_id_of
from relightsite.core.errors import (
    Problem,
    Problems,
    RelightError,
    error,
    explained_os_errors,
    shown,
    suggestion,
)
from relightsite.core.folders import size_of
from relightsite.core.progress import Reporter
from relightsite.core.text import address_of, size_in_words
from relightsite.pipeline.job import Job
from relightsite.pipeline.planning import Planner
from relightsite.pipeline.workspace import Workspace
from relightsite.store.earlier import discard, earlier_fits, former_name, keeping, put_back
from relightsite.store.info import read_info
from relightsite.store.inventory import check_complete


@contextmanager
def keeping_earlier(target: Path, report: Reporter) -> Iterator[None]:
    with keeping(target) as copy:
        yield
    is_in_site = target.parent.name == "encoded" and (target.parent.parent / "content").is_dir()
    remedy = (
        f'To have it back, run "relightsite fits --restore {copy.name}". If it is not needed, run '
        f'"relightsite fits --clear {copy.name}".'
        if is_in_site
        else (
            "To have it back, put that folder in place of this one. If it is not needed, delete it."
        )
    )
    message = (
        "the earlier result was made from files that are no longer here, so it is kept as "
        f"{shown(copy)}. {remedy}"
    )
    report.warn(Problem(target, message))


def described_fits(root: Path) -> list[str]:
    """A line for each."""
    content_folder(root)
    lines = []
    with explained_os_errors(root):
        for folder in earlier_fits(Workspace(root).encoded):
            try:
                info = read_info(folder)
                picture = f"{info.width} × {info.height} pixels, {info.encoding}"
            except RelightError:
                picture = "damaged"
            size = size_in_words(size_of(folder))
            lines.append(f"{folder.name}: {picture}, {size}, in {shown(folder)}")
    return lines


def _named(workspace: Workspace, name: str) -> Path:
    """By its own name, or by its object's if that has only one."""
    fits = {folder.name: folder for folder in earlier_fits(workspace.encoded)}
    own = earlier_fits(workspace.encoded, name.replace("/", "@"))
    if found := fits.get(Path(name).name) or (own[0] if len(own) == 1 else None):
        return found
    raise error(workspace.root, f'no kept fit is called "{name}". {suggestion(name, fits)}')


def clear_fit(root: Path, name: str, report: Reporter) -> Path:
    content_folder(root)
    with explained_os_errors(root), (workspace := Workspace(root)).locked(report):
        discard(folder := _named(workspace, name))
    return folder


def restore_fit(root: Path, name: str, item: str | None, report: Reporter) -> Path:
    """To where it was, or to the same side and layer of another `item`."""
    content_folder(root)
    with explained_os_errors(root), (workspace := Workspace(root)).locked(report):
        folder = _named(workspace, name)
        check_complete(folder, info := read_info(folder))
        stored = former_name(folder)
        if item is not None:
            if not (id := address_of(item)):
                raise error(root, f'"{item}" cannot be an id. Give the name of an item\'s folder.')
            stored = id + stored.removeprefix(item_id_of(stored))
        target = workspace.encoded / stored
        displaces = target.exists() and read_info(target).revision != info.revision
        with keeping(target) if displaces else nullcontext() as copy:
            put_back(folder, target)
        if copy:
            report.say(f"The result that was there is kept as {shown(copy)}.")
        _warn_if_outdated(workspace, target, report)
    return target


def _warn_if_outdated(workspace: Workspace, target: Path, report: Reporter) -> None:
    with suppress(RelightError):
        items = load_collection(workspace.root, Problems(), with_drafts=True).items
        for layer in (each for item in items for each in item.layers if each.stored == target.name):
            if isinstance(Planner(workspace, remembers=False).assess(layer, []), Job):
                message = (
                    "the files here are not those of the restored fit, so the next build would put "
                    "it aside again. To show it, move them out of this folder."
                )
                report.warn(Problem(layer.folder, message))
