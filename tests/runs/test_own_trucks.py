"""Runs with a user's truck types and with payloads, in real SUMO."""

import json
import xml.etree.ElementTree as ET

import numpy as np
import pandas as pd
import pytest
from charging_worlds import write_nodes
from small_worlds import car_flow, straight_road, two_roads, write_csv, write_scenario

import cosim
from cosim.cli.energy import energy
from cosim.errors import InputError

MINE = (
    "def my_power(speed_mps, accel_mps2, grade, mass_kg):\n    return mass_kg * speed_mps / 1e8\n"
)


def fleet_scenario(folder, trucks, payloads=None, **sections):
    """`trucks` is by type, and `payloads` gives the containers by their payload."""
    write_csv(
        folder / "fleet.csv", [("origin", "type", "count"), *(("A", *x) for x in trucks.items())]
    )
    demand = [("A", "B", sum(trucks.values()))]
    scenario = write_scenario(folder, demand, fleet={"file": "fleet.csv"}, **sections)
    if payloads:
        rows = [("A", "B", count, payload_kg) for payload_kg, count in payloads.items()]
        write_csv(
            folder / "demand.csv", [("origin", "destination", "containers", "payload_kg"), *rows]
        )
    return scenario


@pytest.mark.parametrize(("step", "fidelity"), [("model", "micro"), ("paper", "meso")])
def test_a_copy_of_diesel_gives_exactly_its_costs(tmp_path, step, fidelity):
    two_roads(tmp_path)
    sections = {"cars": car_flow("in short short2 out", 300, end=300)}
    sections |= {"optimizer": {"max_simulations": 1 + (step == "paper"), "step": step}}
    sections |= {"simulation": {"search": fidelity, "score": fidelity}}
    sections |= {"truck_types": {"copy": {"like": "diesel"}}}
    diesel, copy = (
        cosim.solve(cosim.load(fleet_scenario(tmp_path, {name: 12}, **sections)))
        for name in ("diesel", "copy")
    )
    assert set(copy.trips["type"]) == {"copy"}
    assert copy.trips.drop(columns="type").equals(diesel.trips.drop(columns="type"))
    assert copy.summary["by_type"]["copy"] == diesel.summary["by_type"]["diesel"]
    assert copy.summary["emissions_g"] == diesel.summary["emissions_g"]
    assert copy.links["marginal_cost_copy_usd"].equals(diesel.links["marginal_cost_diesel_usd"])


def litres_a_km_at_20_mps(mass_kg):
    resistance_n = 1897.82 + mass_kg * 9.8066 * 0.00125 * (0.0328 * 72 + 4.575)
    power_kw = resistance_n * 20 / 940
    return 50 * (1.56e-3 + 8.1e-5 * power_kw + 1e-8 * power_kw**2)


def test_empty_and_full_trucks_at_steady_speed_match_a_hand_calculation(tmp_path):
    straight_road(tmp_path, speed_mps=20)
    payloads = {0: 1, 4_000: 1, "": 1, 30_000: 1}
    scenario = cosim.load(fleet_scenario(tmp_path, {"diesel": 4}, payloads))
    trips = cosim.solve(scenario, method="even").trips.sort_values("mass_kg")
    masses_kg = np.array([15_287.39, 19_287.39, 36_287.39, 45_287.39])
    assert trips["mass_kg"].tolist() == pytest.approx(masses_kg)
    per_km = 1000 * trips["fuel_l"] / trips["distance_m"]
    assert per_km.tolist() == pytest.approx(litres_a_km_at_20_mps(masses_kg), rel=1e-5)


def test_an_empty_truck_pulls_away_sooner(tmp_path):
    straight_road(tmp_path, speed_mps=24, phases=[(120, "r"), (900, "G")])
    times_s = []
    for payload_kg in (0, 30_000):
        file = fleet_scenario(tmp_path, {"diesel": 1}, {payload_kg: 1}, time={"end": 30})
        times_s += cosim.solve(cosim.load(file)).trips["time_s"].tolist()
    assert times_s[0] < times_s[1] - 8


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """Three types and three payloads, with a power model from a file."""
    folder = tmp_path_factory.mktemp("mixed")
    straight_road(folder, lanes=2, speed_mps=20)
    (folder / "mine.py").write_text(MINE)
    types = {"H2": {"like": "diesel", "power_model": "mine:my_power", "diesel_usd_per_l": 9}}
    types["007"] = {"like": "electric", "max_speed_mps": 10, "electricity_usd_per_kwh": 0.5}
    trucks, payloads = {"diesel": 2, "h2": 2, "007": 2}, {0: 2, "": 2, 25_000: 2}
    scenario = cosim.load(
        fleet_scenario(folder, trucks, payloads, truck_types=types), plugins=[folder / "mine.py"]
    )
    cosim.solve(scenario, out=folder / "run")
    return folder, scenario, cosim.open_run(folder / "run")


def test_each_type_has_its_own_speed_model_and_price(mixed):
    _, _, result = mixed
    own, slow = (result.trips[result.trips["type"] == name] for name in ("H2", "007"))
    assert own["fuel_l"].tolist() == pytest.approx(own["mass_kg"] * own["distance_m"] / 1e8, 1e-5)
    assert (slow["distance_m"] / slow["time_s"]).tolist() == pytest.approx([10, 10], rel=0.02)
    summary, other_l = result.summary, result.summary["fuel_l"] - own["fuel_l"].sum()
    parts_usd = summary["cost_parts_usd"]
    assert parts_usd["diesel"] == pytest.approx(9 * own["fuel_l"].sum() + 1.3 * other_l, 1e-5)
    assert parts_usd["electricity"] == pytest.approx(0.5 * summary["electricity_kwh"])
    assert sum(parts_usd.values()) == pytest.approx(result.total_cost_usd)
    assert sum(x["total_cost_usd"] for x in summary["by_type"].values()) == pytest.approx(
        result.total_cost_usd
    )
    assert "Trucks by type" in (mixed[0] / "run" / "report.html").read_text()


def test_the_link_model_prices_a_slow_type_at_its_own_speed(mixed):
    links = mixed[2].links.query("edge == 'mid'")
    # A kilometre takes 100 s and about 1.1 kWh, each of which is billed 33 s at a plug.
    assert links["marginal_cost_007_usd"].iloc[0] == pytest.approx(100 / 60 + 1.1 * 1.05, rel=0.1)


def test_an_own_power_model_gets_no_diesel_exhaust_unless_it_is_told_to(mixed):
    folder, _, result = mixed
    assert set(result.summary["emissions_g"].values()) == {None}
    assert result.trips.groupby("type")["nox_g"].count().to_dict() == {
        "007": 2,
        "H2": 0,
        "diesel": 2,
    }
    assert any("truck_types.H2.exhaust" in x for x in result.summary["warnings"])
    clean = {"truck_types.H2": {"exhaust": "none", "co2_g_per_l": 100}}
    scenario = cosim.load(folder / "scenario.toml", clean, plugins=[folder / "mine.py"])
    summary = cosim.evaluate(scenario, folder / "run").summary
    litres = {name: own["fuel_l"] for name, own in summary["by_type"].items()}
    co2_g = 2697 * litres["diesel"] + 100 * litres["H2"]
    assert summary["emissions_g"]["CO2"] == pytest.approx(co2_g, rel=1e-5)
    assert summary["emissions_g"]["NOx"] == pytest.approx(result.trips["nox_g"].sum())


@pytest.mark.parametrize("file", ["plan.csv", "sumo/trucks.rou.xml"])
def test_types_and_payloads_survive_a_plan_file(mixed, file):
    folder, scenario, result = mixed
    again = cosim.evaluate(scenario, folder / "run" / file)
    pd.testing.assert_frame_equal(again.trips, result.trips, check_dtype=False)


def test_sumo_is_given_each_trucks_mass(mixed):
    folder, _, result = mixed
    routes = ET.parse(folder / "run" / "sumo" / "trucks.rou.xml")
    masses_kg = {x.get("id"): float(x.get("mass")) for x in routes.iter("vType")}
    by_truck = {x.get("id"): masses_kg[x.get("type")] for x in routes.iter("vehicle")}
    assert by_truck == result.trips.set_index("truck")["mass_kg"].round().to_dict()


def test_the_energy_command_takes_a_scenarios_types(mixed, capsys):
    folder = mixed[0]
    write_csv(folder / "trace.csv", [("time_s", "speed_mps"), *((x, 20) for x in range(50))])
    scenario, plugins = str(folder / "scenario.toml"), [folder / "mine.py"]
    energy(folder / "trace.csv", as_json=True, scenario=scenario, plugins=plugins)
    printed = capsys.readouterr().out
    assert json.loads(printed)["by_type"]["H2"]["fuel_l"] == pytest.approx(0.3628739)


@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_each_type_charges_by_its_own_battery_and_model(tmp_path, fidelity):
    def a_kwh_a_km(speed_mps, accel_mps2, grade, mass_kg):
        return 3.6 * speed_mps

    straight_road(tmp_path, speed_mps=20)
    types = {x: {"like": "electric", "battery_kwh": 10} for x in ("low", "lower")}
    sections = {"charging": {"policy": "en-route"}, "simulation": {"score": fidelity}}
    file = fleet_scenario(
        tmp_path, {"electric": 1, "low": 1, "lower": 1}, truck_types=types, **sections
    )
    write_nodes(tmp_path, {"plug": ("in", 360, 2)})
    overrides = {"truck_types.electric.power_model": a_kwh_a_km}
    overrides |= {"truck_types.low.initial_soc": 0.3, "truck_types.lower.initial_soc": 0.25}
    trips = cosim.solve(cosim.load(file, overrides)).trips.set_index("type")
    # Each arrives at the plug 1 kWh down, and leaves with 1 kWh of reserve and 2.06 for the rest.
    charged_kwh = trips["charged_kwh"].to_dict()
    assert charged_kwh == pytest.approx({"electric": 0, "low": 1.06, "lower": 1.56}, abs=0.05)


def test_a_model_that_fails_in_braking_is_refused_before_any_simulation(tmp_path):
    straight_road(tmp_path)
    overrides = {"truck_types.diesel.power_model": lambda v, a, *_: 0.01 + v * a / 99}
    with pytest.raises(InputError, match=r"returned -.* accel_mps2=-2\.5"):
        cosim.load(write_scenario(tmp_path), overrides)


def test_trips_go_to_the_types_that_have_the_range(tmp_path):
    straight_road(tmp_path, speed_mps=20)
    # The 3 km take 2.9 kWh empty, and 5.4 with 30 t.
    types = {"small": {"like": "electric", "battery_kwh": 4.5}}
    sections = {"truck_types": types, "charging": {"policy": "off-duty"}}
    file = fleet_scenario(tmp_path, {"electric": 2, "small": 2}, {0: 2, 30_000: 2}, **sections)
    trips = cosim.solve(cosim.load(file)).trips
    assert set(zip(trips["type"], trips["payload_kg"], strict=True)) == {
        ("small", 0),
        ("electric", 30_000),
    }
    file = fleet_scenario(tmp_path, {"electric": 2, "small": 2}, {0: 1, 30_000: 3}, **sections)
    with pytest.raises(InputError, match=r"line 3: No small truck.* 3 containers.* 2 electric"):
        cosim.load(file)


def test_a_types_setting_is_an_axis_of_a_study(tmp_path):
    straight_road(tmp_path, speed_mps=20)
    fleet_scenario(tmp_path, {"lng": 1}, truck_types={"lng": {"like": "diesel"}})
    grid = 'scenario = "scenario.toml"\n[grid]\ntruck_types.lng.mass_kg = [20000, 40000]\n'
    (tmp_path / "study.toml").write_text(grid)
    results = cosim.study(tmp_path / "study.toml", out=tmp_path / "study")
    expected_l = results["distance_km"] * litres_a_km_at_20_mps(results["truck_types.lng.mass_kg"])
    assert results["by_type.lng.fuel_l"].tolist() == pytest.approx(expected_l.tolist(), rel=1e-4)
