"""Read what SUMO wrote and counted."""

import math
import re
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph
from cosim.simulation.observation import BackgroundCount, TruckTrace
from cosim.simulation.recording import Recording


@dataclass
class Journey:
    """What SUMO says of one truck. `edges` is its last route, and is empty if it never entered."""

    edges: list[str] = field(default_factory=list)
    exits_s: list[float] = field(default_factory=list)  # From those of them that it left.
    rerouted_by: str = ""
    vehicle_type: str | None = None
    left_s: float | None = None
    last_edge: str = ""
    removal: str = ""  # Why SUMO took it out before the end of its route.


def journeys_file(seed: int) -> str:
    return f"+{seed}.journeys.xml.gz"


def read_journeys(
    tripinfo: Path, vehroutes: Path, discarded: Iterable[str]
) -> defaultdict[str, Journey]:
    journeys = defaultdict(Journey, {truck: Journey(removal="unknown") for truck in discarded})
    for vehicle in ET.parse(vehroutes).iter("vehicle"):
        *replaced, route = vehicle.iter("route")
        journey = journeys[vehicle.attrib["id"]]
        journey.edges, journey.vehicle_type = route.attrib["edges"].split(), vehicle.get("type")
        journey.exits_s = [x for x in map(float, route.get("exitTimes", "").split()) if x >= 0]
        reasons = (x.get("reason", "") for x in replaced if x.get("edges") != route.get("edges"))
        journey.rerouted_by = [*reasons, ""][0]
    for trip in ET.parse(tripinfo).iter("tripinfo"):
        journey = journeys[trip.attrib["id"]]
        journey.left_s = float(trip.attrib["arrival"])
        journey.last_edge = trip.get("arrivalLane", "").rpartition("_")[0]
        # A teleport past the destination is an arrival, and is charged as a teleport.
        journey.removal = "" if (cause := trip.get("vaporized", "")) == "teleport" else cause
    return journeys


def read_teleports(warnings: Path) -> Counter[str]:
    """By vehicle. Meso tells TraCI nothing of a teleport, so its warnings are the only record."""
    with warnings.open(encoding="utf-8", errors="replace") as lines:
        found = (re.search(r"Teleporting vehicle '([^']*)'", line) for line in lines)
        return Counter(match[1] for match in found if match)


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
        first_s, last_s = (float(interval.attrib[name]) for name in ("begin", "end"))
        shares = _shares_by_period(first_s - start_s, last_s - start_s, period_s, periods)
        for edge in interval:
            if (link := graph.link_of.get(edge.attrib["id"])) is None:
                continue
            # `entered` leaves out the vehicles that start on the edge.
            count = float(edge.get("entered", 0)) + float(edge.get("departed", 0))
            for period, share in shares.items():
                vehicles[link, period] += share * count
                if share >= 0.5 or np.isnan(speed_mps[link, period]):
                    speed_mps[link, period] = float(edge.get("speed", "nan"))
        interval.clear()
    return vehicles, speed_mps


def _shares_by_period(
    first_s: float, last_s: float, period_s: float, periods: int
) -> dict[int, float]:
    """SUMO's intervals last whole steps, so with an odd step length they drift across periods."""
    period = max(int(first_s // period_s), 0)
    beyond_s = last_s - (period + 1) * period_s
    if beyond_s <= 0 or period + 1 >= periods:
        return {min(period, periods - 1): 1.0}
    share = beyond_s / (last_s - first_s)
    return {period: 1 - share, period + 1: share}


def background_count(recording: Recording, traces: tuple[TruckTrace, ...]) -> BackgroundCount:
    trucks_entered = sum(trace.entered_s is not None for trace in traces)
    trucks_due = sum(x.was_sent and x.departure.time_s <= recording.end_s for x in traces)
    clock_s, present = np.array(recording.present, dtype=float).T
    planned_s = np.sort([trace.departure.time_s for trace in traces])
    arrived_s = np.sort([trace.arrived_s for trace in traces if trace.arrived_s is not None])
    # A count at some clock shows what the step before it did.
    present -= np.searchsorted(planned_s, clock_s) - np.searchsorted(arrived_s, clock_s)
    return BackgroundCount(
        entered=recording.entered - trucks_entered,
        waiting=max(recording.waiting - (trucks_due - trucks_entered), 0),
        teleports=recording.teleports - sum(trace.teleports for trace in traces),
        clock_s=clock_s,
        vehicle_s=np.cumsum(present.clip(min=0) * np.diff(clock_s, prepend=clock_s[0])),
    )
