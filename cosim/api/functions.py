"""The functions that `import cosim` offers."""

import sys
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import nullcontext
from numbers import Integral
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from cosim.api.progress import progress_display, study_display
from cosim.errors import InputError
from cosim.optimize.progress import Progress
from cosim.paths import user_path
from cosim.plugins.registry import Plugin, Plugins
from cosim.results.comparison import COMPARISON_FOLDER, Comparison
from cosim.results.folders import FolderLayout
from cosim.results.result import RUN_FOLDER, Result
from cosim.results.study_folder import open_study
from cosim.runs import compare as comparing
from cosim.runs.prepare import place_on_roads
from cosim.runs.runner import Runner, SimulatorFactory, check_method
from cosim.runs.store.resuming import resume_in
from cosim.scenario.scenario import Scenario, read_scenario
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.workers import cores_at_hand
from cosim.studies.coordinator import run_study
from cosim.studies.status import StudyProgress
from cosim.studies.study_file import find_study

_Answer = TypeVar("_Answer", Result, Comparison)


def load(
    scenario: str | Path,
    overrides: Mapping[str, Any] | None = None,
    *,
    plugins: Sequence[Plugin] = (),
) -> Scenario:
    """Read and check a scenario file, or a bundled scenario such as "harbor".

    `overrides` maps "section.key" to a value, as `--set` does. Bad input raises `InputError`.
    """
    loaded = read_scenario(scenario, overrides or {}, Plugins().plus(plugins))
    place_on_roads(loaded)
    return loaded


def solve(
    scenario: Scenario | str | Path,
    *,
    method: str = "cosim",
    out: str | Path | None = None,
    overwrite: bool = False,
    progress: bool = False,
) -> Result:
    """Find a plan by a method, and score it on seeds that the search never used.

    With `out`, the run folder is written too, and a call that was cut short resumes. An invalid
    result is returned, not raised: look at `result.valid`. If SUMO fails, `SimulationError`
    carries its message.
    """
    check_method(method)
    return _answer(
        lambda runner: runner.run(method), RUN_FOLDER, scenario, out, overwrite, progress
    )


def evaluate(
    scenario: Scenario | str | Path,
    plan: str | Path,
    *,
    out: str | Path | None = None,
    overwrite: bool = False,
    progress: bool = False,
) -> Result:
    """Score a plan.csv, or a SUMO route file from any tool, just as `solve` scores its own."""
    path = user_path(plan)
    return _answer(
        lambda runner: runner.evaluate(path), RUN_FOLDER, scenario, out, overwrite, progress
    )


def compare(
    scenario: Scenario | str | Path,
    *,
    out: str | Path | None = None,
    overwrite: bool = False,
    progress: bool = False,
) -> Comparison:
    """Run every method on the same seeds, with paired 95% intervals on the differences."""
    return _answer(comparing.compare, COMPARISON_FOLDER, scenario, out, overwrite, progress)


def study(
    study: str | Path,
    *,
    out: str | Path,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    watch: bool = False,
    executor: Executor | None = None,
    progress: bool = False,
) -> pd.DataFrame:
    """Run a study file's points that have no run in `out` yet, and return its results.csv.

    `jobs` points run at a time, by default one for each core, on `executor` if one is given.
    `overrides` hold at every point. A point that fails is a row, and raises nothing: look at
    `status` and `error`. With `watch`, the call goes on until it is interrupted.
    """
    if jobs is not None and not (isinstance(jobs, Integral) and jobs >= 1):
        raise InputError(f"jobs is {jobs!r}.", remedy="Give a whole number, 1 or more.")
    path, folder = find_study(study), user_path(out).absolute()
    with study_display() if progress else nullcontext(StudyProgress()) as display:
        run_study(
            path,
            folder,
            overrides or {},
            jobs=int(jobs or cores_at_hand()),
            watch=watch,
            executor=executor,
            progress=display,
        )
    return open_study(folder).results


def _answer(
    work: Callable[[Runner], _Answer],
    layout: FolderLayout,
    scenario: Scenario | str | Path,
    out: str | Path | None,
    overwrite: bool,
    progress: bool,
) -> _Answer:
    scenario = scenario if isinstance(scenario, Scenario) else read_scenario(scenario, {})

    def say(line: str) -> None:
        if progress:
            print(line, file=sys.stderr)

    def answer(simulators: SimulatorFactory) -> _Answer:
        with progress_display(scenario) if progress else nullcontext(Progress()) as display:
            return work(Runner(scenario, display, simulators))

    if out is None:
        return answer(SumoSimulator)
    return resume_in(user_path(out), layout, answer, say, overwrite=overwrite)
