"""Everything that a truck can wait for, under one numbering."""

import functools
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.network.graph import RoadPath
from cosim.network.service import ServiceNetwork
from cosim.simulation.plan import Option


@dataclass(frozen=True, eq=False)
class Movements:
    """First the graph's steps, then an entry to each node's link, then each charger and gate.

    A step drives a link and the junction after it. The rest have no length. The chargers and the
    gates are stops. `gates` holds each pair's, by its node.
    """

    service: ServiceNetwork
    max_speed_mps: float
    gates: tuple[str | None, ...]

    @property
    def steps(self) -> int:
        return self.service.graph.step_link.size

    @property
    def size(self) -> int:
        return self.link.size

    @functools.cached_property
    def entry_to(self) -> dict[int, int]:
        places = self.service.places.values()
        links = sorted({link for place in places for link in place.leaving})
        return {link: self.steps + number for number, link in enumerate(links)}

    @functools.cached_property
    def stop_on(self) -> dict[int, int]:
        """By link. A charger that is reached by several links is still one queue."""
        first, sites = self.steps + len(self.entry_to), self.service.charger_sites
        return {link: first + sites.index(x) for link, x in self.service.chargers.items()}

    @functools.cached_property
    def gate_at(self) -> dict[str, int]:
        first = self.steps + len(self.entry_to) + len(self.service.charger_sites)
        nodes = dict.fromkeys(node for node in self.gates if node is not None)
        return {node: first + number for number, node in enumerate(nodes)}

    @functools.cached_property
    def gates_on(self) -> dict[int, int]:
        """By each link that leads to one."""
        places = self.service.places
        return {x: row for node, row in self.gate_at.items() for x in places[node].arriving}

    @functools.cached_property
    def link(self) -> Ints:
        nodes = [*(charger.node for charger in self.service.charger_sites), *self.gate_at]
        stops = (self.service.node_links[node] for node in nodes)
        return np.array([*self.service.graph.step_link, *self.entry_to, *stops])

    @functools.cached_property
    def is_step(self) -> Bools:
        return np.arange(self.size) < self.steps

    @functools.cached_property
    def is_stop(self) -> Bools:
        return np.arange(self.size) >= self.steps + len(self.entry_to)

    @functools.cached_property
    def is_gate(self) -> Bools:
        return np.arange(self.size) >= self.size - len(self.gate_at)

    @functools.cached_property
    def speed_mps(self) -> Floats:
        return np.minimum(self.service.graph.speed_limit_mps[self.link], self.max_speed_mps)

    @functools.cached_property
    def length_m(self) -> Floats:
        return self.service.graph.length_m[self.link] * self.is_step + self.of_turns("length_m", 0)

    @functools.cached_property
    def junction_s(self) -> Floats:
        limit_mps = np.minimum(self.of_turns("speed_limit_mps", np.inf), self.max_speed_mps)
        return self.of_turns("length_m", 0) / limit_mps

    @functools.cached_property
    def free_time_s(self) -> Floats:
        link_m = self.service.graph.length_m[self.link] * self.is_step
        return link_m / self.speed_mps + self.junction_s

    def of_turns(self, name: str, elsewhere: object) -> np.ndarray:
        """A field of each movement's turn, and the given value where it has none."""
        turns = self.service.graph.turns
        return np.array([getattr(x, name) for x in turns] + [elsewhere] * (self.size - len(turns)))

    def along(self, option: Option) -> Ints:
        key = option.path, tuple(stop.place for stop in option.stops), self.gates[option.pair]
        if key not in self._known:
            self._known[key] = self._along(*key)
        return self._known[key]

    @functools.cached_property
    def _known(self) -> dict[tuple[RoadPath, tuple[int, ...], str | None], Ints]:
        return {}

    def _along(self, path: RoadPath, places: tuple[int, ...], gate: str | None) -> Ints:
        moves = self.service.graph.steps_along(path)
        for place in reversed(places):
            moves.insert(place + 1, self.stop_on[path[place]])
        last = [] if gate is None else [self.gate_at[gate]]
        return np.array([self.entry_to[path[0]], *moves, *last])
