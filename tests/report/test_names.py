"""A node's name stays text in every file, and comes back as it was."""

import csv
import xml.etree.ElementTree as ET

import numpy as np
import pandas as pd
from hypothesis import example, given, settings
from hypothesis import strategies as st

import cosim
from cosim.results.folders import read_csv, write_csv

TABLES = ("trips", "plan", "charges", "chargers")
NAME_COLUMNS = ("origin", "destination", "via", "charger")


def test_no_cell_of_our_tables_is_a_formula_or_a_name_that_would_become_a_number(compared):
    paths = [*compared[0].glob("*.csv"), *compared[0].glob("*/*.csv")]
    rows = (row for x in paths for row in csv.reader(x.read_text("utf-8").splitlines()))
    cells = {cell for row in rows for cell in row}
    assert {"'=1+1", "'007", "<b>A&B</b>"} <= cells
    assert not {cell for cell in cells if cell.startswith(("=", "+", "@", "007"))}


def test_a_saved_run_gives_the_names_back(run, run_folder, names):
    opened = cosim.open_run(run_folder)
    assert {*opened.trips["origin"], *opened.trips["destination"]} == set(names[:2])
    assert set(opened.chargers["charger"]) == set(names[2:])
    for table in TABLES:
        pd.testing.assert_frame_equal(getattr(opened, table), getattr(run, table))


def test_the_runs_own_scenario_and_plan_repeat_it_under_the_same_names(run, run_folder):
    scenario = cosim.load(run_folder / "scenario.toml", {"simulation.replications": 1})
    again = cosim.evaluate(scenario, run_folder / "plan.csv")
    pd.testing.assert_frame_equal(again.plan, run.plan)


def test_no_name_becomes_markup_in_the_sumo_files(run_folder):
    tags = {x.tag for path in (run_folder / "sumo").iterdir() for x in ET.parse(path).iter()}
    assert {"vehicle", "stop"} <= tags
    assert "b" not in tags


@settings(max_examples=40)
@given(st.lists(st.text("'=+-@01e.,:\" <&aN", min_size=1, max_size=5), min_size=1, max_size=8))
@example(["'=1+1", "''007", "NA", "TRUE", "1e5", "mar-1", "-A1", "'"])
def test_any_name_survives_a_table(tmp_path_factory, some_names):
    path = tmp_path_factory.getbasetemp() / "names.csv"
    table = pd.DataFrame(dict.fromkeys((*NAME_COLUMNS, "scenario"), some_names))
    write_csv(table, path)
    pd.testing.assert_frame_equal(read_csv(path), table)


def test_any_float_survives_a_table_without_a_warning(tmp_path, recwarn):
    generator = np.random.default_rng(1)
    values = generator.random(2000) * 10.0 ** generator.integers(-20, 20, 2000)
    write_csv(pd.DataFrame({"cost_usd": values}), tmp_path / "floats.csv")
    assert read_csv(tmp_path / "floats.csv")["cost_usd"].tolist() == values.tolist()
    assert not recwarn
