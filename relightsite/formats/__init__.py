"""Other tools' files, in and out."""

from relightsite.capture.photograph import Photograph
from relightsite.capture.sources import Finished
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.formats.maps import check_maps, read_maps
from relightsite.formats.ptm import ptm_header, read_ptm
from relightsite.formats.relight import read_relight
from relightsite.formats.rti import read_rti, rti_header
from relightsite.formats.validation import read_json
from relightsite.progress import Reporter
from relightsite.store.reader import Encoded
from relightsite.store.writer import Planes


def check_finished(source: Finished) -> None:
    """Without going through its pixels."""
    if source.format == "image":
        Photograph(source.path, "image", frame=source.frame).check_whole()
    elif source.format == "maps":
        check_maps(source, Reporter())
    elif source.format in ("ptm", "rti"):
        (ptm_header if source.format == "ptm" else rti_header)(source.path)
    else:
        read_finished(source, Reporter())


def read_finished(source: Finished, report: Reporter) -> Planes | Encoded:
    """Checks all that headers can tell. Pixels are read, and checked, as the strips are."""
    path = source.path
    if source.format == "image":
        image = Photograph(path, "image", frame=source.frame)
        decoder, reduction = LinearDecoder.of_image(), source.frame.reduction(image.upright_size)
        return Planes("image", image.size, decoder, image.strips(), None, reduction=reduction)
    if source.format == "maps":
        return read_maps(source, report)
    if source.format in ("ptm", "rti"):
        return (read_ptm if source.format == "ptm" else read_rti)(path)
    if source.format == "onnx":
        from relightsite.formats.onnx_decoder import read_onnx

        return read_onnx(path, report)
    fields = read_json(path)
    if "fingerprint" in fields:
        return Encoded.open(path.parent)
    if fields.get("type") == "neural":
        from relightsite.formats.neural_folder import read_neural_folder

        return read_neural_folder(path, fields)
    return read_relight(path, fields)
