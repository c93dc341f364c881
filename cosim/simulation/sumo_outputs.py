"""Read what SUMO wrote and counted."""

import math
import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph
from cosim.simulation.job import Recording
from cosim.simulation.observation import BackgroundCount, TruckTrace


def read_arrivals(tripinfo: Path) -> dict[str, float]:
    """When each vehicle reached its destination. TraCI calls a removed vehicle arrived too."""
    return {
        trip.attrib["id"]: float(trip.attrib["arrival"])
        for trip in ET.parse(tripinfo).iter("tripinfo")
        if trip.get("vaporized", "") in {"", "teleport"}
    }


def read_link_traffic(
    edge_data: Path, graph: RoadGraph, start_s: float, end_s: float, period_s: float
) -> tuple[Floats, Floats]:
    """Vehicles and their space-mean speed, by link and period."""
    periods = max(math.ceil((end_s - start_s) / period_s), 1)
    vehicles = np.zeros((graph.size, periods))
    speed_mps = np.full_like(vehicles, np.nan)
    for _, interval in ET.iterparse(edge_data):
        if interval.tag != "interval":
            continue
        period = min(round((float(interval.attrib["begin"]) - start_s) / period_s), periods - 1)
        for edge in interval:
            if (link := graph.link_of.get(edge.attrib["id"])) is not None:
                # `entered` leaves out the vehicles that start on the edge.
                vehicles[link, period] += float(edge.get("entered", 0))
                vehicles[link, period] += float(edge.get("departed", 0))
                speed_mps[link, period] = float(edge.get("speed", "nan"))
        interval.clear()
    return vehicles, speed_mps


def read_routes_driven(vehroutes: Path) -> dict[str, tuple[list[str], list[float]]]:
    """Each vehicle's edges, and when it left those that it did."""
    driven = {}
    for vehicle in ET.parse(vehroutes).iter("vehicle"):
        route = list(vehicle.iter("route"))[-1]
        exits_s = [
            time_s for time_s in map(float, route.get("exitTimes", "").split()) if time_s >= 0
        ]
        driven[vehicle.attrib["id"]] = route.attrib["edges"].split(), exits_s
    return driven


def background_count(recording: Recording, traces: tuple[TruckTrace, ...]) -> BackgroundCount:
    trucks_entered = sum(trace.entered_s is not None for trace in traces)
    clock_s, present = np.array(recording.present, dtype=float).T
    planned_s = np.sort([trace.departure.time_s for trace in traces])
    arrived_s = np.sort([trace.arrived_s for trace in traces if trace.arrived_s is not None])
    # A count at some clock shows what the step before it did.
    present -= np.searchsorted(planned_s, clock_s) - np.searchsorted(arrived_s, clock_s)
    return BackgroundCount(
        entered=recording.entered - trucks_entered,
        waiting=max(recording.waiting - (len(traces) - trucks_entered), 0),
        teleports=recording.teleports - sum(trace.teleports for trace in traces),
        clock_s=clock_s,
        vehicle_s=np.cumsum(present.clip(min=0) * np.diff(clock_s, prepend=clock_s[0])),
    )
