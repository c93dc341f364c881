"""However a run ends, it leaves no process behind."""

import os
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest
from small_worlds import car_flow, straight_road, write_scenario

import cosim


def start_endless_run(folder, backend):
    straight_road(folder, phases=[(1000, "r")])
    endless = {"drain_min": 1e6, "time_to_teleport_s": -1, "backend": backend}
    scenario = write_scenario(folder, cars=car_flow(), simulation=endless)
    (folder / "tmp").mkdir()
    run = psutil.Popen(
        [sys.executable, "-m", "cosim", "run", scenario, "--out", folder / "run"],
        env=os.environ | {"TMPDIR": str(folder / "tmp")},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    give_up = time.monotonic() + 120
    while not list(folder.glob("tmp/*/*.trips.xml")):  # SUMO opens it on loading.
        assert run.poll() is None
        assert time.monotonic() < give_up
        time.sleep(0.1)
    return run, run.children(recursive=True)


def survivors(processes):
    _, alive = psutil.wait_procs(processes, timeout=5)
    return [process for process in alive if process.status() != psutil.STATUS_ZOMBIE]


@pytest.mark.parametrize(("backend", "processes"), [("libsumo", 1), ("traci", 2)])
def test_ctrl_c_leaves_nothing_behind(tmp_path, backend, processes):
    run, children = start_endless_run(tmp_path, backend)
    os.killpg(run.pid, signal.SIGINT)
    _, said = run.communicate(timeout=60)
    assert len(children) == processes
    assert (run.returncode, said.splitlines()[-1]) == (1, "Interrupted.")
    assert not survivors(children)
    assert not list((tmp_path / "tmp").iterdir())
    assert not (tmp_path / "run").exists()


def test_workers_die_with_a_killed_parent(tmp_path):
    run, children = start_endless_run(tmp_path, "traci")
    run.kill()
    run.communicate(timeout=60)
    assert not survivors(children)


def test_a_killed_worker_is_reported_and_takes_its_sumo_along(tmp_path):
    run, children = start_endless_run(tmp_path, "traci")
    run.children()[0].kill()
    _, said = run.communicate(timeout=60)
    assert run.returncode == 1
    assert "killed by signal 9" in said
    assert not survivors(children)


def test_a_script_needs_no_main_guard_and_ignores_a_foreign_sumo_home(tmp_path):
    straight_road(tmp_path)
    write_scenario(tmp_path)
    (tmp_path / "script.py").write_text("import cosim\nprint(cosim.solve('scenario.toml').valid)")
    environment = os.environ | {"SUMO_HOME": str(tmp_path)}
    said = subprocess.check_output([sys.executable, "script.py"], cwd=tmp_path, env=environment)
    assert said.split() == [b"True"]


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs xvfb-run for a virtual screen")
def test_sumo_gui_drives_the_same_trips(tmp_path):
    straight_road(tmp_path, lanes=2)
    scenario = write_scenario(tmp_path, cars=car_flow())
    watched = ["--set", "simulation.backend=traci", "--set", "simulation.gui=true"]
    run = [sys.executable, "-m", "cosim", "run", scenario, "--out", tmp_path / "run", *watched]
    subprocess.run(["xvfb-run", "-a", *run], check=True, timeout=300)
    assert cosim.open_run(tmp_path / "run").trips.equals(cosim.solve(scenario).trips)
