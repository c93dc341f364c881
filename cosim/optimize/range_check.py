"""Refuse a scenario whose trucks cannot make its trips, before any simulation."""

from collections import defaultdict

from cosim.errors import InputError
from cosim.optimize.reach import Reach
from cosim.optimize.routes import Prices, cheapest_options

_REMEDIES = {
    "per-segment": "add a node on the way",
    "off-duty": "allow en-route charging",
    "en-route": "add a charger on the way",
}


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
            pair, (first, last) = scenario.pairs[pairs[0]], problem.end_links(pairs[0])
            path = reach.energy_costs.cheapest_paths(first, [last], problem.intervals.start_s)[last]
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
