"""What a worker is given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # A worker with no stops starts faster without them.
    from cosim.simulation.stops import Stops


@dataclass(frozen=True)
class Job:
    config: str
    recording: str
    backend: str
    gui: bool
    trucks: list[str]
    deadline_s: float
    drain_s: float
    is_micro: bool
    with_slopes: bool
    stops: "Stops | None"
    entry_mark: str = ""
    controller: Callable[[Any, float], object] | None = None
    logged_devices: list[str] | None = None  # If given, the traffic is logged, with these.
