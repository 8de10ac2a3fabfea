"""Whether the files that a stored result was made from are on this computer."""

from contextlib import suppress
from dataclasses import replace

from pydantic import ValidationError

from relightsite.capture.file_names import PHOTOGRAPH_SUFFIXES, RAW_SUFFIXES
from relightsite.capture.listing import Listing, files_in
from relightsite.collection import FitSettings, Layer
from relightsite.core.choices import single_file_suffixes
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, RelightError
from relightsite.core.stand_ins import in_icloud, stand_in
from relightsite.pipeline.sources import Source, source_of
from relightsite.store.info import Fingerprint


def has_originals(layer: Layer, source: Source, stored: Fingerprint, digests: Digests) -> bool:
    """Whether the stored result could be made again, so that replacing it loses nothing."""
    if source.is_derived or stored.source == source.fingerprint(digests).source:
        return True
    if stored.originals is None:
        return _source_under(layer, stored, digests) == stored.source
    if not (missing := set(stored.originals) - set(map(digests.short, source.files))):
        return True
    # A photograph that is now excluded is still in its folder.
    beside = {f for home in {p.parent for p in source.files} for f in files_in(home, 0)}
    suffixes = {path.suffix for path in source.files}
    others = (f for f in beside - set(source.files) if f.suffix in suffixes and f.is_file())
    return missing <= set(map(digests.short, others))


def _source_under(layer: Layer, stored: Fingerprint, digests: Digests) -> str | None:
    """The digest of today's files under the stored settings, for a fit that lists no originals."""
    with suppress(RelightError, ValidationError):
        settings = FitSettings.model_validate({"lights": layer.settings.lights, **stored.settings})
        return source_of(replace(layer, settings=settings)).fingerprint(digests).source
    return None


def absent_files(layer: Layer) -> list[Problem]:
    """The stand-ins among a layer's files that may stand for its source, or for a folder."""
    if layer.rendering:
        return []
    suffixes = {"", *PHOTOGRAPH_SUFFIXES, *RAW_SUFFIXES, *single_file_suffixes(), ".npy", ".tzb"}
    paths = [layer.folder / layer.source]
    with suppress(RelightError):
        listing = Listing(layer)
        homes = dict.fromkeys([listing.path, *(file.parent for file in listing.files)])
        others = [*listing.files, *(path for home in homes for path in in_icloud(home))]
        paths += [path for path in others if path.suffix.lower() in suffixes]
    return list(filter(None, map(stand_in, paths)))
