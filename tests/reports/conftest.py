import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from charging_worlds import write_nodes
from small_worlds import build_net, car_flow, straight_road, write_scenario

import cosim

STUDY = """\
scenario = "scenario.toml"
[grid]
"costs.value_of_time_usd_per_h" = [30, 90]
method = ["even", "unbalanced"]
"""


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
        cars=car_flow("in south south2 out", per_hour=300, end=1500),
        time={"end": 600},
        charging={"policy": "en-route", "battery_kwh": 100, "initial_soc": 0.16},
        optimizer={"max_simulations": 2},
        simulation={"replications": 2},
    )
    chargers = {north: ("north", 100, 1), south: ("south", 100, 1)}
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
        sumocfg='<time-to-teleport value="-1"/>',
        optimizer={"max_simulations": 1},
        simulation={"drain_min": 5},
    )
    return folder / "out", cosim.solve(scenario, out=folder / "out")


@pytest.fixture(scope="session")
def studied(tmp_path_factory):
    """The folder and the results of a study."""
    folder = tmp_path_factory.mktemp("studied")
    straight_road(folder, length_m=300, speed_mps=15)
    write_scenario(
        folder,
        [("A", "B", 30)],
        cars=car_flow(per_hour=900, end=200),
        time={"end": 360, "interval_min": 2},
        simulation={"replications": 2},
    )
    (folder / "study.toml").write_text(STUDY)
    with ThreadPoolExecutor(1) as executor:
        results = cosim.study(folder / "study.toml", out=folder / "out", jobs=1, executor=executor)
    return folder / "out", results
