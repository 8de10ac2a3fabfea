"""Writes an encoded folder, whole or not at all."""

from pathlib import Path

from PIL.Image import Image

from relightsite.core.folders import write_file
from relightsite.core.parallel import threads
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import replacing
from relightsite.store.depth import SIDE, write_depth
from relightsite.store.heights import estimated_heights, false_tilt
from relightsite.store.info import (
    IMAGE,
    INFO,
    MASK,
    Fingerprint,
    Info,
    damaged,
    write_info,
)
from relightsite.store.inventory import check_complete, file_names, revision_of
from relightsite.store.mask import find_mask
from relightsite.store.planes import Planes
from relightsite.store.poster import opening_light, write_stills
from relightsite.store.reader import Encoded
from relightsite.store.tiling import write_pyramids


def write_encoded(target: Path, planes: Planes, fingerprint: Fingerprint, report: Reporter) -> Info:
    info = Info(
        encoding=planes.encoding,
        width=planes.size[0],
        height=planes.size[1],
        planes=planes.count,
        tiles=planes.tiles,
        lights=planes.lights.astype(float).round(4).tolist(),
        light=opening_light(planes.lights),
        normals=planes.encoding != IMAGE,
        psnr_on_fitted_lights=planes.psnr_on_fitted_lights,
        pixel_size=planes.pixel_size,
        reduction=round(planes.reduction, 6) if planes.reduction > 1 else None,
        corrections=list(planes.corrections) or None,
        coarseness=planes.coarseness if planes.is_compact else None,
        fingerprint=fingerprint,
    )
    with report.task("Writing tiles") as advance, replacing(target) as folder:
        write_pyramids(folder, info, planes, advance)
        planes.decoder.save(folder)
        encoded = Encoded(folder, info, planes.decoder)
        with threads() as pool:
            stills = pool.submit(write_stills, encoded)
            if mask_image := planes.mask_image or find_mask(encoded):
                mask_image.save(folder / MASK, optimize=True)
            stills.result()
        if info.normals:
            info = _with_shape(folder, info.model_copy(update={"mask": bool(mask_image)}), planes)
        for name, data in planes.reports.items():
            write_file(folder / name, data)
        return seal(folder, info)


def _with_shape(folder: Path, info: Info, planes: Planes) -> Info:
    """Measures the false tilt of the normals, and writes the depth map of surface maps."""
    info = info.model_copy(update={"tilt": false_tilt(Encoded(folder, info, planes.decoder))})
    if not info.is_surface_maps:
        return info
    heights = planes.heights
    if heights is None:
        heights = estimated_heights(Encoded(folder, info, planes.decoder), SIDE // 2)
    return info.model_copy(update={"relief": write_depth(folder, heights)})


def copy_encoded(
    target: Path, source: Encoded, mask_image: Image | None, fingerprint: Fingerprint
) -> Info:
    info = source.info
    check_complete(source.folder, info)
    if revision_of(source.folder, info) != info.revision:
        raise damaged(source.folder)
    with replacing(target) as folder:
        for name in set(file_names(info)) - {INFO}:
            write_file(folder / name, (source.folder / name).read_bytes())
        if mask_image:
            mask_image.save(folder / MASK, optimize=True)
        return seal(folder, info.model_copy(update={"fingerprint": fingerprint}))


def seal(folder: Path, info: Info) -> Info:
    info = info.model_copy(update={"mask": (folder / MASK).exists()})
    info = info.model_copy(update={"revision": revision_of(folder, info)})
    write_info(folder, info)
    return info
