"""Calibrates an item, and compares the result with what a perfect camera would have saved."""

import numpy as np

from relightsite.capture.calibration import calibrate
from relightsite.capture.preparation import prepared
from relightsite.capture.reading import Capture
from relightsite.core.progress import Reporter
from relightsite.pipeline.encode import layer_at
from relightsite.pipeline.sources import source_of
from tests.support import psnr


class Calibrated:
    """`pictures` are [light, row, column, 3] in 0..255, as they reach the fit."""

    def __init__(self, folder, keys=""):
        (folder / "item.yaml").write_text(keys)
        self.warnings, report = [], Reporter()
        report.warn = lambda problem: self.warnings.append(problem.message)
        layer = layer_at(folder, report)
        self.capture = capture = Capture(prepared(source_of(layer).photo_set))
        calibrated, self.sample, _ = calibrate(capture, layer.settings.corrections, report)
        self.names = calibrated.names
        levels = np.concatenate([strip.copy() for strip in capture.strips()], 1)
        places = np.arange(capture.width * capture.height)
        colours = calibrated.corrected(levels.reshape(len(levels), -1, 3), places)
        self.pictures = colours.reshape(levels.shape)

    def likeness(self, studio, change=lambda truth: truth):
        return psnr(self.pictures, change(np.stack([studio.truth(each) for each in studio.lights])))
