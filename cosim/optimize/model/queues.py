"""A fluid queue for each row, bin by bin, and its derivative.

A server with a backlog W works at the share W / (W + k) of its capacity, where k says how random
the arrivals are. Below capacity that gives the Pollaczek-Khinchine wait, and above it a backlog
that grows by the overload. So one more truck delays those behind it by its own headway until the
queue clears, and the step from one regime to the other is smooth.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from cosim.arrays import Floats

_NO_CAPACITY = 1e-12


class TimedServer(Protocol):
    """One whose capacity changes so much that a wait outlasts it."""

    @property
    def first_backlog(self) -> float: ...

    def waits(self, backlog: Floats) -> tuple[Floats, Floats, Floats]: ...


@dataclass(frozen=True, eq=False)
class Queues:
    """By row and bin. `carried` is the share of any extra backlog that outlasts the bin.

    The slopes are those of the wait, in the backlog at the bin's beginning and at its end.
    """

    wait_s: Floats
    carried: Floats
    begin_slope: Floats
    end_slope: Floats

    def cost_of_work(self, usd_per_s: Floats) -> Floats:
        """What one more unit of arriving work costs, given what a second of each wait does."""
        begin_usd, end_usd = (usd_per_s * self.begin_slope).T, (usd_per_s * self.end_slope).T
        carried, cost_usd = self.carried.T, np.empty_like(end_usd)
        later_usd = np.zeros(end_usd.shape[1])
        for index in reversed(range(len(end_usd))):
            cost_usd[index] = carried[index] * (end_usd[index] + later_usd)
            later_usd = cost_usd[index] + begin_usd[index]
        return cost_usd.T


def run_queues(
    work: Floats,
    capacity_per_s: Floats,
    randomness: Floats,
    bin_s: float,
    timed: Mapping[int, TimedServer] | None = None,
) -> Queues:
    """A bin's wait is the mean of those at its two ends. `timed` is by row."""
    first, timed = np.zeros(len(work)), timed or {}
    first[list(timed)] = [server.first_backlog for server in timed.values()]
    backlog, carried = run_backlogs(work, capacity_per_s * bin_s, randomness, first)
    begin_slope = end_slope = 1 / (2 * np.maximum(capacity_per_s, _NO_CAPACITY))
    wait_s = (backlog[:, :-1] + backlog[:, 1:]) * end_slope
    if timed:
        begin_slope = end_slope.copy()
    for row, server in timed.items():
        wait_s[row], begin_slope[row], end_slope[row] = server.waits(backlog[row])
    return Queues(wait_s, carried, begin_slope, end_slope)


def run_backlogs(
    work: Floats, can_serve: Floats, randomness: Floats, first: Floats
) -> tuple[Floats, Floats]:
    """Implicit Euler steps. They give the backlog at each bin's ends, and the share `carried`."""
    by_bin, can_serve = (np.ascontiguousarray(x.T) for x in (work, can_serve))
    backlog, carried = np.zeros((len(by_bin) + 1, len(work))), np.empty_like(by_bin)
    backlog[0] = first
    for index, (arriving, served) in enumerate(zip(by_bin, can_serve, strict=True)):
        total = backlog[index] + arriving
        spare = randomness + served - total
        root = np.sqrt(spare**2 + 4 * randomness * total)
        # Of the two forms of the root, each loses its digits on one side.
        backlog[index + 1] = np.where(
            spare > 0, 2 * randomness * total / (root + np.abs(spare)), (root - spare) / 2
        )
        carried[index] = (backlog[index + 1] + randomness) / root
    return backlog.T, carried.T
