"""Turn what was recorded of a truck into its trace."""

import itertools

import numpy as np

from cosim.arrays import Ints
from cosim.network.graph import RoadGraph, RoadPath
from cosim.simulation.observation import TruckTrace
from cosim.simulation.plan import Departure
from cosim.simulation.recording import TruckRecord

_LEAST_TIME_S = 1e-3  # Meso can cross a short link in no time.


def micro_trace(
    truck: str,
    departure: Departure,
    record: TruckRecord,
    arrived_s: float | None,
    graph: RoadGraph,
    edges: list[str],
    step_s: float,
) -> TruckTrace:
    speed_mps, entered_s = record.speeds_mps(), record.entered_s or 0.0
    path = _path_of(edges, departure, graph)
    place = _places(path, record.edges, speed_mps.size, graph)
    return TruckTrace(
        truck=truck,
        departure=departure,
        path=path,
        entered_s=record.entered_s,
        arrived_s=arrived_s,
        teleports=len(record.teleports),
        duration_s=np.full(speed_mps.size, step_s),
        speed_mps=speed_mps,
        grade=record.grades(),
        place=place,
        visits=tuple(record.visits),
        visit_samples=tuple(
            slice(*(round((visit.arrived_s + x - entered_s) / step_s) for x in (0, visit.stood_s)))
            for visit in record.visits
        ),
    )


def meso_trace(
    truck: str,
    departure: Departure,
    record: TruckRecord,
    arrived_s: float | None,
    graph: RoadGraph,
    driven: tuple[list[str], list[float]],
    end_s: float,
) -> TruckTrace:
    """A sample at the mean speed of each link, and a standing one for each stop at a charger."""
    edges, exits_s = driven
    path = _path_of(edges, departure, graph)
    exits_s = exits_s[: len(path)]
    length_m = graph.length_m[list(path)]
    length_m[:-1] += graph.turn_length_m[graph.turns_along(path)]
    if record.entered_s is not None and len(exits_s) < len(path):  # It never left this link.
        length_m[len(exits_s)] = 0
        exits_s = [*exits_s, end_s]
    time_s = np.diff(exits_s, prepend=record.entered_s or 0.0)
    place = np.arange(time_s.size)
    visits = [visit for visit in record.visits if visit.place < time_s.size]
    after = np.array([visit.place + 1 for visit in visits], dtype=int)
    stood_s = np.array([min(visit.stood_s, time_s[visit.place]) for visit in visits])
    time_s[after - 1] -= stood_s
    time_s = time_s.clip(min=_LEAST_TIME_S)
    return TruckTrace(
        truck=truck,
        departure=departure,
        path=path,
        entered_s=record.entered_s,
        arrived_s=arrived_s,
        teleports=len(record.teleports),
        duration_s=np.insert(time_s, after, stood_s),
        speed_mps=np.insert(length_m[place] / time_s, after, 0.0),
        grade=np.insert(graph.grade[list(path)][place], after, 0.0),
        place=np.insert(place, after, after - 1),
        visits=tuple(visits),
        visit_samples=tuple(slice(x, x + 1) for x in after + np.arange(after.size)),
    )


def _path_of(edges: list[str], departure: Departure, graph: RoadGraph) -> RoadPath:
    """The route that SUMO gave the truck last, as far as it stays on the fleet's roads."""
    known = itertools.takewhile(graph.link_of.__contains__, edges)
    return tuple(graph.link_of[edge] for edge in known) or departure.option.path


def _places(path: RoadPath, edges: list[tuple[int, str]], samples: int, graph: RoadGraph) -> Ints:
    """Each sample's index in the path. A junction goes with the link before it."""
    place = np.zeros(samples, dtype=np.int64)
    reached = 0
    for first, edge in edges:
        if (link := graph.link_of.get(edge, -1)) in path[reached:]:
            reached = path.index(link, reached)  # A short link can pass between two samples.
            place[first:] = reached
    return place
