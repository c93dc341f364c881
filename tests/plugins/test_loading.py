"""Code runs only when asked, and is part of what a result depends on."""

import importlib
import os
import signal
import subprocess
import sys
import time

import pytest
from small_worlds import command, straight_road, write_scenario

import cosim
from cosim.plugins.live_function import from_callable

TELLTALE = """\
import pathlib
pathlib.Path(__file__).with_name("ran").touch()
def control(sumo, time_s): pass
"""
SLOW_DOWN = """\
from speeds import TOP_MPS
def control(sumo, time_s):
    for truck in sumo.simulation.getDepartedIDList():
        sumo.vehicle.setMaxSpeed(truck, TOP_MPS)
def method(world):
    return world.baseline("even")
"""


def test_nothing_runs_a_scenarios_code_unless_it_is_given_as_a_plugin(tmp_path):
    straight_road(tmp_path, length_m=100)
    (tmp_path / "mine.py").write_text(TELLTALE)
    scenario = write_scenario(tmp_path, simulation={"controller": "mine:control"})
    (tmp_path / "study.toml").write_text(
        'scenario = "scenario.toml"\n[grid]\nmethod = "mine:control"'
    )
    for words in (["check", "."], ["study", "study.toml", "--out", "study"]):
        refused = command(*words, cwd=tmp_path)
        assert refused.returncode == 2
        assert "--plugin mine.py" in refused.stderr
    assert not (tmp_path / "ran").exists()

    cosim.solve(scenario, plugins=[tmp_path / "mine.py"], out=tmp_path / "out")
    (tmp_path / "ran").unlink()
    assert cosim.open_run(tmp_path / "out").valid
    assert command("report", "out", cwd=tmp_path).returncode == 0
    with pytest.raises(cosim.InputError, match="names code that was not loaded"):
        cosim.load(tmp_path / "out")
    assert not list(tmp_path.rglob("ran"))
    assert cosim.load(tmp_path / "out", plugins=[tmp_path / "out/inputs/plugins/mine.py"])


@pytest.mark.parametrize(
    ("source", "code", "said"),
    [
        ("def method(world):\n    open('nowhere')\n", 1, 'mine.py", line 2, in method'),
        ("import nowhere\n", 1, 'mine.py", line 1, in <module>'),
        ("def method(world:\n", 2, "mine.py, line 1: This is not valid Python"),
        ("def methods(world): pass\n", 2, "has no function 'method'. Did you mean 'methods'?"),
    ],
)
def test_a_plugins_fault_is_shown_as_its_own(tmp_path, source, code, said):
    straight_road(tmp_path)
    write_scenario(tmp_path)
    (tmp_path / "mine.py").write_text(source)
    words = ["run", ".", "--out", "out", "--plugin", "mine.py", "--method", "mine:method"]
    failed = command(*words, cwd=tmp_path)
    assert failed.returncode == code
    assert said in failed.stderr
    assert "typer" not in failed.stderr


def test_a_study_with_a_plugin_resumes_after_a_kill_and_runs_again_when_it_changes(tmp_path):
    straight_road(tmp_path, length_m=400)
    write_scenario(tmp_path, simulation={"controller": "mine:control"})
    (tmp_path / "mine.py").write_text(SLOW_DOWN)
    (tmp_path / "speeds.py").write_text("TOP_MPS = 20")
    grid = 'method = "mine:method"\n"simulation.seed" = [1, 2, 3]'
    (tmp_path / "study.toml").write_text(f'scenario = "scenario.toml"\n[grid]\n{grid}')
    words = ["study", "study.toml", "--plugin", "mine.py", "--out", "out", "--jobs", "1"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-m", "cosim", *words], cwd=tmp_path, **quiet) as study:
        while not (first := list(tmp_path.glob("out/runs/*/summary.json"))):
            assert study.poll() is None
            time.sleep(0.02)
        os.kill(study.pid, signal.SIGKILL)
    written_ns = first[0].stat().st_mtime_ns

    def results():
        plugins = [tmp_path / "mine.py"]
        return cosim.study(tmp_path / "study.toml", out=tmp_path / "out", plugins=plugins, jobs=1)

    before = results()
    assert list(before["status"]) == ["done"] * 3
    assert first[0].stat().st_mtime_ns == written_ns
    assert f"runs/{first[0].parent.name}" in set(before["run"])
    (tmp_path / "speeds.py").write_text("TOP_MPS = 10.0")
    after = results()
    assert set(after["run"]).isdisjoint(before["run"])
    assert list(after["truck_hours"]) == pytest.approx([4 * 1200 / 10 / 3600] * 3, rel=0.05)


def defined(source, file):
    """As a notebook defines a function: in no module that could be imported."""
    names = {"__name__": "__main__"}
    exec(compile(source, file, "exec"), names)
    return names["function"]


@pytest.mark.parametrize(
    "change", [("GAIN = 2", "GAIN = 3"), ("x + 1", "x - 1"), ("y=0", "y=1"), ("* GAIN", "/ GAIN")]
)
def test_a_functions_hash_follows_all_that_it_refers_to_and_not_its_cell(change):
    source = "GAIN = 2\ndef helper(x): return x + 1\ndef function(x, y=0): return helper(x) * GAIN"
    texts = (source, f"\n\n{source}", source.replace(*change))
    first, moved, changed = (
        from_callable(defined(text, f"cell-{cell}"), "function").sha256
        for cell, text in enumerate(texts)
    )
    assert first == moved != changed


def test_a_function_from_no_file_is_a_studys_method_and_controller(tmp_path):
    straight_road(tmp_path, length_m=400)
    write_scenario(tmp_path)
    (tmp_path / "study.toml").write_text('scenario = "scenario.toml"\n[grid]\nmethod = "function"')
    method = defined('def function(world): return world.baseline("even")', "cell-1")
    source = SLOW_DOWN.replace("from speeds import TOP_MPS", "TOP_MPS = 10")
    controller = defined(source.replace("control", "function"), "cell-2")
    results = cosim.study(
        tmp_path / "study.toml",
        out=tmp_path / "out",
        overrides={"simulation.controller": controller},
        plugins=[method],
    )
    assert list(results["truck_hours"]) == pytest.approx([4 * 1200 / 10 / 3600], rel=0.05)


def litres_a_second(scenario, **plugins):
    trips = cosim.solve(scenario, **plugins).trips
    return trips["fuel_l"].sum() / trips["time_s"].sum()


@pytest.fixture
def diesels(tmp_path):
    straight_road(tmp_path, length_m=300)
    return write_scenario(tmp_path, fleet={"electric_share": 0}, simulation={"score": "meso"})


def test_each_plugin_runs_its_own_modules_as_they_are_when_it_is_given(tmp_path, diesels):
    for version, rate in (("first", 0.01), ("second", 0.02)):
        (tmp_path / version / "lib").mkdir(parents=True)
        (tmp_path / version / "lib/rates.py").write_text(
            "from . import numbers\nRATE = numbers.RATE"
        )
        (tmp_path / version / "lib/numbers.py").write_text(f"RATE = {rate}")
        source = (
            "def power(speed, *_):\n    import lib.rates\n    return lib.rates.RATE + 0 * speed"
        )
        (plugin := tmp_path / version / "mine.py").write_text(source)
        model = {"truck_types.diesel.power_model": "mine:power"}
        scenario = cosim.load(diesels, model, plugins=[plugin])
        assert litres_a_second(scenario) == pytest.approx(rate, rel=0.01)
    (tmp_path / "second/lib/numbers.py").write_text("RATE = 0.03")
    assert litres_a_second(scenario, plugins=[plugin]) == pytest.approx(0.03, rel=0.01)


def test_a_value_that_changes_after_loading_changes_the_whole_model(diesels):
    power = defined("RATE = 0.01\ndef function(speed, *_): return RATE * (1 + speed / 100)", "cell")
    scenario = cosim.load(diesels, {"truck_types.diesel.power_model": power})
    before = litres_a_second(scenario)
    power.__globals__["RATE"] = 0.02
    assert litres_a_second(scenario) == pytest.approx(2 * before)


def test_a_function_of_the_users_module_takes_that_modules_state_along(tmp_path, monkeypatch):
    (tmp_path / "speeds.py").write_text("TOP_MPS = 20")
    source = SLOW_DOWN.replace("from speeds import TOP_MPS", "import speeds")
    (tmp_path / "slowing.py").write_text(source.replace("TOP_MPS", "speeds.TOP_MPS"))
    monkeypatch.syspath_prepend(tmp_path)
    slowing = importlib.import_module("slowing")
    before = from_callable(slowing.control, "control").sha256
    slowing.speeds.TOP_MPS = 10
    assert from_callable(slowing.control, "control").sha256 != before
    straight_road(tmp_path, length_m=400)
    scenario = cosim.load(write_scenario(tmp_path), {"simulation.controller": slowing.control})
    assert cosim.solve(scenario).trips["time_s"].mean() == pytest.approx(1200 / 10, rel=0.05)


def test_a_function_that_takes_other_arguments_is_refused(diesels):
    with pytest.raises(cosim.InputError, match="lambda cannot be called with 1 arguments"):
        cosim.solve(diesels, method=lambda: None)
