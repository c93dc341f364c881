"""What the route search is told that each choice costs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cosim.arrays import Floats
from cosim.network.paths import StepCosts


@dataclass(frozen=True, eq=False)
class Prices:
    """What one more truck costs: by profile on the roads, and by link at the chargers.

    For each period, a charger has a wait, and a cost to others of each second at a plug.
    """

    roads: Sequence[StepCosts]
    chargers: Mapping[int, tuple[Floats, Floats]] | None = None
