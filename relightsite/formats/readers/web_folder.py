"""A folder with an info.json: Relight's, OpenLIME's, NeuralRTI's, or an encoded folder of ours."""

from pathlib import Path

from relightsite.core.progress import Reporter
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.plane_files import is_our_decoder, plane_files, planes_folder
from relightsite.formats.validation import read_json
from relightsite.store.planes import Planes
from relightsite.store.reader import Encoded


def _read(path: Path, report: Reporter) -> Planes | Encoded:
    fields = read_json(path)
    if "fingerprint" in fields:
        return Encoded.open(path.parent)
    if fields.get("type") == "neural":
        from relightsite.formats.neural_folder import read_neural_folder

        return read_neural_folder(path, fields)
    from relightsite.formats.relight import read_relight

    return read_relight(path, fields)


def _describes_a_model(path: Path, files: list[Path]) -> bool:
    models = (f for f in files if f.suffix.lower() == ".onnx" and not is_our_decoder(f))
    return path.parent in map(planes_folder, models)


IMPORT_FORMATS.register(
    ImportFormat(
        "web",
        _read,
        file_name="info.json",
        files=lambda path: plane_files(path.parent),
        is_part=_describes_a_model,
        order=40,
    )
)
