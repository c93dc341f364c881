"""Refuse a scenario whose trucks cannot make its trips, before any simulation."""

import functools
from collections import defaultdict

from cosim.errors import InputError
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach
from cosim.optimize.routes import cheapest_options
from cosim.scenario.clock import format_clock

_REMEDIES = {
    "per-segment": "add a node on the way",
    "off-duty": "allow en-route charging",
    "en-route": "add a charger on the way",
}


def check_open(reach: Reach) -> None:
    """Each pair needs a route that opens before the simulation would give up on its trucks."""
    problem, drain_s = reach.problem, 60 * reach.problem.settings.simulation.drain_min
    for number, pair in enumerate(problem.scenario.pairs if problem.shut_steps else ()):
        (leaving, arriving), slots = problem.ends(number), problem.slots[number]
        first_s, last_s = slots[0][0], slots[-1][1]
        shut = {
            step: closure
            for step, closures in problem.shut_steps.items()
            for closure in closures
            if closure.begin_s <= first_s and last_s + drain_s <= closure.end_s
        }
        route = functools.partial(reach.energy_costs.cheapest_trips, leaving, [arriving], first_s)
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
    """Trips that are out of an electric truck's range take their origin's diesel trucks."""
    problem, scenario = reach.problem, reach.problem.scenario
    options = cheapest_options(Prices(problem.free_flow_costs()), reach)
    in_range = {option.pair for option in options if option.truck_type == "electric"}
    too_far = defaultdict(list)
    for number, pair in enumerate(scenario.pairs):
        if number not in in_range:
            too_far[pair.origin].append(number)
    for origin, pairs in too_far.items():
        containers = sum(scenario.pairs[pair].containers for pair in pairs)
        if containers > (diesel := scenario.fleet[origin, "diesel"]):
            pair, (leaving, arriving) = scenario.pairs[pairs[0]], problem.ends(pairs[0])
            start_s = problem.intervals.start_s
            [path] = reach.energy_costs.cheapest_trips(leaving, [arriving], start_s)
            reserve_kwh, initial_kwh, _ = reach.levels_kwh
            raise InputError(
                f"No electric truck can drive from '{origin}' to '{pair.destination}': that needs "
                f"{reach.need_kwh((path, False))[0]:.1f} kWh, and it has "
                f"{initial_kwh - reserve_kwh:.1f} kWh at hand above its reserve. '{origin}' has "
                f"{containers} containers out of range, and {diesel} diesel trucks.",
                file=scenario.settings.demand.file,
                line=pair.line,
                remedy="Give it more diesel trucks, raise charging.initial_soc or battery_kwh, or "
                f"{_REMEDIES[scenario.settings.charging.policy]}.",
            )
