"""The options found so far: the variables of the LP. A vector of flows has an entry for each."""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.problem import Problem
from cosim.simulation.plan import Option


@dataclass(frozen=True, eq=False)
class OptionSet:
    problem: Problem
    options: tuple[Option, ...] = ()

    def __len__(self) -> int:
        return len(self.options)

    @functools.cached_property
    def pair(self) -> Ints:
        return np.array([option.pair for option in self.options])

    @functools.cached_property
    def pool(self) -> Ints:
        """Each option's index in the fleet, whose pools are trucks of one origin and type."""
        scenario = self.problem.scenario
        index = {pool: number for number, pool in enumerate(scenario.fleet)}
        return np.array([index[scenario.pairs[x.pair].origin, x.truck_type] for x in self.options])

    @functools.cached_property
    def group(self) -> Ints:
        """A number for each pair and truck type."""
        return np.unique(self.pair * self.pool_sizes.size + self.pool, return_inverse=True)[1]

    @functools.cached_property
    def span_s(self) -> Floats:
        """The length of each option's slot. A single moment counts as a second."""
        return np.array([max(option.end_s - option.begin_s, 1.0) for option in self.options])

    @functools.cached_property
    def containers(self) -> Floats:
        return np.array([pair.containers for pair in self.problem.scenario.pairs], dtype=float)

    @functools.cached_property
    def pool_sizes(self) -> Floats:
        return np.array(list(self.problem.scenario.fleet.values()), dtype=float)

    def extended(self, more: Iterable[Option]) -> "OptionSet":
        """The old options keep their places, so `padded` carries flows over."""
        options = tuple(dict.fromkeys((*self.options, *more)))
        return self if len(options) == len(self) else OptionSet(self.problem, options)

    def padded(self, flows: Floats) -> Floats:
        return np.pad(flows, (0, len(self) - flows.size))

    def flows_of(self, trucks: Mapping[Option, float]) -> Floats:
        return np.array([trucks.get(option, 0) for option in self.options], dtype=float)

    def spread(self, flows: Floats, weights: Floats) -> Floats:
        """The same trucks for each pair and type, shared among its options by weight."""
        totals, group = np.bincount(self.group, flows), self.group
        return totals[group] * weights / np.bincount(group, weights)[group]
