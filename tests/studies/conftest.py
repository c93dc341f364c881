import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from small_worlds import car_flow, straight_road, write_scenario

import cosim
from cosim.simulation import sumo_simulator
from cosim.studies.ledger import Ledger

STUDY = """\
scenario = "scenario.toml"
[grid]
"fleet.electric_share" = [0.0, 1.0]
method = ["cosim", "even"]
"""


@pytest.fixture(scope="session")
def undisturbed(tmp_path_factory):
    """A folder with a scenario, study.toml and `out`, and the seeds and trucks SUMO was run on."""
    folder = tmp_path_factory.mktemp("undisturbed")
    straight_road(folder, length_m=300)
    write_scenario(
        folder,
        cars=car_flow(),
        optimizer={"max_simulations": 1},
        simulation={"replications": 2},
    )
    (folder / "study.toml").write_text(STUDY)
    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor(1) as executor:
        jobs = watch_sumo(patch)
        cosim.study(folder / "study.toml", out=folder / "out", jobs=1, executor=executor)
    return folder, jobs


@pytest.fixture
def world(undisturbed, tmp_path):
    """A copy of that folder, moved elsewhere."""
    return shutil.copytree(undisturbed[0], tmp_path / "world")


@pytest.fixture
def sumo_jobs(monkeypatch):
    return watch_sumo(monkeypatch)


@pytest.fixture
def study_here(world, monkeypatch):
    """Runs the world's study in this process, where SUMO can be watched, and draws no page."""
    monkeypatch.setattr(Ledger, "write_report", lambda self: None)

    def run(text=None, out="out", **options):
        if text:
            (world / "study.toml").write_text(f'scenario = "scenario.toml"\n{text}')
        with ThreadPoolExecutor(2) as executor:
            return cosim.study(world / "study.toml", out=world / out, executor=executor, **options)

    return run


def watch_sumo(patch):
    seen, run_jobs = [], sumo_simulator.run_jobs

    def watched(jobs, *rest):
        seen.extend(jobs)
        run_jobs(jobs, *rest)

    patch.setattr(sumo_simulator, "run_jobs", watched)
    return seen
