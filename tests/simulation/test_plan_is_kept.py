"""What steers the other traffic leaves the fleet alone; a truck kept from its plan is a fault."""

import random
import xml.etree.ElementTree as ET

import pytest
from side_by_side import (
    BOTTOM,
    TOP,
    assert_replayed,
    others,
    plan_on,
    simulate,
    travellers,
    twin_roads,
)
from small_worlds import write_scenario

from cosim.simulation.plan import Departure
from cosim.simulation.plan_check import PlanCheck
from cosim.simulation.sumo_outputs import Journey
from cosim.sumo_tools import run_program

both_fidelities = pytest.mark.parametrize("fidelity", ["micro", "meso"])
TYPES = '<vTypeDistribution id="mix"><vType id="car"/><vType id="van"/></vTypeDistribution>'
CARS = '<flow id="cars" begin="0" end="400" period="9" type="mix" route="top"/>'
ROUTES = f'<route id="top" edges="{TOP}"/><route id="bottom" edges="{BOTTOM}"/>'


def rerouter(actions, edges="in", begin=0, end=9000, name="works"):
    interval = f'<interval begin="{begin}" end="{end}">{actions}</interval>'
    return f'<rerouter id="{name}" edges="{edges}">{interval}</rerouter>'


def calibrator(flow):
    flow = f'<flow begin="0" end="400" {flow}/>'
    return f'<calibrator id="c" edge="top" pos="50">{flow}</calibrator>'


def city(folder, additional, fidelity, options="", cars=CARS, **simulation):
    twin_roads(folder)
    (folder / "x.add.xml").write_text(f"<additional>{TYPES}{ROUTES}{additional}</additional>")
    files = '<route-files value="cars.rou.xml"/><additional-files value="x.add.xml"/>'
    simulation = {"score": fidelity, "drain_min": 10} | simulation
    return write_scenario(folder, cars=cars, sumocfg=files + options, simulation=simulation)


STEERING = {
    "end": rerouter('<destProbReroute id="terminateRoute"/>', "top"),
    "destination": rerouter('<destProbReroute id="down"/>'),
    "route": rerouter('<routeProbReroute id="bottom"/>'),
    "thinning": calibrator('vehsPerHour="0" route="top"'),
    "retyping": '<vType id="bus" vClass="bus"/>' + calibrator('type="bus"'),
}


@pytest.mark.parametrize(
    ("kind", "fidelity"),
    [
        *((kind, "micro") for kind in ("end", "route", "thinning", "retyping")),
        *((kind, "meso") for kind in ("destination", "thinning")),
    ],
)
def test_what_steers_the_traffic_leaves_the_fleet_alone(tmp_path, kind, fidelity):
    outcome, replay = simulate(city(tmp_path, STEERING[kind], fidelity), {TOP: 4})
    travelled = travellers(replay, "--end", 900)
    assert outcome.valid
    assert outcome.trips["distance_m"].tolist() == pytest.approx([800] * 4, abs=30)
    assert_replayed(outcome, travelled)
    plain = travellers(
        tmp_path / "city.sumocfg", "--seed", 1, *["--mesosim"] * (fidelity == "meso")
    )
    for what in ("meant", "edges"):
        assert others(travelled, what) == others(plain, what)


def test_types_from_a_state_and_from_included_files_are_still_steered(tmp_path):
    twin_roads(tmp_path)
    (tmp_path / "early.rou.xml").write_text(
        '<routes><vType id="old"/><vehicle id="old" type="old" depart="0">'
        f'<route edges="{TOP}"/></vehicle></routes>'
    )
    saving = ("--save-state.times", "2", "--save-state.files", "state.xml", "--end", "3")
    run_program("sumo", "-n", "roads.net.xml", "-r", "early.rou.xml", *saving, cwd=tmp_path)
    (tmp_path / "types.xml").write_text('<routes><vType id="new"/></routes>')
    (tmp_path / "hours.xml").write_text(
        '<interval begin="0" end="900"><destProbReroute id="terminateRoute"/></interval>'
    )
    scenario = city(
        tmp_path,
        '<rerouter id="r" edges="top"><include href="hours.xml"/></rerouter>',
        "micro",
        '<load-state value="state.xml"/>',
        cars='<include href="types.xml"/><vehicle id="new" type="new" depart="9" route="top"/>',
    )
    outcome, replay = simulate(scenario, {TOP: 4}, overrides={"time.start": 60, "time.end": 360})
    assert outcome.valid
    assert others(travellers(replay), "edges") == {"old": "in top", "new": "in top"}


def test_a_battery_for_every_vehicle_does_not_empty_a_diesel_truck(tmp_path):
    devices = "".join(f'<device.{x}.probability value="1"/>' for x in ("battery", "stationfinder"))
    plain, _ = simulate(city(tmp_path, "", "micro", cars=""), {TOP: 4})
    outcome, replay = simulate(city(tmp_path, "", "micro", devices, cars=""), {TOP: 4})
    assert outcome.trips.equals(plain.trips)
    travellers(replay, "--tripinfo-output", tmp_path / "trips.xml")
    equipped = [x.get("devices") for x in ET.parse(tmp_path / "trips.xml").iter("tripinfo")]
    assert len(equipped) == 4
    assert not any("battery" in names for names in equipped)


@both_fidelities
@pytest.mark.parametrize(
    ("additional", "arrived", "fault"),
    [
        (
            rerouter('<closingReroute id="top"/>'),
            4,
            "were diverted from their planned routes by rerouter 'works'",
        ),
        (
            rerouter('<closingReroute id="top" disallow="truck"/><destProbReroute id="down"/>'),
            4,
            "were diverted from their planned routes by rerouter 'works'",
        ),
        (
            rerouter('<closingReroute id="out"/>', begin=10),
            0,
            "had their trips cut short by rerouter 'works', at edge 'in'",
        ),
        (
            rerouter('<closingReroute id="top" disallow="truck"/>', "far_in"),
            None,
            "edge 'top', which rerouter 'works' closes to them from 00:00 to 02:30",
        ),
        (
            rerouter('<closingLaneReroute id="in_0"/><closingLaneReroute id="in_1"/>', begin=10),
            0,
            "had not arrived, and could not pass edge 'in', which rerouter 'works' closes",
        ),
        (
            '<vaporizer id="top" begin="0" end="900"/>',
            0,
            "were removed by a vaporizer on edge 'top'",
        ),
        ('<vaporizer id="in" begin="0" end="900"/>', 0, "were discarded by SUMO before they could"),
    ],
    ids=["soft", "mixed", "destination", "unannounced", "origin", "vaporizer", "at the gate"],
)
def test_a_truck_kept_from_its_plan_is_a_fault_with_its_cause(
    tmp_path, fidelity, additional, arrived, fault
):
    outcome, _ = simulate(city(tmp_path, additional, fidelity, cars=""), {TOP: 4})
    assert not outcome.valid
    assert fault in outcome.faults[0]
    assert outcome.cost_usd > 0
    if arrived is not None:
        assert outcome.counts["arrived"] == arrived
        assert [x[:13] for x in outcome.faults] == ["4 of 4 trucks"]


@both_fidelities
def test_a_truck_waits_for_a_ban_to_lift(tmp_path, fidelity):
    ban = rerouter('<closingReroute id="top" disallow="truck"/>', "far_in", end=250)
    outcome, _ = simulate(city(tmp_path, ban, fidelity, cars=""), {TOP: 1})
    assert outcome.valid
    # From 250 s it has 600 m to go: 30 s at the limit, and up to 30 s more to gather speed.
    assert 280 <= outcome.trips["arrive_s"][0] < 310


@both_fidelities
def test_a_closure_that_leaves_a_trucks_route_open_does_not_divert_it(tmp_path, fidelity):
    lane = rerouter('<closingLaneReroute id="out_0"/>', name="lane")
    cars_only = rerouter('<closingReroute id="up" disallow="passenger"/>')
    outcome, replay = simulate(city(tmp_path, lane + cars_only, fidelity, cars=""), {BOTTOM: 2})
    assert outcome.valid
    if fidelity == "micro":
        travellers(replay, "--tripinfo-output", tmp_path / "trips.xml")
        trips = ET.parse(tmp_path / "trips.xml").iter("tripinfo")
        assert [trip.get("arrivalLane") for trip in trips] == ["out_1", "out_1"]


def test_a_truck_that_has_changed_its_type_is_a_breach(tmp_path):
    problem, _, plan = plan_on(city(tmp_path, "", "meso", cars=""), {TOP: 1})
    check = PlanCheck(problem.graph, [], "cosim.", 900)
    departure = Departure(*plan, 0)
    for name, breach in (
        ("cosim.diesel", None),
        ("van", "were changed into the vehicle type 'van'"),
    ):
        journey = Journey(TOP.split(), [10, 30, 40], vehicle_type=name, left_s=40)
        assert check.breach(departure, journey, 0) == breach


CLOSURES = (
    "",
    rerouter('<closingLaneReroute id="top_0"/>', begin=50, end=200, name="shut"),
    rerouter('<closingReroute id="top"/>', begin=100, end=200, name="shut"),
    rerouter('<closingReroute id="down" disallow="truck"/>', end=150, name="shut"),
    rerouter('<closingReroute id="up"/><routeProbReroute id="top"/>', end=200, name="shut"),
)
PROGRAM = (
    '<tlLogic id="s" type="static" programID="other">'
    '<phase duration="15" state="GG"/><phase duration="4" state="yy"/>'
    '<phase duration="30" state="rr"/></tlLogic>'
)
FLOW_FORMS = (
    'number="40"',
    'period="exp(0.1)" end="400"',
    'begin="20" period="11" number="30"',
    'probability="0.1"',
    'begin="0" end="400" vehsPerHour="300"',
)


@pytest.mark.parametrize("case", range(10))
def test_any_mix_is_valid_and_true_to_plain_sumo_or_says_why_not(tmp_path, case):
    rng, fidelity = random.Random(case), ["micro", "meso"][case % 2]
    steering = rng.choice([x for x in STEERING if (x, fidelity) != ("retyping", "meso")])
    additional = STEERING[steering] + CLOSURES[case % 5] + rng.choice(["", PROGRAM])
    device = rng.choice(["rerouting", "battery", "glosa", "driverstate", "emissions"])
    scenario = city(
        tmp_path,
        additional,
        fidelity,
        f'<end value="450"/><device.{device}.probability value="0.5"/>',
        cars=f'<flow id="cars" route="top" type="mix" {rng.choice(FLOW_FORMS)}/>',
        backend="traci" if case % 7 == 0 else "libsumo",
    )
    outcome, replay = simulate(scenario, {TOP: rng.randint(1, 3), BOTTOM: rng.randint(1, 3)}, case)
    if not outcome.valid:
        assert case % 5 > 1
        assert all("rerouter 'shut'" in fault for fault in outcome.faults)
        return
    travelled = travellers(replay, "--end", 450)
    assert_replayed(outcome, travelled)
    for trace in outcome.observation.trucks:
        planned = [outcome.problem.graph.edge_ids[x] for x in trace.departure.option.path]
        assert travelled[trace.truck]["edges"].split() == planned
    meso = ["--mesosim"] * (fidelity == "meso")
    plain = travellers(tmp_path / "city.sumocfg", "--seed", case, *meso)
    assert len(plain) > 20
    assert others(travelled, until_s=400) == others(plain, until_s=400)
