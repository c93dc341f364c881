"""What the route search is told that each choice costs."""

from collections.abc import Mapping
from dataclasses import dataclass

from cosim.arrays import Floats
from cosim.network.paths import StepCosts


@dataclass(frozen=True, eq=False)
class Prices:
    """What one more truck costs: by truck type on the roads, and by link at the chargers.

    For each period, a charger has a wait, and a cost to others of each second at a plug.
    """

    roads: Mapping[str, StepCosts]
    chargers: Mapping[int, tuple[Floats, Floats]] | None = None
