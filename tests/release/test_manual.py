"""Run what the README and the guides show in `sh` and `python` blocks, at small size."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from small_maps import lon_lat, osm_text, town
from small_worlds import car_flow, two_roads, write_csv, write_scenario

import cosim
from cosim.scenario.bundled import bundled_scenarios
from cosim.scenario.settings_file import settings_toml

pytestmark = pytest.mark.release

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```(sh|python|toml)\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SMALL = {"demand.scale": 0.05, "optimizer.max_simulations": 1, "simulation.replications": 2}
SMALL |= {"simulation.search": "meso", "simulation.score": "meso", "background.scale": 0.05}


@pytest.fixture(scope="session")
def users_files(tmp_path_factory):
    """A file comes before a bundled name, so these stand in for the bundled scenarios."""
    folder = tmp_path_factory.mktemp("user")
    for name in bundled_scenarios():
        (folder / name).write_text(settings_toml(cosim.load(name, SMALL).settings))
    cosim.solve(folder / "harbor", out=folder / "runs/harbor")
    shutil.copy(folder / "runs/harbor/plan.csv", folder / "my-plan.csv")
    (folder / "study.toml").write_text('scenario = "harbor"\ngrid.fleet.electric_share = [0, 1]')
    cosim.study(folder / "study.toml", out=folder / "runs/study")
    two_roads(folder / "city")
    cars = car_flow("in long out")
    write_scenario(folder / "city", cars=cars, sumocfg='<route-files value="cars.rou.xml"/>')
    (folder / "port.osm").write_text(osm_text(town()), encoding="utf-8")
    places = [("pier", *lon_lat(-0.9, 0)), ("yard", *lon_lat(2.9, 0))]
    write_csv(folder / "places.csv", [("id", "lon", "lat"), *places])
    write_csv(folder / "trace.csv", [("time_s", "speed_mph"), *((t, t) for t in range(50))])
    return folder


def steps_of(page):
    for language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if language == "sh":
            lines = (shlex.split(line, comments=True) for line in text.splitlines())
            yield from (words for words in lines if words[:1] in (["cosim"], ["sumo"]))
        elif language == "python":
            yield [sys.executable, "-c", text]


@pytest.mark.parametrize("page", [x for x in PAGES if any(steps_of(x))], ids=lambda x: x.name)
def test_a_pages_commands_work(page, users_files, tmp_path):
    shutil.copytree(users_files, tmp_path, dirs_exist_ok=True)
    for _, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if named := re.match(r"# (\S+\.(?:toml|py))\n", text):
            (tmp_path / named[1]).write_text(text)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for words in steps_of(page):
        ran = subprocess.run(
            words, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert ran.returncode == 0, f"{words}: {ran.stderr}"


def test_make_run_writes_a_report(users_files, tmp_path):
    chosen = [f"SCENARIO={users_files / 'harbor'}", f"OUT={tmp_path / 'run'}"]
    subprocess.run(["make", "run", *chosen], cwd=ROOT, check=True)
    assert (tmp_path / "run/report.html").exists()
