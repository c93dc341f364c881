"""Seeds and error bars."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from cosim.optimize.seeds import search_seeds

_ROUNDING = 1e-5


def scoring_seeds(search_seed: int, count: int) -> list[int]:
    """Distinct seeds that the search never used. More replications extend the same list.

    They are drawn rather than counted on, so that runs with seeds 1 and 2 share none.
    """
    generator = np.random.PCG64(search_seed)  # Its raw stream is the same in every NumPy release.
    seeds: dict[int, None] = {}
    while len(seeds) < count:
        if (seed := int(generator.random_raw()) >> 33) not in search_seeds(search_seed):
            seeds[seed] = None
    return list(seeds)


def ci95_half_width(values: Sequence[float]) -> float | None:
    """Student's interval for the mean. One value has none."""
    if len(values) < 2:
        return None
    standard_error = np.std(values, ddof=1) / np.sqrt(len(values))
    return float(special.stdtrit(len(values) - 1, 0.975) * standard_error)


def no_seed_matters(half_width: float | None) -> bool:
    """Whether several seeds gave one value, so that the interval says nothing about chance."""
    return half_width is not None and half_width < _ROUNDING


def paired_percent(
    costs_usd: ArrayLike, others_usd: ArrayLike, base_usd: float | None = None
) -> tuple[float, float | None]:
    """How much dearer the first plan is, seed by seed: the mean and its interval's half-width.

    Both are in percent of `base_usd`, or else of the other plan's mean cost.
    """
    costs, others = np.asarray(costs_usd, dtype=float), np.asarray(others_usd, dtype=float)
    if costs.shape != others.shape:
        raise ValueError(f"Costs on {costs.size} seeds cannot be paired with {others.size}.")
    percents = 100 * (costs - others) / (base_usd or others.mean())
    return float(percents.mean()), ci95_half_width(percents.tolist())
