"""The two forms in which an encoded folder is published: loose tiles, or a few packs of them.

Each gives the published info.json, and for every other file the stored ones that it is made of.
"""

import json
from pathlib import Path

from relightsite.store.info import INFO, NORMALS, Info, info_bytes
from relightsite.store.inventory import file_names, untiled_names
from relightsite.store.layout import Layout

# Within every host's limit on a file, and bearable where a host answers a range with all of it.
_PACK_BYTES = 8_000_000
# The coarse levels have a pack of their own, so that the first picture is quick even there.
_FIRST_PACK_BYTES = 300_000

Files = dict[str, list[str]]


def loose_files(encoded: Path, info: Info) -> tuple[bytes, Files]:
    return info_bytes(info), {name: [name] for name in file_names(info) if name != INFO}


def packed_files(encoded: Path, info: Info) -> tuple[bytes, Files]:
    layout = Layout.of(info)
    files = {name: [name] for name in untiled_names(info) if name != INFO}
    places = [place for level in range(layout.top + 1) for place in layout.places(level)]
    # Normals are packed apart, since most visitors never load them.
    parts = {"planes": info.pyramids[: info.images], NORMALS: info.pyramids[info.images :]}
    index = {}
    pack = -1
    for part, pyramids in parts.items():
        pack, held, room = pack + 1, 0, _FIRST_PACK_BYTES
        for place in places if pyramids else []:
            names = [place.name(pyramid) for pyramid in pyramids]
            lengths = [(encoded / name).stat().st_size for name in names]
            if held and held + sum(lengths) > room:
                pack, held, room = pack + 1, 0, _PACK_BYTES
            # Hosts compress files of unknown types, which breaks ranges. None compresses a .jpg.
            files.setdefault(f"pack_{pack}.jpg", []).extend(names)
            index[f"{part}/{place.level}/{place.column}_{place.row}"] = [pack, held, *lengths]
            held += sum(lengths)
    fields = info.model_dump(mode="json", exclude_none=True) | {"packs": index}
    return json.dumps(fields, separators=(",", ":")).encode(), files


def published_bytes(encoded: Path, info: Info, packed: bool) -> int:
    described, files = (packed_files if packed else loose_files)(encoded, info)
    parts = (part for parts in files.values() for part in parts)
    return len(described) + sum((encoded / part).stat().st_size for part in parts)
