"""The options found so far: the variables of the LP. A vector of flows has an entry for each."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.network.paths import LinkCosts
from cosim.optimize.problem import Problem
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.plan import Option


@dataclass(frozen=True, eq=False)
class OptionSet:
    problem: Problem
    options: tuple[Option, ...] = ()

    def __len__(self) -> int:
        return len(self.options)

    @functools.cached_property
    def pair(self) -> Ints:
        """Each option's index in the scenario's pairs."""
        pairs = self.problem.scenario.pairs
        index = {(pair.origin, pair.destination): number for number, pair in enumerate(pairs)}
        return np.array([index[option.origin, option.destination] for option in self.options])

    @functools.cached_property
    def pool(self) -> Ints:
        """Each option's index in the fleet, whose pools are trucks of one origin and type."""
        index = {pool: number for number, pool in enumerate(self.problem.scenario.fleet)}
        return np.array([index[option.origin, option.truck_type] for option in self.options])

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

    def costs_usd(self, link_costs: Mapping[str, LinkCosts]) -> Floats:
        middle_s = self.problem.intervals.middle_s
        return np.array(
            [
                link_costs[option.truck_type].path_cost_usd(option.path, middle_s(option.interval))
                for option in self.options
            ]
        )


def cheapest_options(problem: Problem, link_costs: Mapping[str, LinkCosts]) -> list[Option]:
    """The paper's step 4: the route of least cost for each pair, truck type and interval."""
    node_links = problem.service.node_links
    destinations = defaultdict(list)
    for pair in problem.scenario.pairs:
        destinations[pair.origin].append(pair.destination)
    found = []
    for (origin, truck_type), trucks in problem.scenario.fleet.items():
        ends = [node_links[destination] for destination in destinations[origin]]
        for interval in range(problem.intervals.count if trucks and ends else 0):
            depart_s = problem.intervals.middle_s(interval)
            paths = link_costs[truck_type].cheapest_paths(node_links[origin], ends, depart_s)
            found += [
                Option(origin, destination, truck_type, interval, paths[node_links[destination]])
                for destination in destinations[origin]
            ]
    return found


def first_flows(problem: Problem) -> tuple[OptionSet, Floats]:
    """The paper's step 1: free-flow cheapest routes, with types in the fleet's proportions.

    The paper does not say when those trucks leave. Here they spread evenly over time.
    """
    options = OptionSet(problem).extended(cheapest_options(problem, problem.free_flow_costs()))
    fleet, intervals = problem.scenario.fleet, problem.intervals
    shares = []
    for option in options.options:
        at_origin = sum(fleet[option.origin, truck_type] for truck_type in TRUCK_TYPES)
        begin_s, end_s = intervals.bounds_s(option.interval)
        time_share = (end_s - begin_s) / (intervals.end_s - intervals.start_s)
        shares.append(time_share * fleet[option.origin, option.truck_type] / at_origin)
    return options, options.containers[options.pair] * shares
