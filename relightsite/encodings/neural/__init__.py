"""The neural encoding. Only `fitting`, `network`, `soap` and `training` import torch."""
