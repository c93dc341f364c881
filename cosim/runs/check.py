"""What was understood of a scenario, without simulating it."""

from typing import Any

from cosim.network.graph import RoadGraph
from cosim.network.places import Place
from cosim.runs.input_cautions import input_cautions
from cosim.runs.prepare import prepare, rates_and_warm_start
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.scenario.truck_types import TruckType


def describe(scenario: Scenario) -> dict[str, Any]:
    """What was understood, for `cosim check`."""
    problem, inputs = prepare(scenario)
    *_, notes = rates_and_warm_start(problem)
    charging = scenario.settings.charging
    graph, traffic, time = problem.graph, inputs.traffic, scenario.settings.time
    traffic_span_s = (traffic.first_departure_s, traffic.last_departure_s)
    return {
        "scenario": scenario.name,
        "containers": scenario.containers,
        "pairs": len(scenario.pairs),
        "trucks": {
            truck_type: scenario.trucks_of(truck_type) for truck_type in scenario.truck_types
        },
        "truck_types": {name: _type(truck) for name, truck in scenario.truck_types.items()},
        "departures": [format_clock(time.start), format_clock(time.end)],
        "intervals": problem.intervals.count,
        "links": graph.size,
        "closed_edges": len(graph.closed_edge_ids),
        "nodes": {node: graph.edge_ids[link] for node, link in problem.service.node_links.items()},
        "places": {node: _place(graph, place) for node, place in problem.service.places.items()},
        "closures": list(map(str, problem.service.timetable.closures)),
        "charging_policy": charging.policy,
        "chargers": {
            node.id: {
                "power_kw": node.charger_kw,
                "plugs": charging.plugs or node.plugs,
                "used": charging.policy == "en-route"
                and any(truck.has_battery for truck in scenario.types_in_use),
            }
            for node in scenario.nodes
            if node.plugs
        },
        "demand": [
            {
                "origin": pair.origin,
                "destination": pair.destination,
                "containers": pair.containers,
                "earliest": _clock(pair.earliest_s),
                "latest": _clock(pair.latest_s),
                "payload_kg": pair.payload_kg,
            }
            for pair in scenario.pairs
        ],
        "background": list(map(format_clock, traffic_span_s)) if traffic.has_traffic else None,
        "warnings": [*notes, *input_cautions(inputs)],
    }


def _type(truck: TruckType) -> dict[str, Any]:
    return {
        "like": truck.like,
        "mass_kg": truck.mass_kg,
        "usual_payload_kg": truck.usual_payload_kg,
        "battery_kwh": truck.battery_kwh if truck.has_battery else None,
        "power_model": truck.power_model.name if truck.power_model else None,
        "exhaust": truck.exhaust,
    }


def _place(graph: RoadGraph, place: Place) -> dict[str, Any]:
    return {
        "edges_in": [graph.edge_ids[link] for link in place.arriving],
        "edges_out": [graph.edge_ids[link] for link in place.leaving],
        "distance_m": None if place.distance_m is None else round(place.distance_m, 1),
    }


def _clock(time_s: float | None) -> str | None:
    return None if time_s is None else format_clock(time_s)
