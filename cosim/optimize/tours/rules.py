"""What a tour may do and must do, as arrays, so that many tours can be followed at once."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.costing.problem import Problem
from cosim.energy.consumption import idle_per_s
from cosim.optimize.tours.curves import ChargeCurves, charge_curves
from cosim.scenario.tariff import Tariff

WHOLE, TO_STOP, FROM_STOP = range(3)
_LEAST_USD_PER_S = 60 / 3600  # Limits must bind even where time is free.


class Way(NamedTuple):
    """A drive with one payload: a whole leg, or its part before or after a stop to charge."""

    origin: str
    destination: str
    payload_kg: float | None
    part: int = WHOLE


class Pairs(NamedTuple):
    origin: Ints
    way: Ints
    containers: Ints
    calls: Bools
    earliest_s: Floats
    latest_s: Floats
    due_s: Floats


class Nodes(NamedTuple):
    dwell_s: Floats
    service_s: Floats
    service_cv: Floats
    closes_s: Floats
    has_plugs: Bools


class Crews(NamedTuple):
    """With no battery, each kWh is 0. The tariff is paid on `bought` kWh for each one charged."""

    depot: Ints
    kind: Ints
    trucks: Ints
    start_s: Floats
    end_s: Floats
    fixed_usd: Floats
    battery_kwh: Floats
    initial_kwh: Floats
    reserve_kwh: Floats
    bought: Floats
    idle_usd_per_s: Floats


@dataclass(frozen=True, eq=False)
class Rules:
    """`pickup` and `passing` hold the empty pair between two nodes, or -1.

    `stops` is by loaded pair and charger: the way there, and the way on. It is -1 for none.
    """

    ways: Sequence[Way]
    way_end: Ints
    way_part: Ints
    pairs: Pairs
    pickup: Ints
    passing: Ints
    stops: Ints
    nodes: Nodes
    crews: Crews
    curves: ChargeCurves
    time_usd_per_s: float
    late_usd_per_s: float = 0.0
    overdue_usd_per_s: float = 0.0
    overtime_usd_per_s: float = 0.0
    tariff: Tariff | None = None
    while_loading: bool = True

    @property
    def containers(self) -> Ints:
        return self.pairs.containers[: len(self.stops)]

    @property
    def limit_usd_per_s(self) -> float:
        return max(self.time_usd_per_s, _LEAST_USD_PER_S)

    @property
    def broken_usd(self) -> float:
        """For a limit that is not kept: more than it costs to send one more truck instead."""
        crews = self.crews
        return 3 * float(
            np.max(crews.fixed_usd + self.limit_usd_per_s * (crews.end_s - crews.start_s))
        )


def rules_of(problem: Problem) -> Rules:
    scenario, costs = problem.scenario, problem.settings.costs
    sites = [site.node for site in problem.service.charger_sites]
    ends = (name for pair in scenario.pairs for name in (pair.origin, pair.destination))
    node = {name: number for number, name in enumerate(dict.fromkeys([*ends, *sites]))}
    ways: dict[Way, int] = {}

    def number(*way: Any) -> int:
        return ways.setdefault(Way(*way), len(ways))

    whole = [number(x.origin, x.destination, x.payload_kg) for x in scenario.pairs]
    pickup, passing = np.full((2, len(node), len(node)), -1)
    for index, pair in enumerate(scenario.pairs):
        if not pair.containers:
            (pickup if pair.calls else passing)[node[pair.origin], node[pair.destination]] = index
    stops = np.full((len(scenario.demand), len(sites), 2), -1)
    for own, pair in zip(stops, scenario.demand, strict=True):
        for index, site in enumerate(sites):
            if site not in (pair.origin, pair.destination, *scenario.gates):
                own[index, 0] = number(pair.origin, site, pair.payload_kg, TO_STOP)
                own[index, 1] = number(site, pair.destination, pair.payload_kg, FROM_STOP)
    return Rules(
        ways=list(ways),
        way_end=np.array([node[way.destination] for way in ways]),
        way_part=np.array([way.part for way in ways]),
        pairs=_pairs(problem, node, whole),
        pickup=pickup,
        passing=passing,
        stops=stops,
        nodes=_nodes(problem, list(node)),
        crews=_crews(problem, node),
        curves=charge_curves(problem, list(node)),
        time_usd_per_s=problem.time_usd_per_s,
        late_usd_per_s=costs.late_usd_per_h / 3600,
        overdue_usd_per_s=problem.overdue_usd_per_s,
        overtime_usd_per_s=costs.overtime_usd_per_h / 3600,
        tariff=scenario.tariff,
        while_loading=problem.settings.charging.while_loading,
    )


def node_names(rules: Rules) -> list[str]:
    """Empty for a node that no way ends at."""
    names = dict(zip(rules.way_end.tolist(), (x.destination for x in rules.ways), strict=True))
    return [names.get(node, "") for node in range(len(rules.pickup))]


def _pairs(problem: Problem, node: dict[str, int], ways: list[int]) -> Pairs:
    pairs = problem.scenario.pairs
    return Pairs(
        origin=np.array([node[x.origin] for x in pairs]),
        way=np.array(ways),
        containers=np.array([x.containers for x in pairs]),
        calls=np.array([x.calls for x in pairs]),
        earliest_s=np.array([slots[0][0] for slots in problem.slots], dtype=float),
        latest_s=np.array([math.inf if x.latest_s is None else x.latest_s for x in pairs]),
        due_s=np.array([math.inf if x.arrive_by_s is None else x.arrive_by_s for x in pairs]),
    )


def _nodes(problem: Problem, names: list[str]) -> Nodes:
    scenario, sites = problem.scenario, {site.node for site in problem.service.charger_sites}

    def of_gates(figure: str, elsewhere: float) -> Floats:
        return np.array([getattr(scenario.gates.get(x), figure, elsewhere) for x in names])

    return Nodes(
        dwell_s=np.array([scenario.dwell_s[name] for name in names]),
        service_s=of_gates("service_s", 0.0),
        service_cv=of_gates("cv", 0.0),
        closes_s=of_gates("closes_s", math.inf),
        has_plugs=np.array([name in sites for name in names]),
    )


def _crews(problem: Problem, node: dict[str, int]) -> Crews:
    crews, types = problem.scenario.crews, problem.scenario.truck_types

    def of_types(figure: Callable[[Any], float]) -> Floats:
        return np.array([figure(types[crew.truck_type]) for crew in crews], dtype=float)

    battery_kwh = of_types(lambda truck: truck.battery_kwh * truck.has_battery)
    return Crews(
        depot=np.array([node[crew.depot] for crew in crews]),
        kind=np.array([list(types).index(crew.truck_type) for crew in crews]),
        trucks=np.array([crew.trucks for crew in crews]),
        start_s=np.array([crew.start_s for crew in crews], dtype=float),
        end_s=np.array([crew.end_s for crew in crews], dtype=float),
        fixed_usd=of_types(lambda truck: truck.fixed_usd_per_truck),
        battery_kwh=battery_kwh,
        initial_kwh=battery_kwh * of_types(lambda truck: truck.initial_soc),
        reserve_kwh=battery_kwh * of_types(lambda truck: truck.reserve_soc),
        bought=of_types(lambda truck: truck.pays_tariff / truck.charger_efficiency),
        idle_usd_per_s=of_types(lambda truck: truck.price_usd * idle_per_s(truck)),
    )
