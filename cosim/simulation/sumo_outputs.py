"""Turn a worker's recording and SUMO's output files into an observation."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.network.graph import RoadGraph, RoadPath
from cosim.simulation.bridge import Samples
from cosim.simulation.observation import BackgroundCount, TruckTrace
from cosim.simulation.plan import Departure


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


def truck_traces(
    trucks: Mapping[str, Departure],
    recording: dict[str, Any],
    arrivals_s: Mapping[str, float],
    graph: RoadGraph,
) -> tuple[TruckTrace, ...]:
    """A trace for every planned truck, whether or not SUMO ever saw it."""
    never_entered = vars(Samples(entered_s=None))
    traces = []
    for truck, departure in trucks.items():
        samples = recording["trucks"].get(truck, never_entered)
        speed_mps = np.array(samples["speed_mps"], dtype=float)
        speed_mps[[index for index in samples["teleports"] if index < speed_mps.size]] = np.nan
        grade = np.tan(np.radians(samples["slope_deg"] or np.zeros(speed_mps.size)))
        path, place = _places(departure.option.path, samples["edges"], speed_mps.size, graph)
        traces.append(
            TruckTrace(
                truck=truck,
                departure=departure,
                path=path,
                entered_s=samples["entered_s"],
                arrived_s=arrivals_s.get(truck),
                teleports=len(samples["teleports"]),
                step_s=recording["step_s"],
                speed_mps=speed_mps,
                grade=grade,
                place=place,
            )
        )
    return tuple(traces)


def background_count(recording: dict[str, Any], traces: tuple[TruckTrace, ...]) -> BackgroundCount:
    entered, waiting, teleports = recording["counts"]
    trucks_entered = sum(trace.entered_s is not None for trace in traces)
    return BackgroundCount(
        entered=entered - trucks_entered,
        waiting=max(waiting - (len(traces) - trucks_entered), 0),
        teleports=teleports - sum(trace.teleports for trace in traces),
    )


def _places(
    planned: RoadPath, edges: list[tuple[int, str]], samples: int, graph: RoadGraph
) -> tuple[RoadPath, Ints]:
    """The path driven, and each sample's index in it. A junction goes with the link before it."""
    seen = [(first, graph.link_of[edge]) for first, edge in edges if edge in graph.link_of]
    place = np.zeros(samples, dtype=np.int64)
    reached = 0
    for first, link in seen:
        if link not in planned[reached:]:
            for index, (start, _) in enumerate(seen):
                place[start:] = index
            return tuple(link for _, link in seen), place
        reached = planned.index(link, reached)  # A short link can pass between two samples.
        place[first:] = reached
    return planned, place
