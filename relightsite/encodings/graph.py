"""Writes ONNX models, and runs them with onnxruntime."""

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

# Old enough for any onnxruntime that we accept.
_OPSET, _IR_VERSION = 17, 8


def session(model: bytes) -> onnxruntime.InferenceSession:
    """It uses only the thread that calls it, and may be called from several."""
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


class Graph:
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

    def node(self, operator: str, *inputs: str, **attributes: float | list[int]) -> str:
        output = f"{operator.lower()}_{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [output]))
        self._nodes[-1].attribute.extend(
            helper.make_attribute(*pair) for pair in attributes.items()
        )
        return output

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
