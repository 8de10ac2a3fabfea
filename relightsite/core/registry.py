"""Tables of things that are each declared once, in a module of their own.

The package's `__init__` says where those modules are. They are imported when a table is first
read, so a part can list the entries without importing the higher part that declares them.
"""

import pkgutil
import threading
from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Protocol, TypeVar


class Declaration(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def order(self) -> int:
        """Its place in lists and menus. Entries with the same number go by name."""


Entry = TypeVar("Entry", bound=Declaration)


class Registry(Mapping[str, Entry]):
    """Declarations by name."""

    def __init__(self) -> None:
        self._entries: dict[str, Entry] = {}
        self._unloaded: list[str] = []
        self._lock = threading.RLock()

    def load_from(self, name: str) -> None:
        """Names a module that registers entries, or a package whose modules all do."""
        self._unloaded.append(name)

    def register(self, entry: Entry) -> None:
        if entry.name in self._entries:
            raise ValueError(f'"{entry.name}" is declared twice.')
        self._entries[entry.name] = entry

    def _loaded(self) -> dict[str, Entry]:
        with self._lock:
            while self._unloaded:
                module = import_module(self._unloaded[-1])
                for inner in pkgutil.iter_modules(getattr(module, "__path__", ())):
                    import_module(f"{module.__name__}.{inner.name}")
                self._unloaded.pop()
        return self._entries

    def __getitem__(self, name: str) -> Entry:
        return self._loaded()[name]

    def __iter__(self) -> Iterator[str]:
        entries = self._loaded()
        return iter(sorted(entries, key=lambda name: (entries[name].order, name)))

    def __len__(self) -> int:
        return len(self._loaded())
