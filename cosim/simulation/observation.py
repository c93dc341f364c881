"""What one simulation of a plan showed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.network.graph import RoadPath
from cosim.simulation.plan import Departure


@dataclass(frozen=True, eq=False)
class TruckTrace:
    """One truck, with a sample for each step from `entered_s` on.

    Speed is NaN where the truck was off the road, or has just been teleported. `place` is the
    sample's index in `path`, which is the planned path unless SUMO diverted the truck.
    """

    truck: str
    departure: Departure
    path: RoadPath
    entered_s: float | None
    arrived_s: float | None
    teleports: int
    step_s: float
    speed_mps: Floats
    grade: Floats
    place: Ints

    @property
    def time_s(self) -> Floats:
        return (self.entered_s or 0.0) + self.step_s * np.arange(self.speed_mps.size, dtype=float)

    @property
    def accel_mps2(self) -> Floats:
        """Zero at the first sample and after a gap: a teleport is not an acceleration."""
        return np.nan_to_num(np.diff(self.speed_mps, prepend=np.nan) / self.step_s)


@dataclass(frozen=True)
class BackgroundCount:
    entered: int
    waiting: int
    teleports: int

    @property
    def entered_share(self) -> float:
        return self.entered / (self.entered + self.waiting) if self.waiting else 1.0


@dataclass(frozen=True, eq=False)
class Observation:
    """The trucks, and all traffic by link and period. A link that nobody used has NaN speed."""

    seed: int
    end_s: float
    trucks: tuple[TruckTrace, ...]
    period_s: float
    link_vehicles: Floats
    link_speed_mps: Floats
    background: BackgroundCount


@dataclass(frozen=True)
class Tick:
    """How far one running simulation is."""

    seed: int
    clock_s: float
    arrived: int
    share_done: float


class Simulator(Protocol):
    """All that the optimiser knows of a simulator."""

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None],
    ) -> list[Observation]: ...
