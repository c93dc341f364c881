"""Turn what was recorded of a truck into its trace."""

import numpy as np

from cosim.arrays import Ints
from cosim.network.graph import RoadGraph, RoadPath
from cosim.simulation.job import TruckRecord
from cosim.simulation.observation import TruckTrace
from cosim.simulation.plan import Departure

_LEAST_TIME_S = 1e-3  # Meso can cross a short link in no time.


def micro_trace(
    truck: str,
    departure: Departure,
    record: TruckRecord,
    arrived_s: float | None,
    graph: RoadGraph,
    step_s: float,
) -> TruckTrace:
    speed_mps, entered_s = record.speeds_mps(), record.entered_s or 0.0
    path, place = _places(departure.option.path, record.edges, speed_mps.size, graph)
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
    path = tuple(graph.link_of[edge] for edge in edges) or departure.option.path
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
