"""The `encode` command: one source to an encoded folder, outside any site."""

from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from relightsite.collection import FitSettings, Layer, load_item, overridden
from relightsite.core.choices import Quality
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, Problems, RelightError, error, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.retrying import move
from relightsite.core.safe_writes import check_replaceable, recover, scratch_beside
from relightsite.core.stand_ins import check_present
from relightsite.pipeline.earlier_fits import keeping_earlier
from relightsite.pipeline.originals import has_originals
from relightsite.pipeline.sources import source_of
from relightsite.store.info import INFO, Info, read_info, write_info
from relightsite.store.inventory import entry_names
from relightsite.store.scale import with_scale


def layer_at(path: Path, report: Reporter) -> Layer:
    """A folder is read as an item, so its item.yaml counts, and so do its site's defaults."""
    check_present(path)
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
        layer = replace(layer, settings=settings)
        source = source_of(layer)
        if source.photo_set:
            report.warn_of(source.photo_set.warnings)
        report.warn_of(source.ignored_settings(layer))
        if (encoding and not source.encoding) or (quality and not source.photo_set):
            option = "--encoding" if encoding else "--quality"
            message = f"this is imported as it is. {option} applies to photographs only."
            report.warn(Problem(source.main_file, message))
        earlier, digests = _earlier_result(output), Digests()
        check_replaceable(output, entry_names(earlier) if earlier else ())
        keeps = earlier and not has_originals(layer, source, earlier.fingerprint, digests)
        with keeping_earlier(output.resolve(), report) if keeps else nullcontext():
            info = source.encode(output, source.fingerprint(digests), report)
        if (scaled := with_scale(info, layer)) != info:
            with scratch_beside(output) as scratch:
                write_info(scratch, scaled)
                move(scratch / INFO, output / INFO)
        return scaled


def _earlier_result(output: Path) -> Info | None:
    check_present(output)
    recover(output.resolve())
    try:
        return read_info(output)
    except RelightError:
        return None
