"""Every planner knows the roads as SUMO runs them."""

import pytest
from small_worlds import build_net, car_flow, straight_road, two_roads, write_scenario

import cosim
from cosim.runs.prepare import prepare

SHORT, LONG = "in short short2 out", "in long out"
PLANNERS = ["cosim", "unbalanced", "historical", "even"]


def scenario_with(folder, additional, *, options="", green_s=52, trucks=8, **sections):
    """The short road is the cheaper, unless the additional file changes that."""
    if not (folder / "roads.net.xml").exists():
        two_roads(folder, green_s)
    (folder / "more.add.xml").write_text(f"<additional>{additional}</additional>")
    sumocfg = f'<additional-files value="more.add.xml"/>{options}'
    sections = {
        "time": {"end": 1200, "interval_min": 10},
        "fleet": {"electric_share": 0},
    } | sections
    return write_scenario(folder, [("A", "B", trucks)], sumocfg=sumocfg, **sections)


def rerouter(closing, begin=0, end=9000, more=""):
    interval = f'<interval begin="{begin}" end="{end}">{closing}</interval>'
    return f'<rerouter id="works" edges="in" {more}>{interval}</rerouter>'


def program(name, green_s, red_s):
    phases = f'<phase duration="{green_s}" state="G"/><phase duration="{red_s}" state="r"/>'
    return f'<tlLogic id="s" type="static" programID="{name}" offset="0">{phases}</tlLogic>'


def routes(scenario, method="even"):
    result = cosim.solve(scenario, method=method)
    assert result.valid
    return {(x.depart_from_s, x.depart_to_s): x.edges for x in result.plan.itertuples()}


@pytest.mark.parametrize("method", PLANNERS)
def test_a_program_in_an_additional_file_replaces_the_networks(tmp_path, method):
    assert {*routes(scenario_with(tmp_path, program("peak", 10, 290)), method).values()} == {LONG}


def test_a_signal_that_is_switched_off_delays_nobody(tmp_path):
    off = '<tls.all-off value="true"/>'
    scenario = scenario_with(tmp_path, program("peak", 10, 290), options=off)
    assert {*routes(scenario).values()} == {SHORT}


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_a_program_that_takes_over_later_is_avoided_from_then_on(tmp_path, backend):
    switch = (
        '<WAUT id="day" refTime="0" startProg="0"><wautSwitch time="690" to="peak"/></WAUT>'
        '<wautJunction wautID="day" junctionID="s"/>'
    )
    scenario = scenario_with(
        tmp_path, program("peak", 10, 290) + switch, simulation={"backend": backend}
    )
    assert routes(scenario) == {(0, 600): SHORT, (600, 1200): LONG}


def test_a_speed_sign_is_avoided_while_it_shows(tmp_path):
    steps = '<step time="0" speed="4"/><step time="600" speed="-1"/>'
    sign = f'<variableSpeedSign id="v" lanes="short_0">{steps}</variableSpeedSign>'
    assert routes(scenario_with(tmp_path, sign)) == {(0, 600): LONG, (600, 1200): SHORT}


@pytest.mark.parametrize(("vehicle_class", "free_s"), [("truck", 200), ("trailer", 50)])
def test_a_speed_limit_holds_for_its_own_vehicle_class(tmp_path, vehicle_class, free_s):
    limit = '<type id="town" speed="20"><restriction vClass="truck" speed="5"/></type>'
    (tmp_path / "types.xml").write_text(f"<types>{limit}</types>")
    nodes = {name: (1000 * i, 0) for i, name in enumerate("abcd")}
    edges = {"in": ("a", "b", 1, 20), "mid": ("b", "c", 1, 20, 'type="town"')}
    build_net(tmp_path, nodes, edges | {"out": ("c", "d", 1, 20)}, options=["-t", "types.xml"])
    scenario = write_scenario(tmp_path, [("A", "B", 1)], fleet={"vehicle_class": vehicle_class})
    mid = cosim.solve(scenario).links.set_index("edge").loc["mid"]
    assert mid["free_flow_time_s"] == pytest.approx(free_s)
    assert mid["time_s"] == pytest.approx(free_s, abs=2)


@pytest.mark.parametrize("more", ["", program("unused", 1, 1).replace('id="s"', 'id="t"')])
def test_an_open_rail_crossing_is_no_give_way(tmp_path, more):
    nodes = {"a": (0, 0), "b": (500, 0), "x": (1000, 0, 'type="rail_crossing"'), "d": (1500, 0)}
    nodes |= {"p": (1000, 300), "q": (1000, -300), "t": (2000, 0, 'type="traffic_light"')}
    edges = {"in": ("a", "b", 1, 20), "mid": ("b", "x", 1, 20), "out": ("x", "d", 1, 20)}
    edges |= {"on": ("d", "t", 1, 20), "off": ("t", "z", 1, 20)}
    edges |= {name: (*name, 1, 30, 'allow="rail"') for name in ("px", "xq")}
    build_net(tmp_path, nodes | {"z": (2500, 0)}, edges)
    problem, _ = prepare(cosim.load(scenario_with(tmp_path, more)))
    [turn] = [x for x in problem.graph.turns if x.source == problem.graph.link_of["mid"]]
    assert (turn.green_share, turn.cycle_s, turn.right_of_way) == (1, 0, "major")


@pytest.mark.parametrize(
    ("closing", "more", "expected"),
    [
        ('<closingReroute id="short2"/>', "", LONG),
        ('<closingReroute id="short2" disallow="truck"/>', "", LONG),
        ('<closingReroute id="short2" allow="bus"/>', 'vTypes="DEFAULT_VEHTYPE"', LONG),
        ('<closingLaneReroute id="short_0"/>', "", LONG),
        ('<closingLaneReroute id="out_1" disallow="all"/>', "", LONG),  # The turn's only lane.
        ('<include href="closed.xml"/>', "", LONG),
        ('<closingReroute id="short2" disallow="passenger"/>', "", SHORT),
        ('<closingLaneReroute id="short_0" allow="truck"/>', "", SHORT),
        ('<closingReroute id="short2"/>', 'vTypes="DEFAULT_VEHTYPE"', SHORT),
        ('<closingReroute id="short2"/>', 'off="true"', SHORT),
    ],
)
def test_a_closure_binds_the_classes_that_it_names(tmp_path, closing, more, expected):
    (tmp_path / "closed.xml").write_text('<closingReroute id="short2"/>')
    assert {*routes(scenario_with(tmp_path, rerouter(closing, more=more))).values()} == {expected}


@pytest.mark.parametrize("method", PLANNERS)
@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_trucks_wait_for_the_only_road_to_open(tmp_path, method, fidelity):
    straight_road(tmp_path)
    ban = rerouter('<closingReroute id="mid" disallow="truck"/>', end=1000)
    simulation = {"search": fidelity, "score": fidelity}
    assert {*routes(scenario_with(tmp_path, ban, simulation=simulation), method)} == {(1000, 1200)}


@pytest.mark.parametrize("step", ["model", "paper"])
def test_trucks_pass_the_only_road_before_it_closes(tmp_path, step):
    straight_road(tmp_path)
    ban = rerouter('<closingReroute id="mid" disallow="truck"/>', begin=550)
    scenario = scenario_with(tmp_path, ban, optimizer={"step": step, "max_simulations": 2})
    assert max(end_s for _, end_s in routes(scenario, "cosim")) < 550 - 2000 / 24.6


def test_a_route_changes_when_its_road_opens(tmp_path):
    ban = rerouter('<closingReroute id="short2" disallow="truck"/>', end=450)
    expected = {(0, 450): LONG, (450, 600): SHORT, (600, 1200): SHORT}
    assert routes(scenario_with(tmp_path, ban)) == expected


def test_a_pair_whose_roads_never_open_is_refused_before_any_simulation(tmp_path):
    straight_road(tmp_path)
    scenario = scenario_with(tmp_path, rerouter('<closingReroute id="mid" disallow="truck"/>'))
    with pytest.raises(
        cosim.InputError, match="rerouter 'works' closes edge 'mid' from 00:00 to 0"
    ):
        cosim.solve(scenario)


def test_trucks_leave_after_a_lane_closure_that_would_make_them_queue(tmp_path):
    straight_road(tmp_path, lanes=2, length_m=400)
    works = rerouter('<closingLaneReroute id="mid_0"/>', end=600)
    scenario = scenario_with(tmp_path, works, trucks=300)
    trucks = cosim.solve(scenario).plan.groupby("depart_from_s")["trucks"].sum()
    assert trucks[600] > 1.5 * trucks[0]


def test_the_search_tries_a_road_that_only_cars_have_spoken_against(tmp_path):
    """Cars crawl along the short road, in a lane of their own."""
    nodes = {"a": (0, 0), "b": (400, 0), "c": (1900, 0), "d": (2300, 0)}
    bend = 'shape="400,0 700,-400 1600,-400 1900,0"'
    edges = {"in": ("a", "b", 1, 20), "short": ("b", "c", 3, 20), "out": ("c", "d", 1, 20)}
    build_net(tmp_path, nodes, edges | {"long": ("b", "c", 1, 20, bend)})
    crawl = '<vType id="DEFAULT_VEHTYPE" maxSpeed="5"/>' + car_flow("short", 300, end=3000)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 10)],
        cars=crawl.replace('"best"', '"0"'),
        costs={"background_delay_usd_per_h": 1},
        optimizer={"max_simulations": 8},
    )
    assert {*routes(cosim.load(scenario, {"optimizer.max_simulations": 0}), "cosim").values()} == {
        LONG
    }
    assert {*routes(scenario, "cosim").values()} == {"in short out"}


def test_a_users_method_sees_no_finite_cost_on_a_road_while_it_is_closed(tmp_path):
    def looks(world):
        for costs in (
            world.link_costs().set_index("edge"),
            world.turn_costs().set_index("to_edge"),
        ):
            shut = costs[costs["cost_diesel_usd"] == float("inf")]
            assert list(shut.loc[["short2"], "interval"]) == [0]
            assert "long" not in shut.index
        return world.baseline("even")

    ban = rerouter('<closingReroute id="short2" disallow="truck"/>', end=450)
    assert cosim.solve(scenario_with(tmp_path, ban), method=looks).valid
