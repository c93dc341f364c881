"""Teleported and unfinished trucks never pass for a cheap, valid result."""

import json

import numpy as np
import pytest
from small_worlds import (
    build_net,
    car_flow,
    command,
    observe,
    signal,
    straight_road,
    write_scenario,
)

import cosim
from cosim.costing.outcome import Outcome

ROUTE = "in mid out"
ALWAYS_RED = [(1000, "r")]


def test_a_gridlock_with_teleporting_off_ends_invalid_and_says_where(tmp_path):
    straight_road(tmp_path, length_m=100, phases=ALWAYS_RED)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 20)],
        sumocfg='<time-to-teleport value="-1"/>',
        optimizer={"max_simulations": 2},
        simulation={"drain_min": 10},
    )
    ran = command("run", scenario, "--out", tmp_path / "run")
    summary = json.loads((tmp_path / "run/summary.json").read_text())
    assert ran.returncode == 1
    assert not summary["valid"]
    assert summary["trucks"] == {"planned": 20, "arrived": 0, "teleported": 0, "stranded": 0}
    assert "on edge 'mid'" in ran.stderr
    assert "waiting to enter edge 'in'" in ran.stderr
    assert cosim.open_run(tmp_path / "run").trips["arrive_s"].isna().sum() == 20


def test_a_teleport_is_counted_charged_and_never_differentiated(tmp_path):
    straight_road(tmp_path / "free")
    free = Outcome(*observe(write_scenario(tmp_path / "free"), {(ROUTE, "diesel"): 1}))
    straight_road(tmp_path, phases=ALWAYS_RED)
    # With `out` full of a standing vehicle, the truck spends time off the road.
    wall = (
        '<vType id="wall" length="990"/><vehicle id="wall" type="wall" depart="0" departPos="995" '
        'departSpeed="0"><route edges="out"/>'
        '<stop lane="out_0" endPos="995" until="900"/></vehicle>'
    )
    scenario = write_scenario(tmp_path, cars=wall, simulation={"time_to_teleport_s": 20})
    jumped = Outcome(*observe(scenario, {(ROUTE, "diesel"): 1}))
    [trace] = jumped.observation.trucks
    assert np.isnan(trace.speed_mps).any()
    assert np.nanmin(trace.speed_mps) >= 0
    assert trace.accel_mps2.max() <= 1
    assert jumped.counts["teleported"] == 1
    assert "teleported" in jumped.faults[-1]
    assert "on edge 'mid'" in jumped.faults[-1]
    assert jumped.trips["distance_m"][0] == pytest.approx(3000, abs=25)
    assert jumped.cost_usd > free.cost_usd
    assert jumped.rank > free.rank


def test_a_few_teleports_can_be_allowed(tmp_path):
    straight_road(tmp_path, phases=ALWAYS_RED)
    allowed = {"time_to_teleport_s": 20, "max_teleported_share": 1}
    result = cosim.solve(write_scenario(tmp_path, simulation=allowed))
    assert result.valid
    assert result.summary["trucks"]["teleported"] == 4
    assert result.trips["peak_power_share"].max() < 1.05


def test_a_truck_that_sumo_removes_has_not_arrived(tmp_path):
    straight_road(tmp_path)
    (tmp_path / "drain.add.xml").write_text(
        '<additional><vaporizer id="mid" begin="0" end="9000"/></additional>'
    )
    result = cosim.solve(
        write_scenario(tmp_path, sumocfg='<additional-files value="drain.add.xml"/>')
    )
    assert result.summary["trucks"]["arrived"] == 0
    assert not result.valid


def test_a_node_on_the_way_recharges_the_truck(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(
        tmp_path,
        nodes={"A": "in", "depot": "mid", "B": "out"},
        fleet={"electric_share": 1},
        charging={"battery_kwh": 5, "full_charge_h": 1},
    )
    result = cosim.solve(scenario)
    kwh_per_km = 178 / 55 / 1.609344
    assert result.valid
    assert result.plan["via"].tolist() == ["depot"]
    assert result.trips["min_soc"][0] == pytest.approx(1 - 2 * kwh_per_km / 5, abs=0.02)
    assert result.trips["charge_s"][0] == pytest.approx(3 * kwh_per_km / 5 * 3600, rel=0.01)
    billed_usd = result.total_cost_usd - result.summary["total_cost_excl_charging_usd"]
    assert billed_usd == pytest.approx(result.trips["charge_s"].sum() / 60)


def test_a_truck_does_not_wait_for_ever_for_room_that_cars_take_first(tmp_path):
    """Past the junction a queue creeps, and never leaves a gap as long as a truck."""
    light = 'type="traffic_light"'
    nodes = {"a": (0, 0), "b": (300, 0, light), "c": (360, 0, light), "d": (600, 0)}
    nodes |= {"s": (300, -300), "n": (300, 300)}
    ends = {"in": "ab", "mid": "bc", "out": "cd", "side": "sb", "across": "bn"}
    edges = {name: (*pair, 1, 14) for name, pair in ends.items()}
    build_net(tmp_path, nodes, edges, signals=signal("c", (2, "G"), (43, "r")))
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 1)],
        cars=car_flow("side mid out"),
        time={"start": 200, "end": 260, "interval_min": 1, "warmup_min": 3},
    )
    assert cosim.solve(scenario).summary["trucks"]["teleported"] == 0
