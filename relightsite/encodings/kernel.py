"""Arithmetic on every pixel of a capture, written as formulas and run by onnxruntime.

A kernel works on a few pixels at a time, so its values stay in the processor's cache. It holds no
lock of Python's, so threads can share a picture among them.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from threading import Lock
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from relightsite.core.arrays import Bytes, Colours
from relightsite.encodings.graph import Graph, session

if TYPE_CHECKING:
    import onnxruntime

_PIXELS_AT_ONCE = 2048
# ONNX's numbers for these types.
_FLOAT, _UINT8 = 1, 2


class _Formulas(Graph):
    def __init__(self) -> None:
        super().__init__("kernel")
        self._numbers = count()

    def numbers(self, values: ArrayLike, kind: type = np.float32) -> str:
        return self.constant(f"constant_{next(self._numbers)}", np.array(values, kind, order="C"))


@dataclass(frozen=True)
class Rows:
    """Stands for an array [value, pixel] of floats. One row stretches to meet many."""

    graph: _Formulas
    name: str

    def then(
        self, operator: str, *others: "Rows | float", **attributes: float | list[int]
    ) -> "Rows":
        """Any ONNX operator, with this as its first input."""
        names = [o.name if isinstance(o, Rows) else self.graph.numbers(o) for o in others]
        return Rows(self.graph, self.graph.node(operator, self.name, *names, **attributes))

    def __add__(self, other: "Rows | float") -> "Rows":
        return self.then("Add", other)

    def __sub__(self, other: "Rows | float") -> "Rows":
        return self.then("Sub", other)

    def __mul__(self, other: "Rows | float") -> "Rows":
        return self.then("Mul", other)

    def __truediv__(self, other: "Rows | float") -> "Rows":
        return self.then("Div", other)

    def __getitem__(self, rows: Sequence[int]) -> "Rows":
        return self.then("Gather", Rows(self.graph, self.graph.numbers(rows, np.int64)))

    def weighted(self, weights: ArrayLike, biases: ArrayLike | None = None, **how: float) -> "Rows":
        """`weights` [output, value] times this, plus `biases` [output]."""
        graph = self.graph
        added = [] if biases is None else [graph.numbers(np.reshape(biases, (-1, 1)))]
        return Rows(graph, graph.node("Gemm", graph.numbers(weights), self.name, *added, **how))

    def clipped(self, low: float, high: float) -> "Rows":
        return self.then("Clip", low, high)

    def largest(self, count: int) -> "Rows":
        """Of `count` rows. Folding them in half again and again is quicker than ReduceMax."""
        if count == 1:
            return self
        half = -(-count // 2)
        first, second = (
            self.then("Slice", *(Rows(self.graph, self.graph.numbers([n], np.int64)) for n in ends))
            for ends in ((0, half), (count - half, count))
        )
        return first.then("Max", second).largest(half)


@dataclass(frozen=True)
class Photographed:
    """Each pixel's colours under all lights, in 0..255."""

    _by_pixel: Rows
    _lights: int

    def weighted(self, weights: ArrayLike, biases: ArrayLike | None = None) -> Rows:
        """`weights` are [output, light × 3]."""
        # Here a pixel's values are by channel and then by light, which is the quickest to reach.
        by_channel = np.reshape(weights, (-1, self._lights, 3)).swapaxes(1, 2)
        return self._by_pixel.weighted(by_channel.reshape(len(by_channel), -1), biases, transB=1)


class _Compiled:
    def __init__(self, result: Rows, shape: list[int | str]) -> None:
        (result + 0.5).clipped(0, 255).then("Cast", to=_UINT8)
        self._graph, self._shape = result.graph, shape
        self._sessions: dict[int, onnxruntime.InferenceSession] = {}
        self._compiling = Lock()

    def _session(self, kind: int) -> "onnxruntime.InferenceSession":
        """For input of this type."""
        from onnx import helper

        with self._compiling:
            if kind not in self._sessions:
                given = helper.make_tensor_value_info("given", kind, self._shape)
                made = helper.make_tensor_value_info("made", _UINT8, ["value", "pixel"])
                self._sessions[kind] = session(self._graph.model([given], made))
            return self._sessions[kind]

    def _run(self, given: Colours) -> Bytes:
        own = self._session(_UINT8 if given.dtype == np.uint8 else _FLOAT)
        starts = range(0, given.shape[1], _PIXELS_AT_ONCE)
        parts = (given[:, start : start + _PIXELS_AT_ONCE] for start in starts)
        made = [own.run(None, {"given": part.reshape(len(part), -1)})[0] for part in parts]
        return np.concatenate(made, 1).T


class Kernel(_Compiled):
    """From the colours of photographs to bytes: `formula`'s values, rounded and clamped."""

    def __init__(self, formula: Callable[[Photographed], Rows], lights: int) -> None:
        graph = _Formulas()
        shape = Rows(graph, graph.numbers([-1, 3 * lights], np.int64))
        by_pixel = Rows(graph, "given").then("Transpose").then("Reshape", shape)
        colours = Photographed(by_pixel.then("Cast", to=_FLOAT), lights)
        super().__init__(formula(colours), [lights, "pixel × 3"])

    def __call__(self, colours: Colours) -> Bytes:
        """[light, pixel, 3] to [pixel, value]. In memory, each value's pixels are together."""
        return self._run(colours)


class PlaneKernel(_Compiled):
    """The same, from planes in 0..255."""

    def __init__(self, formula: Callable[[Rows], Rows], planes: int) -> None:
        given = Rows(_Formulas(), "given").then("Cast", to=_FLOAT)
        super().__init__(formula(given), [planes, "pixel"])

    def __call__(self, planes: Bytes) -> Bytes:
        """[pixel, plane] to [pixel, value]."""
        return self._run(planes.T)
