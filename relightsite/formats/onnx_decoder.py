"""A NeuralRTI decoder as an ONNX file, with its latents as plane images or as NumPy arrays."""

from pathlib import Path
from typing import Any

import numpy as np
import onnx

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Bytes, Doubles
from relightsite.core.errors import Problem, error
from relightsite.core.limits import check_size
from relightsite.core.progress import Reporter
from relightsite.encodings.description import LIGHT, PLANES
from relightsite.encodings.graph import session
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.tracing import UnsupportedGraph, graph_inputs, trace
from relightsite.formats.neural_folder import MOST_LATENTS, Latents, for_planes, with_plane_images
from relightsite.formats.plane_files import planes_folder
from relightsite.formats.plane_images import IMPORT_STEP, image_numbers
from relightsite.formats.validation import read_json, refused, validated
from relightsite.store.planes import Planes

_MOST_BYTES = 64 << 20
_PROBES = 64
_TOLERANCE = 1e-3
_STRIP_ROWS = 64
# What every onnxruntime that we accept can run. The operators of dense layers are the same since.
_SURE_OPSET, _SURE_IR_VERSION = 21, 10


def read_onnx(path: Path, report: Reporter) -> Planes:
    folder = planes_folder(path)
    for part in (path, path.with_name(f"{path.name}.data")):
        if part.is_file() and part.stat().st_size > _MOST_BYTES:
            message = f"this file is too large for a decoder. The limit is {_MOST_BYTES >> 20} MiB."
            raise error(part, f"{message} Export the decoder alone, without its encoder.")
    info = folder / "info.json"
    fields = read_json(info) if info.exists() else {}
    array = None
    if (folder / "encoded.npy").exists():
        array, header = _arrays(folder)
        fields |= header
    elif not fields:
        raise error(
            path,
            "the range of the latents is not known. Put an info.json beside the planes, such as "
            '{"min": [nine numbers], "max": [nine numbers], "colorspace": "rgb"}.',
        )
    latents = validated(Latents, fields, info if array is None else folder / "header.npy")
    if not latents.colorspace:
        message = (
            "the colours of this decoder are assumed to be in the order blue, green, red, as "
            'NeuralRTI writes them. If red and blue come out swapped, add "colorspace": "rgb" to '
            "an info.json beside the planes."
        )
        report.warn(Problem(path, message))

    network = _checked_network(path, latents, latents.count(len(image_numbers(folder))))
    if array is None:
        return with_plane_images(network, latents, info)
    decoder = for_planes(network, latents, path, in_images=False)
    strips = np.array_split(array, range(_STRIP_ROWS, len(array), _STRIP_ROWS))
    size = array.shape[1], array.shape[0]
    return Planes(
        "neural-rti", size, decoder, strips, [IMPORT_STEP] * decoder.planes, is_compact=False
    )


def _arrays(folder: Path) -> tuple[Bytes, dict[str, object]]:
    """The latents [row, column, latent], and what info.json would say of them."""
    loaded = []
    for path in (folder / "encoded.npy", folder / "header.npy"):
        try:
            loaded.append(np.lib.format.open_memmap(path, mode="r"))
        except (OSError, ValueError, SyntaxError):
            raise refused(
                path, "this is missing, cut short, or not an array of plain numbers"
            ) from None
    latents, header = loaded
    try:
        low, high, height, width = map(float, header.ravel())
        array = latents.reshape(int(height), int(width), latents.shape[-1])
    except (ValueError, TypeError, IndexError, OverflowError):
        raise refused(
            folder / "header.npy", "it does not give encoded.npy's range and size"
        ) from None
    if array.dtype != np.uint8 or not array.size or array.shape[2] > MOST_LATENTS:
        raise refused(folder / "encoded.npy", "it does not hold a few bytes for each pixel")
    check_size(folder / "header.npy", array.shape[1], array.shape[0])
    return array, {"min": low, "max": high, "planes": array.shape[2]}


def _load_weights(model: onnx.ModelProto, path: Path) -> None:
    """A model can name any file as its weights, whose bytes would then be published."""
    tensors = [*model.graph.initializer, *(a.t for n in model.graph.node for a in n.attribute)]
    names = {entry.value for t in tensors for entry in t.external_data if entry.key == "location"}
    if others := sorted(names - {f"{path.name}.data"}):
        raise error(
            path,
            f'this decoder takes its weights from "{others[0][:80]}". Export it as one file, or '
            f'with its weights in "{path.name}.data".',
        )
    try:
        onnx.load_external_data_for_model(model, str(path.parent))
    except Exception:  # As below.
        raise refused(path, "the file of its weights is missing or cut short") from None


def _reference_colours(model: onnx.ModelProto, inputs: dict[str, Any]) -> Doubles:
    model.ir_version = min(model.ir_version, _SURE_IR_VERSION)
    for entry in model.opset_import:
        entry.version = min(entry.version, _SURE_OPSET if entry.domain in ("", "ai.onnx") else 1)
    reference = session(model.SerializeToString())
    kinds = {each.name: "f8" if "double" in each.type else "f4" for each in reference.get_inputs()}
    # Many exports fix the number of rows, at that of the example that they were made with.
    sizes = [each.shape[0] for each in reference.get_inputs() if each.shape]
    batch = max((size for size in sizes if isinstance(size, int)), default=_PROBES)
    colours = []
    for start in range(0, _PROBES, batch):
        rows = np.arange(start, start + batch) % _PROBES
        given = {name: np.asarray(values, kinds[name])[rows] for name, values in inputs.items()}
        colours.append(reference.run(None, given)[0])
    return np.concatenate(colours)[:_PROBES]


def _checked_network(path: Path, latents: Latents, count: int) -> FixedNetwork:
    try:
        model = onnx.load(path, format="protobuf", load_external_data=False)
    except Exception:  # The parser's and the checker's errors share no narrower base.
        raise refused(path, "this is not a complete ONNX file") from None
    _load_weights(model, path)
    try:
        network = trace(model.graph, count)
    except UnsupportedGraph as failure:
        raise error(
            path,
            f"this decoder {failure}. Export the decoder alone, as dense layers (Gemm, or MatMul "
            "and Add) with ELU or ReLU, from a pixel's latents and the light to its colour.",
        ) from None

    planes = np.random.default_rng(0).uniform(
        min(latents.min), max(latents.max) + 1e-6, (_PROBES, count)
    )
    lights = hemisphere(_PROBES).astype(float)
    given = {PLANES: planes, LIGHT: lights}
    inputs = {
        name: sum(given[source] @ matrix for source, matrix in layer.weights.items())
        for name, layer in graph_inputs(model.graph, count).items()
    }
    try:
        expected = _reference_colours(model, inputs)
    except Exception:  # As above, for onnxruntime.
        raise error(
            path,
            "onnxruntime cannot run this decoder, so its colours cannot be checked. Export it "
            f"again, with opset {_SURE_OPSET} or lower.",
        ) from None
    if not np.allclose(network(planes, lights), expected, _TOLERANCE, _TOLERANCE):
        raise refused(
            path, "the weights read from it do not give the colours that onnxruntime does"
        )
    return network
