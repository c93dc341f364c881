"""Cars that SUMO routes itself set out on the same routes, although the fleet jams their road."""

import pytest
from side_by_side import (
    BOTTOM,
    TOP,
    as_sumo_gets_it,
    assert_replayed,
    far,
    others,
    plan_on,
    set_out,
    simulate,
    travellers,
    twin_roads,
)
from small_worlds import write_scenario

from cosim.runs.input_cautions import input_cautions
from cosim.runs.store.checkpoints import Checkpoints
from cosim.simulation.plan import schedule
from cosim.sumo_tools import run_program

TYPES = '<vTypeDistribution id="mix"><vType id="car"/><vType id="van" length="7" scale="0.7"/>'
TYPES += "</vTypeDistribution>"
ZONES = "".join(
    f'<taz id="{side}west" edges="{side}in"/><taz id="{side}east" edges="{side}out"/>'
    for side in ("", "far_")
)
FLOWS = (
    '<flow id="@even" begin="0" end="500" period="21" from="@in" to="@out" type="mix"/>'
    '<flow id="@poisson" begin="0" end="500" period="exp(0.04)" fromTaz="@west" toTaz="@east" '
    'departLane="best"/>'
    '<flow id="@dice" begin="0" end="500" probability="0.04" fromJunction="@a" toJunction="@d"/>'
    '<flow id="@bus" begin="0" end="500" period="120" from="@in" to="@out">'
    '<stop edge="@out" until="90" parking="true"/></flow>'
)
TRIP = '<trip id="@t#" depart="#" from="@in" to="@out" type="mix"/>'
NO_ROUTE_FILES = '<junction-taz value="true"/>'
FILES = f'{NO_ROUTE_FILES}<route-files value="cars.rou.xml"/>'
CRAWLING = {"max_speed_mps": 4}


def both_sides(text):
    return "".join(text.replace("@", side) for side in ("", "far_"))


def town(folder, cars=None, sumocfg="", trucks=30, start="top", files=FILES, **sections):
    twin_roads(folder, far_lanes=2)
    net = folder / "roads.net.xml"  # An additional file would cost a survey at every loading.
    net.write_text(net.read_text().replace("</net>", f"{ZONES}</net>"))
    trips = "".join(both_sides(TRIP.replace("#", str(at))) for at in range(5, 500, 21))
    scenario = write_scenario(
        folder,
        [("A", "B", trucks)],
        nodes={"A": start, "B": "out"},
        sumocfg=files + sumocfg,
        **{"fleet": CRAWLING} | sections,
    )
    (folder / "cars.rou.xml").write_text(
        f"<routes>{cars or TYPES + both_sides(FLOWS) + trips}</routes>"
    )
    return scenario


def on_far_side(travelled):
    return {name: x for name, x in travelled.items() if name.startswith("far_")}


@pytest.mark.parametrize(
    ("fidelity", "scale", "backend"),
    [("micro", 0.6, "libsumo"), ("meso", 1, "traci")],
)
def test_trips_drive_as_in_plain_sumo_with_no_fleet(tmp_path, fidelity, scale, backend):
    settings = {"score": fidelity, "backend": backend}
    scenario = town(tmp_path, background={"scale": scale}, simulation=settings)
    plan = {"top out": 30}
    alone = travellers(as_sumo_gets_it(scenario, {}, 3), "--end", 2000)
    if fidelity == "micro":
        assert alone == travellers(tmp_path / "city.sumocfg", "--seed", 3, "--scale", scale)
    left_to_sumo = travellers(as_sumo_gets_it(scenario, plan, 3), "--end", 2000)
    assert set_out(left_to_sumo) != set_out(alone)
    outcome, replay = simulate(scenario, plan, 3)
    beside = travellers(replay, "--end", 2000)
    assert_replayed(outcome, beside)
    assert set_out(beside) == set_out(alone)
    if fidelity == "micro":  # Overtaking in meso leaves noise on every road.
        assert others(on_far_side(beside), "arrival") == others(on_far_side(alone), "arrival")


def test_cars_with_periodic_rerouting_still_avoid_the_jam(tmp_path):
    devices = '<device.rerouting.probability value="0.5"/><device.rerouting.period value="20"/>'
    scenario = town(tmp_path, sumocfg=devices)
    alone = travellers(as_sumo_gets_it(scenario, {}), "--end", 2000)
    _, replay = simulate(scenario, {"top out": 30})
    beside = travellers(replay, "--end", 2000)
    near = [name for name in others(beside) if not name.startswith("far_")]
    diverted = [name for name in near if beside[name]["edges"] != alone[name]["edges"]]
    assert 0.1 * len(near) < len(diverted) < 0.6 * len(near)
    assert others(on_far_side(beside), "arrival") == others(on_far_side(alone), "arrival")


def test_an_even_flow_draws_the_same_routes_at_any_scale(tmp_path):
    routes = "".join(f'<route edges="{far(edges)}"/>' for edges in (TOP, BOTTOM))
    cars = (
        f'<routeDistribution id="either">{routes}</routeDistribution>'
        '<flow id="named" begin="0" end="400" period="5" route="either"/>'
        f'<flow id="near" begin="0" end="400" period="4"><route edges="{TOP}"/></flow>'
        '<flow id="own" begin="0" end="400" period="7">'
        f"<routeDistribution>{routes}</routeDistribution></flow>"
    )
    scenario = town(tmp_path, cars, background={"scale": 1.3}, simulation={"score": "meso"})
    alone, left_to_sumo = (
        others(travellers(as_sumo_gets_it(scenario, plan), "--end", 4000))
        for plan in ({}, {"top out": 30})
    )
    _, replay = simulate(scenario, {"top out": 30})
    assert others(travellers(replay, "--end", 4000)) == alone != left_to_sumo


def test_a_slow_fleet_meets_traffic_to_its_end_and_the_list_is_kept(tmp_path):
    cars = '<flow id="cars" begin="0" end="5000" period="20" from="in" to="out"/>'
    sections = {"fleet": {"max_speed_mps": 1}, "simulation": {"score": "meso"}}
    scenario = town(tmp_path, cars, trucks=2, start="in", **sections)
    _, inputs, plan = plan_on(scenario, {BOTTOM: 2})
    store = Checkpoints(tmp_path / "own", tmp_path / "shared", 1, pytest.fail)
    [first] = store(inputs, "meso").observe(schedule(plan), [1], lambda tick: None)
    assert first.end_s > 1000
    assert first.background.entered == pytest.approx(first.end_s / 20, abs=1)

    kept = set((tmp_path / "shared").glob("*.checkpoint"))
    [again] = store(inputs, "meso").observe(schedule(plan), [1], lambda tick: None)
    store(inputs, "meso").observe([], [1], lambda tick: None, first.end_s)
    assert inputs.replay_files(again) == inputs.replay_files(first)
    assert set((tmp_path / "shared").glob("*.checkpoint")) == kept


def test_a_trip_that_enters_after_its_road_has_closed_does_not_stop_the_simulation(tmp_path):
    cars = '<flow id="cars" begin="0" end="100" period="4" from="in" to="out"/>'
    scenario = town(tmp_path, cars, '<additional-files value="works.xml"/>', trucks=60, start="in")
    closing = '<interval begin="101" end="200"><closingReroute id="top" disallow="passenger"/>'
    rerouter = f'<rerouter id="works" edges="in">{closing}</interval></rerouter>'
    (tmp_path / "works.xml").write_text(f"<additional>{rerouter}</additional>")
    outcome, _ = simulate(scenario, {BOTTOM: 60})
    assert outcome.observation.background.entered == 25


def test_routed_traffic_is_not_listed(tmp_path):
    cars = f'<vehicle id="v" depart="0" fromTaz="west"><route edges="{TOP}"/></vehicle>'
    _, inputs, _ = plan_on(town(tmp_path, cars), {})
    assert not any(map(inputs.lists_traffic, ("micro", "meso")))


def saved_town(folder, cars=None, fidelity="micro", files=FILES):
    town(folder, cars)
    saving = ("--save-state.times", "50", "--save-state.files", "state.xml", "--end", "51")
    is_meso = str(fidelity == "meso")
    saving += ("--mesosim", is_meso, "--meso-edgelength", "2000")
    run_program("sumo", "-c", "city.sumocfg", *saving, cwd=folder)
    settings = {
        "time": {"start": 60, "end": 360},
        "simulation": {"search": fidelity, "score": fidelity},
    }
    return town(folder, cars, '<load-state value="state.xml"/>', files=files, **settings)


@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_trips_in_a_saved_state_keep_their_routes(tmp_path, fidelity):
    files = FILES if fidelity == "meso" else NO_ROUTE_FILES  # A state alone holds its flows too.
    scenario = saved_town(tmp_path, fidelity=fidelity, files=files)
    alone = travellers(as_sumo_gets_it(scenario, {}), "--end", 2000)
    outcome, replay = simulate(scenario, {"top out": 30})
    beside = travellers(replay, "--end", 2000)
    assert_replayed(outcome, beside)
    assert set_out(beside) == set_out(alone)


def test_a_saved_state_with_people_gets_a_warning(tmp_path):
    walker = '<person id="p" depart="400"><walk edges="far_in"/></person>'
    _, inputs, _ = plan_on(
        saved_town(tmp_path, both_sides(FLOWS).replace(' type="mix"', "") + walker), {}
    )
    assert any("can change with the plan" in caution for caution in input_cautions(inputs))
