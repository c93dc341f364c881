"""The charge in a battery along a trip."""

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats


def discharge(demand_kwh: ArrayLike, initial_kwh: float, capacity_kwh: float) -> Floats:
    """The charge after each sample's energy is drawn, along the last axis. NaN draws nothing.

    A full battery takes no more, so the friction brakes waste what would be regenerated. There is
    no floor: a charge below zero means that the truck ran flat, and shows by how much.
    """
    if not initial_kwh <= capacity_kwh:
        raise ValueError(f"the charge of {initial_kwh} kWh exceeds the capacity of {capacity_kwh}")
    demand = np.nan_to_num(np.atleast_1d(np.asarray(demand_kwh, dtype=float)))
    unlimited_kwh = initial_kwh - np.cumsum(demand, axis=-1)
    # All that has been wasted so far is the most by which the charge would have overflowed.
    wasted_kwh = np.maximum.accumulate(np.maximum(unlimited_kwh - capacity_kwh, 0.0), axis=-1)
    return np.minimum(unlimited_kwh - wasted_kwh, capacity_kwh)  # against rounding
