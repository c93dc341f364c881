"""What the pages claim, and how exactly."""

import dataclasses
import html
import re
import shutil

import numpy as np
import pytest

from cosim.report.comparison_page import comparison_page
from cosim.report.layout import Chart
from cosim.report.pairing import with_differences
from cosim.report.run_page import run_page
from cosim.report.study_page import study_page
from cosim.report.wording import amount, amounts
from cosim.results.study_folder import open_study


@pytest.fixture(autouse=True)
def no_drawing(monkeypatch):
    monkeypatch.setattr(Chart, "svg", "")


def plain(page):
    return html.unescape(re.sub(r"<[^>]*>", "", page)).replace("\xa0", " ")


def answer(page):
    return plain(re.search("<h1>(.*)</h1>", page)[1])


def with_summary(result, **changes):
    return dataclasses.replace(result, summary=result.summary | changes)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((9650.54, 12.3, "$"), "$9,651 ± 12"),
        ((9650.54, 0.72, "$"), "$9,650.54 ± 0.72"),
        ((0, None, "$"), "$0"),
        ((66.4157, None, "h"), "66.4 h"),
        ((1.1, 7.6), "1 ± 8"),
        ((-0.183, 0.04, "%", True), "\N{MINUS SIGN}0.18 ± 0.04%"),
        ((-0.0001, 0.3, "%", True), "0.0 ± 0.3%"),
        ((np.nan, np.nan, "$"), "\N{EN DASH}"),
    ],
)
def test_a_figure_is_as_exact_as_its_error_bar(arguments, expected):
    assert plain(amount(*arguments)) == expected


def test_a_column_has_one_precision():
    column = amounts([9650.54, 9652.1], [0.72, 2.0], "$")
    assert list(map(plain, column)) == ["$9,650.54 ± 0.72", "$9,652.10 ± 2.00"]


def test_a_run_opens_with_its_cost_and_error_bar_and_then_its_warnings(run):
    changes = {"total_cost_usd": 1234.4, "total_cost_ci95_usd": 20.6, "warnings": ["Mind <this>."]}
    page = run_page(with_summary(run, **changes))
    assert answer(page) == "Moving 12 containers costs $1,234 ± 21."
    assert "Mind <this>." in plain(page.partition("<main>")[0])


def test_one_seed_gives_no_error_bar_and_says_so(run):
    page = run_page(
        with_summary(
            run, total_cost_ci95_usd=None, simulations={"search": 0, "score": 1}, warnings=[]
        )
    )
    assert "±" not in plain(page)
    assert "no error bar" in page


@pytest.mark.parametrize(
    ("gaps_usd", "half_width_usd", "ending"),
    [
        ([90, 30, 60], 5, "is $30.00 ± 5.00 (3%) less than the best other method, historical."),
        ([90, 30, -60], 5, "is $60.00 ± 5.00 (6%) more than the best other method, even."),
        ([4, 30, 60], 5, "with no measurable difference from the best other method, unbalanced."),
        ([90, 30, 60], np.nan, "historical. On one seed, that may be chance."),
        ([np.nan] * 3, np.nan, "and no other method gave a valid result."),
    ],
)
def test_a_comparison_answers_against_the_best_rival(compared, gaps_usd, half_width_usd, ending):
    folder, comparison = compared
    differences = comparison.differences.query("against == 'cosim'").assign(
        difference_usd=gaps_usd,
        difference_ci95_usd=half_width_usd,
        difference_pct=np.array(gaps_usd) / 10,
    )
    page = comparison_page(dataclasses.replace(comparison, differences=differences), folder)
    assert answer(page).endswith(ending)


def test_a_comparison_quotes_no_cost_of_an_invalid_method(compared, gridlocked):
    folder, comparison = compared
    spoilt = dataclasses.replace(
        comparison,
        methods=comparison.methods.assign(valid=[False, True, True, True], total_cost_usd=777.0),
        results=comparison.results | {"cosim": gridlocked[1]},
    )
    page = comparison_page(spoilt, folder)
    assert answer(page) == "The result of cosim is invalid, so it cannot be compared."
    assert "cosim is invalid. Seed" in page
    assert page.count("$777") == 3


def test_a_study_pairs_its_methods_as_a_comparison_does(compared, studied):
    study = open_study(studied)
    paired = with_differences(study.results, study.varied, studied).dropna(subset="difference_pct")
    expected = compared[1].differences.query("against == 'cosim'")
    assert list(paired["method"]) == list(expected["method"])
    for column in ("difference_pct", "difference_ci95_pct"):
        assert list(paired[column]) == pytest.approx(list(expected[column]), abs=1e-5)
    cheaper = (expected["verdict"] == "cosim is cheaper").sum()
    assert f"cosim is cheaper in {cheaper or 'none'}," in (studied / "report.html").read_text(
        "utf-8"
    )


def test_a_study_pairs_only_points_with_the_same_settings(studied):
    study = open_study(studied)
    results = study.results.query("status == 'done'").copy()
    results.loc[results["method"] == "even", "costs.diesel_usd_per_l"] = 2.0
    paired = with_differences(results, study.varied, studied).dropna(subset="difference_pct")
    assert list(paired["method"]) == ["unbalanced", "historical"]


def test_a_study_has_a_page_without_its_runs_and_before_any_has_ended(studied, tmp_path):
    study = open_study(shutil.copytree(studied, tmp_path / "s", ignore=lambda *_: ["runs"]))
    page = study_page(study.results, study.varied, study.name, tmp_path / "s")
    assert answer(page) == answer((studied / "report.html").read_text("utf-8"))
    waiting = study.results.query("status == 'pending'")
    page = study_page(waiting, study.varied, study.name, tmp_path / "s")
    assert answer(page) == "No point of this study has a valid result."
