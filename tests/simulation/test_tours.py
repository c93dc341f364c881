"""Tours in SUMO: each leg waits for the one before, and the charge carries over."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_worlds import car_flow, replay
from tour_worlds import with_tours

import cosim
from cosim.optimize.model.anchoring import prior_reach
from cosim.plan_files.given import plan_to_score
from cosim.runs.prepare import prepare
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator

CARS = car_flow("a b c d", per_hour=300, end=7200)
SIMULATORS = ["micro", "meso", "hybrid"]


def legs(*rows):
    """Rows of truck, origin and destination, and then a dict of further cells."""
    names = ("truck", "origin", "destination")
    return pd.DataFrame([dict(zip(names, x[:3], strict=True)) | dict(*x[3:]) for x in rows])


def shuttle(trucks=1):
    return legs(*((n, *ends) for n in range(trucks) for ends in ("BD", "DB")))


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_each_leg_waits_for_the_gate_and_the_work_before_it(tmp_path, simulator):
    equipment = {"B": {"gate_min": 4, "dwell_min": 3, "gate_room": 1}, "D": {"dwell_min": 2}}
    scenario = with_tours(
        tmp_path,
        [("B", "D", 3), ("D", "B", 3)],
        [("A", "diesel", 3, {"shift_end": "00:32"}), ("F", "diesel", 9)],
        equipment,
        cars=CARS,
        simulation={"score": simulator},
        costs={"fixed_usd_per_truck": 50, "overtime_usd_per_h": 90},
    )
    result = cosim.evaluate(scenario, shuttle(3).assign(depot="A"), out=tmp_path / "out")
    trips, tours = result.trips, result.tours
    assert result.valid
    assert trips["loaded"].tolist() == 3 * [False, True, True, False]
    onward = trips.groupby("truck")["planned_depart_s"].shift(-1)
    assert (onward - trips["done_s"]).dropna().between(0, 1).all()
    assert (trips["depart_s"] >= trips["planned_depart_s"]).all()
    assert trips["dwell_s"].tolist() == 3 * [180, 2 * 120, 180, 0]
    # One lane of 240 s serves the three pick-ups and the three deliveries in their order.
    free_s = 0.0
    for visit in trips[trips["destination"] == "B"].sort_values("arrive_s").itertuples():
        free_s = max(free_s, visit.arrive_s) + 240
        assert visit.done_s == pytest.approx(free_s + 180)
    assert trips["road_wait_s"].max() > 60
    overtime_s = (tours["return_s"] - 1920).clip(lower=0)
    assert 0 < (overtime_s > 0).sum() < 3
    paid_usd = (tours["return_s"] - tours["depart_s"]) / 60 + 90 * overtime_s / 3600
    assert tours["cost_usd"].tolist() == pytest.approx(
        (50 + paid_usd + 1.3 * tours["fuel_l"]).tolist()
    )
    assert sum(result.summary["cost_parts_usd"].values()) == pytest.approx(result.total_cost_usd)
    replayed = replay(tmp_path / "out", tmp_path)
    assert [float(replayed[x]["arrival"]) for x in trips["vehicle"]] == pytest.approx(
        trips["arrive_s"].tolist(), abs=1
    )


def test_an_empty_truck_is_lighter_in_sumo_and_in_the_power_model(tmp_path):
    scenario = with_tours(tmp_path, [("A", "D", 1)], [("A", "diesel", 1)])
    result = cosim.solve(scenario, out=tmp_path / "out")
    loaded, empty = result.trips.itertuples()
    assert loaded.mass_kg - empty.mass_kg == 21_000
    assert empty.distance_m == pytest.approx(loaded.distance_m, rel=0.02)
    assert empty.fuel_l < 0.9 * loaded.fuel_l
    assert empty.time_s < loaded.time_s  # It pulls away faster after each corner.


@pytest.mark.parametrize("simulator", ["micro", "meso"])
@pytest.mark.parametrize("while_loading", [True, False])
def test_a_charge_during_the_work_costs_no_time(tmp_path, simulator, while_loading):
    scenario = with_tours(
        tmp_path,
        [("B", "D", 2), ("D", "B", 2)],
        [("B", "electric", 2)],
        {"D": {"dwell_min": 5, "charger_kw": 360, "plugs": 1}},
        charging={"battery_kwh": 100, "initial_soc": 0.5, "while_loading": while_loading},
        simulation={"score": simulator},
    )
    plan = shuttle(2).assign(then_charge_to_kwh=[80, None] * 2, depart_from_s=[0, 0, 60, 0])
    result = cosim.evaluate(scenario, plan)
    first, second = result.trips[result.trips["leg"] == 1].itertuples()
    plug_s = [10 * (80 - 100 * x.min_soc) for x in (first, second)]  # A kWh takes 10 s.
    assert result.charges["charge_s"].tolist() == pytest.approx(plug_s, rel=0.03)
    plug_s = result.charges["charge_s"].tolist()
    if while_loading:  # The first is full within its 600 s inside. The second waits for the plug.
        assert (first.charge_s, first.queue_s, second.queue_s) == (0, 0, 0)
        assert second.charge_s == pytest.approx(first.arrive_s + sum(plug_s) - second.done_s)
    else:
        assert [first.charge_s, second.charge_s] == pytest.approx(plug_s)
        assert second.queue_s == pytest.approx(first.done_s + plug_s[0] - second.done_s)
    assert result.trips["initial_soc"].tolist() == pytest.approx([0.5, 0.8] * 2, abs=0.01)


def test_the_tariff_prices_a_charge_on_duty_and_the_rest_is_bought_at_its_least(tmp_path):
    scenario = with_tours(
        tmp_path,
        [("B", "D", 1), ("D", "B", 1)],
        [("B", "electric", 1)],
        {"D": {"charger_kw": 360}},
        charging={"battery_kwh": 100, "initial_soc": 0.5},
        costs={"tariff": "tariff.csv"},
    )
    (tmp_path / "tariff.csv").write_text("from,to,usd_per_kwh\n00:00,06:00,0.5\n06:00,24:00,0.1\n")
    [day] = cosim.evaluate(
        scenario, shuttle().assign(then_charge_to_kwh=[50, None])
    ).tours.itertuples()
    lacking_kwh = 100 * (0.5 - day.final_soc)
    assert min(day.charged_kwh, lacking_kwh) > 1
    assert day.energy_usd == pytest.approx(0.5 * day.charged_kwh + 0.1 * lacking_kwh, abs=1e-3)


def test_a_late_truck_that_finds_the_gate_shut_ends_its_tour_there(tmp_path):
    shifts = [("D", 0, "00:20", 1, 0)]
    scenario = with_tours(
        tmp_path,
        [("B", "D", 1), ("D", "B", 1)],
        [("A", "diesel", 1)],
        {"D": {"gate_min": 1}},
        shifts,
    )
    result = cosim.evaluate(scenario, shuttle().assign(depart_from_s=[1200, 0]))
    assert result.trips["depart_s"].notna().tolist() == [True, True, False, False]
    shut, unsent = result.summary["faults"]
    assert "not served before the gate's last shift ended, at 'D'" in shut
    assert "2 later legs of their tours never began" in unsent
    assert result.tours["return_s"].isna().all()


@pytest.mark.parametrize("scale", [1, 0.7])
def test_tours_leave_the_background_as_it_is_with_no_fleet(tmp_path, scale):
    # These cars end their trips before they could meet a truck.
    cars = car_flow("e", per_hour=900, end=3000)
    demand, background = [("B", "C", 2), ("C", "D", 1)], {"scale": scale}
    scenario = with_tours(tmp_path, demand, [("B", "diesel", 2)], cars=cars, background=background)
    problem, inputs = prepare(cosim.load(scenario))
    plan = legs((0, "B", "C"), (0, "C", "D"), (1, "B", "C", {"depart_from_s": 400}))
    simulator = SumoSimulator(inputs)
    [seen] = simulator.observe(schedule(plan_to_score(prior_reach(problem), plan, "")[0]), [5])
    [alone] = simulator.observe([], [5], until_s=seen.end_s)
    link = problem.graph.link_of["e"]
    cars_seen = seen.link_vehicles[link].sum() - 2  # Each truck passes once, on its way home.
    periods = seen.link_vehicles.shape[1] - 1
    assert cars_seen > 80
    by_period = [x.link_vehicles[link, :periods] for x in (seen, alone)]
    assert set(by_period[0] - by_period[1]) <= {0, 1}
    assert (by_period[0] - by_period[1]).sum() <= 2


@settings(max_examples=6)
@given(st.data())
def test_any_plan_moves_each_container_once_in_one_place_at_a_time(tmp_path_factory, data):
    ends = st.permutations("ABCDE").map(lambda x: tuple(x[:2]))
    counts = data.draw(st.dictionaries(ends, st.integers(1, 3), min_size=1, max_size=4))
    equipment = {
        "B": {"gate_min": 1, "gate_cv": 1, "dwell_min": data.draw(st.sampled_from([0, 4]))},
        "C": {"charger_kw": 200, "dwell_min": 2},
        "F": {"charger_kw": 350},
    }
    scenario = with_tours(
        tmp_path_factory.mktemp("tours"),
        [(*pair, count) for pair, count in counts.items()],
        [("A", "electric", 2), ("D", "diesel", data.draw(st.integers(0, 1)))],
        equipment,
        charging={"battery_kwh": 30, "reserve_soc": 0.2},
        simulation={"score": data.draw(st.sampled_from(["micro", "meso"]))},
    )
    result = cosim.solve(scenario, method=data.draw(st.sampled_from(["free-flow", "dispatcher"])))
    trips = result.trips
    assert result.valid
    assert trips[trips["loaded"]].value_counts(["origin", "destination"]).to_dict() == counts
    for day in result.tours.itertuples():
        own = trips[trips["truck"] == day.truck]
        assert [day.depot, *own["destination"]] == [*own["origin"], day.depot]
        assert (own["depart_s"].to_numpy()[1:] >= own["done_s"].to_numpy()[:-1]).all()
        assert day.shift_start_s <= day.depart_s < day.return_s <= day.shift_end_s
        stood_s = day.gate_s + day.dwell_s + day.queue_s + day.charge_s + day.wait_s
        assert day.time_s + stood_s == pytest.approx(day.return_s - day.depart_s)
        if day.type == "electric":
            assert 30 * (1 - day.final_soc) + day.charged_kwh == pytest.approx(
                day.electricity_kwh, abs=1e-3
            )
            assert np.array_equal(own["initial_soc"][1:], own["final_soc"][:-1])


def test_the_legs_of_one_truck_are_not_counted_as_trucks(tmp_path):
    world = (tmp_path, [("B", "D", 1), ("D", "B", 1)], [("A", "electric", 1), ("A", "diesel", 1)])
    scenario = with_tours(*world, charging={"battery_kwh": 6})
    summary = cosim.evaluate(scenario, shuttle().assign(type="electric")).summary
    assert "The trucks on 2 of 4 legs ran out of charge" in summary["faults"][0]
    assert "1 electric trucks went below charging.reserve_soc." in summary["warnings"]
