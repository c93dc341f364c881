import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.energy.consumption import energy_used, trace_energy
from cosim.energy.curve import curve_from_traces, fit_energy_curve
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.truck_types import built_in_types

TYPES = built_in_types()
IDLE_L_PER_S = 1.56e-3
each_type = pytest.mark.parametrize("truck_type", list(TYPES))
points = st.lists(st.tuples(st.floats(0, 40), st.floats(-0.01, 0.01), st.floats(0, 1e5)))


def fit(truck_type, rows, types=TYPES):
    return fit_energy_curve(types[truck_type], *np.array(rows, dtype=float).reshape(-1, 3).T)


def steady_per_m(truck_type, speed):
    return energy_used(TYPES[truck_type], speed, 0, 0, 1) / speed


def driven(speed, grade=0.0):
    return Trace(np.arange(float(speed.size)), speed, grade + np.zeros(speed.size))


@given(st.sampled_from(list(TYPES)), points, st.booleans())
def test_the_curve_is_positive_and_finite_whatever_the_data(truck_type, rows, idles):
    types = TYPES if idles else built_in_types(accessories_kw=0, idle_fuel_l_per_s=0)
    curve, speed = fit(truck_type, rows, types), np.linspace(0, 100, 401)
    assert (curve.per_m(speed) > 0).all()
    assert np.isfinite([curve.per_m(speed), curve.slope(speed)]).all()


@given(st.sampled_from(list(TYPES)), points)
def test_the_slope_agrees_with_finite_differences(truck_type, rows):
    curve, speed, step = fit(truck_type, rows), np.linspace(0.1, 50, 100), 1e-5
    speed = speed[np.abs(speed[:, None] - [curve.slowest_mps, curve.fastest_mps]).min(1) > step]
    difference = (curve.per_m(speed + step) - curve.per_m(speed - step)) / (2 * step)
    assert curve.slope(speed) == pytest.approx(difference, rel=1e-5, abs=1e-10)


def test_a_cubic_is_recovered_and_not_extrapolated():
    cubic = np.polynomial.Polynomial([9e-4, -4e-5, 2e-6, -3e-8])
    speed = np.linspace(5, 25, 9)
    curve = fit_energy_curve(TYPES["diesel"], speed, cubic(speed) + IDLE_L_PER_S / speed, speed)
    asked = np.array([0.1, 11.0, 60.0])
    assert curve.per_m(asked) == pytest.approx(cubic(np.array([5, 11, 25])) + IDLE_L_PER_S / asked)


def test_points_at_one_speed_give_their_mean_by_distance():
    curve = fit("diesel", [(20, 4e-4, 3000), (20, 8e-4, 1000), (np.nan, 1, 1), (0, np.inf, 0)])
    assert curve.per_m(20) == pytest.approx(5e-4)


def test_a_point_of_no_weight_does_not_bend_the_curve():
    assert fit("diesel", [(1, 0, 1e-290), (3, 0, 1), (3, 0.008, 1)]).per_m(1) < 0.01


def test_noise_at_nearly_one_speed_makes_no_slope():
    curve = fit("diesel", [(24.0, 4e-4, 1), (24.1, 9e-4, 1), (24.2, 3e-4, 1), (24.3, 8e-4, 1)])
    assert curve.slope(24.15) == pytest.approx(-IDLE_L_PER_S / 24.15**2)


@each_type
def test_with_no_movement_the_curve_is_steady_driving(truck_type):
    curve = curve_from_traces(TYPES[truck_type], [driven(np.zeros(9)), driven(np.zeros(0))], 100)
    speed = np.array([2.0, 10.0, 24.0])
    assert curve.per_m(speed) == pytest.approx(steady_per_m(truck_type, speed), rel=0.03)


@each_type
@pytest.mark.parametrize("ends_mps", [(8, 24), (24, 8)])
def test_speed_carried_between_pieces_does_not_bias_the_fit(truck_type, ends_mps):
    # Uncorrected, so gentle a change of speed still moves energy per metre by a third or more.
    curve = curve_from_traces(TYPES[truck_type], [driven(np.linspace(*ends_mps, 400))], 300)
    speed = np.array([12.0, 16.0, 22.0])
    assert curve.per_m(speed) == pytest.approx(steady_per_m(truck_type, speed), rel=0.06)


@each_type
def test_height_carried_between_pieces_does_not_bias_the_fit(truck_type):
    traces = [driven(np.full(200, 12.0), 0.02), driven(np.full(200, 22.0), -0.005)]
    speed = np.array([12.0, 22.0])
    curve = curve_from_traces(TYPES[truck_type], traces, 300)
    assert curve.per_m(speed) == pytest.approx(steady_per_m(truck_type, speed), rel=0.06)


@each_type
def test_pieces_keep_the_cost_of_stopping_and_standing(truck_type):
    speed = np.tile(np.r_[np.zeros(30), np.linspace(0, 12, 30), np.linspace(12, 0, 10)], 20)
    used = trace_energy(driven(speed), TYPES)
    total = used.fuel_l if truck_type == "diesel" else used.electricity_kwh
    curve = curve_from_traces(TYPES[truck_type], [driven(speed)], 400)
    assert curve.per_m(speed.mean()) * used.distance_m == pytest.approx(total, rel=0.03)


@each_type
def test_the_papers_procedure_follows_its_drive_cycles(reference_data, truck_type):
    folder = reference_data / "cycles"
    traces = [read_trace(path) for path in [*folder.glob("hhddt_*"), folder / "cshvr_advisor.csv"]]
    assert len(traces) == 5
    curve = curve_from_traces(TYPES[truck_type], traces)
    for trace in traces:
        used = trace_energy(trace, TYPES)
        total = used.fuel_l if truck_type == "diesel" else used.electricity_kwh
        fitted = curve.per_m(trace.speed_mps.mean()) * used.distance_m
        assert fitted == pytest.approx(total, rel=0.1)
