"""A user's function as a method, and plans as DataFrames."""

import heapq
import json

import numpy as np
import pandas as pd
import pytest
from small_worlds import car_flow, command, two_roads, write_scenario

import cosim
from cosim.results.statistics import scoring_seeds

SHORT, LONG = "in short short2 out", "in long out"


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    two_roads(folder, green_s=25, detour_m=900)
    return write_scenario(
        folder,
        [("A", "B", 12)],
        cars=car_flow(SHORT, 200, end=1500),
        time={"end": 600},
        simulation={"replications": 2},
    )


def all_on(edges, trucks=6):
    rows = [("A", "B", name, 0, 600, trucks, edges) for name in ("diesel", "electric")]
    names = ["origin", "destination", "type", "depart_from_s", "depart_to_s", "trucks", "edges"]
    return pd.DataFrame(rows, columns=names)


def my_even(world):
    """`even` again, from the public tables alone."""
    costs, rows = world.turn_costs(), []
    slots = list(world.intervals.itertuples())
    for pair in world.pairs.itertuples():
        pools = world.fleet[world.fleet["origin"] == pair.origin]
        for turn, name in enumerate(np.repeat(pools["type"], pools["trucks"])[: pair.containers]):
            slot = slots[turn % len(slots)]
            now = costs[costs["interval"] == slot.interval]
            paths = [(0.0, [pair.origin_edge])]
            while (best := heapq.heappop(paths))[1][-1] != pair.destination_edge:
                onward = now[now["from_edge"] == best[1][-1]]
                for edge, usd in zip(onward["to_edge"], onward[f"cost_{name}_usd"], strict=True):
                    heapq.heappush(paths, (best[0] + usd, [*best[1], edge]))
            rows.append((pair.origin, pair.destination, name, *slot[2:], 1, best[1]))
    return pd.DataFrame(rows, columns=all_on("").columns)


def test_even_written_with_the_public_world_costs_what_the_built_in_does(town, tmp_path):
    all_on(LONG).to_csv(tmp_path / "theirs.csv", index=False)
    theirs = str(tmp_path / "theirs.csv")
    compared = cosim.compare(town, methods=["even", my_even, theirs], out=tmp_path / "out")
    costs = compared.methods.set_index("method")["total_cost_usd"]
    assert list(costs.index) == ["even", "my_even", theirs]
    assert costs["my_even"] == pytest.approx(costs["even"], rel=1e-6)
    assert costs[theirs] > 1.1 * costs["even"]
    assert list(compared.differences["against"]) == ["even", "even", "my_even"]

    opened = cosim.open_comparison(tmp_path / "out")
    assert list(opened.results) == list(costs.index)
    page = (tmp_path / "out/report.html").read_text()
    assert "The even plan costs" in page
    assert 'href="my_even/report.html"' in page
    assert "def my_even" in (tmp_path / "out/my_even/inputs/plugins/my_even.py").read_text()

    (tmp_path / "out/long").mkdir()
    named = {"short": all_on(SHORT), "long": all_on(LONG)}
    with pytest.raises(cosim.InputError, match="would replace long, which no finished"):
        cosim.compare(town, methods=named, out=tmp_path / "out", overwrite=True)
    (tmp_path / "out/long").rmdir()
    renamed = cosim.Comparison(opened.methods, opened.differences, {"a": opened.results["even"]})
    renamed.save(tmp_path / "out", overwrite=True, report=False)
    assert [x.name for x in (tmp_path / "out").iterdir() if x.is_dir()] == ["a"]


def test_a_method_simulates_on_search_seeds_alone_and_each_is_counted(town):
    scoring, seen = scoring_seeds(1, 2), []

    def tries_both(world):
        seen.extend(world.simulate(all_on(x), world.seeds[1]) for x in (LONG, SHORT))
        with pytest.raises(cosim.InputError, match="is no search seed"):
            world.simulate(all_on(LONG), scoring[0])
        return min(seen, key=lambda result: result.total_cost_usd).plan

    result = cosim.solve(town, method=tries_both)
    assert set(result.plan["edges"]) == {SHORT}
    assert result.summary["method"] == "tries_both"
    assert result.summary["simulations"]["search"] == 2
    assert list(result.iterations["total_cost_usd"]) == [x.total_cost_usd for x in seen]
    assert result.summary["seeds"]["score"] == scoring
    assert not any(str(seed) in json.dumps(x.summary) for x in seen for seed in scoring)


def test_the_world_gives_every_link_and_turn_and_what_a_truck_costs_the_others(town):
    def looks(world):
        assert set(world.links["edge"]) == {"in", "short", "short2", "long", "out"}
        assert len(world.turns) == 5
        signal = world.turns.set_index("from_edge").loc["short"]
        assert (signal["green_share"], signal["cycle_s"]) == (25 / 60, 60)
        plan = world.baseline("even")
        alone, loaded = (
            world.link_costs(x).set_index(["edge", "interval"]).loc["short", 0]
            for x in (None, plan)
        )
        assert 1200 / 20 + 10 < alone["time_s"] < loaded["time_s"] < 1200 / 20 + 60
        assert alone["marginal_cost_diesel_usd"] == alone["cost_diesel_usd"]
        assert loaded["marginal_cost_diesel_usd"] > loaded["cost_diesel_usd"]
        return plan

    assert cosim.solve(cosim.load(town, {"simulation.replications": 1}), method=looks).valid


def test_a_results_plan_scores_the_same_as_a_dataframe(town):
    scenario = cosim.load(town, {"simulation.replications": 1})
    first = cosim.evaluate(scenario, all_on(SHORT.split()).set_index(["origin", "destination"]))
    again = cosim.evaluate(scenario, first.plan)
    pd.testing.assert_frame_equal(first.trips, again.trips)


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (None, "mine returned None, which is no plan"),
        (all_on(SHORT).to_dict(), "mine returned a dict"),
        (all_on(SHORT, 5), "The plan of mine, row 1: It moves 10 of the 12"),
        (all_on("in out").set_axis(["x", "y"]), "The plan of mine, row x: No turn"),
        (all_on(SHORT, 5.5), "The plan of mine, row 0: .*5.5"),
        (all_on(SHORT, -6), "The plan of mine, row 0: .*negative"),
        (all_on(SHORT).assign(depart_from_s=np.nan), "row 0: It has no departure time"),
        (all_on(SHORT).drop(columns="edges"), "The plan of mine: .*edges"),
        (all_on(SHORT).iloc[:0], "The plan of mine: It holds no trucks"),
    ],
)
def test_a_plan_that_makes_no_sense_is_refused_by_name(town, plan, message):
    def mine(world):
        return plan

    with pytest.raises(cosim.InputError, match=message):
        cosim.solve(town, method=mine)


def test_the_command_compares_a_plugins_method_against_the_first(town, tmp_path):
    (tmp_path / "mine.py").write_text('def same(world):\n    return world.baseline("even")\n')
    words = ["--plugin", "mine.py", "--method", "mine:same", "--method", "navigation"]
    done = command("compare", town, *words, "--out", "out", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "Against mine:same, %" in done.stdout
    summary = cosim.open_run(tmp_path / "out/mine-same").summary
    assert "plugin.mine:same" in summary["input_sha256"]
    assert (tmp_path / "out/mine-same/inputs/plugins/mine.py").exists()
