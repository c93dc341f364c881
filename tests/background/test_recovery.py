"""SUMO's loops count known traffic; the fit must find that traffic again."""

import json
import shutil
import xml.etree.ElementTree as ET

import numpy as np
import pandas as pd
import pytest
from background.counted_worlds import (
    END_S,
    START_S,
    count_with_loops,
    freeway,
    freeway_trips,
    write_counted_scenario,
)
from small_worlds import command, files_in

import cosim
from cosim.background import from_counts
from cosim.errors import InputError
from cosim.runs.background_routes import background_files
from cosim.runs.calibration import calibrate, simulate_background
from cosim.sumo_tools import run_program

MESO = {"score": "meso"}


@pytest.fixture(scope="module")
def counted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("freeway")
    return freeway(folder), count_with_loops(folder, freeway_trips())


@pytest.fixture
def truth(counted, tmp_path):
    shutil.copy(counted[0], tmp_path)
    return counted[1].astype(float)


def simulated_vehicles(scenario, overrides=None):
    inputs, observation = simulate_background(cosim.load(scenario, overrides))
    return pd.Series(observation.link_vehicles.sum(axis=1), inputs.graph.edge_ids)


def worst_error(scenario, truth):
    return (simulated_vehicles(scenario) / truth.loc[START_S : END_S - 1].sum() - 1).abs().max()


def test_every_link_is_recovered_within_5_percent_counted_or_not(tmp_path, truth):
    scenario = write_counted_scenario(tmp_path, truth.filter(regex="^(m|on)"))
    error = worst_error(scenario, truth)
    print(f"worst link: {error:.1%}")
    assert error < 0.05


@pytest.mark.parametrize("doubled", ["m1", "on2", "off6"])
def test_a_tenth_of_the_stations_dead_and_one_doubled(tmp_path, truth, doubled):
    counts = truth.filter(regex="^(m|on|off)").copy()
    counts["m5"], counts["off1"] = 0, np.nan
    counts[doubled] *= 2
    scenario = write_counted_scenario(tmp_path, counts, simulation=MESO)
    error = worst_error(scenario, truth)
    print(f"worst link: {error:.1%}")
    assert error < 0.05
    left_out = from_counts.fitted_background(cosim.load(scenario)).left_out
    assert set(left_out) == {"s-m5", "s-off1", f"s-{doubled}"}


def test_a_doubled_entry_beside_a_dead_exit_loses_only_the_trips_between_them(tmp_path, truth):
    """No sound station sees a trip from m0 to off1."""
    counts = truth.filter(regex="^(m|on|off)").copy()
    counts["m5"], counts["off1"], counts["m0"] = 0, np.nan, 2 * counts["m0"]
    scenario = write_counted_scenario(tmp_path, counts, simulation=MESO)
    assert worst_error(scenario, truth.drop(columns=["m0", "off1"])) < 0.05
    assert "s-m0" in from_counts.fitted_background(cosim.load(scenario)).left_out


def test_no_trips_are_made_up_on_uncounted_ramps_to_meet_a_doubled_station(tmp_path, truth):
    counts = truth.filter(regex="^m").copy()
    counts["m3"] *= 2
    vehicles = simulated_vehicles(write_counted_scenario(tmp_path, counts, simulation=MESO))
    assert vehicles["m3"] == pytest.approx(truth.loc[START_S : END_S - 1, "m3"].sum(), rel=0.05)


def test_a_gap_in_one_station_is_not_a_lull(tmp_path, truth):
    counts = truth.filter(regex="^(m|on)").copy()
    counts.loc[1800:2699, "m0"], counts.loc[2700:3599, "on3"] = 0, np.nan
    assert worst_error(write_counted_scenario(tmp_path, counts, simulation=MESO), truth) < 0.05


def test_the_share_of_trucks_and_the_scale_reach_sumo(tmp_path, truth):
    background = {"truck_share": 0.2, "scale": 0.5}
    scenario = write_counted_scenario(tmp_path, truth, background=background, simulation=MESO)
    calibrate(cosim.load(scenario)).save(tmp_path / "out")
    trips = ["--tripinfo-output", "trips.xml", "--tripinfo-output.write-unfinished"]
    run_program("sumo", "-c", "out/background/replay.sumocfg", *trips, cwd=tmp_path)
    types = pd.Series(x.get("vType") for x in ET.parse(tmp_path / "trips.xml").iter("tripinfo"))
    assert (types == "bg-truck").mean() == pytest.approx(0.2, abs=0.02)
    entering = truth.filter(regex="^(m0|on)").loc[: END_S - 1].sum().sum()
    assert len(types) == pytest.approx(0.5 * entering, rel=0.05)


def test_a_measured_queue_is_slow_while_it_lasts(tmp_path, truth):
    def speed_mph(edge, time_s):
        return 25 if edge == "m3" and 900 <= time_s < 2700 else 63

    scenario = write_counted_scenario(
        tmp_path, truth.filter(regex="^m"), speed_mph, simulation=MESO
    )

    def simulated_mph(overrides):
        return calibrate(cosim.load(scenario, overrides)).table.set_index("edge")["simulated_mph"]

    queue = simulated_mph({"time.end": 2700})
    assert queue["m3"] == pytest.approx(25, abs=4)
    assert queue["m5"] > 50
    assert simulated_mph({"time.start": 3600})["m3"] > 50
    assert simulated_mph({"time.end": 2700, "background.slow_zones": False})["m3"] > 50


def test_the_fit_is_cached_by_content(tmp_path, truth, cache, monkeypatch):
    fits, fit = [], from_counts.fit_traffic
    monkeypatch.setattr(from_counts, "fit_traffic", lambda *given: fits.append(1) or fit(*given))

    def routes(counts, folder=tmp_path, **background):
        scenario = write_counted_scenario(folder, counts, background=background)
        return background_files(cosim.load(scenario)).contents[from_counts.FITTED_ROUTES_FILE]

    counts = truth.filter(regex="^m")
    first = routes(counts)
    (tmp_path / "moved").mkdir()
    shutil.copy(tmp_path / "roads.net.xml", tmp_path / "moved")
    assert (routes(counts, tmp_path / "moved", scale=2), len(fits)) == (first, 1)
    [entry] = cache.iterdir()
    entry.write_bytes(entry.read_bytes()[:100])
    assert (routes(counts), len(fits)) == (first, 2)
    assert routes(counts + 10) != first
    assert routes(counts, truck_share=0.3) != first


def test_fitted_traffic_replaces_route_files_so_a_run_folder_repeats_itself(tmp_path, truth):
    (tmp_path / "own.rou.xml").write_text("<routes/>")
    scenario = write_counted_scenario(
        tmp_path,
        truth.filter(regex="^m"),
        lambda edge, time_s: 30 if edge == "m3" else 63,
        background={"routes": ["own.rou.xml"]},
        simulation={"search": "meso", **MESO},
        time={"end": START_S + 300},
    )
    first = cosim.solve(scenario, out=tmp_path / "run")
    assert "Traffic fitted to the counts replaces own.rou.xml." in first.summary["warnings"]
    assert first.summary["background"]["entered"] > 1000
    again = cosim.solve(tmp_path / "run" / "scenario.toml")
    assert again.summary["background"]["entered"] == first.summary["background"]["entered"]


def test_the_command_writes_the_table_and_the_plot_and_keeps_an_earlier_one(tmp_path, truth):
    counts = truth.filter(regex="^(m|on)").copy()
    counts["m3"] *= 2
    scenario, out = write_counted_scenario(tmp_path, counts, simulation=MESO), tmp_path / "out"
    done = command("calibrate", scenario, "--out", out)
    assert done.returncode == 0, done.stderr
    assert "s-m3" in done.stderr
    table = pd.read_csv(out / "calibration.csv", index_col="station")
    assert table["measured_vph"].tolist() == counts.loc[START_S : END_S - 1].sum().tolist()
    assert (
        table.index[table["geh"] > 5].tolist() == table.index[~table["in_fit"]].tolist() == ["s-m3"]
    )
    summary = json.loads((out / "calibration.json").read_text())
    assert (summary["geh_under_5_share"], summary["entered_share"] > 0.99) == (1, True)
    assert (out / "calibration.png").read_bytes().startswith(b"\x89PNG")
    before = files_in(out)
    assert command("calibrate", scenario, "--out", out).returncode == 2
    assert files_in(out) == before


def test_counts_that_only_cover_the_warm_up_are_refused(tmp_path, truth):
    scenario = write_counted_scenario(tmp_path, truth.loc[: START_S - 1])
    with pytest.raises(InputError, match="miss the simulated hours, 00:15 to 01:15"):
        background_files(cosim.load(scenario))


@pytest.mark.parametrize(
    ("background", "message"),
    [
        ({"counts": []}, "needs counts"),
        ({"counts": [], "stations": None}, "no counts to calibrate against"),
        ({"stations": None}, "needs stations or pins"),
    ],
)
def test_what_is_missing_is_named(tmp_path, truth, background, message):
    overrides = {f"background.{key}": value for key, value in background.items()}
    with pytest.raises(InputError, match=message):
        calibrate(cosim.load(write_counted_scenario(tmp_path, truth), overrides))
