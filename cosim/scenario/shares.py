"""Whole-number shares of several counts, with the right total."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import TypeVar

Key = TypeVar("Key", bound=str | tuple[str | float, ...])


def scale_counts(
    counts: Mapping[Key, int] | Mapping[Key, Fraction], factor: float
) -> dict[Key, int]:
    """Each count times `factor`, rounded up or down so that the total is the nearest whole number.

    Rounding the running total spreads the remainders evenly, and sorting first keeps the order
    of the user's rows from mattering.
    """
    exact = Fraction(str(factor))  # 0.35 as typed, so that half of a truck always rounds up
    scaled, running, given = {}, Fraction(), 0
    for key in sorted(counts):
        running += counts[key]
        scaled[key] = math.floor(running * exact + Fraction(1, 2)) - given
        given += scaled[key]
    return {key: scaled[key] for key in counts}
