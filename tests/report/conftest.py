import json
import os
import shutil
from pathlib import Path

import pandas as pd
import pytest
from charging_worlds import write_nodes
from playwright.sync_api import sync_playwright
from small_worlds import build_net, car_flow, straight_road, write_scenario

import cosim
from cosim.report.pages import write_report
from cosim.results.folders import write_csv

QUIET = (
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
)
PATIENCE_MS = 180_000


@pytest.fixture(scope="session")
def names():
    """An origin, a destination and two chargers, named in markup, formulas, TeX and a number."""
    return "<b>A&B</b>", "=1+1", "_$x^$ \"港'", "007"


@pytest.fixture(scope="session")
def compared(tmp_path_factory, names):
    """The folder and the comparison of a fork near Long Beach, with a charger on each branch."""
    folder = tmp_path_factory.mktemp("compared") / "<i>R&D"
    lon_lat = {"a": (-118.25, 33.8), "b": (-118.247, 33.8), "n": (-118.236, 33.806)}
    lon_lat |= {"s": (-118.236, 33.795), "c": (-118.19, 33.8), "d": (-118.187, 33.8)}
    ends = {"in": "ab", "north": "bn", "north2": "nc", "south": "bs", "south2": "sc", "out": "cd"}
    build_net(folder, lon_lat, {x: (*y, 2, 25) for x, y in ends.items()}, options=["--proj.utm"])
    origin, destination, north, south = names
    scenario = write_scenario(
        folder,
        [(origin, destination, 12)],
        cars=car_flow("in south south2 out", per_hour=300, end=600),
        time={"end": 120, "interval_min": 1},
        charging={"policy": "en-route", "battery_kwh": 100, "initial_soc": 0.16},
        optimizer={"max_simulations": 1},
        simulation={"replications": 2},
    )
    chargers = {north: ("north", 600, 1), south: ("south", 600, 1)}
    write_nodes(folder, chargers, {origin: "in", destination: "out"})
    return folder / "out", cosim.compare(scenario, out=folder / "out")


@pytest.fixture(scope="session")
def run(compared):
    return compared[1].results["cosim"]


@pytest.fixture
def run_folder(compared, tmp_path):
    """A copy to spoil."""
    return shutil.copytree(compared[0] / "cosim", tmp_path / "run")


@pytest.fixture(scope="session")
def gridlocked(tmp_path_factory):
    """The folder and the result of one seed on which no truck arrives."""
    folder = tmp_path_factory.mktemp("gridlocked")
    straight_road(folder, length_m=100, phases=[(1000, "r")])
    scenario = write_scenario(
        folder,
        [("A", "B", 20)],
        time={"end": 60, "interval_min": 1},
        sumocfg='<time-to-teleport value="-1"/>',
        optimizer={"max_simulations": 1},
        simulation={"drain_min": 2},
    )
    return folder / "out", cosim.solve(scenario, out=folder / "out")


@pytest.fixture(scope="session")
def studied(tmp_path_factory, compared):
    """A study's folder whose finished points are the comparison's runs, so that none is simulated.

    At a second price one point has failed and the rest are waiting.
    """
    folder, rows = tmp_path_factory.mktemp("studied"), []
    for method, result in compared[1].results.items():
        result.save(folder / "runs" / method, report=False)
        [figures] = pd.json_normalize(result.summary).to_dict("records")
        point = {"scenario": "=1+1", "method": method, "costs.diesel_usd_per_l": 1.3}
        rows.append(figures | point | {"status": "done", "run": f"runs/{method}", "error": ""})
        rows.append(point | {"costs.diesel_usd_per_l": 2.0, "status": "pending"})
    rows[-1] |= {"status": "failed", "error": "No road leads to <b>A&B</b>."}
    write_csv(pd.DataFrame(rows), folder / "results.csv")
    index = {"format_version": 1, "name": "prices", "varied": ["method", "costs.diesel_usd_per_l"]}
    (folder / "study.json").write_text(json.dumps(index))
    write_report(folder)
    return folder


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET, timeout=PATIENCE_MS)


@pytest.fixture(scope="module")
def tab(browser):
    page = browser.new_page(offline=True, has_touch=True)
    page.set_default_timeout(PATIENCE_MS)
    return page


@pytest.fixture
def visit(tab):
    """Opens a report, and gives what the console said and what the page asked for."""
    said, asked = [], []
    listeners = {
        "console": lambda message: said.append(message.text),
        "pageerror": lambda error: said.append(str(error)),
        "request": lambda request: asked.append(request.url),
    }

    def open_report(folder):
        tab.goto(Path(folder, "report.html").as_uri())
        return said, asked

    for event, listener in listeners.items():
        tab.on(event, listener)
    yield open_report
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
