"""An observation as a file: a line of JSON and then its arrays, under gzip's checksum.

It is no pickle, so a folder from a stranger runs no code.
"""

import dataclasses
import gzip
import json
import zlib
from io import BufferedIOBase
from pathlib import Path
from typing import Any

import numpy as np

from cosim.simulation import observation, plan
from cosim.simulation.observation import Observation

_RECORDS = {
    name: kind
    for module in (observation, plan)
    for name, kind in vars(module).items()
    if isinstance(kind, type) and (dataclasses.is_dataclass(kind) or issubclass(kind, tuple))
}
_CHUNK = 2**20
_DAMAGE = (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, RecursionError)


def write_observation(seen: Observation, key: str, path: Path) -> None:
    """An array at a time: the traces of a large fleet in micro take hundreds of megabytes."""
    arrays: list[np.ndarray | np.generic] = []
    line = json.dumps({key: _encoded(seen, arrays)})
    with gzip.open(path, "wb", compresslevel=1) as file:
        file.write(f"{line}\n".encode())
        for array in arrays:
            file.write(array.tobytes())


def read_observation(path: Path, key: str) -> Observation | None:
    """None if it is damaged, or was written under another key."""
    try:
        with gzip.open(path, "rb") as file:
            while file.read(_CHUNK):  # The checksum is tested at the end, so go there first.
                pass
            file.seek(0)
            seen = _decoded(json.loads(file.readline())[key], file)
    except _DAMAGE:
        return None
    return seen if isinstance(seen, Observation) else None


def _encoded(value: Any, arrays: list[np.ndarray | np.generic]) -> Any:
    """A plain value as it is, and anything else as a list that begins with its kind."""
    if isinstance(value, np.ndarray | np.generic):
        arrays.append(value)
        return ["array", value.dtype.str, value.shape, value.nbytes]
    if isinstance(value, bytes):
        arrays.append(np.frombuffer(value, np.uint8))
        return ["bytes", len(value)]
    if isinstance(value, slice):
        parts: Any = (value.start, value.stop, value.step)
    elif dataclasses.is_dataclass(value):
        parts = [getattr(value, field.name) for field in dataclasses.fields(value)]
    elif isinstance(value, tuple | list):
        parts = value
    elif isinstance(value, str | int | float | None):
        return value
    else:
        raise TypeError(f"A checkpoint cannot hold a {type(value).__name__}.")
    return [type(value).__name__, *(_encoded(part, arrays) for part in parts)]


def _decoded(value: Any, arrays: BufferedIOBase) -> Any:
    if not isinstance(value, list):
        return value
    kind, *parts = value
    if kind == "bytes":
        return arrays.read(*parts)
    if kind == "array":
        dtype, shape, size = parts
        return np.frombuffer(arrays.read(size), dtype).reshape(shape).copy()[()]
    parts = [_decoded(part, arrays) for part in parts]
    if kind in ("tuple", "list"):
        return tuple(parts) if kind == "tuple" else parts
    return slice(*parts) if kind == "slice" else _RECORDS[kind](*parts)
