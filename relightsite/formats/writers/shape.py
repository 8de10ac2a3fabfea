"""Writes an object's shape: as a 16-bit height map, and as a glTF model."""

import io
import json
import struct
from pathlib import Path

import numpy as np
from PIL import Image, PngImagePlugin

from relightsite.core.arrays import Doubles, Floats, to_floats, unit
from relightsite.store.depth import read_heights
from relightsite.store.heights import estimated_heights, on_the_object
from relightsite.store.reader import Encoded

_LARGEST_MAP, _MESH_SIDE, _TEXTURE_SIDE = 6000, 512, 2048
_ESTIMATE = "The heights are estimated from surface normals, and are not measured."
# glTF's numbers for types of value, kinds of buffer, and a texture that does not repeat.
_FLOAT, _UINT32, _VERTICES, _INDICES, _CLAMP = 5126, 5125, 34962, 34963, 33071


def _heights(encoded: Encoded, side: int) -> Floats:
    """In the full-size picture's pixels. Imported maps may have come with their own."""
    info = encoded.info
    is_stored = info.is_surface_maps and info.fingerprint.kind == "maps"
    heights = read_heights(encoded.folder, info) if is_stored else estimated_heights(encoded, side)
    return heights * np.float32(info.width / heights.shape[1])


def _resized(values: Floats, size: tuple[int, int]) -> Floats:
    return np.asarray(Image.fromarray(values).resize(size, Image.Resampling.BILINEAR))


def write_height_map(encoded: Encoded, path: Path) -> str:
    """White is nearest to the camera. Returns what its levels mean, which the file says too."""
    info = encoded.info
    heights = _resized(_heights(encoded, _LARGEST_MAP // 2), encoded.size)
    highest = max(float(heights.max()), 1e-6)
    span = f"{highest * info.pixel_size:.4g} mm" if info.pixel_size else f"{highest:.4g} pixels"
    meaning = f"From black to white is {span}. {_ESTIMATE}"
    text = PngImagePlugin.PngInfo()
    text.add_text("Description", meaning)
    levels = (heights * np.float32(65535 / highest)).round().astype(np.uint16)
    Image.fromarray(levels).save(
        path, "PNG", pnginfo=text, compress_level=3, dpi=info.dots_per_inch
    )
    return meaning


def write_gltf(encoded: Encoded, path: Path) -> str:
    """One binary file. The object faces +z, with +y up. Returns what its units are."""
    info = encoded.info
    scale = min(1, _MESH_SIDE / max(encoded.size))
    columns, rows = (max(2, round(side * scale)) for side in encoded.size)
    heights = _resized(_heights(encoded, 2 * _MESH_SIDE), (columns, rows))
    v, u = (np.mgrid[:rows, :columns] + 0.5) / [[[rows]], [[columns]]]
    metres = info.pixel_size / 1000 if info.pixel_size else 1 / info.width
    positions = np.dstack([(u - 0.5) * info.width, (0.5 - v) * info.height, heights]) * metres
    down, right = np.gradient(heights, info.height / rows, info.width / columns)
    normals = unit(np.dstack([-right, down, np.ones_like(right)]))

    numbers = np.arange(rows * columns, dtype=np.uint32).reshape(rows, columns)
    corners = numbers[:-1, :-1], numbers[1:, :-1], numbers[1:, 1:], numbers[:-1, 1:]
    triangles = np.stack([corners[n] for n in (0, 1, 2, 0, 2, 3)], 2).reshape(-1, 3)
    is_kept = (on_the_object(encoded, heights.shape).ravel() > 0.5)[triangles].all(1)
    used, indices = np.unique(
        triangles[is_kept] if is_kept.any() else triangles, return_inverse=True
    )
    attributes: dict[str, Floats | Doubles] = {
        "POSITION": positions,
        "NORMAL": normals,
        "TEXCOORD_0": np.dstack([u, v]),
    }
    by_vertex = {
        name: each.reshape(rows * columns, -1)[used].astype("<f4")
        for name, each in attributes.items()
    }
    path.write_bytes(_glb(by_vertex, indices.ravel().astype("<u4").tobytes(), _texture(encoded)))
    size = (
        "It is to scale, in metres."
        if info.pixel_size
        else "Its scale is unknown, so it is one unit wide."
    )
    return f"{size} {_ESTIMATE}"


def _texture(encoded: Encoded) -> bytes:
    """A JPEG with as little shading as can be: the mean under some high lights."""
    lights = np.array(
        encoded.info.lights or [(0.5, 0, 0.87), (-0.25, 0.43, 0.87), (-0.25, -0.43, 0.87)],
        np.float32,
    )
    high = lights[np.argsort(abs(lights[:, 2] - 0.82))[:8]]
    planes = encoded.planes(encoded.layout.level_covering(_TEXTURE_SIDE))
    mean = sum(to_floats(encoded.relight(planes, light)) for light in high) * (255 / len(high))
    picture, file = Image.fromarray(np.asarray(mean).round().astype(np.uint8)), io.BytesIO()
    # Some programs can only use sides that are powers of two.
    width, height = (min(_TEXTURE_SIDE, 1 << (side - 1).bit_length()) for side in picture.size)
    picture.resize((width, height), Image.Resampling.LANCZOS).save(file, "JPEG", quality=90)
    return file.getvalue()


def _glb(attributes: dict[str, Floats], indices: bytes, texture: bytes) -> bytes:
    parts = [*(values.tobytes() for values in attributes.values()), indices, texture]
    starts = np.cumsum([0, *map(len, parts)]).tolist()
    views = [
        {"buffer": 0, "byteOffset": at, "byteLength": len(part)}
        for at, part in zip(starts, parts, strict=False)
    ]
    for view, target in zip(views, [_VERTICES] * len(attributes) + [_INDICES], strict=False):
        view["target"] = target
    accessors = [
        {
            "componentType": _FLOAT,
            "count": len(values),
            "type": f"VEC{values.shape[1]}",
            "min": values.min(0).tolist(),
            "max": values.max(0).tolist(),
        }
        for values in attributes.values()
    ] + [{"componentType": _UINT32, "count": len(indices) // 4, "type": "SCALAR"}]
    primitive = {
        "attributes": {name: n for n, name in enumerate(attributes)},
        "indices": len(attributes),
        "material": 0,
    }
    matte = {"baseColorTexture": {"index": 0}, "metallicFactor": 0, "roughnessFactor": 0.8}
    document = {
        "asset": {"version": "2.0", "generator": "relightsite", "extras": {"note": _ESTIMATE}},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [primitive]}],
        "materials": [{"pbrMetallicRoughness": matte, "doubleSided": True}],
        "textures": [{"source": 0, "sampler": 0}],
        "samplers": [{"wrapS": _CLAMP, "wrapT": _CLAMP}],
        "images": [{"bufferView": len(parts) - 1, "mimeType": "image/jpeg"}],
        "accessors": [{"bufferView": n, **accessor} for n, accessor in enumerate(accessors)],
        "bufferViews": views,
        "buffers": [{"byteLength": starts[-1]}],
    }
    chunks = b""
    for kind, data, padding in (
        (b"JSON", json.dumps(document).encode(), b" "),
        (b"BIN\0", b"".join(parts), b"\0"),
    ):
        data += padding * (-len(data) % 4)
        chunks += struct.pack("<I", len(data)) + kind + data
    return b"glTF" + struct.pack("<II", 2, 12 + len(chunks)) + chunks
