"""A user's power model: called with plain arrays, and held to rates that make sense."""

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats
from cosim.errors import InputError
from cosim.plugins.user_function import UserFunction
from cosim.scenario.truck_types import TruckType

# Hundreds of times what a truck takes, and yet below its litres an hour or its watts.
MOST_L_PER_S, MOST_KW = 10, 100_000


def own_rate(model: UserFunction, truck: TruckType, *state: ArrayLike) -> Floats:
    """Litres a second, or kW, from speed, acceleration and grade.

    A truck that is off the road has NaN, which the function never sees.
    """
    columns = np.array(np.broadcast_arrays(*state, truck.mass_kg), dtype=float)
    known = np.isfinite(columns).all(axis=0)
    rates = np.full(known.shape, np.nan)
    if known.any():
        inputs = columns[:, known]
        rates[known] = _checked(model(*inputs.copy()), model.name, truck, inputs)
    return rates


def _checked(given: object, name: str, truck: TruckType, inputs: Floats) -> Floats:
    who, count = f"The power model {name} of '{truck.name}'", inputs.shape[1]
    unit = "kW" if truck.has_battery else "litres a second"
    try:
        rates = np.asarray(given)
    except (TypeError, ValueError):
        rates = np.asarray(None)
    if rates.dtype.kind not in "fiu" or rates.shape != (count,):
        is_numeric = rates.dtype.kind in "fiu"
        what = f"the shape {rates.shape}" if is_numeric else f"no numbers ({type(given).__name__})"
        raise InputError(
            f"{who} returned {what} for speed_mps of shape ({count},).",
            remedy=f"Return an array of {unit}, with one number for each speed.",
        )
    least, most = (-MOST_KW, MOST_KW) if truck.has_battery else (0, MOST_L_PER_S)
    if (wrong := np.flatnonzero(~((rates >= least) & (rates <= most)))).size:
        speed, accel, grade, mass = inputs[:, wrong[0]]
        raise InputError(
            f"{who} returned {rates[wrong[0]]:g} for speed_mps={speed:g}, accel_mps2={accel:g}, "
            f"grade={grade:g} and mass_kg={mass:g}.",
            remedy=f"Return {unit}, from {least:,} to {most:,}, at rest and in braking too.",
        )
    return rates
