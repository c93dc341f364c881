"""The files and options that SUMO runs, for a simulation and for its replay alike."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from cosim.network.graph import RoadGraph
from cosim.network.service import Charger, ServiceNetwork
from cosim.network.timetable import Closure
from cosim.scenario.scenario import Scenario
from cosim.simulation.fleet_loading import FLEET_LOADER, count_stand_ins, loader_files
from cosim.simulation.gate_holds import longest_standstill_s
from cosim.simulation.later_legs import held_back
from cosim.simulation.listed_traffic import LISTED_VEHICLES, TrafficLister
from cosim.simulation.meso import meso_options
from cosim.simulation.meso_roads import MesoRoads
from cosim.simulation.observation import Observation, TruckTrace
from cosim.simulation.plan import Departure, Option
from cosim.simulation.run_files import RunFiles
from cosim.simulation.sumo_xml import is_true, number_in, sumocfg_bytes, unpacked
from cosim.simulation.traffic_files import (
    BACKGROUND_CONFIG,
    REPLAY_CONFIG,
    TRUCK_ROUTES,
    TrafficFiles,
)
from cosim.simulation.truck_routes import REROUTE_PERIOD_S, truck_route_file

_SUMOS_TIME_TO_TELEPORT = "300"
_FIDELITIES = ("micro", "meso")
_FEWEST_STREAMS, _MOST_STREAMS = 64, 20_000  # SUMO's default, and 100 MB at 5 kB each.
# libsumo checks no schema unless it is told to, and the sumo program does. Both must run alike.
_NO_SCHEMAS = dict.fromkeys(
    ("xml-validation", "xml-validation.net", "xml-validation.routes"), "never"
)


@dataclass(frozen=True, eq=False)
class SumoInputs:
    scenario: Scenario
    service: ServiceNetwork
    traffic: TrafficFiles

    entry_mark: ClassVar[str] = ""  # In the ids of vehicles whose queues to enter are watched.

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
    def has_assumed_traffic(self) -> bool:
        return self.has_traffic and self.traffic.is_assumed

    @property
    def traffic_scale(self) -> float:
        return self.scenario.sumo.scale * self.scenario.settings.background.scale

    @property
    def closures(self) -> list[Closure]:
        return self._run_files["micro"].closures

    @property
    def files(self) -> dict[str, bytes]:
        """All that SUMO reads with no fleet, but for the fleet's routes."""
        files = self.traffic.contents | self._loader_files(0)
        return files | self._run_files["micro"].contents | self._run_files["meso"].contents

    def fleet_files(
        self, departures: Sequence[Departure], seen: Sequence[TruckTrace], fidelity: str
    ) -> dict[str, bytes]:
        """What a fleet and a fidelity add to `files`, or replace in them."""
        routes = self.truck_routes(departures, seen, fidelity)
        later = {x for x, y in self.name_trucks(departures).items() if y.option.follows_a_leg}
        if later and not seen:
            routes = held_back(routes, later)[0]
        roads = self._road_files(fidelity)
        return roads | self._loader_files(len(departures)) | {TRUCK_ROUTES: routes}

    def name_trucks(self, departures: Sequence[Departure]) -> dict[str, Departure]:
        prefix = self.traffic.id_prefix
        tours = (departure.option.tour for departure in departures)
        names = (f"{x.truck}.{x.leg + 1}" if x else number for number, x in enumerate(tours))
        return {f"{prefix}{name}": x for name, x in zip(names, departures, strict=True)}

    def truck_routes(
        self, departures: Sequence[Departure], seen: Sequence[TruckTrace], fidelity: str
    ) -> bytes:
        return truck_route_file(
            self.name_trucks(departures),
            self.graph,
            self.scenario,
            self.traffic.id_prefix,
            self.traffic_scale or 1.0,
            {trace.truck: trace for trace in seen},
            # Meso cannot start or end a trip inside a segment, so there the costing cuts it.
            self.span if fidelity == "micro" else lambda option: (0.0, 1.0),
            self._devices,
            for_meso=fidelity == "meso",
        )

    def span(self, option: Option) -> tuple[float, float]:
        pair = self.scenario.pairs[option.pair]
        return self.service.span(pair.origin, pair.destination, option.path)

    def options(self, seed: int, fidelity: str) -> dict[str, str]:
        settings = self.scenario.settings
        options = self._background_options() | self._run_files[fidelity].options | _NO_SCHEMAS
        options |= {
            "begin": str(self.scenario.begin_s),
            "end": "",  # The flows that took it as their default now have it as their own.
            "seed": str(seed),
            "scale": repr(self.traffic_scale or 1.0),
            "no-step-log": "true",
        }
        if fidelity == "meso":
            options = meso_options(options) | self._meso_roads.options
        else:
            options.setdefault("thread-rngs", str(self._random_streams))
        options["route-files"] = f"{options['route-files']},{FLEET_LOADER}".lstrip(",")
        if settings.simulation.time_to_teleport_s is not None:
            options["time-to-teleport"] = str(settings.simulation.time_to_teleport_s)
        elif standstill_s := longest_standstill_s(self.scenario):
            # SUMO would take those who wait behind a full gate for gridlocked.
            usual_s = number_in(options.get("time-to-teleport", _SUMOS_TIME_TO_TELEPORT)) or 0.0
            options["time-to-teleport"] = f"{usual_s + standstill_s * (usual_s > 0):.0f}"
        if settings.background.reroute_share:
            options["device.rerouting.probability"] = str(settings.background.reroute_share)
            options.setdefault("device.rerouting.period", str(REROUTE_PERIOD_S))
        return {name: value for name, value in options.items() if value}

    def replay_files(self, observation: Observation) -> dict[str, bytes]:
        """A folder in which plain SUMO repeats one simulation."""
        departures = [trace.departure for trace in observation.trucks]
        options = self.options(observation.seed, observation.fidelity)
        files = self.files | self.fleet_files(departures, observation.trucks, observation.fidelity)
        if departures and observation.listed:
            changed, added = self.among_listed(observation.fidelity)
            options |= changed
            files |= added | {LISTED_VEHICLES: observation.listed.route_file}
        configs = {
            REPLAY_CONFIG: sumocfg_bytes(options | {"end": str(observation.end_s)}),
            BACKGROUND_CONFIG: sumocfg_bytes(self._background_options()),
        }
        return files | configs

    def lists_traffic(self, fidelity: str) -> bool:
        """Whether a fleet drives among the listed vehicles of a simulation with no fleet."""
        return self._routes_follow_fleet(fidelity) and not self.why_not_listed

    def has_loose_routes(self, fidelity: str) -> bool:
        """Whether the fleet can change the routes that other vehicles set out on."""
        return self._routes_follow_fleet(fidelity) and bool(self.why_not_listed)

    @property
    def why_not_listed(self) -> str | None:
        if not self.traffic.has_people:
            return None
        if "load-state" in self.traffic.options:
            return "the traffic has people, and starts from a saved state"
        if self.traffic.has_rides and self.traffic_scale != 1:
            return "people ride in vehicles, and the traffic is scaled"
        return None

    def lister(self, fidelity: str) -> TrafficLister:
        traffic, own = self.traffic, self._run_files[fidelity].options
        return TrafficLister(
            self.files | self._road_files(fidelity),
            own | self.options(0, fidelity) | {"route-files": own["route-files"]},
            tags=set().union(*traffic.tags.values()),
            own_types=set(traffic.type_scales),
            devices=sorted({"rerouting", *self._devices}),
            has_people=traffic.has_people,
        )

    def among_listed(self, fidelity: str) -> tuple[dict[str, str], dict[str, bytes]]:
        """What the listed traffic changes in `options`, and adds to `files` beside the list."""
        options, files = self._beside_the_list[fidelity]
        return options | {"route-files": f"{options['route-files']},{FLEET_LOADER}"}, files

    @functools.cached_property
    def _beside_the_list(self) -> dict[str, tuple[dict[str, str], dict[str, bytes]]]:
        return {x: self.lister(x).the_rest() for x in _FIDELITIES if self.lists_traffic(x)}

    def _routes_follow_fleet(self, fidelity: str) -> bool:
        """In a way that drawing the flows' routes apart cannot mend."""
        traffic, scale = self.traffic, self.traffic_scale
        has_state = "load-state" in traffic.options
        cannot_draw = has_state or any(
            route in traffic.route_choices and scale * traffic.type_scales.get(name, 1.0) != 1
            for route, name in traffic.even_flows
        )
        # A leg that is loaded on the way would move SUMO's count, by which it deals out a share.
        moves_count = bool(self.scenario.crews and count_stand_ins(0, 1, self._shares))
        is_disturbed = cannot_draw and self._disturbs_draw(fidelity)
        return scale > 0 and (traffic.has_trips or is_disturbed or moves_count)

    def _disturbs_draw(self, fidelity: str) -> bool:
        """Whether trucks take numbers from the stream that flows draw their routes from."""
        options = meso_options(self.scenario.sumo.options)
        enters_at_random = self.traffic.has_random_entries or any(
            options.get(f"default.depart{name}") == "random" for name in ("lane", "speed")
        )
        overtakes = fidelity == "meso" and is_true(options["meso-overtaking"])
        return self.traffic.has_flows_with_choices and (enters_at_random or overtakes)

    @functools.cached_property
    def _run_files(self) -> dict[str, RunFiles]:
        """By fidelity. Flows keep SUMO's own draw of routes wherever trucks cannot disturb it."""
        traffic = self.traffic
        # A saved state holds its flows by their ids, so those must stay as they are.
        can_draw = "load-state" not in traffic.options

        @functools.cache
        def run_files(apart: bool) -> RunFiles:
            return RunFiles(self.scenario, traffic, self.traffic_scale, draw_routes_apart=apart)

        return {
            x: run_files(can_draw and self._disturbs_draw(x) and not self.lists_traffic(x))
            for x in _FIDELITIES
        }

    def _road_files(self, fidelity: str) -> dict[str, bytes]:
        return self._meso_roads.contents if fidelity == "meso" else {}

    @functools.cached_property
    def _meso_roads(self) -> MesoRoads:
        run_files = self._run_files["meso"]
        options = meso_options(self._background_options() | run_files.options)
        return MesoRoads(self.traffic.contents | run_files.contents, options)

    @functools.cached_property
    def _random_streams(self) -> int:
        """One for each lane. Lanes that shared one would pass a truck's effect across the map."""
        net = unpacked(self.traffic.contents[self.traffic.options["net-file"]])
        lanes = sum(line.count(b"<lane ") for line in net)
        return min(max(lanes, _FEWEST_STREAMS), _MOST_STREAMS)

    @property
    def _devices(self) -> list[str]:
        """Those that the sumocfg may hand out to any vehicle."""
        names = (name.split(".") for name in self.scenario.sumo.options)
        return sorted({parts[1] for parts in names if parts[0] == "device"})

    @property
    def _shares(self) -> list[float]:
        """The scales and the like that SUMO deals out by count."""
        options = self._background_options()
        if share := self.scenario.settings.background.reroute_share:
            options["device.rerouting.probability"] = str(share)
        shares = [self.traffic_scale * x for x in {1.0, *self.traffic.type_scales.values()}]
        return shares + [
            number_in(options.get(f"device.{name}.probability")) or 0.0
            for name in self._devices
            if is_true(options.get(f"device.{name}.deterministic"))
        ]

    def _loader_files(self, trucks: int) -> dict[str, bytes]:
        stand_ins = count_stand_ins(trucks, self.scenario.containers, self._shares)
        prefix = self.traffic.id_prefix
        return loader_files(stand_ins, self.graph.edge_ids[0], prefix, self._devices)

    def _background_options(self) -> dict[str, str]:
        return self.traffic.options | self.scenario.sumo.options
