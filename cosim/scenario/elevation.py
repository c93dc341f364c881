"""A road's grade, from the heights that a vehicle logged along it."""

import numpy as np

from cosim.arrays import Floats

_SPAN_M = 100.0  # Logged heights are too coarse to show the rise from one sample to the next.


def grade_along(distance_m: Floats, height_m: Floats) -> Floats:
    """The mean grade around each sample of one stretch of driving. A height may be NaN."""
    known = ~np.isnan(height_m)
    # A vehicle that stands logs many heights for one place.
    places_m, place = np.unique(distance_m[known], return_inverse=True)
    if places_m.size < 2:
        return np.zeros(distance_m.size)
    heights_m = np.bincount(place, height_m[known]) / np.bincount(place)
    behind_m, ahead_m = (
        np.clip(distance_m + side * _SPAN_M / 2, places_m[0], places_m[-1]) for side in (-1, 1)
    )
    rise_m = np.interp(ahead_m, places_m, heights_m) - np.interp(behind_m, places_m, heights_m)
    return np.divide(rise_m, ahead_m - behind_m, out=np.zeros_like(rise_m), where=rise_m != 0)
