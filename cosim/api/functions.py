"""The functions that `import cosim` offers."""

import os
import sys
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor
from contextlib import nullcontext
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from cosim.api.loading import (
    Location,
    checked_overrides,
    checked_plugins,
    load_scenario,
    with_plugins,
)
from cosim.api.progress import progress_display, study_display
from cosim.arguments import require, require_flags
from cosim.errors import InputError
from cosim.optimize.progress import Progress
from cosim.paths import user_path
from cosim.plan_files.given import GivenPlan
from cosim.plugins.registry import Plugin, Plugins
from cosim.results.comparison import Comparison, comparison_folder
from cosim.results.folders import FolderLayout
from cosim.results.result import RUN_FOLDER, Result
from cosim.results.study_folder import open_study
from cosim.runs.compare import choose_methods, run_comparison
from cosim.runs.methods import MethodChoice, choose_method, given
from cosim.runs.runner import Runner
from cosim.runs.store.resuming import resume_in
from cosim.scenario.own_code import with_functions_named
from cosim.scenario.scenario import Scenario
from cosim.simulation.hybrid.simulator import SimulatorFactory
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.workers import cores_at_hand
from cosim.studies.coordinator import run_study
from cosim.studies.status import StudyProgress
from cosim.studies.study_file import find_study

_Answer = TypeVar("_Answer", Result, Comparison)


def load(
    scenario: Location,
    overrides: Mapping[str, Any] | None = None,
    *,
    plugins: Iterable[Plugin] = (),
) -> Scenario:
    """Read and check a scenario. Bad input raises `InputError`.

    Args:
        scenario: A scenario file, its folder, or a bundled name such as "harbor".
        overrides: Values by "section.key", as `--set` gives them. A setting that names a function,
            such as "simulation.controller", takes the function itself too.
        plugins: Python files, whose functions can then be named as "file:function", or functions.
            No other code is ever run.
    """
    require("scenario", scenario, (str, os.PathLike), "Give a file's path, or a bundled name.")
    return load_scenario(
        scenario, checked_overrides(overrides), checked_plugins(plugins, Plugins())
    )


def solve(
    scenario: Scenario | Location,
    *,
    method: MethodChoice = "cosim",
    out: Location | None = None,
    overwrite: bool = False,
    progress: bool = False,
    plugins: Iterable[Plugin] = (),
) -> Result:
    """Find a plan by a method, and score it on seeds that the method never saw.

    An invalid result is returned, not raised: look at `result.valid`. If SUMO fails,
    `SimulationError` carries its message.

    Args:
        scenario: What `load` returns, or what it takes.
        method: "cosim", "unbalanced", "historical", "even" or "navigation"; with tours,
            "dispatcher" or "free-flow"; a function from a `World` to a plan; or such a function's
            name in a plugin, as "file:function".
        out: A folder to save the run in. A call that was cut short then resumes.
        overwrite: Whether to replace an earlier result in `out`.
        progress: Whether to show each simulation's progress.
        plugins: As for `load`.
    """
    loaded = with_plugins(scenario, plugins)
    chosen = choose_method(method, loaded.plugins)
    return _answer(chosen.run, RUN_FOLDER, loaded, out, overwrite, progress)


def evaluate(
    scenario: Scenario | Location,
    plan: GivenPlan,
    *,
    out: Location | None = None,
    overwrite: bool = False,
    progress: bool = False,
    plugins: Iterable[Plugin] = (),
) -> Result:
    """Score a plan of your own, just as `solve` scores one that it found.

    Args:
        scenario: What `load` returns, or what it takes.
        plan: A DataFrame with the columns of plan.csv, such a file, a run's folder, or a SUMO
            route file from any tool.
        out: A folder to save the run in. A call that was cut short then resumes.
        overwrite: Whether to replace an earlier result in `out`.
        progress: Whether to show each simulation's progress.
        plugins: As for `load`.
    """
    loaded = with_plugins(scenario, plugins)
    return _answer(given(plan, "given").run, RUN_FOLDER, loaded, out, overwrite, progress)


def compare(
    scenario: Scenario | Location,
    *,
    methods: Iterable[MethodChoice] | Mapping[str, MethodChoice] | None = None,
    out: Location | None = None,
    overwrite: bool = False,
    progress: bool = False,
    plugins: Iterable[Plugin] = (),
) -> Comparison:
    """Score several methods on the same seeds, with a paired 95% interval on each difference.

    Args:
        scenario: What `load` returns, or what it takes.
        methods: Two or more methods as for `solve`, or plans as for `evaluate`. The others are held
            against the first. A dict gives them names of your own. By default they are "cosim",
            "unbalanced", "historical" and "even". With tours they are "cosim", "dispatcher" and
            "free-flow".
        out: A folder to save the comparison in. A call that was cut short then resumes.
        overwrite: Whether to replace an earlier result in `out`.
        progress: Whether to show each simulation's progress.
        plugins: As for `load`.
    """
    loaded = with_plugins(scenario, plugins)
    chosen = choose_methods(methods, loaded)
    layout = comparison_folder([method.name for method in chosen])
    return _answer(
        lambda runner: run_comparison(runner, chosen), layout, loaded, out, overwrite, progress
    )


def study(
    study: Location,
    *,
    out: Location,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    watch: bool = False,
    executor: Executor | None = None,
    progress: bool = False,
    plugins: Iterable[Plugin] = (),
) -> pd.DataFrame:
    """Run a study's points that have no run in `out` yet, and return its results.csv.

    A point that fails is a row, and raises nothing: look at `status` and `error`.

    Args:
        study: A study file, or a bundled name such as "paper".
        out: The study's folder.
        overrides: As for `load`. They hold at every point, and may set "method" too.
        jobs: How many points run at a time; by default, one for each core.
        watch: Whether to stay up until interrupted, and run what is new when a file changes.
        executor: What runs the points, in place of worker processes on this machine.
        progress: Whether to show the study's progress.
        plugins: As for `load`. The study file refers to a function given here by its own name.
    """
    require("study", study, (str, os.PathLike), "Give a file's path, or a bundled name.")
    require_flags(watch=watch, progress=progress)
    if jobs is not None:
        require("jobs", jobs, int, remedy := "Give a whole number, 1 or more.")
        if jobs < 1:
            raise InputError(f"jobs is {jobs}.", remedy=remedy)
    if executor is not None and not hasattr(executor, "submit"):
        require("executor", executor, Executor, "Give a concurrent.futures.Executor, or None.")
    fixed, code = with_functions_named(
        checked_overrides(overrides), checked_plugins(plugins, Plugins())
    )
    path, folder = find_study(study), _folder(out).absolute()
    with study_display() if progress else nullcontext(StudyProgress()) as display:
        run_study(
            path,
            folder,
            fixed,
            code,
            jobs=int(jobs or cores_at_hand()),
            watch=watch,
            executor=executor,
            progress=display,
        )
    return open_study(folder).results


def _answer(
    work: Callable[[Runner], _Answer],
    layout: FolderLayout,
    scenario: Scenario,
    out: Location | None,
    overwrite: bool,
    progress: bool,
) -> _Answer:
    require_flags(overwrite=overwrite, progress=progress)

    def say(line: str) -> None:
        if progress:
            print(line, file=sys.stderr)

    def answer(simulators: SimulatorFactory) -> _Answer:
        with progress_display(scenario) if progress else nullcontext(Progress()) as display:
            return work(Runner(scenario, display, simulators))

    if out is None:
        return answer(SumoSimulator)
    return resume_in(_folder(out), layout, answer, say, overwrite=overwrite)


def _folder(out: Location) -> Path:
    require("out", out, (str, os.PathLike), "Give a folder's path.")
    return user_path(out)
