"""A function that a script or a notebook hands over, which may exist in no file."""

import contextlib
import hashlib
import inspect
import io
import sys
import sysconfig
from collections.abc import Callable
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import cloudpickle

from cosim.errors import InputError
from cosim.plugins.user_function import UserFunction

_NOT_THE_USERS = [
    *(Path(sysconfig.get_path(name)) for name in ("stdlib", "purelib", "platlib")),
    Path(__file__).parents[1],
]


class _ByValue:
    """Pickles with all that it refers to, whichever pickler an executor uses."""

    def __init__(self, name: str, function: Callable[..., Any]) -> None:
        self._name, self._function = name, function

    def __call__(self, *arguments: Any) -> Any:
        return self._function(*arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        try:
            return _restored, (self._name, cloudpickle.dumps(self._function))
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


def name_of(function: Callable[..., Any]) -> str:
    inner = getattr(function, "func", function)  # That of a functools.partial.
    return getattr(inner, "__name__", type(inner).__name__).strip("<>")


def _sha256(function: Callable[..., Any]) -> str:
    """Of its code, and of the functions and values that it refers to."""
    stream = io.BytesIO()
    try:
        _Fingerprinter(stream).dump(function)
    except Exception:  # It cannot travel either, so it can only be a method run on the spot.
        stream.write(repr(function).encode())
    return hashlib.sha256(stream.getvalue()).hexdigest()


class _Fingerprinter(cloudpickle.Pickler):
    """Leaves out what differs between two sessions, and adds what a pickle only names."""

    def persistent_id(self, value: Any) -> Any:
        if isinstance(value, CodeType):  # Not its file and line, which a notebook changes.
            return value.co_code, value.co_consts, value.co_names, value.co_varnames
        if isinstance(value, set | frozenset):
            return sorted(value, key=repr)
        if isinstance(value, FunctionType | type | ModuleType) and (file := _own_file(value)):
            return getattr(value, "__qualname__", value.__name__), file.read_bytes(), _bound(value)
        return None


def _bound(value: Any) -> list[Any]:
    """What a function that was made inside another holds on to."""
    cells = [cell.cell_contents for cell in getattr(value, "__closure__", None) or ()]
    return [getattr(value, "__defaults__", None), *(x for x in cells if x is not value)]


def _own_file(value: Any) -> Path | None:
    """The user's module that defines it, unless that is the script or the notebook itself."""
    module = value if isinstance(value, ModuleType) else sys.modules.get(value.__module__)
    name = getattr(module, "__file__", None)
    if not name or module is sys.modules["__main__"]:
        return None
    return None if any(map(Path(name).is_relative_to, _NOT_THE_USERS)) else Path(name)
