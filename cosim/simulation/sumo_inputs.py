"""The files and options that SUMO runs, for a simulation and for its replay alike."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cosim.network.graph import RoadGraph
from cosim.network.service import Charger, ServiceNetwork
from cosim.scenario.scenario import Scenario
from cosim.simulation.empty_roads import TRAFFIC_OPTIONS, emptied_additionals
from cosim.simulation.meso import MESO_OPTIONS
from cosim.simulation.observation import Observation, Visit
from cosim.simulation.plan import Departure, Option
from cosim.simulation.sumo_xml import sumocfg_bytes
from cosim.simulation.traffic_files import (
    BACKGROUND_CONFIG,
    REPLAY_CONFIG,
    TRUCK_ROUTES,
    TrafficFiles,
)
from cosim.simulation.truck_routes import truck_route_file

_REROUTE_PERIOD_S = 60


@dataclass(frozen=True, eq=False)
class SumoInputs:
    scenario: Scenario
    service: ServiceNetwork
    traffic: TrafficFiles

    @property
    def graph(self) -> RoadGraph:
        return self.service.graph

    @property
    def chargers(self) -> Mapping[int, Charger]:
        return self.service.chargers

    @property
    def has_traffic(self) -> bool:
        return self.traffic.has_traffic and self.traffic_scale > 0

    @property
    def traffic_scale(self) -> float:
        own_scale = float(self.scenario.sumo.options.get("scale", 1))
        return own_scale * self.scenario.settings.background.scale

    @property
    def files(self) -> dict[str, bytes]:
        """All that `options` names, but for the fleet's routes."""
        return self.traffic.contents | ({} if self.traffic_scale else self._emptied[1])

    def name_trucks(self, departures: Sequence[Departure]) -> dict[str, Departure]:
        prefix = self.traffic.id_prefix
        return {f"{prefix}{number}": departure for number, departure in enumerate(departures)}

    def truck_routes(
        self, departures: Sequence[Departure], visits: Mapping[str, Sequence[Visit]], fidelity: str
    ) -> bytes:
        return truck_route_file(
            self.name_trucks(departures),
            self.graph,
            self.scenario.settings.fleet,
            self.traffic.id_prefix,
            self.traffic_scale or 1.0,
            self.scenario.sumo.step_s,
            visits,
            # Meso cannot start or end a trip inside a segment, so there the costing cuts it.
            self.span if fidelity == "micro" else lambda option: (0.0, 1.0),
        )

    def span(self, option: Option) -> tuple[float, float]:
        pair = self.scenario.pairs[option.pair]
        return self.service.span(pair.origin, pair.destination, option.path)

    def options(self, seed: int, fidelity: str) -> dict[str, str]:
        settings = self.scenario.settings
        options = self._background_options() | {
            "begin": str(self.scenario.begin_s),
            "seed": str(seed),
            "scale": repr(self.traffic_scale or 1.0),
            "no-step-log": "true",
        }
        if fidelity == "meso":  # A user's own meso options are likely calibrated to their roads.
            options = MESO_OPTIONS | options
        if fidelity == "meso" and self.chargers:
            options["route-steps"] = "0"  # A plug may be booked before its truck has left.
        if not self.traffic_scale:
            options = {name: x for name, x in options.items() if name not in TRAFFIC_OPTIONS}
            if additionals := self._emptied[0]:
                options["additional-files"] = additionals
        options["route-files"] = f"{options.get('route-files', '')},{TRUCK_ROUTES}".lstrip(",")
        if settings.simulation.time_to_teleport_s is not None:
            options["time-to-teleport"] = str(settings.simulation.time_to_teleport_s)
        if settings.background.reroute_share:
            options["device.rerouting.probability"] = str(settings.background.reroute_share)
            options.setdefault("device.rerouting.period", str(_REROUTE_PERIOD_S))
        return options

    def replay_files(self, observation: Observation) -> dict[str, bytes]:
        """A folder in which plain SUMO repeats one simulation."""
        departures = [trace.departure for trace in observation.trucks]
        visits = {trace.truck: trace.visits for trace in observation.trucks}
        options = self.options(observation.seed, observation.fidelity)
        return self.files | {
            TRUCK_ROUTES: self.truck_routes(departures, visits, observation.fidelity),
            REPLAY_CONFIG: sumocfg_bytes(options | {"end": str(observation.end_s)}),
            BACKGROUND_CONFIG: sumocfg_bytes(self._background_options()),
        }

    @functools.cached_property
    def _emptied(self) -> tuple[str, dict[str, bytes]]:
        return emptied_additionals(self.traffic)

    def _background_options(self) -> dict[str, str]:
        return self.traffic.options | self.scenario.sumo.options
