"""A function that a script or a notebook hands over, which may exist in no file."""

import contextlib
import hashlib
import inspect
import io
import os
import sys
import sysconfig
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

import cloudpickle

from cosim.errors import InputError
from cosim.plugins.user_function import UserFunction

_OURS_AND_PYTHONS = (f"{Path(__file__).parents[1]}{os.sep}", sysconfig.get_path("stdlib"))
_REGISTRY = threading.RLock()


class _ByValue:
    """Pickles with all that it refers to, whichever pickler an executor uses."""

    def __init__(self, name: str, function: Callable[..., Any]) -> None:
        self._name, self.function = name, function

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        try:
            with _users_modules_by_value():
                return _restored, (self._name, cloudpickle.dumps(self.function))
        except Exception as error:  # Each kind of object refuses in its own way.
            raise InputError(
                f"{self._name} cannot be sent to a worker process: {error}.",
                remedy="Let it open its files and connections itself, when it is called.",
            ) from None


def _restored(name: str, pickled: bytes) -> _ByValue:
    return _ByValue(name, cloudpickle.loads(pickled))


def from_callable(function: Callable[..., Any], name: str) -> UserFunction:
    sources = {}
    with contextlib.suppress(OSError, TypeError):  # A plain console keeps no source.
        sources[f"{name}.py"] = inspect.getsource(function).encode()
    return UserFunction(name, _sha256(function), sources, _ByValue(name, function))


def as_it_is_now(known: UserFunction) -> UserFunction:
    """A value that it refers to may have been changed since it was handed over."""
    assert isinstance(known.function, _ByValue)
    return from_callable(known.function.function, known.name)


def name_of(function: Callable[..., Any]) -> str:
    inner = getattr(function, "func", function)  # That of a functools.partial.
    return getattr(inner, "__name__", type(inner).__name__).strip("<>")


def _sha256(function: Callable[..., Any]) -> str:
    """Of its code, and of the functions and values that it refers to."""
    stream = io.BytesIO()
    try:
        with _users_modules_by_value():
            _Fingerprinter(stream).dump(function)
    except Exception:  # It cannot travel either, so it can only be a method run on the spot.
        stream.write(repr(function).encode())
    return hashlib.sha256(stream.getvalue()).hexdigest()


class _Fingerprinter(cloudpickle.Pickler):
    """Leaves out what differs between two processes that hold the same code."""

    def __init__(self, stream: io.BytesIO) -> None:
        super().__init__(stream)
        self._classes: set[type] = set()

    def persistent_id(self, value: Any) -> Any:
        if isinstance(value, CodeType):  # Not its file and line, which a notebook changes.
            return value.co_code, value.co_consts, value.co_names, value.co_varnames
        if isinstance(value, set | frozenset):
            return sorted(value, key=repr)
        if isinstance(value, type) and _is_users(sys.modules.get(value.__module__)):
            if value in self._classes:  # Its methods may refer to it.
                return value.__qualname__
            self._classes.add(value)
            parts = {x: y for x, y in vars(value).items() if callable(y) or x[0] != "_"}
            return value.__qualname__, value.__bases__, parts
        return None


@contextlib.contextmanager
def _users_modules_by_value() -> Iterator[None]:
    """By name alone, a worker would import them afresh, and lose what has been set in them."""
    with _REGISTRY:
        known = cloudpickle.list_registry_pickle_by_value()
        own = {x for name, x in list(sys.modules.items()) if _is_users(x) and x.__name__ == name}
        added = [module for module in own if module.__name__ not in known]
        for module in added:
            cloudpickle.register_pickle_by_value(module)
        try:
            yield
        finally:
            for module in added:
                cloudpickle.unregister_pickle_by_value(module)


def _is_users(module: Any) -> bool:
    names = vars(module) if type(module) is ModuleType else {}
    file = names.get("__file__") or ""
    is_installed = file.startswith(_OURS_AND_PYTHONS) or f"-packages{os.sep}" in file
    return names.get("__name__") == "__main__" or (file.endswith(".py") and not is_installed)
