"""Writes ONNX models, and runs them with onnxruntime.

Both libraries are slow to load, and a build that fits nothing imports this module without using it.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import onnx
    import onnxruntime

# Old enough for any onnxruntime that we accept.
_OPSET, _IR_VERSION = 17, 8


def session(model: bytes) -> onnxruntime.InferenceSession:
    """It uses only the thread that calls it, and may be called from several."""
    import onnxruntime

    # For Windows, and for a program that imported it before us.
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


class Graph:
    def __init__(self, name: str) -> None:
        self._name = name
        self._nodes: list[onnx.NodeProto] = []
        self._constants: list[onnx.TensorProto] = []

    def constant(self, name: str, values: NDArray[np.generic]) -> str:
        from onnx import numpy_helper

        self._constants.append(numpy_helper.from_array(values, name))
        return name

    def scalar(self, name: str, value: float) -> str:
        return self.constant(name, np.array(value, np.float32))

    def indices(self, name: str, *values: int) -> str:
        return self.constant(name, np.array(values, np.int64))

    def node(self, operator: str, *inputs: str, **attributes: float | list[int]) -> str:
        from onnx import helper

        output = f"{operator.lower()}_{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [output]))
        self._nodes[-1].attribute.extend(
            helper.make_attribute(*pair) for pair in attributes.items()
        )
        return output

    def model(self, inputs: list[onnx.ValueInfoProto], output: onnx.ValueInfoProto) -> bytes:
        """The last node gives the output."""
        from onnx import checker, helper

        self._nodes[-1].output[0] = output.name
        model = helper.make_model(
            helper.make_graph(self._nodes, self._name, inputs, [output], self._constants),
            producer_name="relightsite",
            opset_imports=[helper.make_opsetid("", _OPSET)],
            ir_version=_IR_VERSION,
        )
        checker.check_model(model)
        return bytes(model.SerializeToString())
