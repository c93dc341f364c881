"""Seeds as replications, ranges, and single cells of tables."""

import itertools
import re
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
from small_worlds import straight_road, write_csv, write_scenario

import cosim
from cosim.plugins.registry import Plugins
from cosim.report import plot_study
from cosim.report.study_page import study_page
from cosim.results.pooling import pool_seeds
from cosim.results.study_folder import open_study, write_index, write_results
from cosim.studies.ledger import Ledger
from cosim.studies.points import PointReader
from cosim.studies.study_file import read_study_file

T_975_OF_3 = 4.302653  # Student's t with 2 degrees of freedom, from the tables.


@pytest.fixture
def gated(tmp_path):
    straight_road(tmp_path, length_m=300)
    write_scenario(tmp_path, demand=[("A", "B", 6)], fleet={"electric_share": 0})
    header = ("id", "edge", "gate_lanes", "gate_min", "charger_kw", "connectors", "remark")
    rows = [("A", "in", "", "", 100, 3, "x"), ("B", "out", 1, 2), ("St. Ann", "mid", "", "", 50, 2)]
    write_csv(tmp_path / "nodes.csv", [header, *rows])
    return tmp_path


def study_file(folder, text):
    (folder / "study.toml").write_text(f'scenario = "scenario.toml"\n{text}')
    return folder / "study.toml"


def values(folder, line):
    study = read_study_file(study_file(folder, f"[grid]\n{line}"), {})
    return [point.cells[study.varied[0]] for point in PointReader(study, Plugins()).points()]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("fleet.electric_share = { from = 0, to = 0.3, step = 0.1 }", [0, 0.1, 0.2, 0.3]),
        ('"simulation.seed" = { from = 1, to = 3 }', [1, 2, 3]),
        ("simulation.seed = { from = 9, to = 2, step = -3 }", [9, 6, 3]),
        ("truck_types.diesel.mass_kg = { from = 2e4, to = 3e4, step = 1e4 }", [20_000, 30_000]),
        ("cells.nodes.B.gate_lanes = { from = 1, to = 2 }", [1, 2]),
        ('"cells.nodes.St. Ann.connectors" = [4, 5]', [4, 5]),
    ],
)
def test_a_range_has_both_its_ends(gated, line, expected):
    assert values(gated, line) == expected


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("{ from = 0.0, to = 1.0 }", "number as its 'step'"),
        ("{ from = 0, to = 1, step = 0 }", "never gets"),
        ("{ from = 1, to = 0 }", "never gets"),
        ("{ from = 0, to = inf, step = 1 }", "number as its 'to'"),
        ("{ from = 0, to = 1, step = 1e-300 }", "limit of 10,000"),
        ("{ start = 0, stop = 1, step = 0.5 }", "'start', 'stop'.*from = 0"),
    ],
)
def test_a_wrong_range_is_refused_with_its_line(gated, given, message):
    with pytest.raises(cosim.InputError, match=f"line 3: .*{message}"):
        values(gated, f"fleet.electric_share = {given}")


def test_a_study_of_one_gates_lanes_gives_the_waits_of_a_hand_count(gated, monkeypatch):
    # Six trucks come 50 s apart to lanes that take 120 s. With one lane the n-th waits 70 n
    # seconds, with two the pairs wait 0, 20 and 40 s, and with three nobody waits.
    text = '[set]\nmethod = "even"\n[grid]\ncells.nodes.B.gate_lanes = { from = 1, to = 3 }'
    monkeypatch.setattr(Ledger, "write_report", lambda self: None)
    with ThreadPoolExecutor(1) as pool:
        results = cosim.study(study_file(gated, text), out=gated / "out", jobs=1, executor=pool)
    assert list(3600 * results["gate_wait_hours"]) == pytest.approx([1050, 120, 0], abs=12)
    again = cosim.load(gated / "out" / results["run"][1])
    assert again.gates["B"].shifts[0].lanes == 2


def test_a_cell_of_each_table_changes_and_its_neighbours_stay(gated):
    write_csv(gated / "fleet.csv", [("depot", "type", "count"), ("A", "diesel", 6)])
    (gated / "gates.csv").write_text(
        "node;from;to;lanes;others_per_h\nB;00:00;01:00;1;0,5\nB;01:00;02:00;1;1,250\n"
        "B;02:00;03:00;1;2,5\n"
    )
    changes = {"nodes.st. ann.connectors": 7, "demand.A,B.containers": 8, "fleet.A.count": 9}
    changes |= {"gates.B,00:00.others_per_h": 0.125, "gates.line-3.lanes": 4}
    files = {"fleet.file": gated / "fleet.csv", "gates.schedule": gated / "gates.csv"}
    scenario = cosim.load(gated, files | {"cells": changes})
    assert [node.plugs for node in scenario.nodes] == [3, 0, 7]
    assert (scenario.containers, scenario.trucks_of("diesel")) == (8, 9)
    shifts = [(x.lanes, x.others_per_h) for x in scenario.gates["B"].shifts]
    assert shifts == [(1, 0.125), (4, 1.25), (1, 2.5)]
    for name, message in (("nodes.B.gate_lanes", "every shift"), ("gates.B.lanes", "'B,01:00'")):
        with pytest.raises(cosim.InputError, match=message):
            cosim.load(gated, files | {f"cells.{name}": 2})


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("cells.nodes.St Ann.connectors", 2, "Did you mean 'St. Ann'"),
        ("cells.nodes.A.plugs", 2, "no column 'plugs'.*'connectors'"),
        ("cells.nodes.A.remark", 2, "not used"),
        ("cells.nodes.B.gate_lanes", 1.5, "line 3 of nodes.csv: '1.5' .* not a whole number"),
        ("cells.nodes.B.gate_lanes", [1], "a number or text"),
        ("cells.fleet.A.count", 2, "no fleet table"),
        ("cells.roads.in.lanes", 2, "names no cell"),
        ("nodes.B.gate_lanes", 2, "write cells.nodes.B.gate_lanes"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(gated, name, value, message):
    with pytest.raises(cosim.InputError, match=f"^--set {name}: .*{message}"):
        cosim.load(gated, {name: value})


@pytest.fixture
def seeded():
    costs = {0.0: (90, 100, 110), 1.0: (190, 230, 1)}
    rows = [
        {"share": share, "simulation.seed": seed, "status": "done" if cost > 1 else "invalid"}
        | {"total_cost_usd": cost, "total_cost_ci95_usd": 1.0, "run": "", "error": ""}
        | dict.fromkeys(("truck_hours", "fuel_l", "electricity_kwh"), 1.0)
        for share in costs
        for seed, cost in enumerate(costs[share])
    ]
    return pd.DataFrame(rows)


def test_seeds_pool_into_a_mean_and_students_interval(seeded):
    pooled = pool_seeds(seeded)
    assert list(pooled["total_cost_usd"]) == [100, 210]
    assert pooled["total_cost_ci95_usd"][0] == pytest.approx(T_975_OF_3 * 10 / 3**0.5)
    assert pooled[["seeds_pooled", "seeds_left_out"]].to_numpy().tolist() == [[3, 0], [2, 1]]


def test_a_plot_pools_the_seeds_unless_it_is_asked_for_them(seeded):
    [line] = plot_study(seeded, "share").axes[0].lines
    assert line.get_xydata().tolist() == [[0, 100], [1, 210]]
    assert len(plot_study(seeded, "share", by="simulation.seed").axes[0].lines) == 3


def test_the_page_quotes_the_mean_and_not_the_luckiest_seed(seeded, tmp_path):
    page = study_page(seeded, ["share", "simulation.seed"], "seeds", tmp_path)
    assert re.search(r"runs from \$100\s±\s25 to \$210", page)
    assert "Total cost by share" in page
    assert "by simulation.seed" not in page
    assert "leave out 1 run" in page
    page = study_page(seeded[:3], ["share", "simulation.seed"], "seeds", tmp_path)
    assert re.search(r"Over 3 seeds, the mean total cost is \$100\s±\s25", page)


def test_methods_are_paired_on_each_seed_before_they_are_pooled(tmp_path):
    # The seeds differ by far more than the methods, which are 1, 2 and 3% apart.
    costs, rows = {"cosim": (100, 200, 300), "even": (101, 204, 309)}, []
    for method, seed in itertools.product(costs, range(3)):
        (run := tmp_path / f"{method}{seed}").mkdir()
        write_csv(run / "trips.csv", [("seed", "cost_usd"), (seed, costs[method][seed])])
        rows.append({"scenario": "s", "method": method, "simulation.seed": seed, "status": "done"})
        rows[-1] |= {"total_cost_usd": costs[method][seed], "run": run.name}
    write_index(tmp_path, "seeds", ["method", "simulation.seed"])
    write_results(tmp_path, rows)
    study = open_study(tmp_path)
    page = study_page(study.results, study.varied, "s", tmp_path)
    assert re.search(r"\+2\s±\s2%", page)  # The half-width is 4.30 / sqrt(3) = 2.48.
    pooled = pd.read_csv(tmp_path / "results.pooled.csv")
    assert list(pooled["total_cost_usd"]) == pytest.approx([200, 614 / 3])
    write_results(tmp_path, rows[:1])
    assert not (tmp_path / "results.pooled.csv").exists()
