"""The user's code that one call or command was given, by the names that files use for it."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path
from cosim.plugins.live_function import as_it_is_now, from_callable, name_of
from cosim.plugins.plugin_file import FileFunction, PluginFile, read_plugin_file
from cosim.plugins.user_function import UserFunction

Plugin = str | os.PathLike[str] | Callable[..., Any]


@dataclass(frozen=True, eq=False)
class Plugins:
    """A file's functions are named `file:function`, and any other by its own name."""

    files: dict[str, PluginFile] = field(default_factory=dict)
    functions: dict[str, UserFunction] = field(default_factory=dict)

    def plus(self, plugins: Iterable[Plugin]) -> "Plugins":
        more = self
        for plugin in plugins:
            more = more.with_function(plugin)[0] if callable(plugin) else more._with_file(plugin)
        return more

    def with_function(self, function: Callable[..., Any]) -> tuple["Plugins", str]:
        """Also the name that it goes by: its own, with a number if another function has that."""
        name, number = name_of(function), 1
        new = from_callable(function, name)
        while self.functions.get(new.name, new) != new:
            new = from_callable(function, f"{name}-{(number := number + 1)}")
        return Plugins(self.files, self.functions | {new.name: new}), new.name

    @property
    def paths(self) -> list[Path]:
        return [file.path.parent / name for file in self.files.values() for name in file.sources]

    def read_again(self) -> "Plugins":
        return Plugins(functions=self.functions).plus(file.path for file in self.files.values())

    def rehashed(self) -> "Plugins":
        return Plugins(self.files, {name: as_it_is_now(x) for name, x in self.functions.items()})

    def function(self, name: str) -> UserFunction:
        """A file runs here, when one of its functions is first asked for."""
        if name in self.functions:
            return self.functions[name]
        stem, _, attribute = name.rpartition(":")
        if stem not in self.files:
            raise InputError(
                f"'{name}' names code that was not loaded.", remedy=self._remedy(stem, attribute)
            )
        file = self.files[stem]
        offered = [key for key, value in vars(file.module).items() if callable(value)]
        if attribute not in offered:
            problem = f"{file.path.name} has no function '{attribute}'."
            raise InputError(
                problem, remedy=did_you_mean(attribute, offered) or "Correct the name."
            )
        return UserFunction(name, file.sha256, file.sources, FileFunction(file, attribute))

    def _with_file(self, name: str | os.PathLike[str]) -> "Plugins":
        new = read_plugin_file(user_path(Path(name)))
        if (other := self.files.get(new.path.stem, new)).path != new.path:
            raise InputError(
                f"{other.path} has the same name.", file=new.path, remedy="Rename one."
            )
        return Plugins(self.files | {new.path.stem: new}, self.functions)

    def _remedy(self, stem: str, attribute: str) -> str:
        if stem:
            return did_you_mean(stem.removesuffix(".py"), self.files) or (
                f"If you trust it, give --plugin {stem}.py, or plugins=['{stem}.py'] in Python."
            )
        file = next(iter(self.files), "FILE")
        return f"Write it as {file}:{attribute}, or give the function itself in plugins=[...]."
