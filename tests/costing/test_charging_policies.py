"""Range, the choice of type, and what holds under every charging policy."""

import numpy as np
import pytest
from charging_worlds import KWH_PER_KM, fork, low_on_charge, two_chargers, write_nodes
from hypothesis import given, settings
from hypothesis import strategies as st
from small_worlds import (
    build_net,
    car_flow,
    links,
    signal,
    straight_road,
    write_csv,
    write_scenario,
)

import cosim
from cosim.optimize.model.anchoring import prior_reach
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option


def near_and_far(folder, diesel, electric, **sections):
    """Three trips of 6 km, which are in range, and two of 9 km, which are not."""
    straight_road(folder, length_m=3000)
    fleet = [("origin", "type", "count"), ("A", "diesel", diesel), ("A", "electric", electric)]
    write_csv(folder / "fleet.csv", fleet)
    return write_scenario(
        folder,
        [("A", "near", 3), ("A", "far", 2)],
        nodes={"A": "in", "near": "mid", "far": "out"},
        fleet={"file": "fleet.csv"},
        charging={"policy": "off-duty", "battery_kwh": 17},
        **sections,
    )


@pytest.mark.parametrize("method", ["cosim", "unbalanced", "historical", "even", "paper"])
def test_trips_out_of_range_take_the_diesel_trucks(tmp_path, method):
    step = {"step": "paper" if method == "paper" else "model", "max_simulations": 1}
    scenario = near_and_far(tmp_path, diesel=2, electric=3, optimizer=step)
    result = cosim.solve(scenario, method=method.replace("paper", "cosim"))
    assert result.valid
    assert result.trips.groupby(["destination", "type"]).size().to_dict() == {
        ("far", "diesel"): 2,
        ("near", "electric"): 3,
    }
    assert result.total_cost_usd == result.summary["total_cost_excl_charging_usd"]


def test_too_few_diesel_trucks_for_the_long_trips_is_refused(tmp_path):
    with pytest.raises(cosim.InputError, match="2 containers out of range, and 1 diesel"):
        cosim.load(near_and_far(tmp_path, diesel=1, electric=9))


@pytest.mark.parametrize("method", ["cosim", "even", "historical"])
def test_a_trip_that_fits_the_battery_only_at_best_is_simulated_and_warned_of(tmp_path, method):
    straight_road(tmp_path, length_m=800, speed_mps=17, phases=[(20, "G"), (4, "y"), (36, "r")])
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 3)],
        cars=car_flow(per_hour=700),
        fleet={"electric_share": 1},
        charging={"policy": "off-duty", "battery_kwh": 100, "initial_soc": 0.14},
        optimizer={"max_simulations": 1},
    )
    result = cosim.solve(scenario, method=method)
    assert result.valid and result.trips["min_soc"].min() < 0.1
    assert any("reserve" in warning for warning in result.summary["warnings"])


def test_a_reserve_that_no_plan_can_keep_does_not_use_up_the_search(tmp_path):
    """The only charger lies a little too far. The first plan also takes too little from it."""
    nodes = {"a": (0, 0), "b": (800, 0, 'type="traffic_light"'), "c": (1600, 0), "d": (4000, 0)}
    edges = {name: (*ends, 1, 17) for name, ends in {"in": "ab", "mid": "bc", "out": "cd"}.items()}
    build_net(tmp_path, nodes, edges, signals=signal("b", (20, "G"), (4, "y"), (36, "r")))
    scenario = low_on_charge(
        tmp_path,
        trucks=12,
        spare_kwh=2.6,
        chargers={"plug": ("mid", 100, 2)},
        cars=car_flow(per_hour=500),
        time={"end": 1200, "interval_min": 5},
        simulation={"search": "meso", "score": "meso"},
        optimizer={"max_simulations": 8},
    )
    first = cosim.solve(cosim.load(scenario, {"optimizer.max_simulations": 0}))
    result = cosim.solve(scenario)
    assert result.trips["min_soc"].max() < 0.1
    assert result.plan["charge_to_kwh"].astype(float).min() > float(first.plan["charge_to_kwh"][0])
    assert result.summary["stop_reason"] != "budget"
    assert result.iterations["gap"].iloc[-1] < 0.01


def test_before_any_simulation_a_battery_is_expected_to_pay_for_its_stops(tmp_path):
    straight_road(tmp_path, length_m=800, speed_mps=17, phases=[(20, "G"), (4, "y"), (36, "r")])
    sections = {"fleet": {"electric_share": 1}, "time": {"end": 1800, "interval_min": 30}}
    scenario = cosim.load(write_scenario(tmp_path, [("A", "B", 23)], **sections))
    trips, (problem, _) = cosim.solve(scenario, method="even").trips, prepare(scenario)
    option = Option(0, "electric", 0, 1800, links(problem, "in mid out"))
    _, expected_kwh = prior_reach(problem).battery(option).need_kwh((option.path, False))
    assert expected_kwh == pytest.approx(trips["electricity_kwh"].mean(), rel=0.08)


def test_a_charger_on_a_road_closed_to_trucks_is_refused(tmp_path):
    nodes = {"a": (0, 0), "b": (500, 0), "c": (900, 0), "d": (500, 300)}
    edges = {"in": ("a", "b", 1, 20), "out": ("b", "c", 1, 20)}
    build_net(tmp_path, nodes, edges | {"lane": ("b", "d", 1, 9, 'allow="bicycle"')})
    scenario = low_on_charge(tmp_path, 1, 50, {"plug": ("lane", 100, 1)})
    with pytest.raises(cosim.InputError, match="line 4: The edge 'lane' of node 'plug' is closed"):
        cosim.load(scenario)


@pytest.mark.parametrize(
    ("site", "charging", "message"),
    [
        (("mid", 100, 0), {}, r"nodes.csv, line 4.*plug"),
        (("mid", -5, 1), {}, r"nodes.csv, line 4"),
        (("mid", 100, 1), {"reserve_soc": 0.7}, "reserve_soc below its initial_soc"),
    ],
)
def test_impossible_chargers_and_reserves_are_refused(tmp_path, site, charging, message):
    straight_road(tmp_path)
    with pytest.raises(cosim.InputError, match=message):
        cosim.load(low_on_charge(tmp_path, 1, 50, {"plug": site}, charging))


@pytest.mark.parametrize(
    ("red_s", "battery_kwh", "spare_kwh", "stranded"), [(1800, 10, 5.8, 2), (330, 100, 4.75, 0)]
)
def test_the_search_learns_that_a_jam_puts_the_short_way_out_of_range(
    tmp_path, red_s, battery_kwh, spare_kwh, stranded
):
    """A red light that the network file does not show keeps the heater running.

    The shorter red only eats into the reserve, and leaves the short way the cheaper one.
    """
    nodes = {"a": (0, 0), "b": (300, 0), "n": (1300, 100, 'type="traffic_light"')}
    nodes |= {"s": (1300, -900), "c": (2300, 0), "d": (2600, 0)}
    ends = {"in": "ab", "north": "bn", "north2": "nc", "south": "bs", "south2": "sc", "out": "cd"}
    edges = {name: (*pair, 1, 15) for name, pair in ends.items()}
    build_net(tmp_path, nodes, edges, signals=signal("n", (59, "G"), (1, "y")))
    program = signal("n", (red_s, "r"), (9000, "G")).replace('programID="0"', 'programID="jam"')
    (tmp_path / "jam.add.xml").write_text(f"<additional>{program}</additional>")
    scenario = low_on_charge(
        tmp_path,
        trucks=2,
        spare_kwh=spare_kwh,
        chargers={"round": ("south", 100, 2)},
        charging={"battery_kwh": battery_kwh},
        sumocfg='<additional-files value="jam.add.xml"/><time-to-teleport value="-1"/>',
        costs={"value_of_time_usd_per_h": 0},  # So only its range speaks against the short way.
        optimizer={"max_simulations": 4},
    )
    first = cosim.solve(cosim.load(scenario, {"optimizer.max_simulations": 0}))
    assert first.trips["min_soc"].min() < 0.1
    assert first.summary["trucks"]["stranded"] == stranded
    assert first.valid == (not stranded)
    assert all("ran out of charge" in fault for fault in first.summary["faults"])
    result = cosim.solve(scenario)
    assert result.valid
    assert set(result.plan["charge_edges"]) == {"south"}
    assert result.trips["min_soc"].min() >= 0.1


def test_charger_losses_are_paid_for_and_drawn_from_the_grid(tmp_path):
    straight_road(tmp_path)
    sections = {"charging": {"charger_efficiency": 0.8}, "emissions": {"grid_co2_g_per_kwh": 200}}
    summary = cosim.solve(write_scenario(tmp_path, fleet={"electric_share": 1}, **sections)).summary
    assert summary["electricity_kwh"] == pytest.approx(4 * 3 * KWH_PER_KM, rel=0.02)
    assert summary["grid_kwh"] == pytest.approx(summary["electricity_kwh"] / 0.8)
    assert summary["cost_parts_usd"]["electricity"] == pytest.approx(0.2 * summary["grid_kwh"])
    assert summary["emissions_g"]["CO2"] == pytest.approx(200 * summary["grid_kwh"])


def test_a_full_battery_takes_nothing_from_a_descent(tmp_path):
    straight_road(tmp_path, rise_m=-50)
    scenario = write_scenario(
        tmp_path, fleet={"electric_share": 1}, charging={"policy": "off-duty"}
    )
    full = cosim.solve(scenario).trips
    half = cosim.solve(cosim.load(scenario, {"charging.initial_soc": 0.5})).trips
    assert full["electricity_kwh"].tolist() == [0] * 4
    assert full["final_soc"].tolist() == [1] * 4
    # The descent frees 14.8 kWh, of which the road takes 5.3, and the motor and battery a tenth.
    assert half["electricity_kwh"].to_numpy() == pytest.approx(-8.3, abs=0.5)


@settings(max_examples=8)
@given(
    policy=st.sampled_from(["en-route", "en-route", "per-segment", "off-duty"]),
    trucks=st.integers(1, 12),
    plugs=st.tuples(st.integers(1, 3), st.integers(1, 3)),
    powers_kw=st.tuples(st.integers(100, 900), st.integers(100, 900)),
    fidelity=st.sampled_from(["micro", "meso"]),
)
def test_charge_plugs_and_costs_always_add_up(
    tmp_path_factory, policy, trucks, plugs, powers_kw, fidelity
):
    scenario = two_chargers(tmp_path_factory.mktemp("sums"), trucks, powers_kw, plugs)
    initial_soc = 0.16 if policy == "en-route" else 1.0
    overrides = {"charging.policy": policy, "charging.initial_soc": initial_soc}
    result = cosim.solve(cosim.load(scenario, overrides | {"simulation.score": fidelity}))
    trips = result.trips
    left_kwh = 100 * initial_soc + trips["charged_kwh"] - trips["electricity_kwh"]
    assert left_kwh.to_numpy() == pytest.approx(100 * trips["final_soc"], abs=1e-3)
    most = 2.6 if fidelity == "micro" else 3.0  # Meso takes giving way once for dense traffic.
    assert (trips["electricity_kwh"] / trips["distance_m"] * 1000).between(1.9, most).all()
    assert result.traces["soc"].between(0, 1).all()
    assert result.total_cost_usd >= result.summary["total_cost_excl_charging_usd"]
    assert len(result.charges) == (trucks if policy == "en-route" else 0)
    for charger, visits in result.charges.groupby("charger"):
        begin_s = (visits["arrive_s"] + visits["queue_s"]).to_numpy()
        end_s = begin_s + visits["charge_s"].to_numpy()
        at_once = [np.sum((begin_s <= t + 1e-4) & (t + 1e-4 < end_s)) for t in begin_s]
        assert max(at_once) <= plugs[charger == "south"]
        assert max(at_once) == result.chargers.set_index("charger")["peak_plugs"][charger]


def test_two_chargers_on_one_edge_are_refused(tmp_path):
    fork(tmp_path)
    scenario = low_on_charge(tmp_path, 1, 50, {})
    write_nodes(tmp_path, {"one": ("north", 100, 1), "two": ("north", 50, 1)})
    with pytest.raises(cosim.InputError, match="line 5: The chargers 'one' and 'two'"):
        cosim.load(scenario)
