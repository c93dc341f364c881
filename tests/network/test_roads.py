import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import build_net, two_roads, write_csv, write_scenario

import cosim
from cosim.network.net_file import read_road_graph
from cosim.network.paths import StepCosts
from cosim.network.service import build_service_network
from cosim.sumo_tools import run_program

SQUARE = {"a": (0, 0), "b": (200, 0), "c": (600, 0), "d": (800, 0), "e": (400, 300)}
SIDES = {"in": "ab", "direct": "bc", "up": "be", "down": "ec", "out": "cd"}


@pytest.mark.parametrize(
    ("closure", "connection", "expected"),
    [
        ("", "", "in direct out"),
        ('disallow="truck"', "", "in up down out"),
        ("", 'disallow="truck"', "in up down out"),
    ],
)
def test_trucks_keep_off_closed_roads_and_turns(tmp_path, closure, connection, expected):
    edges = {
        name: (*ends, 1, 15, closure if name == "direct" else "") for name, ends in SIDES.items()
    }
    turns = (
        f'<connection from="in" to="direct" fromLane="0" toLane="0" {connection}/>'
        '<connection from="in" to="up" fromLane="0" toLane="0"/>'
    )
    build_net(tmp_path, SQUARE, edges, turns)
    result = cosim.solve(write_scenario(tmp_path))
    assert set(result.plan["edges"]) == {expected}
    assert result.valid


def test_green_share_comes_from_the_signal_program(tmp_path):
    graph = read_road_graph(two_roads(tmp_path, green_s=12), "truck")
    assert graph.green_share[graph.link_of["short"]] == pytest.approx(12 / 60)
    assert graph.green_share[graph.link_of["long"]] == 1


def test_lon_lat_lands_on_the_right_side_of_a_road_open_to_trucks(tmp_path):
    nodes = {
        "a": (-118.22, 33.78),
        "b": (-118.21, 33.78),
        "c": (-118.20, 33.78),
        "d": (-118.2, 33.779),
    }
    edges = {"east": ("a", "b", 2, 20), "west": ("b", "a", 2, 20), "on": ("b", "c", 2, 20)}
    edges["cycleway"] = ("d", "c", 1, 5, 'allow="bicycle"')
    build_net(tmp_path, nodes, edges, options=["--proj.utm"])
    scenario = write_scenario(tmp_path)
    places = [("A", -118.215, 33.7799), ("north", -118.215, 33.7801), ("B", -118.2, 33.7792)]
    write_csv(tmp_path / "nodes.csv", [("id", "lon", "lat"), *places])
    service = build_service_network(cosim.load(scenario))
    found = {node: service.graph.edge_ids[link] for node, link in service.node_links.items()}
    assert found == {"A": "east", "north": "west", "B": "on"}

    write_csv(tmp_path / "nodes.csv", [("id", "lon", "lat"), *places[:2], ("B", 10, 50)])
    with pytest.raises(cosim.InputError, match=r"line 4: Node 'B' is over 1000 m"):
        cosim.load(scenario)


@pytest.fixture(scope="module")
def grid(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grid")
    options = ["--grid", "--grid.x-number", "3", "--grid.y-number", "2", "--no-turnarounds"]
    run_program("netgenerate", *options, "-o", "grid.net.xml", cwd=folder)
    return read_road_graph(folder / "grid.net.xml", "truck")


def every_path(graph, path):
    yield path
    for after in graph.turns_from[path[-1]]:
        if after not in path:
            yield from every_path(graph, (*path, after))


@given(seed=st.integers(0, 10**6))
def test_the_search_finds_what_brute_force_does(grid, seed):
    rng = np.random.default_rng(seed)
    costs = StepCosts(grid, 0, 60, *rng.random((2, grid.step_link.size, 1)))
    origin = int(rng.integers(grid.size))
    found = costs.cheapest_paths(origin, range(grid.size), 0)
    paths = sorted(every_path(grid, (origin,)), key=lambda path: path[-1])
    for end, ways in itertools.groupby(paths, key=lambda path: path[-1]):
        least = min(costs.along(way, 0)[0] for way in ways)
        assert costs.along(found[end], 0)[0] == pytest.approx(least)


def test_a_link_is_priced_when_the_truck_reaches_it(tmp_path):
    graph = read_road_graph(two_roads(tmp_path), "truck")
    link = graph.link_of
    time_s, cost_usd = np.full((graph.size, 2), 40.0), np.ones((graph.size, 2))
    cost_usd[link["long"]] = 5
    cost_usd[link["short2"], 1] = 50
    costs = StepCosts(graph, 1000, 100, time_s[graph.step_link], cost_usd[graph.step_link])
    # `short2` is the third link, reached 80 s after leaving; it turns dear at 1100 s.
    early, late = (
        costs.cheapest_paths(link["in"], [link["out"]], t)[link["out"]] for t in (1019, 1021)
    )
    assert link["short"] in early
    assert link["long"] in late
    assert costs.along(early, 1019) == (4, 160)
    assert costs.along(early, 1021) == (53, 160)
