"""What a worker hands back."""

from array import array
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from cosim.arrays import Floats
from cosim.simulation.traffic_log import Entry

if TYPE_CHECKING:  # A worker with no stops starts faster without it.
    from cosim.simulation.observation import Hold, Stay, Visit


@dataclass
class TruckRecord:
    """`edges` holds each new edge, with the index of its first sample. Meso has no samples."""

    entered_s: float | None
    speed_mps: array = field(default_factory=lambda: array("d"))
    slope_deg: array = field(default_factory=lambda: array("d"))
    edges: list[tuple[int, str]] = field(default_factory=lambda: [(0, "")])
    teleports: list[int] = field(default_factory=list)
    visits: list["Visit"] = field(default_factory=list)
    hold: "Hold | None" = None
    stay: "Stay | None" = None

    def speeds_mps(self) -> Floats:
        """NaN just after a teleport, so that nothing is differentiated across one."""
        speed_mps = np.array(self.speed_mps, dtype=float)
        speed_mps[[index for index in self.teleports if index < speed_mps.size]] = np.nan
        return speed_mps

    def grades(self) -> Floats:
        return np.tan(np.radians(self.slope_deg or np.zeros(len(self.speed_mps))))


@dataclass(frozen=True)
class Recording:
    """`present` holds the clock, and how many vehicles were driving or waiting to enter then."""

    end_s: float
    step_s: float
    trucks: dict[str, TruckRecord]
    present: list[tuple[float, int]]
    entered: int
    waiting: int
    teleports: int
    discarded: set[str]  # The trucks that SUMO deleted before they entered.
    backed_up: set[str]
    traffic: list[Entry] | None = None
    unsent: set[str] = field(default_factory=set)  # Legs whose tours ended before them.
