"""The claims page and the README say what the committed tables hold."""

import importlib
from pathlib import Path

import pandas as pd
import pytest

import cosim

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs/results")
    return importlib.import_module


def test_the_pages_tables_are_up_to_date(script):
    publish = script("publish")
    assert publish.PAGE.read_text("utf-8") == publish.page(), "run: python docs/results/publish.py"


def test_the_papers_study_is_whole_and_every_reported_run_is_valid(script):
    read_table = script("result_tables").read_table
    assert read_table("paper")["method"].value_counts().to_dict() == {
        "cosim": 33,
        **dict.fromkeys(("unbalanced", "historical", "even"), 9),
    }
    for name in ("paper", "micro", "demand", "charging"):
        table = read_table(name)
        assert table["valid"].all()
        assert table["trucks.arrived"].equals(table["trucks.planned"])


def test_the_headline_is_that_of_the_table(script):
    table = script("result_tables").read_table("paper")
    gains = table.query("method in ('unbalanced', 'historical')")["difference_pct"]
    hours = table.query("method == 'cosim'")["cpu_s"].sum() / 3600
    readme = " ".join((ROOT / "README.md").read_text("utf-8").split())
    assert f"saves {gains.min():.1f} to {gains.max():.1f}%" in readme
    assert f"{hours:.1f} CPU hours" in readme
    in_micro = script("result_tables").read_table("micro").query("`simulation.score` == 'micro'")
    night = in_micro.set_index(["scenario", "method"]).loc["la-light", "unbalanced"]
    assert abs(night["difference_pct"]) < night["difference_ci95_pct"]


def test_slices_merge_into_differences_paired_by_seed(script, monkeypatch, tmp_path):
    tables = script("result_tables")
    monkeypatch.setattr(tables, "HERE", tmp_path)

    def merge(method, costs_usd, valid=True):
        row = {"method": method, "demand.scale": 1, "status": "done", "valid": valid}
        row["total_cost_usd"] = sum(costs_usd) / 2
        tables.merge("some", [row | {"costs_by_seed_usd": " ".join(map(str, costs_usd))}])

    merge("even", [999, 999])
    merge("cosim", [50, 150])
    merge("even", [52, 154])
    merge("unbalanced", [1, 1], valid=False)
    table = tables.read_table("some").set_index("method")
    # Differences of 2 and 4 have a standard error of 1, and Student's t for two is 12.706.
    assert table.loc["even", "difference_pct"] == 3
    assert table.loc["even", "difference_ci95_pct"] == pytest.approx(12.706, abs=0.001)
    assert pd.isna(table.loc["unbalanced", "difference_pct"])


@pytest.mark.parametrize(
    "changed", [{}, {"demand.scale": 2}, {"simulation.replications": 3}, {"fleet.mass_kg": 30000}]
)
def test_a_slice_with_other_settings_cannot_pass_for_a_committed_row(script, changed):
    share = {"fleet.electric_share": 0.3}
    settings = cosim.load("la-light", share | {"simulation.replications": 2} | changed).settings
    point = {"scenario": "la-light", "method": "cosim"} | share
    assert script("result_tables").unrecorded_settings("paper", point, settings) == list(changed)


def test_the_timing_plan_keeps_its_times_and_takes_the_nearest_route_of_its_type(script):
    def plan(*rows):
        table = pd.DataFrame(rows, columns=["type", "depart_from_s", "trucks", "edges"])
        same = dict.fromkeys(("via", "distance_m", "charge_edges", "charge_to_kwh"), "")
        return table.assign(origin="a", destination="b", **same)

    ours = plan(("diesel", 0, 5, "own"), ("diesel", 1800, 2, "own"), ("electric", 0, 1, "own"))
    even = plan(("diesel", 0, 3, "early"), ("diesel", 1800, 3, "late"), ("electric", 900, 2, "ev"))
    mixed = script("rescore").on_routes_of(ours, even)
    assert mixed["edges"].tolist() == ["early", "late", "ev"]
    assert mixed[["depart_from_s", "trucks"]].to_numpy().tolist() == [[0, 5], [1800, 2], [0, 1]]
