"""Tables by row and time bin. A bin's figure holds at its middle, and is linear in between."""

import numpy as np
from scipy import ndimage

from cosim.arrays import Floats, Ints
from cosim.scenario.clock import Intervals


def straddle(time_s: Floats, bins: Intervals, count: int) -> tuple[Ints, Floats]:
    """The bin whose middle comes before each time, and the share that belongs to the next."""
    position = np.clip((time_s - bins.start_s) / bins.length_s - 0.5, 0, count - 1)
    before = np.minimum(position.astype(np.int64), count - 2)
    return before, position - before


def add_up(
    rows: Ints, time_s: Floats, values: Floats | float, bins: Intervals, shape: tuple[int, int]
) -> Floats:
    before, share = straddle(time_s, bins, shape[1])
    cells, size = rows * shape[1] + before, shape[0] * shape[1]
    totals = np.bincount(cells, values * (1 - share), size)
    return (totals + np.bincount(cells + 1, values * share, size)).astype(float).reshape(shape)


def look_up(table: Floats, rows: Ints, time_s: Floats, bins: Intervals) -> Floats:
    before, share = straddle(time_s, bins, table.shape[1])
    return table[rows, before] * (1 - share) + table[rows, before + 1] * share


def denoised(totals: Floats, weights: Floats, variance: Floats, reach: int) -> Floats:
    """Weighted means that vary with time only as far as each row shows more than its noise.

    `variance` is that of a unit weight. Means are taken over `reach` bins on either side.
    """
    kernel = 1 - np.abs(np.arange(-reach, reach + 1)) / (reach + 1)
    near_total, near_weight, near_squares = (
        ndimage.convolve1d(values, weighting, axis=1, mode="constant")
        for values, weighting in ((totals, kernel), (weights, kernel), (weights, kernel**2))
    )
    row_weight = np.maximum(weights.sum(axis=1, keepdims=True), 1e-9)
    mean = totals.sum(axis=1, keepdims=True) / row_weight
    near_weight = np.maximum(near_weight, 1e-9)
    departure = near_total / near_weight - mean
    noise = variance[:, None] * np.maximum(near_squares, 1e-9) / near_weight**2
    signal = ((departure**2 - noise) * weights).sum(axis=1, keepdims=True).clip(min=0) / row_weight
    return mean + departure * signal / np.maximum(signal + noise, 1e-12) * (near_weight > 1e-9)
