"""The SOAP optimiser: Adam, run in the eigenbasis of each matrix's two gradient covariances."""

import math

import torch
from torch import Tensor

_MOMENTUM_DECAY = 0.95
_VARIANCE_DECAY = 0.99
_COVARIANCE_DECAY = 0.97
# The basis is renewed at each of the first steps, when it changes fast, and then now and again.
_EARLY_STEPS = 7
_RENEW_EVERY = 25


class Adam:
    """With torch's own constants. Its optimisers take over a second to load."""

    def __init__(self, values: Tensor) -> None:
        self._values, self._steps = values, 0
        self._momentum, self._variance = torch.zeros_like(values), torch.zeros_like(values)

    @torch.no_grad()
    def step(self, rate: float) -> None:
        gradient = self._values.grad
        assert gradient is not None
        self._steps += 1
        momentum = self._momentum.lerp_(gradient, 0.1) / (1 - 0.9**self._steps)
        variance = self._variance.lerp_(gradient.square(), 0.001) / (1 - 0.999**self._steps)
        self._values.sub_(rate * momentum / (variance.sqrt() + 1e-8))


class Soap:
    """Optimises one matrix."""

    def __init__(self, matrix: Tensor, weight_decay: float) -> None:
        self._matrix = matrix
        self._weight_decay = weight_decay
        self._steps = 0
        self._momentum = torch.zeros_like(matrix)
        self._variance = torch.zeros_like(matrix)
        self._covariances = [matrix.new_zeros(side, side) for side in matrix.shape]
        self._bases: dict[int, Tensor] = {}

    @torch.no_grad()
    def step(self, rate: float) -> None:
        """Follows the matrix's gradient, and clears it."""
        gradient, self._matrix.grad = self._matrix.grad, None
        assert gradient is not None
        self._steps += 1
        for covariance, side in zip(self._covariances, (gradient, gradient.T), strict=True):
            covariance.addmm_(side, side.T, beta=_COVARIANCE_DECAY, alpha=1 - _COVARIANCE_DECAY)
        if self._steps <= _EARLY_STEPS or self._steps % _RENEW_EVERY == 0:
            self._renew(0)
            self._renew(1)

        left, right = self._bases[0], self._bases[1]
        rotated = left.T @ gradient @ right
        self._momentum.lerp_(gradient, 1 - _MOMENTUM_DECAY)
        self._variance.mul_(_VARIANCE_DECAY).addcmul_(rotated, rotated, value=1 - _VARIANCE_DECAY)
        update = (left.T @ self._momentum @ right).div_(self._variance.sqrt().add_(1e-8))
        unbias = math.sqrt(1 - _VARIANCE_DECAY**self._steps) / (1 - _MOMENTUM_DECAY**self._steps)
        # After a change of basis a variance can be far too small for its momentum. Unbounded, one
        # such step saturates the latents for good.
        update.mul_(unbias).clamp_(-1, 1)
        self._matrix.addmm_(left @ update, right.T, beta=1 - rate * self._weight_decay, alpha=-rate)

    def _renew(self, axis: int) -> None:
        # These matrices are too small to gain from a GPU.
        covariance = self._covariances[axis].cpu()
        covariance = covariance / (covariance.trace() + 1e-30) + 1e-8 * torch.eye(len(covariance))
        device = self._matrix.device
        if axis not in self._bases:
            basis = torch.linalg.eigh(covariance.double())[1].flip(1).float()
        else:
            # One step of power iteration, with the variances following their directions' new order.
            basis = self._bases[axis].cpu()
            stretched = covariance @ basis
            order = (stretched * basis).sum(0).argsort(descending=True)
            self._variance = self._variance.index_select(axis, order.to(device))
            basis = torch.linalg.qr(stretched[:, order])[0]
        self._bases[axis] = basis.to(device)
