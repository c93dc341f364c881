"""The public plots draw the result's own figures."""

import dataclasses
import io
import re
import sys
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import pytest
from gate_worlds import with_gate
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.image import imread
from small_worlds import build_net

import cosim
from cosim import report

OF_GATES = {"plot_appointments", "plot_gate_queues"}  # Drawn in the tests of gates.
OF_A_RUN = sorted(
    set(report.__all__)
    - {"plot_differences", "plot_study", "plot_tours", "routes_geojson"}
    - OF_GATES
)


def axes(figure):
    [ax] = figure.axes
    return ax


def texts(ax):
    return [text.get_text() for text in ax.texts]


def test_the_manual_names_the_whole_public_api():
    manual = (Path(__file__).parents[2] / "docs/reports.md").read_text(encoding="utf-8")
    assert set(re.findall(r"`(plot_\w+|\w+_geojson)`", manual)) == set(report.__all__)


@pytest.mark.filterwarnings("ignore:Glyph")
def test_plots_go_on_the_callers_axes_and_leave_matplotlib_as_it_was(run):
    had_pyplot, style = "matplotlib.pyplot" in sys.modules, dict(matplotlib.rcParams.copy())
    figure = Figure((12, 9))
    for name, ax in zip(OF_A_RUN, figure.subplots(2, 5).flat, strict=True):
        assert getattr(report, name)(run, ax=ax) is figure
        assert ax.has_data()
    figure.savefig(image := io.BytesIO(), format="png", dpi=40)  # TeX would choke on a name.
    assert image.getvalue().startswith(b"\x89PNG")
    assert dict(matplotlib.rcParams.copy()) == style
    assert ("matplotlib.pyplot" in sys.modules) == had_pyplot


def test_the_parts_of_the_cost_add_up_to_the_trips(compared):
    totals_usd = [x.trips["cost_usd"].sum() / 2 for x in compared[1].results.values()]
    bars = axes(report.plot_costs(compared[1].results["cosim"])).patches
    assert sum(bar.get_width() for bar in bars) == pytest.approx(totals_usd[0])
    last_part = axes(report.plot_costs(compared[1])).containers[-1]
    assert [bar.get_x() + bar.get_width() for bar in last_part] == pytest.approx(totals_usd)


def test_departures_are_the_plans_on_an_axis_from_zero(compared, run):
    planned = run.plan.pivot_table("trucks", "type", "depart_from_s", "sum", fill_value=0)
    ax = axes(report.plot_departures(run))
    assert [list(bars.datavalues) for bars in ax.containers] == planned.to_numpy().tolist()
    assert [x.get_text() for x in ax.get_xticklabels()] == ["00:00", "00:01", "00:02"]
    ax = axes(report.plot_departures(compared[1]))
    assert [bars.datavalues.sum() for bars in ax.containers] == [12] * 4
    assert ax.get_ylim()[0] == 0


def test_differences_carry_their_paired_intervals(compared):
    rows = compared[1].differences.query("against == 'cosim'")
    [(marks, _, [bars])] = axes(report.plot_differences(compared[1])).containers
    assert list(marks.get_xdata()) == pytest.approx(list(rows["difference_pct"]))
    half_widths = [(high[0] - low[0]) / 2 for low, high in bars.get_segments()]
    assert half_widths == pytest.approx(list(rows["difference_ci95_pct"]))


def test_a_road_is_as_wide_as_its_share_of_the_trucks(run):
    plan = run.plan.iloc[[0, 0]].assign(
        trucks=[2, 8], edges=["in north north2 out", "in south south2 out"]
    )
    lines = axes(report.plot_flows(dataclasses.replace(run, plan=plan))).lines
    north, south, both = (x for x in lines if to_hex(x.get_color()) == "#0072b2")
    shares = [line.get_linewidth() / both.get_linewidth() for line in (north, south)]
    assert shares == pytest.approx([0.2, 0.8])
    assert np.nanmean(north.get_ydata()) > np.nanmean(south.get_ydata())


def test_a_road_takes_the_colour_of_its_slowest_interval(run):
    links = pd.DataFrame(
        {"edge": ["in", "in", "out"], "free_flow_time_s": 10.0, "time_s": [10.0, 50.0, 11.0]}
    )
    ax = axes(report.plot_congestion(dataclasses.replace(run, links=links)))
    west_m = {}
    for label, key in zip(ax.get_legend().texts, ax.get_legend().legend_handles, strict=True):
        [line] = (x for x in ax.lines if x.get_color() == key.get_color())
        if not np.isnan(line.get_xdata()).all():
            west_m[label.get_text()] = np.nanmin(line.get_xdata())
    assert west_m == pytest.approx({"under 25%": 0, "over 75%": 5560}, abs=60)


@pytest.mark.parametrize(("options", "eastbound_side"), [((), "south"), (["--lefthand"], "north")])
def test_each_direction_of_a_street_shows_on_its_own_side(run, tmp_path, options, eastbound_side):
    # At this length the two lanes, 3.2 m apart, fall on one pixel.
    edges = {"east": ("a", "b", 1, 20), "west": ("b", "a", 1, 20)}
    net = build_net(tmp_path, {"a": (0, 0), "b": (20_000, 0)}, edges, options=options)
    street = dataclasses.replace(
        run,
        plan=run.plan.iloc[:1].assign(edges="east"),
        links=pd.DataFrame({"edge": [*edges], "free_flow_time_s": 10.0, "time_s": [30.0, 50.0]}),
        chargers=run.chargers.iloc[:0],
        _files=run._files | {"sumo/roads.net.xml": net.read_bytes()},
    )
    figure = report.plot_congestion(street)
    axes(figure).get_legend().remove()
    figure.savefig(image := io.BytesIO(), format="png", dpi=200)
    pixels = imread(io.BytesIO(image.getvalue()))[..., :3]
    east, west = (abs(pixels - to_rgb(x)).max(axis=2) < 0.01 for x in ("#dd4b25", "#67001f"))
    assert min(east.any(axis=0).mean(), west.any(axis=0).mean()) > 0.75  # Neither is hidden.
    assert (np.nonzero(east)[0].mean() > np.nonzero(west)[0].mean()) == (eastbound_side == "south")
    for shown, ahead in ((east, 1), (west, -1)):  # A barb is widest at its tail.
        widths = shown.sum(axis=0)
        tail = widths.argmax()
        assert widths[tail + 4 * ahead] > widths[tail - 4 * ahead] == np.median(widths)


def test_a_queue_is_counted_truck_by_truck(run):
    visits = {"arrive_s": [0.0, 10.0, 20.0], "queue_s": [0.0, 90.0, 180.0]}
    charges = pd.DataFrame({"seed": run.summary["seeds"]["score"][0], "charger": "C"} | visits)
    [line] = axes(report.plot_queues(dataclasses.replace(run, charges=charges))).lines
    assert line.get_xydata()[1:-1].tolist() == [[10, 1], [20, 2], [100, 1], [200, 0]]


def test_charge_starts_as_the_scenario_says_and_ends_as_the_trip_did(run):
    first = run.trips[run.trips["seed"] == run.summary["seeds"]["score"][0]]
    cheapest = first.loc[first.query("type == 'electric'")["cost_usd"].idxmin()]
    points = axes(report.plot_charge(run)).lines[0].get_xydata()
    assert list(points[0]) == [0, 16]
    end = [cheapest["distance_m"] / 1000, 100 * cheapest["final_soc"]]
    assert list(points[-1]) == pytest.approx(end, rel=0.02)


def test_a_pollutant_without_rates_is_not_drawn_as_zero(run):
    summary = run.summary | {"emissions_g": {"CO2": 2.5e6, "NOx": None, "CO": 0.0}}
    ax = axes(report.plot_emissions(dataclasses.replace(run, summary=summary)))
    assert texts(ax) == ["2.50\xa0t", "no rates", "none"]


def test_a_plot_of_nothing_says_why(compared, gridlocked):
    assert "no search" in texts(axes(report.plot_convergence(compared[1].results["even"])))[0]
    assert "No truck waited" in texts(axes(report.plot_queues(gridlocked[1])))[0]


def test_the_best_so_far_is_of_the_first_seed_alone(run):
    costs_usd = {"total_cost_usd": [12.0, 10, 11, 7], "best_cost_usd": [12.0, 10, 10, 7]}
    rows = pd.DataFrame(
        {"iteration": [1, 2, 3, 4], "seed": [1, 1, 1, 5], "valid": True} | costs_usd
    )
    ax = axes(report.plot_convergence(dataclasses.replace(run, iterations=rows)))
    tried, on_another_seed, best = (list(line.get_ydata()) for line in ax.lines[:3])
    assert (tried, on_another_seed, best) == ([12, 10, 11], [7], [12, 10, 10, 10])


def test_an_invalid_plan_is_never_the_best_so_far(gridlocked):
    legend = axes(report.plot_convergence(gridlocked[1])).get_legend()
    assert [text.get_text() for text in legend.texts] == ["Invalid plan"]


@pytest.fixture
def results():
    return pd.DataFrame(
        {
            "share": [1.0, 0.0, 0.5, 0.0, 0.5, 1.0],
            "method": ["cosim"] * 3 + ["even"] * 3,
            "status": ["done"] * 5 + ["invalid"],
            "total_cost_usd": [30.0, 10.0, 20.0, 11.0, 22.0, 5.0],
            "total_cost_ci95_usd": 2.0,
        }
    )


def joined(ax):
    return [x.get_xydata().tolist() for x in ax.lines if x.get_linestyle() == "-"]


def test_a_study_has_a_line_for_each_method_through_its_valid_points(results):
    ax = axes(report.plot_study(results, "share", by="method"))
    assert joined(ax) == [[[0, 10], [0.5, 20], [1, 30]], [[0, 11], [0.5, 22]]]
    assert ax.collections[0].get_segments()[0].tolist() == [[0, 8], [0, 12]]


def assert_nothing_is_cut_off(figure):
    for ax in figure.axes:
        for axis, drawn in ((ax.xaxis, ax.dataLim.intervalx), (ax.yaxis, ax.dataLim.intervaly)):
            low, high = sorted(axis.get_view_interval())
            assert low <= drawn[0] <= drawn[1] <= high


@pytest.mark.parametrize("factors", [(1, 5), (5, 1)])
def test_studies_on_shared_axes_are_all_in_view(results, factors):
    figure = Figure()
    for factor, ax in zip(factors, figure.subplots(1, 2, sharey=True), strict=True):
        dearer = results.assign(total_cost_usd=factor * results["total_cost_usd"])
        report.plot_study(dearer, "share", by="method", ax=ax)
    assert_nothing_is_cut_off(figure)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "name", ["plot_departures", "plot_convergence", "plot_emissions", "plot_speeds", "plot_charge"]
)
def test_runs_on_shared_axes_are_all_in_view(run, name, order):
    emitted_g = {x: 1000 * (grams or 0) for x, grams in run.summary["emissions_g"].items()}
    steps = run.iterations
    larger = dataclasses.replace(
        run,
        summary=run.summary | {"emissions_g": emitted_g},
        trips=pd.concat([run.trips, run.trips.assign(truck="untraced")], ignore_index=True),
        iterations=steps.assign(iteration=9 * steps["iteration"], total_cost_usd=1e6),
        traces=run.traces.assign(distance_m=5 * run.traces["distance_m"]),
    )
    figure = Figure()
    panels = figure.subplots(1, 2, sharex=True, sharey=True)
    for result, ax in zip((run, larger)[::order], panels, strict=True):
        getattr(report, name)(result, ax=ax)
    assert_nothing_is_cut_off(figure)


def test_points_that_differ_in_something_unnamed_are_neither_averaged_nor_joined(results):
    ax = axes(report.plot_study(results, "share"))
    assert sorted(ax.lines[0].get_ydata()) == [10, 11, 20, 22, 30]
    assert joined(ax) == []


def test_a_second_setting_is_told_by_its_dashes(results):
    both = pd.concat([results.assign(policy="slow"), results.assign(policy="fast")])
    ax = axes(report.plot_study(both, "share", by=["method", "policy"]))
    assert len({(line.get_color(), line.get_linestyle()) for line in ax.lines}) == 4
    labels = [text.get_text() for text in ax.get_legend().texts]
    assert labels == ["method:", "cosim", "even", "policy:", "slow", "fast"]


def test_a_wrong_column_is_refused_with_the_nearest(results):
    with pytest.raises(cosim.InputError, match="Did you mean 'share'"):
        report.plot_study(results, "shar")
    with pytest.raises(cosim.InputError, match="does not hold numbers"):
        report.plot_study(results, "share", "method")


def test_the_gate_plots_show_the_arrivals_and_the_queue_that_a_hand_count_gives(tmp_path):
    # Six trucks come 50 s apart to a lane that takes 120 s, so the n-th waits 70 n seconds.
    result = cosim.solve(with_gate(tmp_path, 6, {"gate_min": 2}, fleet={"electric_share": 0}))
    [arrivals], [queue] = (axes(getattr(report, x)(result)).lines for x in sorted(OF_GATES))
    assert sum(arrivals.get_ydata()[:-1]) == 6
    assert 60 * sum(queue.get_ydata()[:-1]) == pytest.approx(70 * (1 + 2 + 3 + 4 + 5), abs=10)
