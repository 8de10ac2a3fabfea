"""Static exhibitions of relightable objects.

These names are the whole Python interface. The functions print nothing, and raise `RelightError`
for any fault in their input.
"""

from os import PathLike, environ
from pathlib import Path

from relightsite.core import choices
from relightsite.core.choices import ExportFormat, Quality
from relightsite.core.errors import RelightError
from relightsite.core.progress import Reporter

__all__ = ["RelightError", "build", "encode", "export", "render"]

# Otherwise onnxruntime reports to its makers when it is imported. Workers inherit this.
environ["ORT_DISABLE_TELEMETRY"] = "1"

choices.ENCODING_CHOICES.load_from("relightsite.encodings.methods")
choices.IMPORT_CHOICES.load_from("relightsite.formats.readers")
choices.MODE_CHOICES.load_from("relightsite.store.modes")

_Path = str | PathLike[str]


def build(
    site: _Path = ".",
    output: _Path | None = None,
    *,
    base_url: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Path:
    """Fits the site's new or changed items and writes its pages. Returns the output folder."""
    from relightsite.pipeline.building import build_site

    folder = Path(output) if output else None
    return build_site(Path(site), folder, base_url, Reporter(), scheduler or jobs).output


def encode(
    source: _Path,
    output: _Path,
    *,
    encoding: str | None = None,
    quality: Quality | None = None,
) -> Path:
    """Fits a folder of photographs, or imports a file or folder. Returns the encoded folder."""
    from relightsite.pipeline.encode import encode_source

    encode_source(Path(source), Path(output), encoding, quality, Reporter())
    return Path(output)


def render(encoded: _Path, lights: _Path, output: _Path) -> list[Path]:
    """Writes a PNG of an encoded folder for each row of a .lp file. Returns their paths."""
    from relightsite.pipeline.render import render_lights

    return render_lights(Path(encoded), Path(lights), Path(output), Reporter())


def export(encoded: _Path, output: _Path, format: ExportFormat) -> Path:
    """Writes an encoded folder for another viewer. Returns the file or folder."""
    from relightsite.formats.exporting import export_encoded

    return export_encoded(Path(encoded), Path(output), format, Reporter())
