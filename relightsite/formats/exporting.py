"""Chooses how an encoded object goes into another tool's format, or says why it cannot."""

from pathlib import Path
from typing import get_args

from relightsite.choices import ExportFormat
from relightsite.encodings.linear.bases import Harmonics
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.errors import Problem, RelightError, error, explained_os_errors, suggestion
from relightsite.folders import check_replaceable, replacing, scratch_beside
from relightsite.formats.maps import write_maps
from relightsite.formats.openlime import WebObject, linear_object, neural_object
from relightsite.formats.ptm import write_ptm
from relightsite.formats.rti import write_rti
from relightsite.formats.web_tiles import write_web_folder
from relightsite.progress import Reporter
from relightsite.store.reader import Encoded

_LINEAR = ("hsh", "ptm", "lptm", "rbf", "bilinear", "ycc")
_HOLDS: dict[ExportFormat, tuple[str, ...]] = {
    "openlime": ("neural-rti", *_LINEAR),
    "tarzoom": _LINEAR,
    "itarzoom": _LINEAR,
    "ptm": ("ptm", "lptm"),
    "rti": ("hsh",),
    "maps": ("brdf",),
}


def export_encoded(folder: Path, output: Path, form: ExportFormat, report: Reporter) -> Path:
    """Returns what was written: a .ptm or .rti file goes inside `output` unless that names one."""
    if form not in _HOLDS:
        raise error(output, f'unknown format "{form}". {suggestion(form, get_args(ExportFormat))}')
    with explained_os_errors(output):
        encoded = Encoded.open(folder)
        if encoded.info.encoding == "image":
            raise error(
                folder, "this is a plain image, which these formats do not hold. Use its own file."
            )
        if encoded.info.encoding not in _HOLDS[form]:
            raise _impossible(
                folder, f"the encoding {encoded.info.encoding}", form, " or ".join(_HOLDS[form])
            )
        if form in ("ptm", "rti"):
            if output.suffix.lower() != f".{form}":
                output = output / f"{folder.resolve().name}.{form}"
            _write_single(encoded, form, output)
        elif form == "maps":
            check_replaceable(output)
            with replacing(output) as scratch:
                write_maps(encoded, scratch)
        else:
            check_replaceable(output)
            web = _web_object(encoded, form, report)
            with replacing(output) as scratch, report.task("Writing tiles") as advance:
                write_web_folder(web, encoded.info, form, scratch, advance)
    return output


def _impossible(folder: Path, what: str, form: str, encodings: str) -> RelightError:
    return error(
        folder,
        f"the {form} format cannot hold {what}. Encode the photographs again with --encoding "
        f"{encodings}, and export that.",
    )


def _write_single(encoded: Encoded, form: ExportFormat, output: Path) -> None:
    decoder = encoded.decoder
    assert isinstance(decoder, LinearDecoder)
    if decoder.output.startswith("linear"):
        raise _impossible(encoded.folder, "planes in linear light", form, _HOLDS[form][0])
    if output.exists():
        raise error(output, "this already exists. Delete it, or choose another name.")
    with scratch_beside(output) as scratch:
        (write_ptm if form == "ptm" else write_rti)(encoded, decoder, scratch / output.name)
        (scratch / output.name).replace(output)


def _web_object(encoded: Encoded, form: ExportFormat, report: Reporter) -> WebObject:
    decoder = encoded.decoder
    if not isinstance(decoder, LinearDecoder):
        import onnx

        from relightsite.encodings.neural.tracing import trace

        graph = onnx.load(encoded.folder / "decoder.onnx").graph
        if web := neural_object(encoded, trace(graph, decoder.planes)):
            return web
        what = "this network: OpenLIME needs 9 latents and two ELU layers at most 52 wide"
        raise _impossible(encoded.folder, what, form, "neural-rti")
    if decoder.basis == Harmonics(degree=3):
        raise _impossible(encoded.folder, "harmonics of degree 3", form, "hsh:degree=2")
    if decoder.output.startswith("linear"):
        message = (
            "these planes are in linear light. Relight shows that; OpenLIME shows it too dark."
        )
        report.warn(Problem(encoded.folder, message))
    return linear_object(encoded, decoder)
