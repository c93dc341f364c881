"""What the user should know about a scenario's inputs, before anything is simulated."""

import math

from cosim.network.placing import placing_cautions
from cosim.runs.idle_inputs import idle_chargers, idle_gates, idle_settings, idle_types
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.simulation.sumo_inputs import SumoInputs

_TRAFFIC_SLACK_S = 60
_NO_TRAFFIC = "There is no background traffic, so the trucks have the roads to themselves."
_ASSUMED = (
    "The background traffic is assumed: it is random, and rests on no counts. Costs and savings "
    "on the real roads may be quite different."
)
_NO_CHANCE = " Seeds vary only the traffic, so an interval over them measures nothing."


def input_cautions(inputs: SumoInputs) -> list[str]:
    scenario, traffic = inputs.scenario, inputs.traffic
    time = scenario.settings.time
    cautions = [_ASSUMED] * inputs.has_assumed_traffic
    cautions += [*scenario.notes, *scenario.sumo.notes, *traffic.notes]
    cautions += placing_cautions(inputs.graph, inputs.service.places)
    cautions += idle_chargers(scenario) + idle_settings(scenario, inputs.has_traffic)
    cautions += idle_gates(scenario) + idle_types(scenario) + _unknown_exhausts(scenario)
    warm = "load-state" in scenario.sumo.files
    if inputs.traffic_scale not in (0, 1) and (warm or traffic.has_calibrators):
        cautions.append(
            f"The traffic is scaled by {inputs.traffic_scale:g}, but SUMO scales neither a saved "
            "state's vehicles nor a calibrator's flows."
        )
    if not inputs.has_traffic:
        is_random = any(x.cv or x.others_between(0, math.inf) for x in scenario.gates.values())
        return [*cautions, _NO_TRAFFIC + _NO_CHANCE * (not is_random)]
    cautions += _background_moves(inputs)
    traffic_from_s = max(traffic.first_departure_s, scenario.begin_s)
    if not warm and traffic_from_s > time.start - 60 * time.warmup_min + _TRAFFIC_SLACK_S:
        cautions.append(
            f"Background traffic begins at {format_clock(traffic_from_s)}, which leaves less than "
            "time.warmup_min before the first departure, so early trips may look too cheap."
        )
    return cautions + traffic_ends_early(inputs, time.end, "the last departure")


def _background_moves(inputs: SumoInputs) -> list[str]:
    simulation = inputs.scenario.settings.simulation
    fidelities = {simulation.search, simulation.score} - {"hybrid"}  # Its traffic is always fixed.
    if any(map(inputs.has_loose_routes, fidelities)):
        return [
            "The routes that SUMO finds or draws for other vehicles can change with the plan, "
            f"since {inputs.why_not_listed}. Give each vehicle a route, as duarouter does."
        ]
    if inputs.traffic.has_people and any(map(inputs.lists_traffic, fidelities)):
        return [
            "People, and the vehicles that serve them, get other random draws with a fleet than "
            "with none, which adds noise to the delay to other traffic. Give each vehicle a route, "
            "as duarouter does."
        ]
    return []


def _unknown_exhausts(scenario: Scenario) -> list[str]:
    return [
        f"The exhaust of {truck.name} trucks is unknown, so the fleet's pollutants"
        f"{' and CO2' * (truck.co2_g_per_unit is None)} are missing where they drive. Set "
        f'truck_types.{truck.name}.exhaust to "none" or "diesel".'
        for truck in scenario.types_in_use
        if truck.exhaust == "unknown"
    ]


def traffic_ends_early(inputs: SumoInputs, needed_s: float, event: str) -> list[str]:
    traffic = inputs.traffic
    if not inputs.has_traffic or traffic.last_departure_s >= needed_s - _TRAFFIC_SLACK_S:
        return []
    return [
        f"Background traffic ends at {format_clock(traffic.last_departure_s)}, before {event} at "
        f"{format_clock(needed_s)}, so late trips may look too cheap."
    ]
