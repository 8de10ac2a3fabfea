"""Reads the weights out of a feed-forward ONNX graph, however its exporter arranged the nodes.

Every tensor is followed as a linear function of the inputs and of the activations so far. Each
activation ends a layer.
"""

from dataclasses import replace

import numpy as np
import onnx
from onnx import helper, numpy_helper

from relightsite.core.arrays import Doubles
from relightsite.encodings.description import FIRST_LAYER, LIGHT, PLANES
from relightsite.encodings.neural.fixed import FixedLayer, FixedNetwork

_OPERATORS = (
    *("Gemm", "MatMul", "Add", "Elu", "Relu", "Concat"),
    *("Identity", "Cast", "Constant", "Transpose"),
)
_FLOATS = (onnx.TensorProto.FLOAT, onnx.TensorProto.DOUBLE)

Value = FixedLayer | Doubles


class UnsupportedGraph(Exception):
    """The message completes the sentence "this decoder ..."."""


def input_widths(graph: onnx.GraphProto) -> dict[str, int]:
    constants = {tensor.name for tensor in graph.initializer}
    shapes = {i.name: i.type.tensor_type.shape.dim for i in graph.input if i.name not in constants}
    if not 1 <= len(shapes) <= 2 or any(len(s) != 2 or s[1].dim_value < 1 for s in shapes.values()):
        raise UnsupportedGraph("does not take one or two inputs with a row for each pixel")
    return {name: shape[1].dim_value for name, shape in shapes.items()}


def graph_inputs(graph: onnx.GraphProto, planes: int) -> dict[str, FixedLayer]:
    """What each input holds: the planes followed by the light's x, y and perhaps z, or either."""
    widths = input_widths(graph)
    lights = sum(widths.values()) - planes
    if lights not in (2, 3) or (len(widths) == 2 and planes not in widths.values()):
        raise UnsupportedGraph(
            f"takes {' and '.join(map(str, widths.values()))} values for a pixel, where the planes "
            f"give {planes} and the light 2 or 3"
        )
    parts = [_source(PLANES, np.eye(planes)), _source(LIGHT, np.eye(3, lights))]
    if len(widths) == 1:
        return dict.fromkeys(widths, _side_by_side(parts))
    names = sorted(widths, key=lambda name: (widths[name] != planes, "light" in name.lower()))
    return dict(zip(names, parts, strict=True))


def trace(graph: onnx.GraphProto, planes: int) -> FixedNetwork:
    for node in graph.node:
        if node.op_type not in _OPERATORS or node.domain not in ("", "ai.onnx"):
            raise UnsupportedGraph(f"uses the operator {node.op_type}")
    values: dict[str, Value] = dict(graph_inputs(graph, planes))
    layers: list[FixedLayer] = []
    try:
        values |= {tensor.name: _array(tensor) for tensor in graph.initializer}
        for node in graph.node:
            values[node.output[0]] = _follow(node, [values[n] for n in node.input if n], layers)
        (colour,) = (values[output.name] for output in graph.output)
    except (KeyError, IndexError, TypeError, ValueError):
        raise UnsupportedGraph("has layers that do not fit together into one output") from None
    if not isinstance(colour, FixedLayer) or len(colour.biases) != 3:
        raise UnsupportedGraph("does not give three colour values for a pixel")
    return FixedNetwork(planes, [*layers, colour])


def _array(tensor: onnx.TensorProto) -> Doubles:
    return numpy_helper.to_array(tensor).astype(float)


def _source(source: int, matrix: Doubles) -> FixedLayer:
    return FixedLayer({source: matrix}, np.zeros(matrix.shape[1]))


def _follow(node: onnx.NodeProto, given: list[Value], layers: list[FixedLayer]) -> Value:
    options = {each.name: helper.get_attribute_value(each) for each in node.attribute}
    match node.op_type, *given:
        case ("Constant",):
            return _array(options["value"])
        case "Identity" | "Cast", _ if options.get("to", _FLOATS[0]) in _FLOATS:
            return given[0]
        case "Transpose", np.ndarray() as matrix:
            return matrix.transpose(options.get("perm"))
        case "MatMul", FixedLayer() as value, np.ndarray(ndim=2) as matrix:
            return value.times(matrix)
        case "Gemm", FixedLayer() as value, np.ndarray(ndim=2) as matrix, *_ if not options.get(
            "transA"
        ):
            product = value.times(
                (matrix.T if options.get("transB") else matrix) * options.get("alpha", 1)
            )
            return _sum(product, given[2], options.get("beta", 1)) if given[2:] else product
        case "Add", FixedLayer() as value, _:
            return _sum(value, given[1])
        case "Add", _, FixedLayer() as value:
            return _sum(value, given[0])
        case "Concat", *_ if options["axis"] in (1, -1) and all(
            isinstance(v, FixedLayer) for v in given
        ):
            return _side_by_side([value for value in given if isinstance(value, FixedLayer)])
        case "Elu" | "Relu", FixedLayer() as value:
            layers.append(
                replace(value, elu=options.get("alpha", 1) if node.op_type == "Elu" else 0)
            )
            return _source(FIRST_LAYER + len(layers) - 1, np.eye(len(value.biases)))
    raise UnsupportedGraph(f"uses the operator {node.op_type} other than as part of a dense layer")


def _sum(first: FixedLayer, second: Value, factor: float = 1) -> FixedLayer:
    if not isinstance(second, FixedLayer):
        return FixedLayer(
            first.weights,
            first.biases + factor * np.broadcast_to(second.ravel(), first.biases.shape),
        )
    if first.biases.shape != second.biases.shape:
        raise ValueError
    weights = dict(first.weights)
    for source, matrix in second.weights.items():
        weights[source] = weights.get(source, 0) + factor * matrix
    return FixedLayer(weights, first.biases + factor * second.biases)


def _side_by_side(parts: list[FixedLayer]) -> FixedLayer:
    width = sum(len(part.biases) for part in parts)
    total, start = FixedLayer({}, np.zeros(width)), 0
    for part in parts:
        total = _sum(total, part.times(np.eye(len(part.biases), width, start)))
        start += len(part.biases)
    return total
