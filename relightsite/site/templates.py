"""Finds a template in the site's overrides, its theme and that theme's parents, and renders it."""

import re
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from jinja2 import (
    BaseLoader,
    Environment,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    nodes,
)
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.sandbox import SandboxedEnvironment
from pydantic import BaseModel

from relightsite.collection.locales import isolated
from relightsite.core.errors import Place, RelightError, error, suggestion
from relightsite.core.folders import visible_entries
from relightsite.core.resources import THEMES
from relightsite.core.text_files import read_text


class _Loader(BaseLoader):
    """A template's full name starts with its folder's number: "2:item.html"."""

    def __init__(self, folders: list[Path]) -> None:
        self._folders = folders
        self._found: dict[tuple[str, str], str] = {}

    def full_name(self, name: str, parent: str = "") -> str:
        """A template that extends its own name gets the one that it replaces."""
        if (name, parent) not in self._found:
            level, _, own = parent.partition(":")
            start = int(level) + 1 if own == name else 0
            path = PurePosixPath(name)
            levels = range(start, len(self._folders))
            found = [n for n in levels if (self._folders[n] / name).is_file()]
            if not found or path.is_absolute() or ".." in path.parts or "\\" in name:
                known = {entry.name for each in self._folders for entry in visible_entries(each)}
                remedy = suggestion(name, sorted(known - {name}))
                raise TemplateNotFound(name, f'there is no template "{name}" to use. {remedy}')
            self._found[name, parent] = f"{found[0]}:{name}"
        return self._found[name, parent]

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        level, _, name = template.partition(":")
        path = self._folders[int(level)] / name
        text = read_text(path)
        if self._folders[int(level)].parent.parent != THEMES:
            self._check_blocks(environment.parse(text, template, str(path)), path)
        return text, str(path), lambda: True

    def _check_blocks(self, template: nodes.Template, path: Path) -> None:
        """Jinja passes over a block that no parent has."""
        if not template.find(nodes.Extends):
            return
        others = (
            file for folder in self._folders for file in folder.glob("*.html") if file != path
        )
        known = {
            name for file in others for name in re.findall(r"{%-? *block +(\w+)", read_text(file))
        }
        for block in template.body:
            if isinstance(block, nodes.Block) and block.name not in known:
                message = (
                    f'there is no block "{block.name}". {suggestion(block.name, sorted(known))}'
                )
                raise error(path, message, block.lineno)


class _Sandbox(SandboxedEnvironment):
    """A theme may have been downloaded, and must not be able to run programs or reach files."""

    def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
        is_unsafe = isinstance(obj, Path | Place) or attr in ("item", "context", "files")
        # Every model has methods that read files.
        is_unsafe |= isinstance(obj, BaseModel) and callable(value)
        return not is_unsafe and super().is_safe_attribute(obj, attr, value)


class _Compiled(BytecodeCache):
    """The preview makes new `Templates` after each edit. Jinja checks that the text is the same."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := self._code.get(bucket.key):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


# Code that was compiled outside the sandbox lacks its checks, so the two must never be mixed.
_COMPILED = {Environment: _Compiled(), _Sandbox: _Compiled()}


class Templates:
    def __init__(self, themes: list[Path]) -> None:
        self._folders = [theme / "templates" for theme in themes]
        self._own = [f for f in self._folders if f.parent.parent != THEMES and f.is_dir()]
        self._loader = loader = _Loader(self._folders)
        kind = _Sandbox if self._own else Environment
        self.environment = kind(
            loader=loader,
            bytecode_cache=_COMPILED[kind],
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.environment.filters["isolated"] = isolated
        self.environment.join_path = loader.full_name  # type: ignore[method-assign, assignment]

    def render(self, name: str, **values: object) -> str:
        with self._explained():
            return self.environment.get_template(self._loader.full_name(name)).render(values)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except RelightError:
            raise
        except TemplateSyntaxError as failure:
            message = (
                f"this template cannot be read: {str(failure.message).rstrip('.')}. Fix this line."
            )
            raise error(Path(failure.filename or ""), message, failure.lineno) from None
        except Exception as failure:
            # A template can raise anything. A fault in our own is not hidden.
            for frame in reversed(traceback.extract_tb(failure.__traceback__)):
                if any(Path(frame.filename).is_relative_to(folder) for folder in self._own):
                    cause = f"there is no {failure}" if isinstance(failure, KeyError) else failure
                    said = re.sub(
                        r"(?<![.?])$", ".", re.sub(r"'[\w.]+ object'", "this", str(cause))
                    )
                    message = f"this template failed: {said} Fix or remove this line."
                    raise error(Path(frame.filename), message, frame.lineno) from None
            if self._own:
                raise error(
                    self._own[0], f"a page failed: {failure}. Check the templates here."
                ) from None
            raise
