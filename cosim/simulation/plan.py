"""A plan, and the departure that it gives each truck."""

from collections import defaultdict
from typing import NamedTuple

from cosim.network.graph import RoadPath


class Stop(NamedTuple):
    """Charge at the end of the link at `place` in the path, until the battery holds `leave_kwh`."""

    place: int
    leave_kwh: float


class TourLeg(NamedTuple):
    """A leg's place in a tour. Trucks and legs count from 0, and `crew` is the scenario's.

    It leaves when the leg before is done, but not before `not_before_s`. At its destination, the
    truck may take on a container, and may charge until it holds `charge_to_kwh`.
    """

    truck: int
    leg: int
    crew: int
    not_before_s: float
    reloads: bool = False
    charge_to_kwh: float = 0.0
    is_last: bool = False


class Option(NamedTuple):
    """One way to move a container. `pair` is an index in the scenario's pairs.

    A truck that `reroutes` sets out on `path`, and then follows SUMO's live rerouting. A leg of
    a `tour` has one truck, and its slot is the moment at which it is expected to leave.
    """

    pair: int
    truck_type: str
    begin_s: float
    end_s: float
    path: RoadPath
    stops: tuple[Stop, ...] = ()
    reroutes: bool = False
    tour: TourLeg | None = None

    @property
    def follows_a_leg(self) -> bool:
        return self.tour is not None and self.tour.leg > 0

    @property
    def can_leave_path(self) -> bool:
        """Stops are places in the path, and SUMO would cut a round trip down to its one edge."""
        return not self.stops and self.path[0] != self.path[-1]

    @property
    def middle_s(self) -> float:
        return (self.begin_s + self.end_s) / 2


Plan = dict[Option, int]


class Departure(NamedTuple):
    option: Option
    time_s: float


def schedule(plan: Plan) -> list[Departure]:
    """Departures in order of time, whole seconds into their slots.

    The trucks that share a first link and a slot leave evenly spaced, with their options
    shuffled together like cards, so that neither a gate nor a route gets them in a bunch.
    Tours come truck by truck instead.
    """
    if legs := sorted((option.tour, option) for option in plan if option.tour):
        return [Departure(option, option.begin_s) for _, option in legs]
    queues: dict[tuple[int, float, float], list[tuple[float, Option]]] = defaultdict(list)
    for option, trucks in plan.items():
        places = [((truck + 0.5) / trucks, option) for truck in range(trucks)]
        queues[option.path[0], option.begin_s, option.end_s] += places
    departures = []
    for (_, begin_s, end_s), queue in queues.items():
        for turn, (_, option) in enumerate(sorted(queue)):
            offset_s = int((turn + 0.5) * (end_s - begin_s) / len(queue))
            departures.append(Departure(option, float(begin_s + offset_s)))
    return sorted(departures, key=_order)


def _order(departure: Departure) -> tuple[float, RoadPath, str, Option]:
    """Ties go by what a route file shows, so that a plan read back from one runs the same."""
    option = departure.option
    return departure.time_s, option.path, option.truck_type, option
