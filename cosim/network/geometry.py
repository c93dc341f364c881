"""The point of each road that is nearest to a position."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats


class Nearest(NamedTuple):
    """By shape. `share` is how far along it the point lies, and `heading` a unit vector there."""

    distance_m: Floats
    share: Floats
    point_xy: Floats
    heading: Floats


def nearest_points(shapes_xy: Sequence[Floats], position_xy: Floats) -> Nearest:
    if not shapes_xy:
        return Nearest(np.zeros(0), np.zeros(0), np.zeros((0, 2)), np.zeros((0, 2)))
    starts = np.concatenate([shape[:-1] for shape in shapes_xy])
    spans = np.concatenate([shape[1:] for shape in shapes_xy]) - starts
    spans_m = np.maximum(np.hypot(*spans.T), 1e-6)
    along = (((position_xy - starts) * spans).sum(1) / spans_m**2).clip(0, 1)
    points_xy = starts + along[:, None] * spans
    gaps_m = np.hypot(*(points_xy - position_xy).T)

    pieces = np.array([len(shape) - 1 for shape in shapes_xy])
    firsts = np.cumsum(pieces) - pieces
    best = np.lexsort((gaps_m, np.repeat(np.arange(pieces.size), pieces)))[firsts]
    before_m = np.cumsum(spans_m) - spans_m
    into_m = before_m[best] - before_m[firsts] + along[best] * spans_m[best]
    share = into_m / np.add.reduceat(spans_m, firsts)
    return Nearest(gaps_m[best], share, points_xy[best], spans[best] / spans_m[best, None])
