"""A Python file of the user's. It is read once, so what runs is what was keyed and saved."""

import ast
import functools
import hashlib
import importlib
import importlib.util
import linecache
import sys
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from cosim.errors import InputError
from cosim.plugins.user_function import call_user_code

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
        """The file, run afresh. A name of its own keeps it from hiding a library."""
        self._offer_neighbours()
        name = f"cosim_plugin_{self.path.stem}"
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = file = str(self.path)
        text = importlib.util.decode_source(self.sources[self.path.name])
        linecache.cache[file] = (len(text), None, text.splitlines(keepends=True), file)
        code = call_user_code(self.path.name, compile, text, file, "exec")
        call_user_code(self.path.name, exec, code, vars(module))
        return module

    def __reduce__(self) -> tuple[Any, ...]:
        return PluginFile, (self.path, self.sources)

    def _offer_neighbours(self) -> None:
        """As for a script. A long-lived process may hold earlier versions of them."""
        if len(self.sources) > 1 and str(self.path.parent) not in sys.path:
            sys.path.append(str(self.path.parent))
        paths = {str(self.path.parent / name) for name in self.sources if name != self.path.name}
        for name, module in list(sys.modules.items()) if paths else ():
            if getattr(module, "__dict__", {}).get("__file__") in paths:
                del sys.modules[name]
        importlib.invalidate_caches()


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
            waiting += package.rglob("*.py") if (package / "__init__.py").is_file() else []
            waiting += path.parent.glob(f"{module}.py")
    return PluginFile(path, sources)


def _imported(file: Path, source: bytes) -> set[str]:
    try:
        nodes = list(ast.walk(ast.parse(source, file)))
    except (SyntaxError, ValueError) as error:
        problem = f"This is not valid Python: {getattr(error, 'msg', error)}."
        line = getattr(error, "lineno", None)
        raise InputError(problem, file=file, line=line, remedy="Correct it.") from None
    names = [x.name for node in nodes if isinstance(node, ast.Import) for x in node.names]
    names += [x.module or "" for x in nodes if isinstance(x, ast.ImportFrom) and not x.level]
    return {name.partition(".")[0] for name in names} - {"cosim"}
