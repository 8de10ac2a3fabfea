"""decoder.json: the weights of decoder.onnx, laid out for the viewer's shader."""

import json

import numpy as np
import onnx
from onnx import numpy_helper

from relightsite.arrays import Floats


def extract_json(model: bytes) -> str:
    graph = onnx.load_from_string(model).graph
    constants = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
    activated = {node.input[0] for node in graph.node if node.op_type == "Elu"}

    light = []
    heads = []
    widths = [graph.input[0].type.tensor_type.shape.dim[1].dim_value]
    for node in graph.node:
        if node.op_type != "Gemm" or node.input[1] not in constants:
            continue
        matrix = np.column_stack([constants[name] for name in node.input[1:]])
        network, index, *_ = node.input[1].split(".")
        if network == "light":
            light.append(_layer(matrix, "elu" if node.output[0] in activated else "none"))
        else:
            rows, width = map(int, constants[f"pixel.{index}.shape"])
            heads.append(_in_vec4s(matrix.reshape(rows, width, -1)))
            widths.append(width)
    light.append(_layer(np.concatenate(heads), "none"))
    described = {"light": light, "pixel": widths, "knee": _numbers(constants["knee"])[0]}
    return json.dumps(described, separators=(",", ":")) + "\n"


def _in_vec4s(head: Floats) -> Floats:
    """From [1 + input, output, code] to rows in the order of the shader's `weights` array.

    Outputs are padded with zeros to a multiple of four. Each four have a vec4 of biases, and then
    a vec4 for each input.
    """
    rows, width, code = head.shape
    padded = np.pad(head, ((0, 0), (0, -width % 4), (0, 0)))
    return padded.reshape(rows, -1, 4, code).transpose(1, 0, 2, 3).reshape(-1, code)


def _layer(matrix: Floats, activation: str) -> dict[str, object]:
    weights, biases = _numbers(matrix[:, :-1]), _numbers(matrix[:, -1])
    return {"weights": weights, "biases": biases, "activation": activation}


def _numbers(values: Floats) -> list[float]:
    """The shortest decimals that give the same 32-bit floats."""
    return [float(str(value)) for value in values.ravel()]
