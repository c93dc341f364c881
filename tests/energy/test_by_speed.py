"""Meso's curves against the power models, on the micro traces that come with the package."""

import numpy as np
import pandas as pd
import pytest

import cosim
from cosim.energy.by_speed import MICRO_TRACES, LinkRuns, energy_by_speed
from cosim.energy.consumption import energy_used


@pytest.mark.parametrize(("truck_type", "is_brisk"), [("diesel", False), ("electric", True)])
def test_the_curves_hold_for_the_trips_of_each_type_alone(truck_type, is_brisk):
    """A brisk truck loses less time at a stop, and must not be charged less for that."""
    seconds = pd.read_csv(MICRO_TRACES)
    seconds["accel"] = seconds.groupby("trip")["speed_mps"].diff().fillna(0)
    w_per_kg = (seconds["accel"] * seconds["speed_mps"]).groupby(seconds["trip"]).transform("max")
    trip, limit_mps, speed_mps, accel_mps2 = seconds[(w_per_kg > 7) == is_brisk].to_numpy().T
    truck = cosim.load("harbor").truck_types[truck_type]
    runs = LinkRuns(
        np.unique(trip, return_inverse=True)[1], speed_mps, np.ones(trip.size), limit_mps
    )
    by_speed = energy_by_speed(truck, runs, np.zeros(trip.size)).sum()
    assert by_speed == pytest.approx(
        energy_used(truck, speed_mps, accel_mps2, 0, 1).sum(), rel=0.035
    )
