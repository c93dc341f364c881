import subprocess
import sys

import numpy as np
import pydantic
import pytest
from hbefa import hbefa_grams
from hypothesis import given
from hypothesis import strategies as st

from cosim.energy.consumption import (
    energy_used,
    greatest_accel_mps2,
    power_demand_kw,
    rated_power_kw,
    trace_energy,
)
from cosim.energy.road_load import resistance_n
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.truck_types import built_in_types

TYPES = built_in_types()
MILE_M = 1609.344
# At 20 m/s: air 0.5 * 1.2256 * 0.992616 * 7.8 * 400, tyres 355,855.9 * 0.00125 * 6.9366.
RESISTANCE_AT_20_N = 1897.82 + 3085.54


def test_an_hour_at_55_mph_matches_the_reference():
    trace = Trace(np.arange(3600.0), np.full(3600, 55 * 0.44704), np.zeros(3600))
    used = trace_energy(trace, TYPES)
    assert used.distance_m == pytest.approx(55 * MILE_M)
    assert (used.fuel_l, used.electricity_kwh) == pytest.approx((53.810, 178.00), rel=1e-3)


@pytest.mark.parametrize(
    ("cycle", "miles", "fuel_l", "electricity_kwh"),
    [
        ("hhddt_creep", 0.124, 0.473, 0.70),
        ("hhddt_transient", 2.842, 4.564, 8.80),
        ("hhddt_cruise", 23.073, 24.023, 73.61),
        ("hhddt_composite_assembled", 26.039, 29.992, 83.95),
        ("cshvr_advisor", 6.720, 11.622, 20.76),
    ],
)
def test_drive_cycles_match_the_reference(reference_data, cycle, miles, fuel_l, electricity_kwh):
    used = trace_energy(read_trace(reference_data / "cycles" / f"{cycle}.csv"), TYPES)
    # Within 0.1%, or half of the last printed digit where that is coarser, as it is for creep.
    assert used.distance_m / MILE_M == pytest.approx(miles, abs=5e-4)
    assert used.fuel_l == pytest.approx(fuel_l, rel=1e-3)
    assert used.electricity_kwh == pytest.approx(electricity_kwh, rel=1e-3, abs=5e-3)


def test_the_modern_preset_is_like_real_trucks_and_near_hbefa(reference_data, tmp_path):
    cruise = reference_data / "cycles" / "hhddt_cruise.csv"
    trace = read_trace(cruise)
    used = trace_energy(trace, built_in_types(trucks="modern"))
    miles = used.distance_m / MILE_M
    assert 5.5 < miles / (used.fuel_l / 3.78541) < 7.5
    assert 1.7 < used.electricity_kwh / miles < 2.4

    hbefa_g = hbefa_grams(trace, tmp_path)["CO2"]
    assert used.fuel_l * TYPES["diesel"].co2_g_per_l == pytest.approx(hbefa_g, rel=0.25)


def test_road_load_by_hand():
    level, uphill = resistance_n(TYPES["diesel"], 20.0, [0.0, 0.01])
    assert level == pytest.approx(RESISTANCE_AT_20_N, rel=1e-5)
    assert uphill - level == pytest.approx(3558.559)


def test_diesel_by_hand():
    power_kw = (RESISTANCE_AT_20_N + 1.1 * 36287.39 * 0.1) * 20 / 940
    litres = 2 * (1.56e-3 + 8.1e-5 * power_kw + 1e-8 * power_kw**2)
    assert power_demand_kw(TYPES["diesel"], 20, 0.1, 0) == pytest.approx(power_kw, rel=1e-5)
    assert energy_used(TYPES["diesel"], 20, 0.1, 0, 2) == pytest.approx(litres, rel=1e-5)
    assert energy_used(TYPES["diesel"], 20, -1, 0, 1) == pytest.approx(1.56e-3)


@pytest.mark.parametrize(
    ("motor", "d1", "d2"), [("permanent-magnet", 0.06, 0.905), ("induction", 0.08, 0.86)]
)
def test_electric_driving_by_hand(motor, d1, d2):
    shaft_kw = RESISTANCE_AT_20_N * 20 / 970
    cells_kw = (shaft_kw / (d1 * shaft_kw / 350 + d2) + 5) / 0.95**0.5
    used = energy_used(built_in_types(motor=motor)["electric"], 20, 0, 0, 3600)
    assert used == pytest.approx(cells_kw, rel=1e-5)


def test_regeneration_is_capped_by_the_motor_and_fades_at_walking_pace():
    capped_kw = (-350 * (1.002698 - 0.066751) + 5) * 0.95**0.5
    assert power_demand_kw(TYPES["electric"], 20, -2, 0) < -1000
    assert energy_used(TYPES["electric"], 20, -2, 0, 3600) == pytest.approx(capped_kw)
    assert energy_used(TYPES["electric"], 1.3, -2, 0, 3600) == pytest.approx(5 / 0.95**0.5)


@given(st.floats(0, 40), st.floats(-9, 4), st.floats(-0.2, 0.2))
def test_the_cells_never_give_less_or_gain_more_than_the_shaft(speed, accel, grade):
    cells_kw = energy_used(TYPES["electric"], speed, accel, grade, 3600)
    assert cells_kw > power_demand_kw(TYPES["electric"], speed, accel, grade)


@pytest.mark.parametrize("truck_type", list(TYPES))
def test_greatest_acceleration_takes_rated_power(truck_type):
    speed = np.array([0.0, 2.0, 12.0, 24.0, 60.0])
    accel = greatest_accel_mps2(TYPES[truck_type], speed)
    assert accel[[0, 1, 4]].tolist() == [1.0, 1.0, 0.0]
    demand_kw = power_demand_kw(TYPES[truck_type], speed[2:4], accel[2:4], 0)
    assert demand_kw == pytest.approx(rated_power_kw(TYPES[truck_type]))


@pytest.mark.parametrize("truck_type", list(TYPES))
def test_arrays_broadcast(truck_type):
    used = energy_used(TYPES[truck_type], [[5.0], [20.0]], [-1.0, 0.0, 0.5], 0.0, 1.0)
    assert used.shape == (2, 3)
    assert used[1, 2] == energy_used(TYPES[truck_type], 20.0, 0.5, 0.0, 1.0)


@pytest.mark.parametrize("setting", [{"mass_kg": 36}, {"mass_kg": np.nan}, {"weight_kg": 30_000}])
def test_impossible_parameters_are_refused(setting):
    with pytest.raises(pydantic.ValidationError):
        built_in_types(**setting)


def test_the_models_load_without_pandas_or_openpyxl():
    code = "import sys, cosim.energy.curve; sys.exit(bool({'pandas', 'openpyxl'} & {*sys.modules}))"
    subprocess.run([sys.executable, "-c", code], check=True)
