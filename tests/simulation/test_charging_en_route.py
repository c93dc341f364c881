"""Trucks that stop at chargers, against hand calculations, plain SUMO and brute force."""

import numpy as np
import pytest
from charging_worlds import KWH_PER_KM, fork, low_on_charge, two_chargers
from small_worlds import car_flow, command, links, replay, straight_road

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import prior_reach
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option, Stop, schedule
from cosim.simulation.sumo_simulator import SumoSimulator


@pytest.fixture(scope="module", params=["micro", "meso"])
def one_plug(request, tmp_path_factory):
    """Three trucks a minute apart, with 10 kWh to spend on a trip that takes about 18."""
    folder = tmp_path_factory.mktemp("one_plug")
    straight_road(folder, length_m=3000)
    scenario = low_on_charge(
        folder,
        trucks=3,
        spare_kwh=10,
        chargers={"stop": ("in", 120, 1)},
        time={"end": 180},
        cars=car_flow(per_hour=200, end=3000),
        simulation={"score": request.param, "drain_min": 8},
    )
    return folder / "run", cosim.solve(scenario, out=folder / "run")


def test_waits_and_charging_times_match_a_hand_calculation(one_plug):
    _, result = one_plug
    first, second, third = result.charges.itertuples()
    leave_kwh = float(result.plan["charge_to_kwh"][0])
    assert result.valid
    assert [x.arrive_s - first.arrive_s for x in (second, third)] == pytest.approx([60, 120], abs=9)
    for visit in (first, second, third):
        assert visit.charge_s == pytest.approx(visit.charged_kwh / 120 * 3600)
        # Braking for the stop wins back up to 2.7 kWh of the 3 km's need.
        assert 20 - 3 * KWH_PER_KM - 0.5 < leave_kwh - visit.charged_kwh < 20 - 3 * KWH_PER_KM + 3
    assert first.queue_s == 0
    assert second.queue_s == pytest.approx(first.arrive_s + first.charge_s - second.arrive_s)
    assert third.queue_s == pytest.approx(
        first.arrive_s + first.charge_s + second.charge_s - third.arrive_s
    )
    [charger] = result.chargers.itertuples()
    assert (charger.visits, charger.peak_kw, charger.max_trucks_waiting) == (3, 120, 2)
    assert charger.max_queue_s == third.queue_s


def test_the_plugs_setting_replaces_the_tables(one_plug):
    """Each charge outlasts the two minutes in which all three arrive, so two plugs are too few."""
    folder, result = one_plug
    waits = {}
    for plugs in (2, 3):
        scenario = cosim.load(folder / "scenario.toml", {"charging.plugs": plugs})
        waits[plugs] = cosim.evaluate(scenario, folder / "plan.csv").charges["queue_s"].gt(0)
    assert result.charges["charge_s"].min() > 130
    assert waits[2].tolist() == [False, False, True]
    assert not waits[3].any()


def test_the_truck_really_stands_and_takes_only_what_it_needs(one_plug):
    trips = one_plug[1].trips
    whole_s = trips["arrive_s"] - trips["planned_depart_s"]
    assert whole_s.to_numpy() == pytest.approx(trips[["time_s", "queue_s", "charge_s"]].sum(axis=1))
    assert trips["time_s"].between(9000 / 24.6, 9000 / 24.6 + 90).all()
    assert trips["cost_usd"].to_numpy() == pytest.approx(
        whole_s / 60 + 0.2 * trips["electricity_kwh"]
    )
    assert trips["final_soc"].between(0.1, 0.14).all()  # Meso never pays to pull away.


def test_plain_sumo_replays_the_stops_exactly(one_plug, tmp_path):
    folder, result = one_plug
    replayed = replay(folder, tmp_path)
    assert [float(replayed[x]["arrival"]) for x in result.trips["truck"]] == list(
        result.trips["arrive_s"]
    )
    cars = [float(x["timeLoss"]) for name, x in replayed.items() if name.startswith("cars")]
    assert max(cars) < result.charges["charge_s"].min()  # None waited behind a charging truck.


def test_a_parked_truck_does_not_make_its_road_look_jammed(one_plug):
    links = one_plug[1].links.query("edge == 'in'")
    assert (links["time_s"] < 1.25 * links["free_flow_time_s"]).all()


def test_both_backends_charge_alike(one_plug):
    folder, result = one_plug
    by_socket = cosim.solve(cosim.load(folder, {"simulation.backend": "traci"}))
    assert by_socket.trips.equals(result.trips)


@pytest.mark.parametrize("plan", ["plan.csv", "sumo/trucks.rou.xml"])
def test_a_plan_with_stops_scores_the_same_from_its_files(one_plug, plan):
    folder, result = one_plug
    assert cosim.evaluate(folder, folder / plan).trips.equals(result.trips)


def test_meso_finds_the_trucks_that_sumo_would_load_only_as_they_leave(tmp_path):
    straight_road(tmp_path, length_m=1000, lanes=2)
    sections = {"time": {"end": 300}, "simulation": {"score": "meso"}}
    result = cosim.solve(low_on_charge(tmp_path, 120, 4, {"gate": ("in", 900, 40)}, **sections))
    assert result.valid
    assert len(result.charges) == 120


def test_a_long_trip_stops_as_often_as_it_takes(tmp_path):
    straight_road(tmp_path, length_m=4000)
    chargers = {"first": ("in", 300, 1), "second": ("mid", 300, 1)}
    scenario = low_on_charge(tmp_path, 1, 9, chargers, charging={"battery_kwh": 15})
    result = cosim.solve(scenario)
    assert result.valid
    assert result.charges["charger"].tolist() == ["first", "second"]


def test_a_truck_that_cannot_make_the_short_way_goes_round_by_a_charger(tmp_path):
    fork(tmp_path, south_m=2000)
    chargers = {"round": ("south", 200, 2)}
    result = cosim.solve(low_on_charge(tmp_path, 4, 10, chargers, fleet={"electric_share": 0.5}))
    assert result.valid
    assert dict(zip(result.plan["type"], result.plan["edges"], strict=True)) == {
        "diesel": "in north north2 out",
        "electric": "in south south2 out",
    }


def test_two_chargers_share_the_trucks_as_brute_force_would(tmp_path):
    scenario = two_chargers(tmp_path, trucks=14, powers_kw=(300, 120))
    problem, inputs = prepare(cosim.load(scenario))
    reach, simulator = prior_reach(problem), SumoSimulator(inputs)
    fast, slow = (
        reach.with_charges(
            Option(0, "electric", 0, 600, links(problem, f"in {x} {x}2 out"), (Stop(1, 0),))
        )
        for x in ("north", "south")
    )
    costs_usd = []
    for on_fast in range(7, 15):
        plan = {x: n for x, n in {fast: on_fast, slow: 14 - on_fast}.items() if n}
        costs_usd.append(Outcome(problem, plan, simulator.observe(schedule(plan), [1])[0]).cost_usd)
    assert 0 < np.argmin(costs_usd) < 7
    result = cosim.solve(cosim.load(scenario, {"optimizer.max_simulations": 8}))
    assert result.valid
    assert result.total_cost_usd <= 1.03 * min(costs_usd)


def test_a_trip_that_no_truck_can_make_is_refused_with_its_energy(tmp_path):
    straight_road(tmp_path, length_m=3000)
    scenario = low_on_charge(tmp_path, 2, 10, {})
    ran = command("run", scenario, "--out", tmp_path / "run")
    assert ran.returncode == 2
    assert "demand.csv, line 2: No electric truck can drive from 'A' to 'B'" in ran.stderr
    assert f"needs {9 * KWH_PER_KM:.1f} kWh, and it has 10.0 kWh" in ran.stderr
    assert not (tmp_path / "run").exists()
