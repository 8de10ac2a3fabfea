"""A NeuralRTI decoder as an ONNX file, with its planes."""

from pathlib import Path

from relightsite.core.progress import Reporter
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.plane_files import is_our_decoder, plane_files, planes_folder
from relightsite.store.planes import Planes


def _read(path: Path, report: Reporter) -> Planes:
    from relightsite.formats.onnx_decoder import read_onnx

    return read_onnx(path, report)


def _files(path: Path) -> tuple[Path, ...]:
    weights = [file for file in (path, path.with_name(f"{path.name}.data")) if file.exists()]
    return (*weights, *plane_files(planes_folder(path)))


IMPORT_FORMATS.register(
    ImportFormat(
        "onnx", _read, ".onnx", files=_files, is_part=lambda path, _: is_our_decoder(path), order=30
    )
)
