"""Sets libvips up for reading a hundred large photographs side by side."""

import ctypes
import logging
import sys
from contextlib import suppress

import pyvips


def configure() -> None:
    # The cache would keep decoders, and their files, open after we have finished with them.
    pyvips.cache_set_max(0)
    # Photographs are shared out among our own threads.
    pyvips.concurrency_set(1)
    # Faults reach the user as our own errors.
    logging.getLogger("pyvips").setLevel(logging.ERROR)
    # Each open photograph keeps eight tile heights of rows: 1,024 by default, or 20 MB. Where the
    # library's symbols cannot be reached, as on Windows, that is the only cost.
    with suppress(OSError, AttributeError, KeyError):
        _parse_option(b"--vips-tile-height=8")
        _parse_option(b"--vips-fatstrip-height=8")


def allow_open_files(count: int) -> None:
    """macOS starts a program with room for only 256."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count + 200:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (count + 200, hard))


def _parse_option(option: bytes) -> None:
    """libvips offers some settings only as command-line options, which pyvips does not wrap."""
    library = ctypes.CDLL(sys.modules["_libvips"].__file__)
    library.g_option_context_new.restype = library.g_option_group_new.restype = ctypes.c_void_p
    context = ctypes.c_void_p(library.g_option_context_new(None))
    group = ctypes.c_void_p(library.g_option_group_new(b"vips", b"", b"", None, None))
    library.vips_add_option_entries(group)
    library.g_option_context_set_main_group(context, group)
    words = ctypes.pointer((ctypes.c_char_p * 3)(b"relightsite", option, None))
    library.g_option_context_parse(
        context, ctypes.byref(ctypes.c_int(2)), ctypes.byref(words), None
    )
    library.g_option_context_free(context)
