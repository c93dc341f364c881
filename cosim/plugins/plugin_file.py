"""A Python file of the user's. It is read once, so what runs is what was keyed and saved."""

import ast
import functools
import hashlib
import importlib
import importlib.util
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from cosim.errors import InputError
from cosim.plugins.modules import PluginModules

MOST_PLUGIN_BYTES = 10_000_000


@dataclass(frozen=True, eq=False)
class PluginFile:
    """`sources` holds the file, and the modules beside it that it imports, by relative name."""

    path: Path
    sources: dict[str, bytes]

    @functools.cached_property
    def sha256(self) -> str:
        whole = hashlib.sha256()
        for name, source in sorted(self.sources.items()):
            whole.update(name.encode() + hashlib.sha256(source).digest())
        return whole.hexdigest()

    @functools.cached_property
    def module(self) -> ModuleType:
        modules = PluginModules(self.path.parent, self.sources, f"cosim_plugin_{self.sha256[:12]}")
        return modules.run("__plugin__", self.path.name)

    def __reduce__(self) -> tuple[Any, ...]:
        return PluginFile, (self.path, self.sources)


@dataclass(frozen=True)
class FileFunction:
    """It travels to a worker as the file's source, which runs there at the first call."""

    file: PluginFile
    name: str

    def __call__(self, *arguments: Any) -> Any:
        return getattr(self.file.module, self.name)(*arguments)


def read_plugin_file(path: Path) -> PluginFile:
    """Nothing in it runs yet."""
    if not path.is_file() or path.suffix.lower() != ".py":
        problem = "A plugin is a Python file." if path.exists() else "There is no such file."
        raise InputError(problem, file=path, remedy="Name a .py file.")
    path, sources = path.resolve(), dict[str, bytes]()
    waiting = [path]
    while waiting:
        file = waiting.pop()
        if (name := file.relative_to(path.parent).as_posix()) in sources:
            continue
        if file.stat().st_size + sum(map(len, sources.values())) > MOST_PLUGIN_BYTES:
            problem = f"With its modules, it is over the limit of {MOST_PLUGIN_BYTES // 10**6} MB."
            raise InputError(problem, file=path, remedy="Keep data in a file of its own.")
        sources[name] = file.read_bytes()
        for module in _imported(file, sources[name]):
            package = path.parent / module
            # As in Python, a folder with no __init__.py gives way to an installed package.
            if (package / "__init__.py").is_file() or (
                package.is_dir() and not _is_installed(module)
            ):
                waiting += package.rglob("*.py")
            waiting += path.parent.glob(f"{module}.py")
    return PluginFile(path, sources)


def _is_installed(module: str) -> bool:
    spec = None if module == "__main__" else importlib.util.find_spec(module)
    return bool(spec and spec.origin)


def _imported(file: Path, source: bytes) -> set[str]:
    try:
        nodes = list(ast.walk(ast.parse(source, file)))
    except (SyntaxError, ValueError) as error:
        problem = f"This is not valid Python: {getattr(error, 'msg', error)}."
        line = getattr(error, "lineno", None)
        raise InputError(problem, file=file, line=line, remedy="Correct it.") from None
    names = [x.name for node in nodes if isinstance(node, ast.Import) for x in node.names]
    names += [x.module or "" for x in nodes if isinstance(x, ast.ImportFrom) and not x.level]
    return {name.partition(".")[0] for name in names} - {"cosim", ""}
