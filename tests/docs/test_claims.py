"""The evidence pages say what the committed tables hold, and `make results` can remake them."""

import importlib
import shlex
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs/results")
    return importlib.import_module


def test_the_pages_tables_are_up_to_date(script):
    tables, blocks = script("publish").tables(), script("pages").blocks()
    assert tables == {name: blocks[name] for name in tables}, "run: python docs/results/publish.py"


def test_every_block_has_a_recipe_and_every_script_a_block(script):
    recipes, tables = script("recipes"), script("publish").TABLES
    assert set(script("pages").blocks()) == {
        *recipes.BENCHMARKS,
        *tables,
        "stations",
        "drive-cycle",
    }
    assert {x for _, *sources in tables.values() for x in sources} == set(recipes.RUNS)
    commands = [x for steps in recipes.BENCHMARKS.values() for x in steps]
    assert all((ROOT / "benchmarks" / shlex.split(x)[0]).exists() for x in commands)


def test_a_benchmark_resumes_after_its_last_finished_step(script, monkeypatch, tmp_path):
    remake, pages, steps = script("remake"), script("pages"), tmp_path / "benchmarks"
    page = tmp_path / "page.md"
    page.write_text("Before\n<!-- results: some -->\nold\n<!-- end -->\nAfter\n")
    monkeypatch.setattr(pages, "PAGES", [page])
    monkeypatch.setattr(remake, "ROOT", tmp_path)
    monkeypatch.setitem(remake.BENCHMARKS, "some", ["one.py", "two.py"])
    steps.mkdir()
    (steps / "one.py").write_text("print('head', 'rule', 'first', sep='\\n')")
    (steps / "two.py").write_text("print('head'); raise SystemExit(1)")
    with pytest.raises(SystemExit, match=r"two\.py failed"):
        remake.remake_benchmark("some", tmp_path)
    assert pages.blocks() == {"some": "old\n"}
    (steps / "one.py").unlink()
    (steps / "two.py").write_text("print('head', 'rule', 'second', sep='\\n')")
    remake.remake_benchmark("some", tmp_path)
    assert pages.blocks() == {"some": "head\nrule\nfirst\nsecond\n"}
    assert page.read_text().endswith("After\n")


def test_differences_are_paired_by_seed(script):
    def row(method, costs_usd, valid=True):
        point = {"method": method, "demand.scale": 1, "status": "done", "valid": valid}
        return point | {"costs_by_seed_usd": costs_usd}

    rows = [row("cosim", "50 150"), row("even", "52 154"), row("unbalanced", "1 1", valid=False)]
    table = script("result_tables").with_differences(pd.DataFrame(rows)).set_index("method")
    # Differences of 2 and 4 have a standard error of 1, and Student's t for two is 12.706.
    assert table.loc["even", "difference_pct"] == 3
    assert table.loc["even", "difference_ci95_pct"] == pytest.approx(12.706, abs=0.001)
    assert pd.isna(table.loc["unbalanced", "difference_pct"])


def test_the_readme_shows_the_committed_runs_of_port(script):
    readme, port = (
        (ROOT / "README.md").read_text("utf-8"),
        script("result_tables").read_table("port"),
    )
    for _, row in port.query("method in ('cosim', 'navigation')").iterrows():
        assert f"{row['total_cost_usd']:,.0f} ± {row['total_cost_ci95_usd']:,.0f}" in readme
    assert f"saves {row['difference_pct']:.1f} ± {row['difference_ci95_pct']:.1f}%" in readme
