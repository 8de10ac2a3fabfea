"""Measurements for docs/benchmarks.md. Run them with `make benchmark`, on an idle machine."""
