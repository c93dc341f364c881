"""Gates against the hand recursion, Erlang's formula and plain SUMO."""

import math

import numpy as np
import pytest
from gate_worlds import with_gate
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import car_flow, replay, write_csv

import cosim
from cosim.energy.consumption import energy_used
from cosim.results.statistics import ci95_half_width
from cosim.scenario.gates import Gate, Shift
from cosim.simulation.gate_queue import GateQueue

ONE_LANE = {"gate_lanes": 1, "gate_min": 1.5, "dwell_min": 10}


def hand_waits_s(arrivals_s, service_s, shut=(0, 0)):
    waits_s, free_s = [], 0
    for arrive_s in arrivals_s:
        start_s = max(arrive_s, free_s)
        start_s = shut[1] if shut[0] <= start_s < shut[1] else start_s
        waits_s.append(start_s - arrive_s)
        free_s = start_s + service_s
    return waits_s


@pytest.fixture(scope="module")
def open_yard(tmp_path_factory):
    folder = tmp_path_factory.mktemp("yard")
    scenario = with_gate(folder, 8, ONE_LANE, [(0, 400, 1, 0), (700, 9000, 1, 0)])
    result = cosim.solve(scenario, method="even", out=folder / "run")
    write_csv(folder / "plain.csv", [("id", "edge"), ("A", "in"), ("B", "out")])
    plain = cosim.load(scenario, {"network.nodes": folder / "plain.csv", "gates.schedule": None})
    return folder, result, cosim.evaluate(plain, result.plan)


def test_one_lane_with_a_break_matches_the_hand_recursion(open_yard):
    trips = open_yard[1].trips.sort_values("arrive_s")
    waits_s = hand_waits_s(trips["arrive_s"], 90, shut=(400, 700))
    assert max(waits_s) > 300
    assert trips["gate_wait_s"].tolist() == pytest.approx(waits_s)
    assert trips["done_s"].tolist() == pytest.approx(trips["arrive_s"] + waits_s + 90 + 600)


def test_a_visit_is_billed_and_idles_until_the_truck_is_inside(open_yard):
    folder, gated, plain = open_yard
    more = gated.trips.select_dtypes("number") - plain.trips.select_dtypes("number")
    idle_s, types = gated.trips["gate_wait_s"] + 90, cosim.load(folder).truck_types
    idled = [
        energy_used(types[x], 0, 0, 0, y) for x, y in zip(gated.trips["type"], idle_s, strict=True)
    ]
    is_diesel = gated.trips["type"] == "diesel"
    assert not more["arrive_s"].any()
    assert (more["fuel_l"] + more["electricity_kwh"]).tolist() == pytest.approx(idled, abs=1e-5)
    assert (more["nox_g"] / idle_s)[is_diesel].std() < 1e-7 < more["nox_g"][is_diesel].min()
    assert more["cost_usd"].tolist() == pytest.approx(
        (idle_s + 600) / 60 + more["energy_usd"] + 4 / 438 * 60 * more["electricity_kwh"], abs=1e-4
    )
    assert sum(gated.summary["cost_parts_usd"].values()) == pytest.approx(gated.total_cost_usd)


def test_the_gates_table_adds_up_to_the_trips(open_yard):
    folder, result, _ = open_yard
    gates, trips = cosim.open_run(folder / "run").gates, result.trips
    by_slot = trips.groupby(trips["arrive_s"] // 300 * 300).size()
    assert gates.groupby("slot_s")["arrivals"].sum()[by_slot.index].tolist() == by_slot.tolist()
    assert gates["served"].sum() == 8
    assert 60 * gates["mean_queue"].sum() == pytest.approx(trips["gate_wait_s"].sum())  # Little
    assert gates.set_index("begin_s")["lanes"][[300, 420, 720]].tolist() == [1, 0, 1]
    assert "Appointments" in (folder / "run" / "report.html").read_text()


@pytest.mark.parametrize(("lanes", "load"), [(1, 0.5), (3, 0.8), (8, 0.9)])
def test_random_arrivals_wait_as_erlangs_formula_says(lanes, load):
    service_s, offered = 120, lanes * load
    shift = Shift(0, 200 * 3600, lanes, offered * 3600 / service_s)
    means_s = []
    for seed in range(10):
        queue = GateQueue(Gate("B", service_s, 1.0, None, (shift,)), seed)
        queue.run_until(199 * 3600)
        means_s.append(np.mean([turn.start_s - turn.arrived_s for turn in queue.turns[200:]]))
    all_busy = offered**lanes / math.factorial(lanes) / (1 - load)
    waits = all_busy / (all_busy + sum(offered**n / math.factorial(n) for n in range(lanes)))
    expected_s = waits * service_s / (lanes - offered)
    assert abs(np.mean(means_s) - expected_s) < ci95_half_width(means_s) < 0.15 * expected_s


@given(
    st.lists(st.tuples(st.integers(60, 900), st.integers(0, 4), st.floats(0, 200)), max_size=5),
    st.lists(st.floats(0, 4000), max_size=30),
    st.sampled_from([0, 0.5, 2]),
)
def test_no_gate_exceeds_its_lanes_and_the_fleet_changes_nobody_elses_day(rows, fleet_s, cv):
    ends_s = np.cumsum([0, 600, *(row[0] for row in rows)]).tolist()
    shifts = tuple(
        map(Shift, ends_s, ends_s[1:], [1, *(x[1] for x in rows)], [50, *(x[2] for x in rows)])
    )
    alone, queue = (GateQueue(Gate("B", 100, cv, None, shifts), 3) for _ in range(2))
    for time_s in sorted(fleet_s):
        queue.join(time_s, time_s)
    for each in (alone, queue):
        each.run_until(math.inf)
    for number, turn in enumerate(x for x in queue.turns if x.start_s < math.inf):
        [lanes] = (x.lanes for x in shifts if x.begin_s <= turn.start_s < x.end_s)
        assert sum(x.start_s + x.service_s > turn.start_s for x in queue.turns[:number]) < lanes
        assert turn.start_s >= turn.arrived_s
    others = [
        [(x.arrived_s, x.service_s) for x in y.turns if not x.is_fleet] for y in (alone, queue)
    ]
    assert others[0] == others[1]


@pytest.fixture(scope="module", params=["micro", "meso", "hybrid"])
def full_gate(request, tmp_path_factory):
    """Room for two, on a street of one lane. The break is longer than SUMO's time to teleport."""
    folder = tmp_path_factory.mktemp("full")
    scenario = with_gate(
        folder,
        10,
        ONE_LANE | {"gate_room": 2},
        [(0, 400, 1, 0), (900, 9000, 1, 0)],
        edge="mid",
        cars=car_flow(per_hour=150, end=3000),
        simulation={"score": request.param, "search": "meso"},
    )
    return folder, cosim.compare(scenario, methods=["even", "unbalanced"], out=folder / "both")


def test_a_full_gate_keeps_trucks_on_the_road_and_loses_no_turn(full_gate):
    result = full_gate[1].results["even"]
    trips = result.trips.sort_values("arrive_s")
    starts_s = (trips["arrive_s"] + trips["gate_wait_s"]).to_numpy()
    assert result.valid
    assert result.summary["background"]["teleports"] == 0
    assert trips["gate_wait_s"].tolist() == pytest.approx(
        hand_waits_s(trips["arrive_s"], 90, (400, 900))
    )
    assert set(np.diff(starts_s).round()) == {90, round(900 - starts_s[starts_s < 400][-1])}
    held = trips["road_wait_s"].to_numpy()[2:] > 0
    assert held.sum() >= 5
    assert (trips["arrive_s"].to_numpy()[2:] - starts_s[:-2])[held] == pytest.approx(0, abs=8)
    assert result.gates["max_on_road"].max() >= 4


def test_the_comparison_reports_the_delay_to_the_cars_behind(full_gate):
    """Cars come every 24 s, and the road is blocked from about 200 s to about 1,300 s."""
    folder, comparison = full_gate
    nodes = (folder / "nodes.csv").read_text().replace(",10,2", ",10,20")
    (folder / "roomy.csv").write_text(nodes)
    roomy = cosim.compare(
        cosim.load(folder, {"network.nodes": folder / "roomy.csv"}), methods=["even", "unbalanced"]
    )
    assert roomy.methods["background_delay_h"][0] < 0.1
    assert 1 < comparison.methods["background_delay_h"][0] < 1100**2 / 24 / 3600


def test_plain_sumo_replays_the_queue_and_the_route_file_scores_the_same(full_gate, tmp_path):
    folder, comparison = full_gate
    trips, run = comparison.results["even"].trips, folder / "both" / "even"
    replayed = replay(run, tmp_path)
    assert [float(replayed[x]["arrival"]) for x in trips["truck"]] == trips["arrive_s"].tolist()
    again = cosim.evaluate(run / "scenario.toml", run / "sumo" / "trucks.rou.xml")
    assert again.trips["done_s"].tolist() == trips["done_s"].tolist()


@pytest.mark.parametrize("score", ["micro", "meso"])
def test_a_truck_charges_and_then_waits_behind_other_fleets(tmp_path, score):
    scenario = with_gate(
        tmp_path,
        4,
        {"gate_min": 2},
        [(0, 1500, 0, 12), (1500, 9000, 1, 12)],
        road={"length_m": 3000, "lanes": 2, "speed_mps": 25},
        fleet={"electric_share": 1},
        charging={"policy": "en-route", "battery_kwh": 100, "initial_soc": 0.24},
        simulation={"score": score},
    )
    rows = ["id,edge,charger_kw,gate_min,gate_room", "A,in,,,", "C,mid,300,,", "B,out,,2,0"]
    (tmp_path / "nodes.csv").write_text("\n".join(rows))
    result = cosim.solve(scenario, method="navigation")
    assert result.valid
    assert len(result.charges) == 4
    assert result.trips["arrive_s"].min() >= 1500
    assert result.trips["gate_wait_s"].max() < 10


def test_a_truck_that_the_last_shift_leaves_waiting_makes_the_result_invalid(tmp_path):
    scenario = with_gate(tmp_path, 3, {"gate_min": 2}, [(0, 400, 1, 0)])
    plan = cosim.solve(scenario, method="even").plan.assign(depart_from_s=250, depart_to_s=300)
    result = cosim.evaluate(scenario, plan)
    assert result.trips["done_s"].isna().sum() == 2
    assert (
        "2 of 3 trucks were not served before the gate's last shift" in result.summary["faults"][0]
    )
