"""Writes trained networks as ONNX models."""

from collections.abc import Sequence

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

from relightsite.encodings.description import shortened
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.weights import DecoderWeights, Dense

# Old enough for any onnxruntime that we accept.
_OPSET, _IR_VERSION = 17, 8
# The name of the graph of a `neural` decoder.
LIGHT_NETWORK = "light network"


class _Graph:
    def __init__(self, name: str) -> None:
        self._name = name
        self._nodes: list[onnx.NodeProto] = []
        self._constants: list[TensorProto] = []

    def constant(self, name: str, values: NDArray[np.generic]) -> str:
        self._constants.append(numpy_helper.from_array(values, name))
        return name

    def scalar(self, name: str, value: float) -> str:
        return self.constant(name, np.array(value, np.float32))

    def indices(self, name: str, *values: int) -> str:
        return self.constant(name, np.array(values, np.int64))

    def node(self, operator: str, *inputs: str, **attributes: float) -> str:
        output = f"{operator.lower()}_{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [output]))
        self._nodes[-1].attribute.extend(
            helper.make_attribute(*pair) for pair in attributes.items()
        )
        return output

    def dense(self, name: str, layers: Sequence[Dense], values: str) -> str:
        for index, layer in enumerate(layers):
            weights = self.constant(f"{name}.{index}.weights", layer.weights)
            biases = self.constant(f"{name}.{index}.biases", layer.biases)
            values = self.node("Gemm", values, weights, biases, transB=1)
            if layer.elu:
                values = self.node("Elu", values)
        return values

    def decoder(self, planes: int) -> bytes:
        inputs = [
            helper.make_tensor_value_info("planes", TensorProto.FLOAT, ["pixel", planes]),
            helper.make_tensor_value_info("light", TensorProto.FLOAT, [1, 3]),
        ]
        return self.model(
            inputs, helper.make_tensor_value_info("colour", TensorProto.FLOAT, ["pixel", 3])
        )

    def model(self, inputs: list[onnx.ValueInfoProto], output: onnx.ValueInfoProto) -> bytes:
        """The last node gives the output."""
        self._nodes[-1].output[0] = output.name
        model = helper.make_model(
            helper.make_graph(self._nodes, self._name, inputs, [output], self._constants),
            producer_name="relightsite",
            opset_imports=[helper.make_opsetid("", _OPSET)],
            ir_version=_IR_VERSION,
        )
        onnx.checker.check_model(model)
        return bytes(model.SerializeToString())


def _shortened(layer: Dense) -> Dense:
    return Dense(shortened(layer.weights, 5), shortened(layer.biases, 5), layer.elu)


def decoder_model(weights: DecoderWeights) -> bytes:
    """`planes` [pixel, plane] in 0..1 and `light` [1, 3] give `colour` [pixel, 3]."""
    graph = _Graph(LIGHT_NETWORK)
    code = graph.dense("light", [_shortened(layer) for layer in weights.light], "light")
    values = "planes"
    zero, one = graph.indices("zero", 0), graph.indices("one", 1)
    for index, (head, width) in enumerate(zip(weights.heads, weights.widths[1:], strict=True)):
        rows = len(head.biases) // width
        flat = graph.dense(f"pixel.{index}", [_shortened(head)], code)
        matrix = graph.node("Reshape", flat, graph.indices(f"pixel.{index}.shape", rows, width))
        biases = graph.node("Slice", matrix, zero, one)
        factors = graph.node("Slice", matrix, one, graph.indices(f"pixel.{index}.rows", rows))
        if index < len(weights.heads) - 1:
            values = graph.node("Elu", graph.node("Gemm", values, factors, biases))
        else:
            values = graph.node(
                "Gemm", graph.node("Concat", values, "planes", axis=1), factors, biases
            )
    size = graph.node("Add", graph.node("Abs", values), graph.scalar("knee", weights.knee))
    graph.node("Div", values, graph.node("Sqrt", size))
    return graph.decoder(weights.widths[0])


def encoder_model(layers: Sequence[Dense]) -> bytes:
    """`colours` [light × 3, pixel] give `planes` [pixel, plane], both in bytes."""
    graph = _Graph("encoder")
    colours = graph.node("Transpose", graph.node("Cast", "colours", to=TensorProto.FLOAT))
    latents = graph.node("Tanh", graph.dense("encoder", layers, colours))
    # From ±1 to 0.5..255.5, which the cast rounds down.
    scaled = graph.node("Mul", latents, graph.scalar("half_range", 127.5))
    graph.node("Cast", graph.node("Add", scaled, graph.scalar("middle", 128)), to=TensorProto.UINT8)
    inputs, outputs = layers[0].weights.shape[1], len(layers[-1].biases)
    return graph.model(
        [helper.make_tensor_value_info("colours", TensorProto.UINT8, [inputs, "pixel"])],
        helper.make_tensor_value_info("planes", TensorProto.UINT8, ["pixel", outputs]),
    )


def fixed_model(network: FixedNetwork) -> bytes:
    """With the same inputs and output as `decoder_model`."""
    graph = _Graph("fixed weights")
    values = ["planes", "light"]
    for index, layer in enumerate(network.layers):
        total = graph.constant(f"{index}.biases", shortened(layer.biases.astype(np.float32), 7))
        for source, matrix in layer.weights.items():
            weights = graph.constant(
                f"{index}.weights.{source}", shortened(matrix.astype(np.float32), 7)
            )
            total = graph.node("Add", graph.node("MatMul", values[source], weights), total)
        if layer.elu is not None:
            total = graph.node("Elu", total, alpha=float(layer.elu))
        values.append(total)
    return graph.decoder(network.planes)
