"""The simulator that serves each fidelity, for one scenario."""

import functools
from collections.abc import Collection, Iterable

from cosim.simulation.hybrid.simulator import HybridSimulator, SimulatorFactory, WholeNetwork
from cosim.simulation.observation import Simulator
from cosim.simulation.plan import Option
from cosim.simulation.sumo_inputs import SumoInputs


class Simulators:
    def __init__(self, inputs: SumoInputs, make: SimulatorFactory) -> None:
        self._inputs, self._make = inputs, make
        self.whole = functools.cache(lambda fidelity: make(inputs, fidelity))
        self._around = functools.lru_cache(maxsize=2)(self._hybrid)

    def serving(self, fidelity: str, options: Collection[Option]) -> Simulator:
        """For plans made of these options. Trucks that reroute could leave any region."""
        if fidelity != "hybrid":
            return self.whole(fidelity)
        if any(option.reroutes for option in options):
            return self.whole("micro")
        return self._around(links_of(options))

    def _hybrid(self, links: frozenset[int]) -> Simulator:
        return HybridSimulator(self._whole_network, links, self._make)

    @functools.cached_property
    def _whole_network(self) -> WholeNetwork:
        return WholeNetwork(self._inputs, self._make)


def links_of(options: Iterable[Option]) -> frozenset[int]:
    return frozenset(link for option in options for link in option.path)
