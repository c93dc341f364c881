"""What one simulation of a plan showed."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.network.graph import RoadPath
from cosim.simulation.plan import Departure, Option
from cosim.simulation.site_power import Draw


class Visit(NamedTuple):
    """A truck's stop at a charger. It stands for the queue and the charge, to the next second.

    `slowed_s` is the part of the charge that it owes to other trucks' use of the site's power.
    """

    place: int
    arrived_s: float
    queue_s: float
    charge_s: float
    charged_kwh: float
    stood_s: float
    slowed_s: float = 0.0
    draw: Draw = ()


def draws_of(visits: Iterable[Visit]) -> Floats:
    """Rows for the beginning, the length and the kW of each span of steady charging."""
    spans = []
    for visit in visits:
        clock_s = visit.arrived_s + visit.queue_s
        for duration_s, kw in visit.draw:
            spans.append((clock_s, duration_s, kw))
            clock_s += duration_s
    return np.array(spans).reshape(-1, 3).T


class Hold(NamedTuple):
    """A truck that found a gate full. It took its place in the queue while still on the road."""

    joined_s: float
    until_s: float  # Of its stop in SUMO.


class Stay(NamedTuple):
    """What followed a tour's leg. `left_s` is None if no other leg did."""

    joined_s: float
    arrived_s: float
    charge: Visit | None = None
    left_s: float | None = None


@dataclass(frozen=True, eq=False)
class TruckTrace:
    """One truck's samples from `entered_s` on: one for each step in micro, else for each link.

    Speed is NaN where the truck was off the road, or has just been teleported. `place` is the
    sample's index in `path`, which is the planned path unless SUMO diverted the truck.
    """

    truck: str
    departure: Departure
    path: RoadPath
    entered_s: float | None
    arrived_s: float | None
    teleports: int
    duration_s: Floats
    speed_mps: Floats
    grade: Floats
    place: Ints
    visits: tuple[Visit, ...] = ()
    visit_samples: tuple[slice, ...] = ()  # Those in which it stood at each charger.
    breach: str | None = None  # What SUMO did to it against the plan.
    hold: Hold | None = None
    stay: Stay | None = None
    was_sent: bool = True  # False for a leg whose tour ended before it.

    @property
    def owner(self) -> str:
        """The truck's id. Each leg of a tour is a vehicle of its own in SUMO."""
        return self.truck.rpartition(".")[0] if self.departure.option.tour else self.truck

    @property
    def charges(self) -> tuple[Visit, ...]:
        """On the way, and then at the destination."""
        return (*self.visits, self.stay.charge) if self.stay and self.stay.charge else self.visits

    @property
    def driven(self) -> Option:
        """Its option, on the path that it took if it was free to choose."""
        option = self.departure.option
        return (
            option if self.breach or option.path == self.path else option._replace(path=self.path)
        )

    @property
    def time_s(self) -> Floats:
        return (self.entered_s or 0.0) + np.cumsum(self.duration_s) - self.duration_s

    @property
    def accel_mps2(self) -> Floats:
        """For micro. Zero at the first sample and after a gap: a teleport is no acceleration."""
        return np.nan_to_num(np.diff(self.speed_mps, prepend=np.nan) / self.duration_s)

    @property
    def stuck_sample(self) -> int:
        """The last before a teleport. Meso leaves no gap, so there it is the longest."""
        gaps = np.flatnonzero(np.isnan(self.speed_mps))
        return int(max(gaps[0] - 1, 0) if gaps.size else self.duration_s.argmax())

    @property
    def parked(self) -> Bools:
        parked = np.zeros(self.place.size, dtype=bool)
        for samples in self.visit_samples:
            parked[samples] = True
        return parked


@dataclass(frozen=True, eq=False)
class BackgroundCount:
    """`vehicle_s` is the time that they had spent, driving or waiting to enter, by `clock_s`."""

    entered: int
    waiting: int
    teleports: int
    clock_s: Floats
    vehicle_s: Floats

    @property
    def entered_share(self) -> float:
        return self.entered / (self.entered + self.waiting) if self.waiting else 1.0

    def delay_h(self, without_fleet: "BackgroundCount") -> float:
        """Vehicle-hours lost to the fleet, for as long as both simulations ran."""
        until_s = min(self.clock_s[-1], without_fleet.clock_s[-1])
        ours, theirs = (np.interp(until_s, x.clock_s, x.vehicle_s) for x in (self, without_fleet))
        return float(ours - theirs) / 3600


class ListedTraffic(NamedTuple):
    """A route file of the other vehicles that are due by `until_s`, as they left with no fleet."""

    until_s: float
    route_file: bytes


class HybridPart(NamedTuple):
    """What a hybrid simulation ran in micro, and the edges at which queues met its boundary."""

    edges_share: float
    traffic_share: float
    boundary_queues: tuple[str, ...]
    route_file: bytes


@dataclass(frozen=True, eq=False)
class Observation:
    """The trucks, and all traffic by link and period. A link that nobody used has NaN speed."""

    fidelity: str
    seed: int
    end_s: float
    trucks: tuple[TruckTrace, ...]
    period_s: float
    link_vehicles: Floats
    link_speed_mps: Floats
    background: BackgroundCount
    listed: ListedTraffic | None = None  # Made with no fleet, and driven with one.
    journeys: bytes = b""  # SUMO's packed vehroute output, where the inputs ask for it.
    backed_up: tuple[str, ...] = ()  # Edges at which a hybrid's traffic queued to enter.
    hybrid: HybridPart | None = None  # Its fidelity is micro, since its traces are.

    @property
    def simulator(self) -> str:
        return "hybrid" if self.hybrid else self.fidelity


@dataclass(frozen=True)
class Tick:
    """How far one running simulation is."""

    seed: int
    clock_s: float
    arrived: int
    share_done: float


class Simulator(Protocol):
    """All that the optimiser knows of a simulator. With no trucks, it runs to `until_s` or on."""

    @property
    def workers(self) -> int:
        """How many seeds it runs side by side."""

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None],
        until_s: float | None = None,
    ) -> list[Observation]: ...
