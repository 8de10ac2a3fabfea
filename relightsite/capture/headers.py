"""What can be known of a source without decoding its pictures."""

from collections import Counter
from pathlib import Path

from relightsite.capture.frame import Size, upright_size
from relightsite.capture.mask import read_mask
from relightsite.capture.photograph import Photograph
from relightsite.capture.photograph_set import PhotographSet
from relightsite.core.errors import Problems

_MOST_LISTED = 5


def read_headers(paths: list[Path], ignores_exif: bool = False) -> list[tuple[Size, int]]:
    """Each photograph's stored size and EXIF orientation. All agree, as stored or once upright."""
    problems = Problems()
    headers = {}
    for path in paths:
        with problems.gather():
            photograph = Photograph(path, orientation=1)
            photograph.check_whole()
            headers[path] = photograph.stored_size, 1 if ignores_exif else photograph.tagged
    stored, tag = Counter(headers.values()).most_common(1)[0][0] if headers else ((0, 0), 1)
    usual = upright_size(stored, tag)
    for path, (size, own) in headers.items():
        if size != stored and upright_size(size, own) != usual:
            width, height = upright_size(size, own)
            problems.add(
                path,
                f"this photograph is {width} × {height} pixels, but the others are {usual[0]} × "
                f'{usual[1]}. Export them all at the same size, or list it under "exclude" in '
                "item.yaml.",
            )
    if (count := len(problems.found)) > _MOST_LISTED:
        del problems.found[_MOST_LISTED - 1 :]
        problems.add(paths[0].parent, f"{count} of its {len(paths)} photographs have problems.")
    problems.raise_any()
    return list(headers.values())


def check_photographs(photo_set: PhotographSet, mask: Path | None) -> None:
    """Finds now what would otherwise stop a fit, perhaps hours into a build."""
    headers = read_headers(photo_set.photographs, photo_set.ignores_exif)
    if photo_set.sphere:
        from relightsite.capture.sphere import find_circles

        of_sphere = read_headers(photo_set.sphere.photographs)
    # Where the tags differ, only the pixels can tell which way is up.
    if len(set(headers)) == 1:
        stored, tag = headers[0]
        photo_set.frame.box(upright_size(stored, tag))
        if patch := photo_set.measurements.grey_patch:
            patch.box(upright_size(stored, tag))
        if mask:
            read_mask(mask, stored, tag, photo_set.frame)
    if photo_set.sphere and len(set(of_sphere)) == 1:
        find_circles(photo_set.sphere, *of_sphere[0])
