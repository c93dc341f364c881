import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import build_net, two_roads, write_scenario

import cosim
from cosim.network.net_file import read_road_graph
from cosim.network.paths import StepCosts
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


@given(seed=st.integers(0, 10**6))
def test_between_positions_and_round_barred_steps_the_search_finds_what_brute_force_does(
    grid, seed
):
    rng = np.random.default_rng(seed)
    link_usd = rng.random((grid.size, 1))
    costs = StepCosts(grid, 0, 60, link_usd[grid.step_link], link_usd[grid.step_link])
    chosen = rng.choice(grid.size, 4, replace=False).tolist()
    leaving, arriving = ({link: rng.random() for link in x} for x in (chosen[:2], chosen[2:]))
    barred = set(rng.choice(grid.step_link.size, 3).tolist())

    def cost_usd(path):
        behind, beyond = leaving[path[0]], 1 - arriving[path[-1]]
        return link_usd[list(path)].sum() - link_usd[[path[0], path[-1]], 0] @ [behind, beyond]

    paths = [x for link in leaving for x in every_path(grid, (link,)) if x[-1] in arriving]
    paths = [path for path in paths if barred.isdisjoint(grid.steps_along(path))]
    [found] = costs.cheapest_trips(leaving, [arriving], 0, barred)
    assert bool(found) == bool(paths)
    if found:
        assert barred.isdisjoint(grid.steps_along(found))
        assert cost_usd(found) == pytest.approx(min(map(cost_usd, paths)))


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
