"""Inputs that have no effect are named by the check and by a run."""

import json

import pytest
from small_worlds import car_flow, command, straight_road, two_roads, write_scenario

import cosim
from cosim.runs.check import describe
from cosim.runs.idle_inputs import idle_settings
from cosim.scenario.bundled import bundled_scenarios
from cosim.scenario.scenario import read_scenario

NO_TRAFFIC = "There is no background traffic"
EN_ROUTE = {"charging.policy": "en-route"}


@pytest.fixture
def scenario(tmp_path):
    straight_road(tmp_path, length_m=300)
    return write_scenario(tmp_path, cars=car_flow(per_hour=200))


def add_charger(scenario):
    text = "id,edge,charger_kw,plugs\nA,in,,\nB,out,,\nstop,mid,250,3\n"
    scenario.with_name("nodes.csv").write_text(text)


def warnings(scenario, overrides=None):
    return describe(cosim.load(scenario, overrides))["warnings"]


@pytest.mark.parametrize(
    ("name", "value", "others", "reason"),
    [
        ("charging.plugs", 2, {}, 'charging.policy is "per-segment"'),
        ("charging.full_charge_h", 1, {"charging.policy": "off-duty"}, "charging.policy is"),
        ("charging.battery_kwh", 600, {"fleet.electric_share": 0}, "the fleet has no electric"),
        ("fleet.engine_kw", 300, {"fleet.electric_share": 1}, "the fleet has no diesel"),
        ("background.truck_share", 0.2, {}, "there are no background.counts"),
        ("background.reroute_share", 0.5, {"background.scale": 0}, "there is no background"),
    ],
)
def test_a_setting_that_others_make_idle(scenario, name, value, others, reason):
    before = warnings(scenario, others)
    [new] = set(warnings(scenario, others | {name: value})) - set(before)
    assert new.startswith(f"{name} has no effect, since {reason}")


def test_settings_in_use_and_a_presets_own_values_get_no_warning(scenario):
    assert warnings(scenario, {"charging.battery_kwh": 600, "background.scale": 2}) == []
    assert warnings(scenario, {"fleet.trucks": "modern", "fleet.electric_share": 0}) == []


@pytest.mark.parametrize("name", bundled_scenarios())
def test_the_bundled_scenarios_hold_no_idle_column_or_setting(name):
    bundled = read_scenario(name, {})
    assert [*bundled.notes, *idle_settings(bundled, has_traffic=True)] == []


def test_chargers_and_the_policy_need_each_other(scenario):
    assert "has no charger_kw" in warnings(scenario, EN_ROUTE)[0]
    add_charger(scenario)
    assert warnings(scenario, EN_ROUTE) == []
    assert "chargers at 'stop' have no effect" in warnings(scenario)[0]
    assert "charging.plugs replaces" in warnings(scenario, EN_ROUTE | {"charging.plugs": 5})[0]


def test_the_check_shows_windows_chargers_and_the_policy(scenario):
    add_charger(scenario)
    text = "origin,destination,containers,earliest,latest\nA,B,3,00:01,00:04\nA,B,2,,\n"
    scenario.with_name("demand.csv").write_text(text)
    shown = " ".join(command("check", scenario).stdout.split())
    assert "any time 2 containers 00:01 to 00:04 3 containers" in shown
    assert "Charging policy per-segment Charger stop 3 x 250 kW, not used" in shown
    understood = json.loads(command("check", scenario, "--json").stdout)
    assert understood["charging_policy"] == "per-segment"
    assert understood["chargers"] == {
        "stop": {"power_kw": 250, "plugs": 3, "site_kw": None, "used": False}
    }
    assert [x["latest"] for x in understood["demand"]] == ["00:04", None]


def test_a_run_names_what_it_did_not_use(scenario, tmp_path):
    add_charger(scenario)
    scenario.with_name("demand.csv").write_text("origin,destination,containers,teu\nA,B,4,8\n")
    result = cosim.solve(scenario)
    said = result.summary["warnings"]
    assert said[0] == "demand.csv: The column 'teu' is not used."
    assert "chargers at 'stop' have no effect" in said[1]

    plan = tmp_path / "mine.csv"
    result.plan.assign(driver="Kim").to_csv(plan, index=False)
    warm = cosim.load(scenario, {"optimizer.warm_start": plan})
    assert "mine.csv: The column 'driver' is not used." in describe(warm)["warnings"]
    said = cosim.evaluate(warm, plan).summary["warnings"]
    assert said.count("mine.csv: The column 'driver' is not used.") == 1
    assert "optimizer.warm_start has no effect, since there is no search." in said


def test_traffic_that_never_meets_the_trucks_cannot_move_the_interval(tmp_path):
    two_roads(tmp_path)
    nodes, simulation = {"A": "short", "B": "short2"}, {"replications": 2}
    scenario = write_scenario(tmp_path, nodes=nodes, cars=car_flow("long"), simulation=simulation)
    result = cosim.solve(scenario)
    assert result.total_cost_ci95_usd == 0
    assert any("Every seed gave the same cost" in x for x in result.summary["warnings"])


def test_on_empty_roads_a_comparison_claims_no_tested_difference(tmp_path):
    two_roads(tmp_path)
    scenario = write_scenario(tmp_path, [("A", "B", 30)], simulation={"replications": 2})
    ran = command("compare", scenario, "--out", tmp_path / "out")
    assert ran.stderr.count(NO_TRAFFIC) == 1
    assert "no seed moves it, so no interval" in ran.stdout
    assert "±" not in ran.stdout
    assert "is cheaper" not in ran.stdout
    assert "the interval measures nothing" in (tmp_path / "out/report.html").read_text()
