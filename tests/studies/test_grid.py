"""What a study runs, what it leaves alone, and what it refuses."""

import inspect
import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
import typer
from background.counted_worlds import write_counted_scenario
from small_worlds import files_in, write_scenario

import cosim
from cosim.background import from_counts
from cosim.cli.study import study as study_command
from cosim.plugins.registry import Plugins
from cosim.results.study_folder import open_study
from cosim.runs.store import keys
from cosim.studies import study_file
from cosim.studies.ledger import Ledger
from cosim.studies.points import PointReader
from cosim.studies.status import read_status
from cosim.studies.study_file import find_study, read_study_file

FORMAT_1 = Path(__file__).parent / "format_1"


def points(world, text=None, overrides=None):
    if text:
        (world / "study.toml").write_text(f'scenario = "scenario.toml"\n{text}')
    return PointReader(read_study_file(world / "study.toml", overrides or {}), Plugins()).points()


def test_a_row_is_what_solve_gives_though_it_borrowed_its_background(undisturbed):
    folder, jobs = undisturbed
    row = open_study(folder / "out").results.iloc[-1]
    scenario = cosim.load(folder / "scenario.toml", {"fleet.electric_share": 1.0})
    alone = cosim.solve(scenario, method="even")
    assert (row["method"], row["fleet.electric_share"], row["status"]) == ("even", 1.0, "done")
    assert row["total_cost_usd"] == alone.total_cost_usd
    assert row["emissions_g.CO2"] == alone.summary["emissions_g"]["CO2"]
    assert cosim.open_run(folder / "out" / row["run"]).trips.equals(alone.trips)
    assert sum(not job.trucks for job in jobs) == 1


def test_a_finished_study_shares_its_seeds_and_keeps_no_checkpoints(undisturbed):
    out = undisturbed[0] / "out"
    study = open_study(out)
    seeds = {tuple(cosim.open_run(out / run).trips["seed"]) for run in study.results["run"]}
    assert len(seeds) == 1
    assert study.varied == ["method", "fleet.electric_share"]
    assert [path.name for path in (out / ".cosim").iterdir()] == ["background"]
    assert "<html" in (out / "report.html").read_text()
    assert (out / "study.log").read_text().count("  done ") == 4


def test_traffic_is_fitted_to_counts_once(world, study_here, sumo_jobs, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(world / "cache"))
    counts = pd.DataFrame({"mid": 20}, index=range(0, 1800, 300))
    time = {"start": 0, "end": 300, "warmup_min": 0}
    write_counted_scenario(world, counts, nodes={"A": "in", "B": "out"}, time=time)
    fits, fit = [], from_counts._fit
    monkeypatch.setattr(from_counts, "_fit", lambda scenario: fits.append(1) or fit(scenario))
    results = study_here('[grid]\nmethod = ["even", "unbalanced"]', out="new", jobs=2)
    assert list(results["status"]) == ["done"] * 2
    assert len(fits) == sum(not job.trucks for job in sumo_jobs) == 1


def test_the_command_exits_with_1_for_an_invalid_point(world, monkeypatch, capsys):
    monkeypatch.setattr(Ledger, "write_report", lambda self: None)
    cut_short = ["simulation.drain_min=0.1", "optimizer.max_simulations=0", "method=cosim"]
    for overrides, code in (([], 0), ([*cut_short, "fleet.electric_share=0"], 1)):
        with pytest.raises(typer.Exit) as stop:
            study_command(str(world / "study.toml"), world / "out", overrides=overrides)
        assert stop.value.exit_code == code
    assert "1 of 1, of which 1 invalid" in capsys.readouterr().out
    [row] = open_study(world / "out").results.itertuples()
    assert (row.status, row.error[:5]) == ("invalid", "Seed ")


def test_a_moved_study_runs_nothing_again(world, study_here, sumo_jobs):
    before = files_in(world / "out")
    results = study_here()
    assert not sumo_jobs
    assert list(results["status"]) == ["done"] * 4
    renamed = {"study.log": b"", "study.json": b""}
    assert files_in(world / "out") | renamed == before | renamed


def test_a_changed_demand_file_is_not_served_the_old_run(world, study_here):
    before = (world / "out/results.csv").read_bytes()
    (world / "demand.csv").write_text("origin,destination,containers\nA,B,5\n")
    results = study_here(overrides={"method": "even", "fleet.electric_share": 0})
    assert list(results["trucks.planned"]) == [5]
    assert (world / "out/results.earlier.csv").read_bytes() == before
    assert len(list((world / "out/runs").iterdir())) == 5


def test_a_key_follows_included_files_and_the_source(world, monkeypatch):
    write_scenario(world, cars='<include href="more.xml"/>')
    found = set()
    for name in "aba":
        (world / "more.xml").write_text(f'<routes><vType id="{name}"/></routes>')
        found.add(points(world)[0].key)
    assert len(found) == 2
    monkeypatch.setattr(keys, "SOURCE_SHA256", "other code")
    monkeypatch.setattr(keys, "_software", keys._software.__wrapped__)
    assert points(world)[0].key not in found


def test_grids_add_up_and_every_row_has_every_varied_setting(world, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (world / "more.csv").write_text("origin,destination,containers\nA,B,9\n")
    found = points(
        world,
        """
        [set]
        demand.scale = 2
        [[grid]]
        fleet.electric_share = [0, 0.5]
        [[grid]]
        method = "cosim"
        "demand.file" = ["demand.csv", "more.csv"]
        """,
    )
    assert [tuple(point.cells.values())[1:] for point in found] == [
        ("cosim", 0.0, "demand.csv"),
        ("cosim", 0.5, "demand.csv"),
        ("cosim", 0.5, "more.csv"),
    ]
    assert cosim.load(found[-1].scenario, found[-1].overrides).containers == 18


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_file_saved_on_windows_is_the_same_study(world, encoding):
    expected, path = points(world), world / "study.toml"
    text = f'# Étude à 50 €\n{path.read_text()}[set]\nnetwork.nodes = ".\\nodes.csv"\n'
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert [(x.key, x.cells) for x in points(world)] == [(x.key, x.cells) for x in expected]


def test_a_bundled_study_can_give_the_baselines_fewer_shares(tmp_path, monkeypatch):
    (tmp_path / "demand/studies").mkdir(parents=True)
    (tmp_path / "demand/studies/shares.toml").write_text(
        f"""
        scenario = ["harbor", "harbor-peak"]
        [set]
        simulation.search = "meso"
        [[grid]]
        fleet.electric_share = {[x / 10 for x in range(11)]}
        [[grid]]
        method = ["cosim", "unbalanced", "historical", "even"]
        fleet.electric_share = [0, 0.5, 1]
        """
    )
    monkeypatch.setattr(study_file, "bundled_root", lambda: tmp_path)
    found = PointReader(read_study_file(find_study("shares"), {}), Plugins()).points()
    assert len(found) == len({point.key for point in found}) == 2 * (11 + 3 * 3)
    with pytest.raises(cosim.InputError, match="Did you mean 'shares'"):
        find_study("share")


def test_a_file_is_shown_as_it_was_written_or_by_its_scenario(world):
    (world / "study.toml").write_text(
        f"""
        [[grid]]
        scenario = "harbor"
        [[grid]]
        scenario = "scenario.toml"
        demand.file = '{world / "demand.csv"}'
        """
    )
    shown = [point.cells["demand.file"] for point in points(world)]
    assert shown == ["harbor/demand.csv", str(world / "demand.csv")]


def test_a_list_of_scenarios_needs_no_grid(world):
    (world / "study.toml").write_text('scenario = ["scenario.toml", "harbor"]')
    assert [point.label for point in points(world)] == ["scenario.toml cosim", "harbor cosim"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[grid]\n"fleet.electric_shar" = [0]', r"study.toml, line 3: .*'fleet.electric_share'"),
        ('[grid]\n"fleet.electric_share" = [0, 2]', r"study.toml, line 3: .* is 2"),
        ('[grid]\nmethod = ["even", "evn"]', r"line 3: .*Did you mean 'even'"),
        ("[grid]\nmethod = []", "line 3: method has no values"),
        ('[grid]\nscenario = ["harbour"]', "There is no scenario"),
        ("[grid]\nscenario = [1]", "scenario is 1"),
        ('[grid]\n"demand.file" = ["gone.csv"]', "line 3: .*gone.csv"),
        ('[grid]\n"network.nodes" = ["nodes.csv", "back.csv"]', "No road.*nodes=back.csv"),
        ('[grid]\nmethod = ["even"', "not valid TOML"),
        ('[grid]\ndemand.file = ["~no-such-user/a.csv"]', "line 3: .*no usable path"),
        ('[grids]\nmethod = ["even"]', "line 2: .*Did you mean 'grid'"),
        ("stall_min = 5", r"no \[grid\]"),
        ("stall_min = 0\n[grid]", "stall_min is 0"),
        ("format_version = 2\n[grid]", "line 2: format_version 2"),
        (f"[grid]\nsimulation.seed = {[*range(101)]}\ndemand.scale = {[*range(100)]}", "10,100"),
    ],
    ids=lambda value: value[:30],
)
def test_one_bad_point_stops_the_study_before_anything_is_written(world, study_here, text, message):
    (world / "back.csv").write_text("id,edge\nA,out\nB,in\n")
    with pytest.raises(cosim.InputError, match=message):
        study_here(text, out="new/out")
    assert not (world / "new").exists()


def test_the_users_own_results_are_not_replaced(world, study_here):
    (world / "results.csv").write_text("mine")
    with pytest.raises(cosim.InputError, match=r"would replace results\.csv"):
        study_here(out=".")
    assert (world / "results.csv").read_text() == "mine"


def test_a_folder_of_a_newer_format_is_refused_by_name(world, study_here):
    (world / "out/study.json").write_text(json.dumps({"format_version": 99}))
    before = files_in(world / "out")
    for use in (study_here, lambda: read_status(world / "out")):
        with pytest.raises(cosim.InputError, match="format_version 99"):
            use()
    assert files_in(world / "out") == before


def test_a_folder_of_format_1_opens_and_takes_more_work(world, study_here, undisturbed):
    old = open_study(FORMAT_1)
    assert read_status(FORMAT_1).state == "finished"
    assert set(open_study(undisturbed[0] / "out").results) >= set(old.results)
    for row in old.results.itertuples():
        assert cosim.open_run(FORMAT_1 / row.run).total_cost_usd == row.total_cost_usd
    shutil.copytree(FORMAT_1, world / "old")
    shutil.copytree(world / "out/runs", world / "old/runs", dirs_exist_ok=True)
    assert len(study_here(out="old")) == 4
    earlier = pd.read_csv(world / "old/results.earlier.csv")
    assert list(earlier["run"]) == list(old.results["run"])


def test_study_is_a_plain_function():
    from cosim import study

    assert inspect.isfunction(study)
    with pytest.raises(cosim.InputError, match="jobs is 0"):
        study("any.toml", out="any", jobs=0)
