"""What was understood of a scenario, without simulating it."""

from typing import Any

from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.study.input_cautions import input_cautions
from cosim.study.prepare import prepare, rates_and_warm_start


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
