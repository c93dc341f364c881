"""Checkpoints, locks, and a disk that fills."""

import dataclasses
import errno
import fcntl
import pickle
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
from small_worlds import files_in, observe

import cosim
from cosim.cli.status import status as print_status
from cosim.locks import claimed, is_locked
from cosim.results.disk import sole_writer
from cosim.results.study_folder import open_study
from cosim.runs.runner import Runner
from cosim.runs.store import resuming
from cosim.runs.store.observation_file import read_observation, write_observation
from cosim.simulation.observation import Visit


def interrupt(*_):
    raise KeyboardInterrupt


def assert_same(ours, theirs):
    assert type(ours) is type(theirs)
    if dataclasses.is_dataclass(ours):
        for field in dataclasses.fields(ours):
            assert_same(getattr(ours, field.name), getattr(theirs, field.name))
    elif isinstance(ours, tuple):
        for pair in zip(ours, theirs, strict=True):
            assert_same(*pair)
    else:
        np.testing.assert_array_equal(ours, theirs, strict=True)


def test_a_checkpoint_comes_back_exactly_or_not_at_all(world):
    _, _, seen = observe(world / "scenario.toml", {("in mid out", "electric"): 2})
    visit = Visit(1, np.float64(0.1), 2.0, 3.0, 4.0, 5.0)
    stopped = dataclasses.replace(seen.trucks[0], visits=(visit,), visit_samples=(slice(3, 8),))
    seen = dataclasses.replace(seen, trucks=(stopped, seen.trucks[1]))
    path = world / "kept"
    write_observation(seen, "key", path)
    assert_same(read_observation(path, "key"), seen)
    assert read_observation(path, "another key") is None
    content = path.read_bytes()
    damaged = [pickle.dumps(seen), b""]
    for place in range(20, len(content), 37):  # It begins with gzip's date and name.
        damaged += [content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]]
        damaged += [content[:place]]
    for each in damaged:
        path.write_bytes(each)
        assert read_observation(path, "key") is None


def test_a_run_resumes_and_redoes_only_a_corrupt_checkpoint(world, sumo_jobs, monkeypatch, capsys):
    monkeypatch.setattr(resuming, "cores_at_hand", lambda: 1)
    scenario = cosim.load(world / "scenario.toml", {"fleet.electric_share": 0.0})
    out, move = world / "run", Path.replace

    def die_before_the_summary(path, target):
        if target == out / "summary.json":
            raise KeyboardInterrupt
        return move(path, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", die_before_the_summary)
        cosim.solve(scenario, out=out)
    kept = sorted(out.rglob("*.checkpoint"))
    assert len(kept) == len(sumo_jobs) == 3
    assert (out / "trips.csv").exists()
    kept[0].write_bytes(kept[0].read_bytes()[:-20])

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("cosim.report.pages.run_page", interrupt)
        cosim.solve(scenario, out=out, progress=True)
    assert "A checkpoint is damaged" in capsys.readouterr().err
    assert (out / "summary.json").exists()
    print_status(out)
    assert "stopped, with 3 simulations finished" in capsys.readouterr().out

    monkeypatch.setattr("cosim.report.pages.run_page", lambda result: "page")
    resumed = cosim.solve(scenario, out=out)
    assert len(sumo_jobs) == 4
    assert (out / "report.html").read_text() == "page"
    with pytest.raises(cosim.InputError, match="already holds a result"):
        cosim.solve(scenario, out=out)
    assert not (out / ".cosim").exists()
    expected = cosim.open_run(world / "out" / open_study(world / "out").results["run"][0])
    assert resumed.trips.equals(expected.trips)
    assert resumed.iterations.equals(expected.iterations)


def test_a_checkpoint_is_not_served_to_other_trucks(world, sumo_jobs, monkeypatch):
    monkeypatch.setattr(Runner, "result", interrupt)
    counts = []
    for change in ({}, {"simulation.max_teleported_share": 0.5}, {"fleet.mass_kg": 20_000}):
        one = {"optimizer.max_simulations": 0, "simulation.replications": 1}
        with pytest.raises(KeyboardInterrupt):
            cosim.solve(cosim.load(world / "scenario.toml", one | change), out=world / "run")
        counts.append(len(sumo_jobs))
    assert counts == [1, 1, 2]


def test_a_damaged_run_is_set_aside_and_done_again(world, study_here):
    before = open_study(world / "out").results
    (world / "out" / before["run"][1] / "summary.json").write_text("{")
    assert study_here()["total_cost_usd"].equals(before["total_cost_usd"])
    assert len(list(world.glob("out/runs/*.damaged-*/trips.csv"))) == 1


def test_a_second_writer_is_kept_out(world, study_here):
    with sole_writer(world / "out"), pytest.raises(cosim.InputError, match="Another cosim"):
        study_here()
    with sole_writer(world / "run"), pytest.raises(cosim.InputError, match="Another cosim"):
        cosim.solve(world / "scenario.toml", out=world / "run")


def test_a_lock_dies_with_its_owner_though_a_forked_child_lives(tmp_path):
    script = """
        import os, pathlib, sys
        from cosim.locks import try_lock
        with try_lock(pathlib.Path("lock")):
            if not os.fork():
                print(flush=True)
            sys.stdin.read()
            os._exit(0)
    """
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    words = [sys.executable, "-c", textwrap.dedent(script)]
    with subprocess.Popen(words, cwd=tmp_path, **pipes) as owner:
        owner.stdout.readline()
        assert is_locked(tmp_path / "lock")
        owner.kill()
        owner.wait()
        assert not is_locked(tmp_path / "lock")


def test_a_file_system_without_locks_is_used_and_nothing_on_it_is_swept(tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr(fcntl, "flock", refuse)
    first, second = tmp_path / "cosim-1", tmp_path / "cosim-2"
    for folder in (first, second):
        folder.mkdir()
    with sole_writer(tmp_path / "out"), claimed(first), claimed(second):
        assert first.exists()


_FILL_THE_DISK = """
    import pathlib, shutil
    from concurrent.futures import ThreadPoolExecutor
    import cosim

    shutil.copytree("out", "disk/out")
    pathlib.Path("disk/filler").write_bytes(bytes(shutil.disk_usage("disk").free - 50_000))
    try:
        cosim.study("study.toml", out="disk/out", jobs=1, executor=ThreadPoolExecutor(1))
    except cosim.CosimError as error:
        print(error)
    shutil.copytree("disk/out", "after")
"""


def test_a_full_disk_is_named_and_damages_no_finished_run(world, study_here, sumo_jobs):
    (world / "disk").mkdir()
    # A small file system that only this one process sees.
    mount = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=4m tmpfs disk && exec "$@"', "-"]
    if not shutil.which("unshare") or subprocess.run([*mount, "true"], cwd=world).returncode:
        pytest.skip("needs user namespaces, to mount a small disk")
    with (world / "study.toml").open("r+") as file:
        text = file.read().replace("[grid]", "[[grid]]")
        file.seek(0)
        file.write(f'{text}[[grid]]\nmethod = "even"\n')
    script = [sys.executable, "-c", textwrap.dedent(_FILL_THE_DISK)]
    said = subprocess.check_output([*mount, *script], cwd=world, text=True)
    assert "The disk is full" in said
    assert files_in(world / "after/runs") == files_in(world / "out/runs")
    assert list(open_study(world / "after").results["status"]) == ["done"] * 4 + ["pending"]
    assert list(study_here(out="after")["status"]) == ["done"] * 5
    assert not sumo_jobs  # Its checkpoints fitted, and its run folder did not.
