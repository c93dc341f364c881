"""What the builder hands to netconvert."""

from dataclasses import dataclass

from sumo_networks.corridors.geometry import Line


@dataclass(frozen=True)
class Link:
    """One SUMO edge. Its line is the left side of its lanes."""

    id: str
    start: str
    end: str
    line: Line
    lanes: int
    speed_mps: float
    kind: str  # freeway, arterial, gate, ramp or connector
    name: str
    road: str
    # Where links leave or join side by side, the lowest rank lies furthest right.
    start_rank: float = 0.0
    end_rank: float = 0.0
    left_pockets: int = 0  # lanes that open on the left at its start
    exit_lanes: int = 0  # of a deceleration stretch: those that leave at its end


@dataclass(frozen=True)
class Connection:
    """Lanes count from the right, as in SUMO."""

    source: str
    source_lane: int
    target: str
    target_lane: int
