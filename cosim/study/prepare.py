"""Read and check all of a scenario's inputs, without simulating."""

from typing import Any

from cosim.energy.emissions import Rates
from cosim.network.service import build_service_network
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.problem import Problem
from cosim.optimize.range_check import check_range
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.plan import Plan
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.study.background_routes import background_files
from cosim.study.cautions import input_cautions
from cosim.study.emissions import emission_rates
from cosim.study.given_plans import plan_to_start_from


def place_on_roads(scenario: Scenario) -> Problem:
    """Check that every trip has a road, and a truck that can drive it."""
    problem = Problem(scenario, build_service_network(scenario))
    check_range(prior_reach(problem))
    return problem


def prepare(scenario: Scenario) -> tuple[Problem, SumoInputs]:
    problem = place_on_roads(scenario)
    traffic = background_files(scenario)
    return problem, SumoInputs(scenario, problem.graph, traffic, problem.service.chargers)


def rates_and_warm_start(problem: Problem) -> tuple[Rates, Plan | None]:
    """The inputs that only a run needs. A check reads them too, to find their faults early."""
    rates, earlier = emission_rates(problem.settings), problem.settings.optimizer.warm_start
    return rates, plan_to_start_from(prior_reach(problem), earlier) if earlier else None


def describe(scenario: Scenario) -> dict[str, Any]:
    """What was understood, for `cosim check`."""
    problem, inputs = prepare(scenario)
    rates_and_warm_start(problem)
    graph, traffic, time = problem.graph, inputs.traffic, scenario.settings.time
    traffic_span_s = (traffic.first_departure_s, traffic.last_departure_s)
    return {
        "scenario": scenario.name,
        "containers": scenario.containers,
        "pairs": len(scenario.pairs),
        "trucks": {
            truck_type: sum(n for (_, kind), n in scenario.fleet.items() if kind == truck_type)
            for truck_type in TRUCK_TYPES
        },
        "departures": [format_clock(time.start), format_clock(time.end)],
        "intervals": problem.intervals.count,
        "links": graph.size,
        "closed_edges": len(graph.closed_edge_ids),
        "nodes": {node: graph.edge_ids[link] for node, link in problem.service.node_links.items()},
        "chargers": {
            charger.node: {"power_kw": charger.power_kw, "plugs": charger.plugs}
            for charger in problem.service.chargers.values()
        },
        "demand": [
            {"origin": pair.origin, "destination": pair.destination, "containers": pair.containers}
            for pair in scenario.pairs
        ],
        "background": list(map(format_clock, traffic_span_s)) if traffic.has_traffic else None,
        "warnings": input_cautions(inputs),
    }
