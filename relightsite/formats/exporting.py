"""Chooses how an encoded object goes into another tool's format, or says why it cannot."""

from pathlib import Path
from typing import get_args

from relightsite.core.choices import ExportFormat
from relightsite.core.errors import Problem, RelightError, error, explained_os_errors, suggestion
from relightsite.core.progress import Reporter
from relightsite.core.retrying import move
from relightsite.core.safe_writes import check_replaceable, replacing, scratch_beside
from relightsite.encodings.declaration import ENCODINGS
from relightsite.encodings.linear.bases import Harmonics
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.neural.runtime import MODEL
from relightsite.formats.writers.maps import write_maps
from relightsite.formats.writers.openlime import WebObject, linear_object, neural_object
from relightsite.formats.writers.ptm import write_ptm
from relightsite.formats.writers.rti import write_rti
from relightsite.formats.writers.shape import write_gltf, write_height_map
from relightsite.formats.writers.web_tiles import write_web_folder
from relightsite.store.reader import Encoded
from relightsite.store.scale import open_with_scale

# The formats that are one file, and how its name ends.
_ENDINGS = {"ptm": ".ptm", "rti": ".rti", "height": "-height.png", "gltf": ".glb"}
# These are made from the normals, whatever the encoding. Each returns a remark for the user.
_OF_SHAPE = {"height": write_height_map, "gltf": write_gltf}


def export_encoded(folder: Path, output: Path, form: ExportFormat, report: Reporter) -> Path:
    """Returns what was written: a single file goes inside `output` unless that names one."""
    if form not in get_args(ExportFormat):
        raise error(output, f'unknown format "{form}". {suggestion(form, get_args(ExportFormat))}')
    with explained_os_errors(output):
        encoded = open_with_scale(folder)
        folder = encoded.folder
        if not encoded.info.relights:
            raise error(
                folder,
                "this is a plain image, which these formats cannot hold. Use the original "
                "picture file.",
            )
        if form not in _OF_SHAPE and encoded.info.encoding not in _held_by(form):
            raise _impossible(
                folder, f"the encoding {encoded.info.encoding}", form, " or ".join(_held_by(form))
            )
        if ending := _ENDINGS.get(form):
            if output.suffix.lower() != Path(f"a{ending}").suffix:
                output = output / f"{folder.resolve().name}{ending}"
            _write_single(encoded, form, output, report)
        elif form == "maps":
            check_replaceable(output)
            with replacing(output) as scratch:
                write_maps(encoded, scratch)
        else:
            check_replaceable(output)
            web = _web_object(encoded, form, report)
            with replacing(output) as scratch, report.task("Writing tiles") as advance:
                write_web_folder(web, encoded.info, form, scratch, advance)
    if encoded.info.pixel_size and form in ("ptm", "rti"):
        report.say(
            f"This format has no place for a scale. A pixel is {encoded.info.pixel_size:.6g} mm."
        )
    return output


def _held_by(form: ExportFormat) -> list[str]:
    return [name for name, encoding in ENCODINGS.items() if form in encoding.exports]


def _impossible(folder: Path, what: str, form: str, encodings: str) -> RelightError:
    return error(
        folder,
        f"the {form} format cannot hold {what}. Encode the photographs again with --encoding "
        f"{encodings}, and export that.",
    )


def _write_single(encoded: Encoded, form: ExportFormat, output: Path, report: Reporter) -> None:
    if output.exists():
        raise error(output, "this already exists. Delete it, or choose another name.")
    with scratch_beside(output) as scratch:
        if form in _OF_SHAPE:
            report.say(_OF_SHAPE[form](_with_normals(encoded), scratch / output.name))
        else:
            (write_ptm if form == "ptm" else write_rti)(
                encoded, _in_srgb(encoded, form), scratch / output.name
            )
        move(scratch / output.name, output)


def _with_normals(encoded: Encoded) -> Encoded:
    if not encoded.info.normals:
        raise error(
            encoded.folder, "this has no normals to make a shape from. Encode its source again."
        )
    return encoded


def _in_srgb(encoded: Encoded, form: ExportFormat) -> LinearDecoder:
    decoder = encoded.decoder
    assert isinstance(decoder, LinearDecoder)
    if decoder.output.startswith("linear"):
        raise _impossible(encoded.folder, "planes in linear light", form, _held_by(form)[0])
    return decoder


def _web_object(encoded: Encoded, form: ExportFormat, report: Reporter) -> WebObject:
    decoder = encoded.decoder
    if not isinstance(decoder, LinearDecoder):
        import onnx

        from relightsite.encodings.neural.tracing import trace

        graph = onnx.load(encoded.folder / MODEL).graph
        if web := neural_object(encoded, trace(graph, decoder.planes)):
            return web
        what = "this network: OpenLIME needs 9 latents and two ELU layers at most 52 wide"
        raise _impossible(encoded.folder, what, form, "neural-rti")
    if decoder.basis == Harmonics(degree=3):
        raise _impossible(encoded.folder, "harmonics of degree 3", form, "hsh:degree=2")
    if decoder.output.startswith("linear"):
        message = (
            "these planes are in linear light. Relight shows them correctly, but OpenLIME shows "
            "them too dark."
        )
        report.warn(Problem(encoded.folder, message))
    return linear_object(encoded, decoder)
