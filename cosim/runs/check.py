"""What was understood of a scenario, without simulating it."""

import itertools
import math
from typing import Any

from cosim.network.graph import RoadGraph
from cosim.network.places import Place
from cosim.runs.input_cautions import input_cautions
from cosim.runs.prepare import prepare, rates_and_warm_start
from cosim.scenario.clock import format_clock
from cosim.scenario.gates import Gate
from cosim.scenario.scenario import Scenario
from cosim.scenario.tariff import Tariff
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
        "pairs": len(scenario.demand),
        "trucks": {
            truck_type: scenario.trucks_of(truck_type) for truck_type in scenario.truck_types
        },
        "tours": [
            {
                "depot": crew.depot,
                "type": crew.truck_type,
                "trucks": crew.trucks,
                "shift": [format_clock(crew.start_s), format_clock(crew.end_s)],
            }
            for crew in scenario.crews
        ],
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
                "site_kw": node.site_kw,
                "used": charging.policy == "en-route"
                and any(truck.has_battery for truck in scenario.types_in_use),
            }
            for node in scenario.nodes
            if node.plugs
        },
        "tariff": _prices(scenario.tariff) if scenario.tariff else [],
        "gates": {node: _gate(gate) for node, gate in scenario.gates.items()},
        "dwell_min": {node.id: node.dwell_min for node in scenario.nodes if node.dwell_min},
        "demand": [
            {
                "origin": pair.origin,
                "destination": pair.destination,
                "containers": pair.containers,
                "earliest": _clock(pair.earliest_s),
                "latest": _clock(pair.latest_s),
                "payload_kg": pair.payload_kg,
                "arrive_by": _clock(pair.arrive_by_s),
            }
            for pair in scenario.demand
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


def _prices(tariff: Tariff) -> list[dict[str, Any]]:
    periods = []
    spans = zip(tariff.usd_per_kwh, itertools.pairwise(tariff.bounds_s), strict=True)
    for usd, alike in itertools.groupby(spans, key=lambda period: period[0]):
        clocks = [format_clock(time_s) for _, span in alike for time_s in span]
        periods.append({"from": clocks[0], "to": clocks[-1], "usd_per_kwh": usd})
    return periods


def _gate(gate: Gate) -> dict[str, Any]:
    open_s = [(x[1], y[0]) for x, y in itertools.pairwise(gate.shut_spans_s())]
    return {
        "gate_min": gate.service_s / 60,
        "gate_cv": gate.cv,
        "room": gate.room,
        "open": [" to ".join(map(format_clock, span)) for span in open_s] or ["always"],
        "shifts": [
            {
                "from": format_clock(shift.begin_s),
                "to": format_clock(shift.end_s) if shift.end_s < math.inf else None,
                "lanes": shift.lanes,
                "others_per_h": shift.others_per_h,
            }
            for shift in gate.shifts
        ],
    }


def _place(graph: RoadGraph, place: Place) -> dict[str, Any]:
    return {
        "edges_in": [graph.edge_ids[link] for link in place.arriving],
        "edges_out": [graph.edge_ids[link] for link in place.leaving],
        "distance_m": None if place.distance_m is None else round(place.distance_m, 1),
    }


def _clock(time_s: float | None) -> str | None:
    return None if time_s is None else format_clock(time_s)
