"""Seeds and error bars."""

from collections.abc import Sequence

import numpy as np
from scipy import special

from cosim.optimize.seeds import search_seeds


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
