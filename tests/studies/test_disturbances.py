"""Kills, hangs, failures, and a study file that changes under a running study."""

import contextlib
import os
import random
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import cosim
from cosim.cli.status import status as print_status
from cosim.plugins.registry import Plugins
from cosim.results.study_folder import open_study
from cosim.runs.runner import Runner
from cosim.studies.coordinator import run_study
from cosim.studies.ledger import Ledger
from cosim.studies.pool import WorkerPool
from cosim.studies.status import StudyProgress, read_status

TIMES = ["wall_s", "cpu_s"]
PATIENCE_S = 600


def until(condition, timeout_s=PATIENCE_S):
    give_up = time.monotonic() + timeout_s
    while not (answer := condition()):
        assert time.monotonic() < give_up
        time.sleep(0.05)
    return answer


def living(scratch):
    """Every process that was started with this temporary folder, orphans included."""
    return [
        process
        for process in psutil.process_iter(["environ"])
        if (process.info["environ"] or {}).get("TMPDIR", "").startswith(str(scratch))
    ]


def freeze_sumo(study):
    with contextlib.suppress(psutil.Error):
        for process in study.children(recursive=True):
            if any("_libsumo" in mapped.path for mapped in process.memory_maps()):
                process.suspend()
                return True
    return False


@contextlib.contextmanager
def started(world, *words):
    """Yields once a simulation has finished, and another has begun."""
    scratch = world / "tmp"
    scratch.mkdir(exist_ok=True)
    earlier = set(world.glob("new/.cosim/points/*/*.checkpoint"))
    with psutil.Popen(
        [sys.executable, *words],
        cwd=world,
        env=os.environ | {"TMPDIR": str(scratch)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as study:

        def is_under_way():
            assert study.poll() is None, study.stdout.read()
            kept = set(world.glob("new/.cosim/points/*/*.checkpoint"))
            return kept - earlier and len(study.children(recursive=True)) > len(study.children())

        try:
            until(is_under_way)
            yield study
        finally:
            if study.poll() is None:
                study.kill()
    until(lambda: not living(scratch), timeout_s=5)


def test_kills_of_every_kind_leave_no_process_and_change_no_result(world, capsys):
    command = ["-m", "cosim", "study", "study.toml", "--out", "new", "--jobs", "1"]
    moments = random.Random(1)
    for is_sumo_frozen in (False, True):
        with started(world, *command) as study:
            time.sleep(moments.uniform(0, 0.4))
            if is_sumo_frozen:
                until(lambda: freeze_sumo(study))
            assert len(living(world / "tmp")) >= 2
            print_status(world / "new")
            study.kill()
        print_status(world / "new")
        shown = capsys.readouterr().out
        assert all(words in shown for words in (": running", "Running  1", "Left", ": stopped"))

    with started(world, *command) as study:
        os.killpg(study.pid, signal.SIGINT)
        said, _ = study.communicate(timeout=PATIENCE_S)
        assert (study.returncode, said.splitlines()[-1]) == (1, "Interrupted.")

    (world / "no_guard.py").write_text("import cosim\ncosim.study('study.toml', out='new', jobs=2)")
    with started(world, "no_guard.py") as study:
        until(lambda: [worker for worker in study.children() if worker.children()])[0].kill()
        said, _ = study.communicate(timeout=PATIENCE_S)
        assert (study.returncode, said) == (0, "")

    assert "killed by signal 9. Trying again" in (world / "new/study.log").read_text()
    results, expected = (open_study(world / x).results.drop(columns=TIMES) for x in ("new", "out"))
    assert results.equals(expected)
    assert not list((world / "tmp").iterdir())


def test_a_hung_worker_is_killed_and_recorded(world, monkeypatch):
    monkeypatch.setattr(Ledger, "write_report", lambda self: None)
    path = world / "study.toml"
    path.write_text(f"stall_min = 0.005\n{path.read_text().replace('0.0,', '0.5,')}")
    start, frozen = WorkerPool._worker, []

    def start_and_freeze(pool):
        frozen.append(process := start(pool))
        process.send_signal(signal.SIGSTOP)
        return process

    monkeypatch.setattr(WorkerPool, "_worker", start_and_freeze)
    results = cosim.study(path, out=world / "out", jobs=1)
    assert list(results["status"]) == ["failed", "failed", "done", "done"]
    assert results["error"][0].startswith("It hung")
    assert [process.returncode for process in frozen] == [-signal.SIGKILL] * 2


def test_a_failed_point_has_its_cause_and_is_tried_again_next_time(world, study_here, monkeypatch):
    (world / "bad.rou.xml").write_text('<routes><vehicle id="x" depart="0" route="gone"/></routes>')
    grid = """
        [set]
        simulation.replications = 1
        optimizer.max_simulations = 0
        [grid]
        background.routes = ["bad.rou.xml", "cars.rou.xml"]
    """
    with monkeypatch.context() as patch:
        patch.setattr(Runner, "result", lambda *_: 1 / 0)
        errors = study_here(grid)["error"]
    assert "'gone'" in errors[0]
    assert "ZeroDivisionError" in errors[1]
    assert "Traceback" in (world / "out/study.log").read_text()
    assert list(study_here()["status"]) == ["failed", "done"]
    [(label, cause)] = read_status(world / "out").failed
    assert "bad.rou.xml" in label
    assert cause == errors[0]


def test_a_file_edited_after_the_check_fails_the_point(world):
    class Meddling(ThreadPoolExecutor):
        def submit(self, *call):
            (world / "demand.csv").write_text("origin,destination,containers\nA,B,7\n")
            return super().submit(*call)

    one = {"method": "even", "fleet.electric_share": 0.5}
    with Meddling(1) as executor:
        results = cosim.study(
            world / "study.toml", out=world / "new", overrides=one, executor=executor
        )
    assert "changed after the study was read" in results["error"][0]
    assert not list((world / "new/runs").iterdir())


def test_watch_outlasts_half_saved_files_and_runs_only_what_is_new(world, sumo_jobs, monkeypatch):
    monkeypatch.setattr(Ledger, "write_report", lambda self: None)
    path, demand = world / "study.toml", (world / "demand.csv").read_bytes()
    grown = path.read_text().replace("[grid]", "[[grid]]") + '[[grid]]\nmethod = ["even"]\n'
    cut_short = [demand[:9]]

    class Meddling(ThreadPoolExecutor):
        def submit(self, *call):
            if cut_short:
                (world / "demand.csv").write_bytes(cut_short.pop())
            return super().submit(*call)

    def user():
        path.write_text(grown[:-5])
        while "not valid TOML" not in (yield).problem:
            pass
        assert read_status(world / "out").state == "watching"
        path.write_text(grown)
        while not ((status := (yield)).failed and "demand.csv" in status.problem):
            pass
        (world / "demand.csv").write_bytes(demand)
        while (yield).done < 5:
            pass
        raise KeyboardInterrupt

    class Watching(StudyProgress):
        steps, give_up = None, time.monotonic() + PATIENCE_S

        def show(self, status):
            assert time.monotonic() < self.give_up
            if self.steps is None:
                self.steps = user()
                next(self.steps)
            self.steps.send(status)

    with Meddling(1) as threads, pytest.raises(KeyboardInterrupt):
        run_study(
            path,
            world / "out",
            {},
            Plugins(),
            jobs=1,
            watch=True,
            executor=threads,
            progress=Watching(),
        )
    assert list(open_study(world / "out").results["status"]) == ["done"] * 5
    assert len(sumo_jobs) == 2  # The new point's two seeds.
    assert "The change is ignored" in (world / "out/study.log").read_text()
