"""Keep a few of many things, so that their sums stay right."""

import numpy as np

from cosim.arrays import Floats, Ints


def thin(importance: Floats, budget: int) -> tuple[Ints, Floats]:
    """Systematic sampling in proportion to importance, which needs no random numbers.

    Returns about `budget` indices, and for each the number of items that it stands for.
    """
    chance = (importance > 0).astype(float)
    if chance.sum() > budget:
        falling = np.sort(importance)[::-1]
        # The most important are certain; the rest share what is left of the budget.
        cutoffs = np.cumsum(falling[::-1])[::-1][:budget] / np.arange(budget, 0, -1)
        chance = np.minimum(importance / cutoffs.min(), 1)
    kept = np.flatnonzero(np.diff(np.floor(np.cumsum(chance) + 0.5), prepend=0))
    return kept, 1 / chance[kept]
