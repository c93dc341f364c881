import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from small_worlds import car_flow, command, files_in, replay, two_roads, write_scenario

import cosim
from cosim.results.statistics import scoring_seeds

FORMAT_1 = Path(__file__).parent / "format_1"
WITH_TOURS = Path(__file__).parent / "format_1_tours"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("finished")
    two_roads(folder)
    trips = '<flow id="trips" from="in" to="out" begin="0" end="3000" period="exp(0.1)"/>'
    scenario = write_scenario(
        folder,
        [("007", "NA", 30)],
        nodes={"007": "in", "NA": "out"},
        cars=car_flow("in short short2 out", per_hour=200, end=3000) + trips,
        background={"reroute_share": 0.5},
        time={"start": "00:05", "end": "00:15", "warmup_min": 5},
        optimizer={"max_simulations": 2},
        simulation={"replications": 3},
    )
    return scenario, folder / "run", cosim.solve(scenario, out=folder / "run")


def test_plain_sumo_repeats_each_arrival_from_any_folder(finished, tmp_path):
    _, folder, result = finished
    moved = shutil.copytree(folder, tmp_path / "moved elsewhere")
    replayed = replay(moved, cwd=tmp_path)
    first = result.trips[result.trips["seed"] == result.summary["seeds"]["score"][0]]
    assert len(first) == 30
    assert [float(replayed[truck]["arrival"]) for truck in first["truck"]] == list(
        first["arrive_s"]
    )


def test_the_same_seed_gives_the_same_files_and_on_both_backends(finished, tmp_path):
    scenario, folder, _ = finished
    assert command("run", scenario, "--out", tmp_path / "again").returncode == 0
    assert files_in(tmp_path / "again") == files_in(folder)
    cosim.solve(cosim.load(scenario, {"simulation.backend": "traci"}), out=tmp_path / "socket")
    by_socket = files_in(tmp_path / "socket")
    by_socket["scenario.toml"] = by_socket["scenario.toml"].replace(b'"traci"', b'"libsumo"')
    by_socket["report.html"] = by_socket["report.html"].replace(b">traci<", b">libsumo<")
    assert by_socket == files_in(folder)


def test_the_folders_own_scenario_repeats_the_run(finished, tmp_path):
    _, folder, result = finished
    moved = shutil.copytree(folder, tmp_path / "moved")
    assert cosim.solve(moved / "scenario.toml").trips.equals(result.trips)


def test_the_summary_is_the_mean_and_interval_of_fresh_seeds(finished):
    summary, trips = finished[2].summary, finished[2].trips
    totals = trips.groupby("seed")["cost_usd"].sum()
    low, high = stats.t.interval(0.95, 2, totals.mean(), stats.sem(totals))
    assert totals.nunique() == 3
    assert not set(totals.index) & set(summary["seeds"]["search"])
    assert summary["total_cost_usd"] == pytest.approx(totals.mean())
    assert summary["total_cost_ci95_usd"] == pytest.approx((high - low) / 2, rel=1e-4)
    assert sum(summary["cost_parts_usd"].values()) == pytest.approx(totals.mean())
    assert summary["fuel_l"] == pytest.approx(trips["fuel_l"].sum() / 3)


def test_scoring_seeds_are_fixed_and_shared_by_no_two_runs():
    assert scoring_seeds(1, 3) == [1099128569, 2041105245, 309580411]
    assert np.unique([scoring_seeds(seed, 10) for seed in range(50)]).size == 500


def test_a_saved_run_opens_as_it_was(finished):
    _, folder, result = finished
    opened = cosim.open_run(folder)
    assert opened.summary == result.summary
    for table in ("trips", "plan", "iterations", "links"):
        pd.testing.assert_frame_equal(getattr(opened, table), getattr(result, table))


def test_a_result_is_never_overwritten_unasked(finished, tmp_path):
    scenario, folder, result = finished
    mine = shutil.copytree(folder, tmp_path / "mine")
    (mine / "notes.txt").write_text("keep")
    (mine / "trips.csv").write_text("edited")
    refused = command("run", scenario, "--out", mine)
    assert refused.returncode == 2
    assert "--overwrite" in refused.stderr
    assert (mine / "trips.csv").read_text() == "edited"
    result.save(mine, overwrite=True)
    assert files_in(mine) == files_in(folder) | {"notes.txt": b"keep"}


def test_the_users_own_scenario_is_not_replaced_even_when_asked(finished):
    scenario, _, result = finished
    with pytest.raises(cosim.InputError, match=r"would replace scenario\.toml"):
        result.save(scenario.parent, overwrite=True)
    with pytest.raises(cosim.InputError, match="Nothing can be written"):
        result.save(scenario / "below a file")


def test_a_folder_of_format_1_opens_whole_and_runs_again(tmp_path):
    opened = cosim.open_run(FORMAT_1)
    assert opened.total_cost_usd == pytest.approx(opened.trips["cost_usd"].sum() / 2)
    opened.save(tmp_path / "copy", report=False)
    assert files_in(tmp_path / "copy") == files_in(FORMAT_1)
    again = cosim.solve(FORMAT_1 / "scenario.toml")
    assert again.total_cost_usd == pytest.approx(opened.total_cost_usd, rel=0.01)
    assert set(again.summary) >= set(opened.summary)
    for table in ("trips", "plan", "iterations", "links"):
        assert set(getattr(again, table)) >= set(getattr(opened, table))


def test_a_folder_with_tours_gates_and_a_tariff_opens_whole_and_runs_again(tmp_path):
    opened = cosim.open_run(WITH_TOURS)
    assert opened.total_cost_usd == pytest.approx(opened.tours["cost_usd"].sum() / 2)
    assert all(len(getattr(opened, table)) for table in opened.summary["tables"])
    opened.save(tmp_path / "copy", report=False)
    assert files_in(tmp_path / "copy") == files_in(WITH_TOURS)
    again = cosim.evaluate(WITH_TOURS / "scenario.toml", WITH_TOURS / "plan.csv")
    assert again.total_cost_usd == pytest.approx(opened.total_cost_usd, rel=0.01)
    assert set(again.summary) >= set(opened.summary)
    for table in opened.summary["tables"]:
        assert set(getattr(again, table)) >= set(getattr(opened, table))


def test_a_folder_of_a_newer_format_is_refused_by_name(tmp_path):
    (tmp_path / "summary.json").write_text(json.dumps({"format_version": 99}))
    with pytest.raises(cosim.InputError, match="format_version 99"):
        cosim.open_run(tmp_path)
