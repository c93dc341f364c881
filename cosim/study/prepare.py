"""Read and check all of a scenario's inputs, without simulating."""

from typing import Any

from cosim.network.service import build_service_network
from cosim.optimize.problem import Problem
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.study.background_routes import background_files
from cosim.study.cautions import input_cautions


def prepare(scenario: Scenario) -> tuple[Problem, SumoInputs]:
    service = build_service_network(scenario)
    inputs = SumoInputs(scenario, service.graph, background_files(scenario))
    return Problem(scenario, service), inputs


def describe(scenario: Scenario) -> dict[str, Any]:
    """What was understood, for `cosim check`."""
    problem, inputs = prepare(scenario)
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
        "demand": [
            {"origin": pair.origin, "destination": pair.destination, "containers": pair.containers}
            for pair in scenario.pairs
        ],
        "background": list(map(format_clock, traffic_span_s)) if traffic.has_traffic else None,
        "warnings": input_cautions(inputs),
    }
