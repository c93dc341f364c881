"""Run a plugin and the modules beside it from their saved sources, apart from all others.

Python's own import would share a module called `params` between two plugins, and would keep its
first version for as long as the process lives.
"""

import builtins
import importlib.util
import linecache
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

from cosim.plugins.user_function import call_user_code


class PluginModules:
    def __init__(self, folder: Path, sources: Mapping[str, bytes], prefix: str) -> None:
        self._folder, self._sources, self._prefix = folder, sources, prefix
        self._loaded: dict[str, ModuleType] = {}

    def run(self, name: str, file: str) -> ModuleType:
        module = self._loaded[name] = ModuleType(f"{self._prefix}.{name}")
        sys.modules[module.__name__] = module  # Dataclasses and pickles look for it there.
        module.__package__ = name if file.endswith("__init__.py") else name.rpartition(".")[0]
        module.__file__ = path = str(self._folder / file)
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": self._import}
        text = importlib.util.decode_source(self._sources.get(file, b""))
        linecache.cache[path] = (len(text), None, text.splitlines(keepends=True), path)
        call_user_code(file, exec, call_user_code(file, compile, text, path, "exec"), vars(module))
        return module

    def _import(
        self,
        name: str,
        names: Any = None,
        _: Any = None,
        wanted: Sequence[str] = (),
        level: int = 0,
    ) -> ModuleType:
        """Stands in for `__import__`."""
        if level:
            name = importlib.util.resolve_name("." * level + name, names["__package__"])
        top = name.partition(".")[0]
        if not self._file_of(top) or not (module := self._own(name)):
            return builtins.__import__(name, None, None, wanted or ())
        for part in wanted or ():
            self._own(f"{name}.{part}")
        return module if wanted else self._loaded[top]

    def _own(self, name: str) -> ModuleType | None:
        if name not in self._loaded and (file := self._file_of(name)):
            parent, _, part = name.rpartition(".")
            package = self._own(parent) if parent else None
            module = self._loaded.get(name) or self.run(name, file)
            if package:
                setattr(package, part, module)
        return self._loaded.get(name)

    def _file_of(self, name: str) -> str | None:
        stem = name.replace(".", "/")
        if any(file.startswith(f"{stem}/") for file in self._sources):
            return f"{stem}/__init__.py"  # It need not exist.
        return f"{stem}.py" if f"{stem}.py" in self._sources else None
