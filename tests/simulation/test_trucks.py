"""The fleet's trucks drive like loaded trucks, and their traces are what SUMO drove."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest
from small_worlds import car_flow, observe, straight_road, write_scenario

import cosim
from cosim.costing.link_state import observe_links
from cosim.costing.outcome import Outcome
from cosim.sumo_tools import run_program

MILE_M = 1609.344
ROUTE = "in mid out"


@pytest.mark.parametrize(("fidelity", "error"), [("micro", 0.005), ("meso", 0.02)])
def test_a_lone_truck_at_55_mph_uses_the_steady_figure(tmp_path, fidelity, error):
    straight_road(tmp_path, length_m=3000)
    scenario = write_scenario(tmp_path, [("A", "B", 2)], simulation={"score": fidelity})
    trips = cosim.solve(scenario).trips.set_index("type")
    miles = 9000 / MILE_M
    assert trips.loc["diesel", "fuel_l"] / miles == pytest.approx(53.810 / 55, rel=error)
    assert trips.loc["electric", "electricity_kwh"] / miles == pytest.approx(178 / 55, rel=error)
    assert trips["distance_m"].tolist() == pytest.approx([9000, 9000], abs=25)


@pytest.mark.parametrize("step_s", [1, 0.25])
def test_pulling_away_from_a_signal_takes_rated_power_and_no_more(tmp_path, step_s):
    straight_road(tmp_path, length_m=1500, phases=[(400, "r"), (400, "G")])
    scenario = write_scenario(tmp_path, sumocfg=f'<step-length value="{step_s}"/>')
    result = cosim.solve(scenario)
    assert result.traces.groupby("truck")["speed_mps"].min().tolist() == [0] * 4
    peak_shares = result.trips.groupby("type")["peak_power_share"].max()
    assert peak_shares.tolist() == pytest.approx([1, 1], abs=0.03)


def test_grade_comes_from_the_network(tmp_path):
    straight_road(tmp_path, rise_m=20)
    _, _, seen = observe(write_scenario(tmp_path), {(ROUTE, "diesel"): 1})
    assert np.median(seen.trucks[0].grade) == pytest.approx(0.02, rel=0.01)


def test_traces_equal_the_floating_car_data_of_plain_sumo(tmp_path):
    straight_road(tmp_path, lanes=2, phases=[(30, "GG"), (4, "yy"), (30, "rr")])
    scenario = write_scenario(tmp_path, cars=car_flow(), fleet={"electric_share": 0})
    result = cosim.solve(scenario, out=tmp_path / "run")
    _, _, seen = observe(scenario, {(ROUTE, "diesel"): 4}, seed=result.summary["seeds"]["score"][0])
    fcd = tmp_path / "fcd.xml"
    run_program("sumo", "-c", tmp_path / "run/sumo/replay.sumocfg", "--fcd-output", fcd)
    for trace in seen.trucks:
        samples = [
            (float(step.get("time")), float(vehicle.get("speed")))
            for step in ET.parse(fcd).getroot()
            for vehicle in step.findall(f"vehicle[@id='{trace.truck}']")
        ]
        assert np.column_stack([trace.time_s, trace.speed_mps]) == pytest.approx(
            np.array(samples), abs=0.006
        )


@pytest.fixture(scope="module", params=["micro", "meso"])
def crowded_gate(request, tmp_path_factory):
    """Sixty trucks in a minute, on one lane: most must wait to enter."""
    folder = tmp_path_factory.mktemp("gate")
    straight_road(folder, length_m=300, speed_mps=10, phases=[(40, "G"), (4, "y"), (16, "r")])
    scenario = write_scenario(
        folder, time={"end": 60, "interval_min": 1}, simulation={"score": request.param}
    )
    return observe(scenario, {(ROUTE, "diesel"): 60})


def test_waiting_to_enter_is_paid_for(crowded_gate):
    trips = Outcome(*crowded_gate).trips
    assert (trips["depart_s"] - trips["planned_depart_s"]).max() > 100
    by_hand = 1.30 * trips["fuel_l"] + (trips["arrive_s"] - trips["planned_depart_s"]) / 60
    assert trips["cost_usd"].to_numpy() == pytest.approx(by_hand.to_numpy())


def test_a_trips_links_add_up_to_the_trip(crowded_gate):
    passages, seen = Outcome(*crowded_gate).passages, crowded_gate[2]
    trip_s = [trace.arrived_s - trace.departure.time_s for trace in seen.trucks]
    assert np.bincount(passages.truck, passages.time_s).tolist() == pytest.approx(trip_s)


def test_link_flow_counts_vehicles_that_start_on_the_link(crowded_gate):
    _, _, seen = crowded_gate
    assert seen.link_vehicles.sum(axis=1).tolist() == [60, 60, 60]


def test_unused_links_are_free_and_blocked_ones_slow_but_finite(tmp_path):
    straight_road(tmp_path)
    parked = (
        '<vehicle id="parked" depart="0" departPos="stop" departSpeed="0"><route edges="mid"/>'
        '<stop lane="mid_0" endPos="500" duration="9000"/></vehicle>'
    )
    scenario = write_scenario(tmp_path, cars=parked)
    outcome = Outcome(*observe(scenario, {("in", "diesel"): 1}))
    edge_ids = outcome.problem.graph.edge_ids
    time_s = dict(zip(edge_ids, observe_links(outcome).time_s[:, 0], strict=True))
    assert time_s["out"] == pytest.approx(1000 / 24.5872, rel=0.001)
    assert time_s["out"] <= time_s["mid"] < 100_000
