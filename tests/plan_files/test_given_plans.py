"""Other people's plans are scored on equal terms, or refused with their row."""

import gzip

import pandas as pd
import pytest
from small_worlds import build_net, car_flow, command, two_roads, write_csv, write_scenario

import cosim
from cosim.sumo_tools import run_program

SHORT, LONG = "in short short2 out", "in long out"
HEADER = ("origin", "destination", "type", "depart_from_s", "depart_to_s", "trucks", "edges")


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("given")
    two_roads(folder)
    cars = car_flow(SHORT, per_hour=100, end=3000)
    scenario = write_scenario(folder, [("A", "B", 40)], cars=cars, time={"end": 600})
    return scenario, folder / "run", cosim.solve(scenario, out=folder / "run")


@pytest.mark.parametrize("plan", ["plan.csv", "sumo/trucks.rou.xml", "."])
def test_our_own_plan_scores_the_same_from_its_files(solved, plan):
    scenario, folder, result = solved
    assert cosim.evaluate(scenario, folder / plan).trips.equals(result.trips)


def test_routes_from_duarouter_are_scored_with_the_scenarios_trucks(solved, tmp_path):
    scenario, _, result = solved
    (tmp_path / "trips.xml").write_text(
        '<routes><vType id="lorry" vClass="truck" maxSpeed="40" length="5"/>'
        '<flow id="f" type="lorry" from="in" to="out" begin="0" end="600" number="40"/></routes>'
    )
    net = scenario.with_name("roads.net.xml")
    run_program("duarouter", "-n", net, "-r", "trips.xml", "-o", "dua.rou.xml.gz", cwd=tmp_path)
    ran = command("evaluate", scenario, tmp_path / "dua.rou.xml.gz", "--out", tmp_path / "run")
    theirs = cosim.open_run(tmp_path / "run")
    assert ran.returncode == 0
    assert "took turns" in ran.stderr
    assert theirs.summary["seeds"]["score"] == result.summary["seeds"]["score"]
    assert theirs.trips["planned_depart_s"].tolist() == list(range(0, 600, 15))
    assert theirs.trips["type"].tolist() == ["diesel", "electric"] * 20
    assert cosim.evaluate(scenario, tmp_path / "dua.rou.alt.xml.gz").trips.equals(theirs.trips)


def test_flows_named_routes_and_emission_classes_are_understood(solved, tmp_path):
    text = (
        '<routes><vType id="a" emissionClass="Energy/unknown"/><vType id="My_Diesel"/>'
        f'<route id="r" edges="{LONG}"/>'
        '<flow id="e" type="a" route="r" begin="0" end="400" period="20"/>'
        f'<flow id="d" type="My_Diesel" begin="0:01:40" end="300" number="20">'
        f'<route edges="{SHORT}"/></flow></routes>'
    )
    (tmp_path / "theirs.rou.xml.gz").write_bytes(gzip.compress(text.encode()))
    plan = cosim.evaluate(solved[0], tmp_path / "theirs.rou.xml.gz").plan
    by_type = plan.groupby(["type", "edges"])["depart_from_s"].agg(["min", "max", "size"])
    assert by_type.to_dict("split")["index"] == [("diesel", SHORT), ("electric", LONG)]
    assert by_type.to_numpy().tolist() == [[100, 290, 20], [0, 380, 20]]


@pytest.mark.parametrize(
    ("second_row", "message"),
    [
        (("electric", 0, 300, 19, LONG), r"line 3: It moves 39 of the 40 containers from 'A'"),
        (("electric", 0, 300, 21, LONG), r"line 3: It sends more trucks .* Remove 1"),
        (("diesel", 0, 300, 20, LONG), r"line 3: It takes more diesel trucks than the 20 at 'A'"),
        (("electric", 0, 300, 20, "in short out"), r"line 3: No turn .* 'short' to 'out'"),
        (("electric", 0, 300, 20, "in lonk out"), r"line 3: .* no edge 'lonk'.* 'long'"),
        (("electric", 0, 300, 20, "in long"), r"line 3: The demand has no trip"),
        (("electric", 300, 900, 20, LONG), r"line 3: It leaves from 00:05 to 00:15"),
        (("hydrogen", 0, 300, 20, LONG), r"line 3: There is no truck type 'hydrogen'"),
    ],
)
def test_a_wrong_plan_is_refused_with_its_row(solved, tmp_path, second_row, message):
    rows = [HEADER, ("A", "B", "diesel", 0, 300, 20, SHORT), ("A", "B", *second_row)]
    write_csv(tmp_path / "plan.csv", rows)
    with pytest.raises(cosim.InputError, match=message):
        cosim.evaluate(solved[0], tmp_path / "plan.csv")


@pytest.mark.parametrize(
    ("vehicle", "message"),
    [
        ('<vehicle id="v" depart="0"><route edges="in out"/></vehicle>', "No turn that is open"),
        ('<trip id="v" depart="0" from="in" to="out"/>', "The trip 'v' has no route"),
        ('<vehicle id="v" depart="now"><route edges="in"/></vehicle>', "no fixed departure"),
        ("<vehicle", "not valid XML"),
    ],
)
def test_a_wrong_route_file_is_refused_with_its_line(tmp_path, vehicle, message):
    nodes = {"a": (0, 0), "b": (200, 0), "c": (600, 0), "d": (100, 200), "e": (300, 200)}
    ends = {"in": "ab", "out": "bc", "up": "bd", "over": "de", "down": "eb"}
    turns = (
        '<connection from="in" to="out" fromLane="0" toLane="0" disallow="truck"/>'
        '<connection from="in" to="up" fromLane="0" toLane="0"/>'
    )
    build_net(tmp_path, nodes, {name: (*x, 1, 15) for name, x in ends.items()}, turns)
    (tmp_path / "theirs.xml").write_text(f"<routes>\n{vehicle}</routes>")
    with pytest.raises(cosim.InputError, match=f"line 2: .*{message}"):
        cosim.evaluate(write_scenario(tmp_path), tmp_path / "theirs.xml")


@pytest.mark.parametrize("step", ["model", "paper"])
def test_a_warm_start_begins_at_the_earlier_plan(solved, tmp_path, step):
    rows = [("diesel", 0, 300, 20, LONG), ("electric", 300, 600, 20, SHORT)]
    write_csv(tmp_path / "plan.csv", [HEADER, *[("A", "B", *row) for row in rows]])
    warm = {"optimizer.warm_start": tmp_path / "plan.csv", "optimizer.step": step}
    same = cosim.solve(cosim.load(solved[0], warm), out=tmp_path / "run").plan
    pd.testing.assert_frame_equal(same[list(HEADER)], pd.read_csv(tmp_path / "plan.csv"), False)
    more = {"demand.scale": 2, "fleet.electric_share": 0}
    adapted = cosim.solve(cosim.load(tmp_path / "run", more)).plan
    assert adapted.groupby(["edges", "depart_from_s"])["trucks"].sum().to_dict() == {
        (LONG, 0): 40,
        (SHORT, 300): 40,
    }


def test_the_stops_of_vehicles_with_no_known_type_are_not_dropped_in_silence(tmp_path):
    two_roads(tmp_path)
    vehicle = '<vehicle id="a" depart="0"><route edges="in long out"/><stop edge="long"/></vehicle>'
    (plan := tmp_path / "mine.rou.xml").write_text(f"<routes>{vehicle}</routes>")
    result = cosim.evaluate(write_scenario(tmp_path, [("A", "B", 1)]), plan)
    assert any("their stops were left out" in warning for warning in result.summary["warnings"])
