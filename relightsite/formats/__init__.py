"""Other tools' files, in and out."""

import numpy as np

from relightsite.capture.photograph import Photograph
from relightsite.capture.sources import Finished
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.formats.ptm import read_ptm
from relightsite.formats.relight import read_relight
from relightsite.formats.rti import read_rti
from relightsite.formats.validation import read_json
from relightsite.progress import Reporter
from relightsite.store.reader import Encoded
from relightsite.store.writer import Planes


def read_finished(source: Finished, report: Reporter) -> Planes:
    """Checks all that headers can tell. Pixels are read, and checked, as the strips are."""
    path = source.path
    if source.format == "image":
        image = Photograph(path, "image")
        return Planes("image", image.size, LinearDecoder.of_image(), image.strips(), None)
    if source.format in ("ptm", "rti"):
        return (read_ptm if source.format == "ptm" else read_rti)(path)
    if source.format == "onnx":
        from relightsite.formats.onnx_decoder import read_onnx

        return read_onnx(path, report)
    fields = read_json(path)
    if "fingerprint" in fields:
        return _our_own(Encoded.open(path.parent))
    if fields.get("type") == "neural":
        from relightsite.formats.neural_folder import read_neural_folder

        return read_neural_folder(path, fields)
    return read_relight(path, fields)


def _our_own(encoded: Encoded) -> Planes:
    info = encoded.info
    return Planes(
        info.encoding,
        (info.width, info.height),
        encoded.decoder,
        encoded.strips(),
        [1] * info.planes,
        np.array(info.lights, np.float32),
        info.tiles,
        lambda place, image: (
            tile.read_bytes() if (tile := encoded.folder / place.name(image)).is_file() else None
        ),
        info.psnr_on_fitted_lights,
        info.pixel_size,
    )
