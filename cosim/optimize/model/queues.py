"""A fluid queue for each row, bin by bin, and its derivative.

A server with a backlog W works at the share W / (W + k) of its capacity, where k says how random
the arrivals are. Below capacity that gives the Pollaczek-Khinchine wait, and above it a backlog
that grows by the overload. So one more truck delays those behind it by its own headway until the
queue clears, and the step from one regime to the other is smooth.
"""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats


@dataclass(frozen=True, eq=False)
class Queues:
    """By row and bin. `carried` is the share of any extra backlog that outlasts the bin."""

    wait_s: Floats
    carried: Floats
    capacity_per_s: Floats

    def cost_of_work(self, usd_per_s: Floats) -> Floats:
        """What one more unit of arriving work costs, given what a second of each wait does."""
        half_usd = (usd_per_s / (2 * self.capacity_per_s)).T
        carried, cost_usd = self.carried.T, np.empty_like(half_usd)
        later_usd = np.zeros(half_usd.shape[1])
        for index in reversed(range(len(half_usd))):
            cost_usd[index] = carried[index] * (half_usd[index] + later_usd)
            later_usd = cost_usd[index] + half_usd[index]
        return cost_usd.T


def run_queues(work: Floats, capacity_per_s: Floats, randomness: Floats, bin_s: float) -> Queues:
    """Implicit Euler steps, from empty. A bin's wait is the mean of those at its two ends."""
    by_bin, can_serve = (np.ascontiguousarray(x.T) for x in (work, capacity_per_s * bin_s))
    backlog, carried = np.zeros((len(by_bin) + 1, len(work))), np.empty_like(by_bin)
    for index, (arriving, served) in enumerate(zip(by_bin, can_serve, strict=True)):
        total = backlog[index] + arriving
        spare = randomness + served - total
        root = np.sqrt(spare**2 + 4 * randomness * total)
        # Of the two forms of the root, each loses its digits on one side.
        backlog[index + 1] = np.where(
            spare > 0, 2 * randomness * total / (root + np.abs(spare)), (root - spare) / 2
        )
        carried[index] = (backlog[index + 1] + randomness) / root
    wait_s = (backlog[:-1] + backlog[1:]) / (2 * capacity_per_s.T)
    return Queues(wait_s.T, carried.T, capacity_per_s)
