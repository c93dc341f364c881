"""The setting that says how a truck's charging slows as its battery fills."""

import itertools
from typing import Annotated

from pydantic import AfterValidator

Points = tuple[tuple[float, float], ...]

_MOST_POINTS = 100
_LEAST_SHARE = 0.01  # At none, a charge would never end.


def _checked(points: Points) -> Points:
    if len(points) > _MOST_POINTS:
        raise ValueError(f"should have at most {_MOST_POINTS} points")
    if not all(0 <= soc <= 1 and _LEAST_SHARE <= share <= 1 for soc, share in points):
        raise ValueError(
            f"should hold pairs of a charge from 0 to 1 and a share from {_LEAST_SHARE} to 1, "
            "such as [[0.8, 1], [1, 0.2]]"
        )
    if any(before[0] > after[0] for before, after in itertools.pairwise(points)):
        raise ValueError("should have its points in order of charge")
    return points


Taper = Annotated[Points, AfterValidator(_checked)]
