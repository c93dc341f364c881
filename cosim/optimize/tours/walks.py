"""Drive many routes through the link model at once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.problem import Problem
from cosim.optimize.tours.routes import Route


class Pace(NamedTuple):
    """One movement of the first few walks. A truck lies `heavier` toward the next profile."""

    profile: Ints
    heavier: Floats
    movement: Ints
    share: Floats
    clock_s: Floats
    bin: Ints

    def of(self, by_profile: Floats) -> Floats:
        """From a table by profile, movement and bin."""
        figure = by_profile[self.profile, self.movement, self.bin]
        if self.heavier.any():
            after = np.minimum(self.profile + 1, len(by_profile) - 1)
            figure += self.heavier * (by_profile[after, self.movement, self.bin] - figure)
        return self.share * figure


class Walks:
    """The longest go first, so that those still under way are always the first few."""

    def __init__(
        self, problem: Problem, routes: Sequence[Route], route: Ints, depart_s: Floats
    ) -> None:
        lengths = np.array([x.movements.size for x in routes])
        self._problem, self._order = problem, np.argsort(-lengths[route], kind="stable")
        route, self.clock_s = route[self._order], depart_s[self._order].astype(float)
        self._first = (np.cumsum(lengths) - lengths)[route]
        self._under_way = np.searchsorted(
            -lengths[route], -np.arange(lengths[route].max(initial=0))
        )
        self._movement = np.concatenate([x.movements for x in routes])
        self._share = np.concatenate([x.shares for x in routes])
        self._profile = np.array([x.loaded.row for x in routes])[route]
        self._heavier = np.array([x.loaded.share for x in routes])[route]

    def paces(self, time_s: Floats) -> Iterator[Pace]:
        """`time_s` is by movement and bin, for the fastest trucks."""
        for position, count in enumerate(self._under_way):
            visit, clock_s = self._first[:count] + position, self.clock_s[:count]
            profile = self._profile[:count]
            movement, share = self._movement[visit], self._share[visit]
            own_bin = self._problem.bins.index(clock_s).clip(0, time_s.shape[1] - 1)
            yield Pace(profile, self._heavier[:count], movement, share, clock_s.copy(), own_bin)
            clock_s += share * (
                time_s[movement, own_bin] + self._problem.slower_s[profile, movement]
            )

    def in_order(self, values: Floats) -> Floats:
        return values[self._order]

    def as_given(self, values: Floats) -> Floats:
        """In the order in which the walks were asked for."""
        return values[np.argsort(self._order)]
