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
    """First the graph's steps, then an entry to each node's link, then a stop at each charger.

    A step drives a link and the junction after it. Entries and stops have no length.
    """

    service: ServiceNetwork
    max_speed_mps: float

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
    def link(self) -> Ints:
        stops = (self.service.node_links[charger.node] for charger in self.service.charger_sites)
        return np.array([*self.service.graph.step_link, *self.entry_to, *stops])

    @functools.cached_property
    def is_step(self) -> Bools:
        return np.arange(self.size) < self.steps

    @functools.cached_property
    def is_stop(self) -> Bools:
        return np.arange(self.size) >= self.steps + len(self.entry_to)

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
        return self._along(option.path, tuple(stop.place for stop in option.stops))

    @functools.cached_property
    def _known(self) -> dict[tuple[RoadPath, tuple[int, ...]], Ints]:
        return {}

    def _along(self, path: RoadPath, places: tuple[int, ...]) -> Ints:
        if (path, places) not in self._known:
            moves = self.service.graph.steps_along(path)
            for place in reversed(places):
                moves.insert(place + 1, self.stop_on[path[place]])
            self._known[path, places] = np.array([self.entry_to[path[0]], *moves])
        return self._known[path, places]
