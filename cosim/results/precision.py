"""How many seeds to score on.

Stopping at the first interval that is narrow enough would favour samples that happen to scatter
little, and a 95% interval would then cover the mean only about 91 times in 100. So the interval is
looked at after every second seed from the fourth on, and must be narrow enough twice.
"""

import itertools
import math
from collections.abc import Callable, Sequence

from scipy import special

from cosim.results.statistics import ci95_half_width, paired_percent

_FIRST_LOOK, _SEEDS_A_LOOK, _TIMES_NARROW = 4, 2, 2


def widest_pct(costs_usd: Sequence[Sequence[float]]) -> float | None:
    """One plan's half-width in percent of its cost, or the widest of several plans' differences."""
    if not costs_usd or len(costs_usd[0]) < 2:
        return None
    if len(costs_usd) == 1:
        mean_usd = math.fsum(costs_usd[0]) / len(costs_usd[0])
        return 100 * (ci95_half_width(costs_usd[0]) or 0.0) / (abs(mean_usd) or 1.0)
    pairs = itertools.combinations(costs_usd, 2)
    return max(
        paired_percent(own, other, math.fsum(other) / len(other) or 1.0)[1] or 0.0
        for other, own in pairs
    )


def add_seeds_until(
    width_pct_on: Callable[[int], float | None], target_pct: float, least: int, most: int
) -> int:
    """How many it took. `width_pct_on` scores on so many, or gives None if more are in vain."""
    count, times_narrow = min(max(least, _FIRST_LOOK), most), 0
    while (width_pct := width_pct_on(count)) is not None and count < most:
        times_narrow += width_pct <= target_pct
        if times_narrow >= _TIMES_NARROW and width_pct <= target_pct:
            break
        count = min(count + _SEEDS_A_LOOK, most)
    return count


def seeds_needed(width_pct: float, seeds: int, target_pct: float) -> int:
    """If further seeds scatter as these did."""
    deviation_pct = width_pct * math.sqrt(seeds) / special.stdtrit(seeds - 1, 0.975)
    count = max(seeds + 1, math.floor((special.ndtri(0.975) * deviation_pct / target_pct) ** 2))
    while special.stdtrit(count - 1, 0.975) * deviation_pct / math.sqrt(count) > target_pct:
        count += 1
    return count
