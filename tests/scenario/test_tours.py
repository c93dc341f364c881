"""What a scenario with tours and a plan of tours may hold, and what is refused."""

import json

import pandas as pd
import pytest
from small_worlds import command, straight_road, write_csv, write_scenario
from tour_worlds import with_tours

import cosim
from cosim import report
from cosim.optimize.model.anchoring import prior_reach
from cosim.plan_files.given import plan_to_score
from cosim.runs.prepare import place_on_roads

DEMAND, FLEET = [("B", "D", 2), ("D", "B", 1)], [("A", "diesel", 2)]


def refusal(scenario, *overrides):
    done = command("check", scenario, *overrides)
    assert done.returncode == 2, done.stdout
    return " ".join(done.stderr.split())


def test_too_few_trucks_are_refused_by_the_hours_or_by_the_best_tours(tmp_path):
    scenario = with_tours(tmp_path, [("B", "C", 200)], FLEET, {"C": {"dwell_min": 1}})
    assert "too few trucks for the shift. Driving and delivering the 200" in refusal(scenario)
    # Here the loaded legs would fit, and only the empty ways round the ring do not.
    with pytest.raises(cosim.InputError, match="2 trucks cannot move the 50 containers in time"):
        cosim.load(scenario, {"demand.scale": 0.25})
    assert cosim.load(scenario, {"demand.scale": 0.15}).containers == 30


def test_a_node_that_cannot_be_left_is_named(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path, fleet={"tours": True, "electric_share": 0})
    assert "nodes.csv, line 3: A truck cannot leave 'B' and return" in refusal(scenario)
    write_csv(
        tmp_path / "nodes.csv", [("id", "edge_in", "edge_out"), ("A", "in", "in"), ("B", "out", "")]
    )
    with pytest.raises(cosim.InputError, match="Trucks leave node 'B', which has no edge_out"):
        cosim.load(scenario)


def test_a_move_that_no_battery_can_make_is_refused_until_a_charger_lies_on_it(tmp_path):
    world = (tmp_path, [("A", "F", 1)], [("A", "electric", 1)])
    message = refusal(with_tours(*world, charging={"battery_kwh": 12}))
    assert "demand.csv, line 2: No battery can make the move from 'A' to 'F'" in message
    assert "holds 10.8 kWh above its reserve" in message
    scenario = with_tours(*world, {"D": {"charger_kw": 200}}, charging={"battery_kwh": 12})
    scenario = cosim.load(scenario, {"optimizer.max_simulations": 3})
    result = cosim.solve(scenario)
    assert result.valid
    assert result.plan[["loaded", "charge_edges"]].values.tolist() == [[True, "c"], [False, ""]]


@pytest.mark.parametrize(
    ("fleet", "overrides", "message"),
    [
        ({"shift_start": "01:00", "shift_end": "00:30"}, {}, "line 2: The shift runs from 01:00"),
        ({"shift_end": "60:00"}, {}, "within 48 hours"),
        ({"shift_ned": "01:00"}, {}, "'shift_ned' is not understood"),
        ({}, {"charging.policy": "per-segment"}, "needs real chargers"),
        ({}, {"optimizer.step": "paper"}, "plans no tours"),
    ],
)
def test_bad_shifts_and_settings_are_refused(tmp_path, fleet, overrides, message):
    with pytest.raises(cosim.InputError, match=message):
        cosim.load(with_tours(tmp_path, DEMAND, [("A", "electric", 2, fleet)]), overrides)


def test_the_check_lists_each_shift_and_legs_may_leave_until_the_last_ends(tmp_path):
    fleet = [*FLEET, ("C", "electric", 1, {"shift_start": "01:00", "shift_end": "03:00"})]
    understood = json.loads(command("check", with_tours(tmp_path, DEMAND, fleet), "--json").stdout)
    assert [x["shift"] for x in understood["tours"]] == [["00:00", "02:00"], ["01:00", "03:00"]]
    assert (understood["departures"], understood["pairs"]) == (["00:00", "03:00"], 2)
    assert len(understood["warnings"]) == 1  # That there is no traffic.


def test_without_tours_their_methods_are_refused_and_their_settings_named(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path, costs={"fixed_usd_per_truck": 5})
    with pytest.raises(cosim.InputError, match="'dispatcher' plans tours"):
        cosim.compare(scenario, methods=["cosim", "dispatcher"])
    result = cosim.solve(scenario)
    assert "costs.fixed_usd_per_truck has no effect" in " ".join(result.summary["warnings"])
    assert (result.tours.empty, result.summary["tours"], "leg" in result.trips) == (
        True,
        None,
        False,
    )


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tours")
    equipment = {"D": {"dwell_min": 3, "charger_kw": 200}, "B": {"gate_min": 1}}
    charging = {"battery_kwh": 30, "initial_soc": 0.6}
    scenario = with_tours(folder, DEMAND, [("A", "electric", 1)], equipment, charging=charging)
    return scenario, cosim.solve(scenario, out=folder / "out"), folder / "out"


def test_a_run_opens_again_and_its_plan_scores_the_same(run):
    scenario, result, folder = run
    pd.testing.assert_frame_equal(cosim.open_run(folder).tours, result.tours)
    for plan in (folder, result.plan.sample(frac=1, random_state=1)):
        again = cosim.evaluate(scenario, plan)
        pd.testing.assert_frame_equal(again.trips, result.trips)
        assert again.summary["warnings"] == result.summary["warnings"]
    with pytest.raises(cosim.InputError, match="does not say which trips make a tour"):
        cosim.evaluate(scenario, folder / "sumo" / "trucks.rou.xml")


def test_the_timeline_covers_the_day_and_is_in_the_report(run):
    _, result, folder = run
    [ax], [day] = report.plot_tours(result).axes, result.tours.itertuples()
    drawn_s = {
        x.get_label(): sum(y.get_extents().width for y in x.get_paths()) for x in ax.collections
    }
    assert drawn_s.pop("Charging") == pytest.approx(result.charges["charge_s"].sum())
    assert sum(drawn_s.values()) == pytest.approx(day.return_s - day.depart_s)
    assert 0.5 - ax.lines[0].get_ydata()[-1] / 0.8 == pytest.approx(day.final_soc, abs=1e-4)
    assert "Each truck&#39;s day" in (folder / "report.html").read_text(encoding="utf-8")


def test_a_users_method_need_only_say_which_truck_takes_which_container(tmp_path):
    def one_each(world):
        moves = world.pairs.loc[world.pairs.index.repeat(world.pairs["containers"])]
        assert world.fleet["shift_end_s"].tolist() == [7200]
        assert world.link_costs(world.baseline("dispatcher"))["time_s"].min() > 40
        return moves[["origin", "destination"]].assign(truck=["x", "y", "y"])

    compared = cosim.compare(with_tours(tmp_path, DEMAND, FLEET), methods=[one_each, "navigation"])
    trips = compared.results["one_each"].trips
    assert (trips["origin"] + trips["destination"]).tolist() == [
        "AB",
        "BD",
        "DA",
        "AB",
        "BD",
        "DB",
        "BA",
    ]
    assert compared.methods["valid"].all()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda x: x.drop(columns="truck"), "which truck drives each leg"),
        (lambda x: x.iloc[1:], "moves 1 of the 2 containers from 'B' to 'D'"),
        (lambda x: x.iloc[[0, 1, 2, 2]], "more containers from 'B' to 'D'"),
        (lambda x: x.assign(truck=[1, 2, 3]), "no truck left"),
        (lambda x: x.assign(type="electric"), "no truck left"),
        (lambda x: x.assign(edges="a b"), "row 0: Its edges do not lead from 'B' to 'D'"),
        (lambda x: x.assign(then_charge_to_kwh=9), "Only an electric truck charges"),
        (lambda x: x.assign(loaded="maybe"), "'maybe' under loaded is unclear"),
        (lambda x: x.assign(trucks=[1, 0, 1]), "row 1: The leg has 0 trucks"),
        (lambda x: x.assign(trucks=2), "row 0: The leg has 2 trucks"),
        (lambda x: x.assign(depart_from_s=[0, 0, 4e7]), "row 2: .* departures end at 02:00"),
    ],
)
def test_a_plan_that_misses_the_scenario_is_refused_with_its_row(tmp_path, change, message):
    plan = pd.DataFrame({"truck": 1, "origin": list("BDB"), "destination": list("DBD")})
    with pytest.raises(cosim.InputError, match=message):
        cosim.evaluate(with_tours(tmp_path, DEMAND, FLEET), change(plan))


def test_a_day_on_one_charge_has_its_timeline_too(tmp_path):
    scenario = with_tours(tmp_path, [("A", "B", 1)], [("A", "electric", 1)])
    result = cosim.solve(scenario, method="dispatcher", out=tmp_path / "out")
    assert result.charges.empty
    assert (tmp_path / "out" / "report.html").is_file()
    [ax] = report.plot_tours(result).axes
    [final_soc] = result.tours["final_soc"]
    assert 0.5 - ax.lines[0].get_ydata()[-1] / 0.8 == pytest.approx(final_soc, abs=1e-4)


@pytest.mark.parametrize(
    ("window", "hours", "fault"),
    [
        ({}, (0, 30), "find a gate shut"),
        ({}, ("05:00", "06:00"), "return after the shift"),
        ({"latest": "00:00:30"}, (0, "06:00"), "miss a window"),
    ],
)
def test_a_move_that_more_trucks_would_not_help_is_named(tmp_path, window, hours, fault):
    demand, gate = [("D", "E", 1), ("B", "C", 1, window)], {"B": {"gate_min": 1}}
    scenario = with_tours(tmp_path, demand, FLEET, gate, [("B", *hours, 1, 0)])
    with pytest.raises(cosim.InputError, match=f"line 3: No truck .* 'B' to 'C' .*would {fault}"):
        cosim.load(scenario)


def crews_read(scenario, plan):
    """Each truck's crew, and the warnings."""
    legs, notes = plan_to_score(prior_reach(place_on_roads(cosim.load(scenario))), plan, "plan")
    return list({x.tour.truck: x.tour.crew for x in legs}.values()), notes


@pytest.mark.parametrize(
    ("other", "cells"),
    [
        (("A", "electric", 1), {"type": [None, "diesel"]}),
        (("A", "diesel", 1, {"shift_start": "00:30"}), {"depart_from_s": [2400, 0]}),
    ],
)
def test_a_vague_tour_leaves_another_the_only_truck_that_fits_it(tmp_path, other, cells):
    scenario = with_tours(tmp_path, [("B", "D", 2)], [("A", "diesel", 1), other])
    plan = pd.DataFrame({"truck": ["x", "y"], "origin": "B", "destination": "D"} | cells)
    crews, [note] = crews_read(scenario, plan)
    assert crews == [1, 0]
    assert "More than one type, depot or shift of the fleet fits 'x', so" in note


def test_a_vague_tour_takes_a_truck_on_duty_before_a_nearer_one_that_is_not(tmp_path):
    fleet = [("B", "diesel", 1, {"shift_end": "00:30"}), ("A", "diesel", 1)]
    plan = pd.DataFrame({"truck": ["x"], "origin": "B", "destination": "D", "depart": "01:00"})
    assert crews_read(with_tours(tmp_path, [("B", "D", 1)], fleet), plan)[0] == [1]


def test_a_type_or_a_depot_that_r_left_empty_is_unsaid(tmp_path):
    scenario = with_tours(tmp_path, [("B", "D", 1)], FLEET)
    (tmp_path / "plan.csv").write_text("truck,type,depot,origin,destination\nx,NA,NA,B,D\n")
    assert crews_read(scenario, tmp_path / "plan.csv") == ([0], [])
