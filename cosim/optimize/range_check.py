"""Refuse a scenario whose trucks cannot make its trips, before any simulation."""

import functools
from collections import defaultdict
from collections.abc import Mapping

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from cosim.errors import InputError
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach
from cosim.optimize.routes import cheapest_options
from cosim.scenario.clock import format_clock
from cosim.simulation.plan import Option

_REMEDIES = {
    "per-segment": "add a node on the way",
    "off-duty": "allow en-route charging",
    "en-route": "add a charger on the way",
}


def check_open(reach: Reach) -> None:
    """Each pair needs a route that opens before the simulation would give up on its trucks."""
    problem, drain_s = reach.problem, 60 * reach.problem.settings.simulation.drain_min
    costs = problem.free_flow_costs()[problem.slowest]
    for number, pair in enumerate(problem.scenario.demand if problem.shut_steps else ()):
        (leaving, arriving), slots = problem.ends(number), problem.slots[number]
        first_s, last_s = slots[0][0], slots[-1][1]
        shut = {
            step: closure
            for step, closures in problem.shut_steps.items()
            for closure in closures
            if closure.begin_s <= first_s and last_s + drain_s <= closure.end_s
        }
        route = functools.partial(costs.cheapest_trips, leaving, [arriving], first_s)
        if not route(shut)[0]:
            cause = next(shut[x] for x in problem.graph.steps_along(route()[0]) if x in shut)
            raise InputError(
                f"Every road from '{pair.origin}' to '{pair.destination}' is closed to trucks that "
                f"leave from {format_clock(first_s)} to {format_clock(last_s)}: {cause}.",
                file=problem.settings.demand.file,
                line=pair.line,
                remedy="Let the trucks leave at another time, or lift the closure.",
            )


def check_range(reach: Reach) -> None:
    if fault := range_fault(reach):
        raise fault


def range_fault(reach: Reach) -> InputError | None:
    """Each origin needs enough trucks of the types that have the range for its trips."""
    problem, scenario = reach.problem, reach.problem.scenario
    if not any(n and scenario.truck_types[x].has_battery for (_, x), n in scenario.fleet.items()):
        return None
    options = cheapest_options(Prices(problem.free_flow_costs()), reach)
    in_range, types = {option[:2] for option in options}, scenario.truck_types
    by_origin: dict[str, dict[int, list[str]]] = defaultdict(dict)
    for number, pair in enumerate(scenario.pairs):
        able = [x for x in types if (number, x) in in_range or not types[x].has_battery]
        by_origin[pair.origin][number] = able
    for origin, able_for in by_origin.items():
        trucks = {name: scenario.fleet.get((origin, name), 0) for name in types}
        containers = {pair: scenario.pairs[pair].containers for pair in able_for}
        if stuck := _short_of_trucks(containers, able_for, trucks):
            able = [name for name in types if any(name in able_for[pair] for pair in stuck)]
            unable = next(name for name in types if trucks[name] and name not in able)
            at_hand = " and ".join(f"{trucks[name]} {name}" for name in able)
            total = sum(containers[pair] for pair in stuck)
            shortage = f"'{origin}' has {total} containers out of range, and {at_hand} trucks."
            return _out_of_range(reach, Option(stuck[0], unable, 0, 0, ()), shortage, able)
    return None


def _short_of_trucks(
    containers: Mapping[int, int], able_for: Mapping[int, list[str]], trucks: Mapping[str, int]
) -> list[int]:
    """Pairs that have more containers than there are trucks able to move them: a minimum cut."""
    total, source, sink = sum(containers.values()), 0, 1
    node = {key: number for number, key in enumerate([*containers, *trucks], start=2)}
    arcs = [(source, node[pair], count) for pair, count in containers.items()]
    arcs += [(node[pair], node[name], total + 1) for pair in able_for for name in able_for[pair]]
    arcs += [(node[name], sink, min(count, total)) for name, count in trucks.items()]
    tails, heads, sizes = np.array(arcs, dtype=np.int32).T
    capacity = sparse.csr_matrix((sizes, (tails, heads)), shape=(len(node) + 2,) * 2)
    spare = capacity - maximum_flow(capacity, source, sink).flow
    reached = set(breadth_first_order(spare > 0, source, return_predecessors=False).tolist())
    return [pair for pair in containers if node[pair] in reached]


def _out_of_range(reach: Reach, trip: Option, shortage: str, able: list[str]) -> InputError:
    problem, battery, settings = reach.problem, reach.battery(trip), reach.problem.settings
    pair, (leaving, arriving) = problem.scenario.pairs[trip.pair], problem.ends(trip.pair)
    costs = reach.energy_costs(battery.loaded.nearest)
    [path] = costs.cheapest_trips(leaving, [arriving], problem.intervals.start_s)
    is_own = trip.truck_type in settings.truck_types
    section = f"truck_types.{trip.truck_type}" if is_own else "charging"
    return InputError(
        f"No {trip.truck_type} truck can drive from '{pair.origin}' to '{pair.destination}': that "
        f"needs {battery.need_kwh((path, False))[0]:.1f} kWh, and it has "
        f"{battery.loaded.truck.initial_kwh - battery.reserve_kwh:.1f} kWh at hand above its "
        f"reserve. {shortage}",
        file=settings.demand.file,
        line=pair.line,
        remedy=f"Give it more {' or '.join(able)} trucks, raise {section}.initial_soc or "
        f"battery_kwh, or {_REMEDIES[settings.charging.policy]}.",
    )
