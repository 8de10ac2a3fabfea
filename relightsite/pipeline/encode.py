"""The `encode` command: one source to an encoded folder, outside any site."""

from dataclasses import replace
from pathlib import Path

from relightsite.collection import FitSettings, Layer, load_item, overridden
from relightsite.core.choices import Quality
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, Problems, RelightError, error, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import check_replaceable, recover
from relightsite.pipeline.sources import source_of
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import entry_names


def layer_at(path: Path, report: Reporter) -> Layer:
    """A folder is read as an item, so its item.yaml counts, and so do its site's defaults."""
    if not path.exists():
        raise error(path, "there is no such file or folder. Correct its name.")
    if not path.is_dir():
        return Layer(path.parent, "", path.name, FitSettings())
    problems = Problems()
    with problems.gather():
        item = load_item(path, problems)
    problems.raise_any()
    report.warn_of(problems.warnings)
    if len(item.sides) > 1:
        message = f'this object has several sides, of which "{item.sides[0].name}" is used.'
        report.warn(Problem(path, message))
    return item.layers[0]


def encode_source(
    path: Path, output: Path, encoding: str | None, quality: Quality | None, report: Reporter
) -> Info:
    with explained_os_errors(output):
        layer = layer_at(path, report)
        settings = overridden(layer.settings, encoding, quality, path)
        source = source_of(replace(layer, settings=settings))
        if source.photo_set:
            report.warn_of(source.photo_set.warnings)
        if encoding and not source.encoding:
            message = "this is imported as it is. --encoding applies to photographs only."
            report.warn(Problem(source.main_file, message))
        check_replaceable(output, _earlier_result(output))
        return source.encode(output, source.fingerprint(Digests()), report)


def _earlier_result(output: Path) -> set[str]:
    recover(output.resolve())
    try:
        return entry_names(read_info(output))
    except RelightError:
        return set()
