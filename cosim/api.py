"""The functions that `import cosim` offers."""

from collections.abc import Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from cosim.cli.progress import progress_display
from cosim.network.service import build_service_network
from cosim.optimize.progress import Progress
from cosim.scenario.scenario import Scenario, read_scenario
from cosim.study.result import Result, check_run_folder
from cosim.study.run import run


def load(scenario: str | Path, overrides: Mapping[str, Any] | None = None) -> Scenario:
    """Read and check a scenario file, or a bundled scenario such as "harbor".

    `overrides` maps "section.key" to a value, as `--set` does. Bad input raises `InputError`.
    """
    loaded = read_scenario(scenario, overrides or {})
    build_service_network(loaded)
    return loaded


def solve(
    scenario: Scenario | str | Path,
    *,
    method: str = "cosim",
    out: str | Path | None = None,
    overwrite: bool = False,
    progress: bool = False,
) -> Result:
    """Search for the fleet's cheapest plan, and score it on seeds that the search never used.

    With `out`, the run folder is written too. An invalid result is returned, not raised: look at
    `result.valid`. If SUMO fails, `SimulationError` carries its message.
    """
    scenario = scenario if isinstance(scenario, Scenario) else load(scenario)
    if out is not None:
        check_run_folder(Path(out), overwrite=overwrite)
    with progress_display(scenario) if progress else nullcontext(Progress()) as display:
        result = run(scenario, method, display)
    if out is not None:
        result.save(out, overwrite=overwrite)
    return result
