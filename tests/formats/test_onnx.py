import json

import numpy as np
import onnx
import onnxruntime
import pytest
from onnx import TensorProto, helper, numpy_helper
from PIL import Image

import relightsite
from tests.support import psnr, relit, run

_ROW, _COLUMN = np.mgrid[:20, :30]
LATENTS = np.dstack([128 + 100 * np.sin(_ROW / 7 + _COLUMN * n / 40 + n) for n in range(9)]).astype(
    np.uint8
)
LOW, HIGH = -np.linspace(1, 2, 9), np.linspace(2, 1, 9)

# Each node is (operator, inputs, attributes). A pair of numbers stands for a constant of that
# shape, and a whole number for the output of that node.
GRAPHS = {
    "torch": (
        {"input": 11},
        [
            ("Gemm", ["input", (14, 11), (14,)], {"transB": 1}),
            ("Elu", [0], {}),
            ("Gemm", [1, (3, 14), (3,)], {"transB": 1}),
        ],
    ),
    "keras": (
        {"latents": 9, "direction": 2},
        [
            ("Concat", ["latents", "direction"], {"axis": -1}),
            ("MatMul", [0, (11, 10)], {}),
            ("Add", [1, (10,)], {}),
            ("Relu", [2], {}),
            ("MatMul", [3, (10, 3)], {}),
            ("Add", [(1, 3), 4], {}),
        ],
    ),
    "branching": (
        {"light": 3, "code": 9},
        [
            ("Gemm", ["code", (9, 6)], {"alpha": 0.7}),
            ("Gemm", ["light", (3, 6), (6,)], {"beta": 2.0}),
            ("Add", [0, 1], {}),
            ("Elu", [2], {"alpha": 0.5}),
            ("Transpose", [(6, 6)], {}),
            ("MatMul", [3, 4], {}),
            ("Relu", [5], {}),
            ("Add", [6, 3], {}),
            ("Concat", ["light", 7], {"axis": 1}),
            ("Gemm", [8, (9, 3), (3,)], {}),
            ("Relu", [9], {}),
        ],
    ),
}


def model(inputs, nodes):
    random, constants = np.random.default_rng(0), []

    def named(value):
        if isinstance(value, tuple):
            values = random.normal(
                0.4 if value[-1:] == (3,) and np.prod(value) == 3 else 0, 0.15, value
            )
            constants.append(numpy_helper.from_array(values.astype("f4"), f"c{len(constants)}"))
            return constants[-1].name
        return value if isinstance(value, str) else f"n{value}"

    made = [
        helper.make_node(operator, list(map(named, given)), [f"n{index}"], **attributes)
        for index, (operator, given, attributes) in enumerate(nodes)
    ]
    declared = [
        helper.make_tensor_value_info(n, TensorProto.FLOAT, ["N", w]) for n, w in inputs.items()
    ]
    output = helper.make_tensor_value_info(f"n{len(nodes) - 1}", TensorProto.FLOAT, None)
    graph = helper.make_graph(made, "decoder", declared, [output], constants)
    return helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)


def reference(path, low=LOW, high=HIGH):
    latents = (low + LATENTS / 255 * (high - low)).reshape(-1, 9)
    values = np.hstack([latents, np.tile([0.48, 0.36, 0.8], (len(latents), 1))]).astype("f4")
    by_width = {9: values[:, :9], 11: values[:, :11], 2: values[:, 9:11], 3: values[:, 9:]}
    session = onnxruntime.InferenceSession(path)
    colours = session.run(None, {i.name: by_width[i.shape[1]] for i in session.get_inputs()})[0]
    return colours.reshape(20, 30, 3).clip(0, 1) * 255


def source(folder, graph, order="rgb", **saving):
    folder.mkdir()
    onnx.save(model(*graph), folder / "net.onnx", **saving)
    for image in range(3):
        pixels = LATENTS[..., 3 * image : 3 * image + 3]
        Image.fromarray(pixels[..., :: 1 if order == "rgb" else -1]).save(
            folder / f"plane_{image}.png"
        )
    info = {"min": LOW.reshape(3, 3).tolist(), "max": HIGH.tolist(), "colorspace": order}
    (folder / "info.json").write_text(json.dumps(info))
    return folder


@pytest.mark.parametrize("order", ["rgb", "bgr"])
@pytest.mark.parametrize("name", GRAPHS)
def test_a_feed_forward_graph_gives_what_onnxruntime_does(tmp_path, name, order):
    folder = source(tmp_path / "in", GRAPHS[name], order)
    expected = reference(folder / "net.onnx")[..., :: 1 if order == "rgb" else -1]
    assert expected.std() > 10
    assert psnr(relit(relightsite.encode(folder, tmp_path / "out")), expected) > 48


def test_weights_may_be_in_a_file_beside_the_graph(tmp_path):
    saving = {"save_as_external_data": True, "location": "net.onnx.data", "size_threshold": 0}
    folder = source(tmp_path / "in", GRAPHS["torch"], **saving)
    assert (
        psnr(relit(relightsite.encode(folder, tmp_path / "out")), reference(folder / "net.onnx"))
        > 48
    )


@pytest.fixture
def arrays(tmp_path):
    onnx.save(model(*GRAPHS["keras"]), tmp_path / "net.onnx")
    np.save(tmp_path / "encoded.npy", LATENTS.reshape(-1, 9))
    np.save(tmp_path / "header.npy", [[-2.0, 1.5, 20, 30]])
    return tmp_path


def test_latents_may_be_arrays_and_the_assumed_colour_order_is_said(arrays):
    assert "in the order blue, green, red" in run("encode", arrays / "net.onnx", arrays / "out")
    assert psnr(relit(arrays / "out"), reference(arrays / "net.onnx", -2, 1.5)[..., ::-1]) > 48


class Trap:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return open, (str(self.path), "w")


def test_nothing_is_unpickled(arrays):
    np.save(arrays / "header.npy", np.array([Trap(arrays / "sprung")]), allow_pickle=True)
    assert "not an array of plain numbers" in run("encode", arrays, arrays / "out", status=1)
    (arrays / "net.onnx").rename(arrays / "net.pth")
    assert "Export the decoder as ONNX" in run("encode", arrays, arrays / "out", status=1)
    assert not (arrays / "sprung").exists()


@pytest.mark.parametrize(
    ("inputs", "nodes", "cause"),
    [
        ({"x": 11}, [("MatMul", ["x", (11, 3)], {}), ("Sigmoid", [0], {})], "the operator Sigmoid"),
        ({"x": 11}, [("MatMul", ["x", "x"], {})], "the operator MatMul other than"),
        ({"x": 147}, [("MatMul", ["x", (147, 3)], {})], "takes 147 values for a pixel"),
        ({"x": 11}, [("MatMul", ["x", (11, 9)], {})], "does not give three colour values"),
        ({"x": 11}, [("MatMul", ["x", (12, 3)], {})], "do not fit together"),
    ],
)
def test_another_graph_is_refused_by_its_cause(tmp_path, inputs, nodes, cause):
    with pytest.raises(relightsite.RelightError, match=f"net.onnx: this decoder .*{cause}"):
        relightsite.encode(source(tmp_path / "in", (inputs, nodes)), tmp_path / "out")


def test_weights_that_onnxruntime_disagrees_with_are_refused(tmp_path, monkeypatch):
    from relightsite.encodings.neural import tracing

    monkeypatch.setattr(tracing, "_array", lambda tensor: numpy_helper.to_array(tensor) * 1.01)
    with pytest.raises(relightsite.RelightError, match="do not give the colours that onnxruntime"):
        relightsite.encode(source(tmp_path / "in", GRAPHS["torch"]), tmp_path / "out")


def test_a_file_cut_short_is_refused(tmp_path):
    path = source(tmp_path / "in", GRAPHS["torch"]) / "net.onnx"
    path.write_bytes(path.read_bytes()[:400])
    with pytest.raises(relightsite.RelightError, match="not a complete ONNX file"):
        relightsite.encode(path, tmp_path / "out")


def test_weights_are_taken_from_no_other_file(tmp_path):
    saving = {"save_as_external_data": True, "location": "diary.txt", "size_threshold": 0}
    with pytest.raises(relightsite.RelightError, match=r'weights from "diary\.txt"'):
        relightsite.encode(source(tmp_path / "in", GRAPHS["torch"], **saving), tmp_path / "out")


@pytest.mark.parametrize(("rows", "opset"), [(1, 17), (4, 17), (100, 17), (4, 40)])
def test_a_fixed_batch_size_or_a_newer_opset_changes_nothing(tmp_path, rows, opset):
    folder = source(tmp_path / "in", GRAPHS["keras"])
    expected, changed = reference(folder / "net.onnx"), onnx.load(folder / "net.onnx")
    for each in changed.graph.input:
        each.type.tensor_type.shape.dim[0].dim_value = rows
    changed.opset_import[0].version, changed.ir_version = opset, onnx.IR_VERSION
    onnx.save(changed, folder / "net.onnx")
    assert psnr(relit(relightsite.encode(folder, tmp_path / "out")), expected) > 48
