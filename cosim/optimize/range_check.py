"""Refuse a scenario whose trucks cannot make its trips, before any simulation."""

import functools
from collections import defaultdict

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
    """Each pair needs a moment at which some route is open."""
    problem = reach.problem
    for number, pair in enumerate(problem.scenario.pairs if problem.shut_steps else ()):
        (leaving, arriving), slots = problem.ends(number), problem.slots[number]
        route = functools.partial(reach.energy_costs.cheapest_trips, leaving, [arriving])
        if not any(route(slot[0], reach.openings.shut_during(slot))[0] for slot in slots):
            closed = reach.first_closed(Option(number, "", *slots[0], route(slots[0][0])[0]))
            raise InputError(
                f"Every road from '{pair.origin}' to '{pair.destination}' is closed to trucks from "
                f"{format_clock(slots[0][0])} to {format_clock(slots[-1][1])}: "
                f"{closed and closed[1]}.",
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
