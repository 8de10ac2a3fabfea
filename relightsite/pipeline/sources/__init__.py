"""What an encoded folder can be made from, and the one table that tells these sources apart."""

from relightsite.capture.listing import Listing
from relightsite.collection.model import Layer
from relightsite.core.errors import RelightError, error
from relightsite.formats.declaration import IMPORT_FORMATS
from relightsite.pipeline.sources.base import Source
from relightsite.pipeline.sources.check import CheckSource
from relightsite.pipeline.sources.image import ImageSource
from relightsite.pipeline.sources.imports import ImportedSource, saved_model_in
from relightsite.pipeline.sources.maps import MapsSource
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.pipeline.sources.rendering import RenderingSource

__all__ = ["SOURCES", "Source", "source_of"]

# By kind. The first that recognises a layer's files is its source.
SOURCES: dict[str, type[Source]] = {
    each.kind: each
    for each in (
        RenderingSource,
        CheckSource,
        ImportedSource,
        MapsSource,
        ImageSource,
        PhotographSource,
    )
}


def source_of(layer: Layer) -> Source:
    listing = Listing(layer)
    for kind in SOURCES.values():
        if source := kind.recognise(listing):
            return source
    raise _unrecognised(listing)


def _unrecognised(listing: Listing) -> RelightError:
    if model := saved_model_in(listing):
        return error(
            model,
            "a saved model of this kind can run code when it is opened, so relightsite never opens "
            "it. Export the decoder as ONNX, and put that file beside the planes.",
        )
    if listing.plane_folders:
        message = "these planes have no info.json or .onnx file. Copy that file here too."
        return error(min(listing.plane_folders), message)
    formats = ", ".join(each.suffix or each.file_name for each in IMPORT_FORMATS.values())
    return error(
        listing.path,
        f"this kind of file cannot be read. Give a folder of photographs, a file to import "
        f"({formats}), or a JPEG, PNG or TIFF picture.",
    )
