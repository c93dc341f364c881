"""Refuse an argument of the wrong type before it can fail somewhere deep."""

import numbers
import reprlib
from typing import Any

from cosim.errors import InputError


def require(name: str, value: Any, kinds: Any, remedy: str) -> None:
    """NumPy's integers and booleans count as Python's."""
    plain = value.item() if getattr(value, "shape", None) == () else value
    is_flag_for_number = kinds is int and isinstance(plain, bool)
    if not isinstance(plain, kinds) or is_flag_for_number:
        raise InputError(f"{name} is {described(value)}.", remedy=remedy)


def require_flags(**flags: Any) -> None:
    for name, value in flags.items():
        require(name, value, numbers.Integral | None, "Give True or False.")


def described(value: Any) -> str:
    if isinstance(value, str | numbers.Number | None):
        return reprlib.repr(value)
    kind = type(value).__name__
    return f"{'an' if kind[0].lower() in 'aeiou' else 'a'} {kind}"
