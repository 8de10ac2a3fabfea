"""A U-Net with one encoder, and a decoder for each kind of shading."""

from itertools import pairwise

import torch
from torch import Tensor, nn
from torch.nn import functional

from relightsite.illumination.shading import COARSE, INPUTS

_ENCODER, _DECODER = (24, 40, 64, 96), (16, 24, 48, 96)
_STEM, _CODE = 64, 128
_FLOOR = 1e-3


class _Lit(nn.Module):
    """A convolution whose channels the light scales and shifts."""

    def __init__(self, before: int, after: int, size: int, stride: int = 1) -> None:
        super().__init__()
        self.convolution = nn.Conv2d(before, after, size, stride, (size - 1) // 2, bias=False)
        # Scaling is left out where there are many values to each weight: it would take most time.
        self.scale = nn.Linear(_CODE, after) if size > 1 else None
        self.shift = nn.Linear(_CODE, after)
        nn.init.kaiming_normal_(self.convolution.weight)

    def forward(self, values: Tensor, code: Tensor) -> Tensor:
        values = self.convolution(values)
        if self.scale:
            values = values * (1 + self.scale(code)[..., None, None])
        return torch.relu_(values.add_(self.shift(code)[..., None, None]))


class _Decoder(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.narrowing = nn.ModuleList(nn.Conv2d(b, a, 1) for a, b in pairwise(_DECODER))
        self.skips = nn.ModuleList(map(nn.Conv2d, _ENCODER[:-1], _DECODER, [1] * 3))
        self.mixing = nn.ModuleList(nn.Conv2d(n, n, 3, padding=1) for n in _DECODER[:-1])
        self.last = nn.Conv2d(_DECODER[0], 3, 1)
        nn.init.zeros_(self.last.weight)

    def forward(self, levels: list[Tensor]) -> Tensor:
        values = levels[-1]
        for index in reversed(range(len(self.skips))):
            values = functional.interpolate(self.narrowing[index](values), scale_factor=2.0)
            values = self.mixing[index]((values + self.skips[index](levels[index])).relu_()).relu_()
        logits: Tensor = self.last(values)
        return logits


class UNet(nn.Module):
    """Gives the two shadings, toned. If it is not `split`, it takes the albedos too and gives the
    picture. `whitening` [25, 25] evens out the harmonics, which overlap on half a sphere.
    """

    whitening: Tensor

    def __init__(self, whitening: Tensor, split: bool) -> None:
        super().__init__()
        self.split = split
        self.register_buffer("whitening", whitening)
        self.light = nn.Sequential(
            nn.Linear(75, 2 * _CODE), nn.SiLU(), nn.Linear(2 * _CODE, _CODE), nn.SiLU()
        )
        self.stem = _Lit(INPUTS + 6 * (not split), _STEM, 1)
        self.entries = nn.ModuleList(
            [_Lit(_STEM, _ENCODER[0], 1), *(_Lit(a, b, 2, 2) for a, b in pairwise(_ENCODER))]
        )
        self.mixing = nn.ModuleList(_Lit(n, n, 3) for n in _ENCODER)
        self.decoders = nn.ModuleList(_Decoder() for _ in range(1 + split))

    def forward(self, maps: Tensor, light: Tensor) -> Tensor:
        code = self.light((light @ self.whitening).flatten(1))
        values, levels = self.stem(3 * maps - 0.5, code), []
        for entry, mixing in zip(self.entries, self.mixing, strict=True):
            values = entry(values, code)
            values = values + mixing(values, code)
            levels.append(values)
        logits = torch.cat([decoder(levels) for decoder in self.decoders], 1).float()
        # Added to the coarse shading's logit, an output is the logarithm of a factor on it.
        coarse = maps[:, COARSE][:, : logits.shape[1]]
        return torch.sigmoid(logits + torch.log((coarse + _FLOOR) / (1 - coarse + _FLOOR)))
