"""A grid's values given as a range: { from = 0, to = 1, step = 0.25 }."""

import math
from decimal import Decimal
from typing import Any

from cosim.errors import InputError, quoted

_KEYS = ("from", "to", "step")
_SYNONYMS = ("start", "stop", "end", "min", "max", "by")  # Known only so as to be corrected.
_EXAMPLE = "Write { from = 0, to = 1, step = 0.25 }."


def is_range(value: Any) -> bool:
    """[time] has a start and an end, and [optimizer] a step, so those alone make no range."""
    if not isinstance(value, dict) or any(isinstance(x, list | dict) for x in value.values()):
        return False
    keys = value.keys()
    is_misspelt = len(keys) > 1 and keys <= {*_KEYS, *_SYNONYMS} and keys != {"start", "end"}
    return is_misspelt or {"from", "to"} <= keys


def range_values(given: dict[str, Any], most: int) -> list[int] | list[float]:
    """Both ends count. The step may be left out between whole numbers, and is then 1."""
    if unknown := [key for key in given if key not in _KEYS]:
        raise InputError(f"has {quoted(unknown)}.", remedy=_EXAMPLE)
    is_whole = all(type(value) is int for value in given.values())
    given = {"step": 1} | given if is_whole else given
    for key in _KEYS:
        value = given.get(key)
        if not (type(value) is int or (type(value) is float and math.isfinite(value))):
            raise InputError(f"needs a number as its '{key}'.", remedy=_EXAMPLE)
    # In decimals, or three steps of 0.1 would be 0.30000000000000004.
    first, last, step = (Decimal(repr(given[key])) for key in _KEYS)
    if not step or (last - first) / step < 0:
        raise InputError(f"never gets from {first} to {last} in steps of {step}.", remedy=_EXAMPLE)
    if (count := int((last - first) / step) + 1) > most:
        raise InputError(f"has more than the limit of {most:,} values.", remedy="Raise its step.")
    values = [first + step * number for number in range(count)]
    return [int(x) for x in values] if is_whole else [float(x) for x in values]
