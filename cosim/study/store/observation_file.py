"""An observation as bytes: a line of JSON and then its arrays, under gzip's checksum.

It is no pickle, so a folder from a stranger runs no code.
"""

import dataclasses
import gzip
import io
import json
import zlib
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
_DAMAGE = (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, RecursionError)


def to_bytes(seen: Observation, key: str) -> bytes:
    arrays = io.BytesIO()
    line = json.dumps({key: _encoded(seen, arrays)}).encode()
    return gzip.compress(line + b"\n" + arrays.getvalue(), compresslevel=1, mtime=0)


def from_bytes(content: bytes, key: str) -> Observation | None:
    """None if it is damaged, or was written under another key."""
    try:
        stream = io.BytesIO(gzip.decompress(content))
        seen = _decoded(json.loads(stream.readline())[key], stream)
    except _DAMAGE:
        return None
    return seen if isinstance(seen, Observation) else None


def _encoded(value: Any, arrays: io.BytesIO) -> Any:
    """A plain value as it is, and anything else as a list that begins with its kind."""
    if isinstance(value, np.ndarray | np.generic):
        size = arrays.write(value.tobytes())
        return ["array", value.dtype.str, value.shape, size]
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


def _decoded(value: Any, arrays: io.BytesIO) -> Any:
    if not isinstance(value, list):
        return value
    kind, *parts = value
    if kind == "array":
        dtype, shape, size = parts
        return np.frombuffer(arrays.read(size), dtype).reshape(shape).copy()[()]
    parts = [_decoded(part, arrays) for part in parts]
    if kind in ("tuple", "list"):
        return tuple(parts) if kind == "tuple" else parts
    return slice(*parts) if kind == "slice" else _RECORDS[kind](*parts)
