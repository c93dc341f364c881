"""The functions that `import cosim` offers."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any, TypeVar

from cosim.cli.progress import progress_display
from cosim.optimize.progress import Progress
from cosim.scenario.scenario import Scenario, read_scenario
from cosim.study import compare as comparing
from cosim.study.comparison import COMPARISON_FOLDER, Comparison
from cosim.study.folders import FolderLayout
from cosim.study.prepare import place_on_roads
from cosim.study.result import RUN_FOLDER, Result
from cosim.study.run import Runner, check_method

_Answer = TypeVar("_Answer", Result, Comparison)


def load(scenario: str | Path, overrides: Mapping[str, Any] | None = None) -> Scenario:
    """Read and check a scenario file, or a bundled scenario such as "harbor".

    `overrides` maps "section.key" to a value, as `--set` does. Bad input raises `InputError`.
    """
    loaded = read_scenario(scenario, overrides or {})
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

    With `out`, the run folder is written too. An invalid result is returned, not raised: look at
    `result.valid`. If SUMO fails, `SimulationError` carries its message.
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
    path = Path(plan).expanduser()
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


def _answer(
    work: Callable[[Runner], _Answer],
    layout: FolderLayout,
    scenario: Scenario | str | Path,
    out: str | Path | None,
    overwrite: bool,
    progress: bool,
) -> _Answer:
    scenario = scenario if isinstance(scenario, Scenario) else read_scenario(scenario, {})
    if out is not None:
        layout.check(Path(out), overwrite=overwrite)
    with progress_display(scenario) if progress else nullcontext(Progress()) as display:
        answer = work(Runner(scenario, display))
    if out is not None:
        answer.save(out, overwrite=overwrite)
    return answer
