"""A user's power model: what it is given, and which of its answers are refused."""

import numpy as np
import pytest

from cosim.energy.by_speed import LinkRuns, energy_by_speed
from cosim.energy.consumption import energy_used
from cosim.errors import InputError
from cosim.plugins.live_function import from_callable
from cosim.scenario.truck_types import built_in_types


def truck_with(function, like="diesel"):
    return built_in_types()[like].model_copy(update={"power_model": from_callable(function, "my")})


def test_it_gets_flat_arrays_of_the_samples_on_the_road():
    def model(speed_mps, accel_mps2, grade, mass_kg):
        assert speed_mps.shape == accel_mps2.shape == grade.shape == mass_kg.shape == (2,)
        return speed_mps + 10 * accel_mps2 + 100 * grade + mass_kg / 1000

    truck = truck_with(model, "electric").carrying(0)
    used_kwh = energy_used(truck, [[20, np.nan, 5]], -3, 0.01, 3600)
    assert used_kwh[0] == pytest.approx([6.28739, np.nan, -8.71261], nan_ok=True)


@pytest.mark.parametrize(
    ("like", "answer", "words"),
    [
        ("diesel", lambda v: v.sum(), r"the shape \(\) for speed_mps of shape \(2,\)"),
        ("diesel", lambda v: v[:, None], r"the shape \(2, 1\)"),
        ("diesel", lambda v: None, "no numbers"),
        ("diesel", lambda v: [[1], 2], "no numbers"),
        ("diesel", lambda v: np.where(v > 10, np.nan, 0), "nan for speed_mps=20, accel_mps2=0.5"),
        ("electric", lambda v: v * np.inf, "inf for speed_mps=5,"),
        ("diesel", lambda v: 1 - v / 10, "-1 for speed_mps=20,"),
        ("diesel", lambda v: 2.5 * v, "12.5 for speed_mps=5,.*litres a second"),
        ("electric", lambda v: 8000 * v, "160000 for speed_mps=20,.*kW"),
    ],
)
def test_a_rate_that_makes_no_sense_is_refused_with_its_input(like, answer, words):
    truck = truck_with(lambda speed_mps, *_: answer(speed_mps), like)
    with pytest.raises(InputError, match=f"power model my of '{like}' returned {words}"):
        energy_used(truck, [5.0, 20.0], 0.5, 0, 1)


def test_its_own_error_passes_on():
    with pytest.raises(ZeroDivisionError):
        energy_used(truck_with(lambda *_: 1 / 0), 5.0, 0, 0, 1)


def test_meso_does_not_take_one_model_for_another_of_the_same_name():
    runs = LinkRuns(np.zeros(1, int), np.array([1000.0]), np.array([125.0]), np.array([14.0]))

    def litres(scale):
        truck = truck_with(lambda speed_mps, accel_mps2, *_: scale * (0.001 + accel_mps2**2))
        return energy_by_speed(truck, runs, np.zeros(1))[0]

    assert litres(0.02) == pytest.approx(2 * litres(0.01))
    assert litres(0.01) > 10 * 0.01 * 0.001 * 125
