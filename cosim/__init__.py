"""Route a mixed diesel and electric truck fleet through microscopic SUMO.

The names in `__all__` are the public API. Of the subpackages, only `report` is public.
"""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cosim.errors import CosimError, InputError, SimulationError
from cosim.results import reporting

if TYPE_CHECKING:
    from cosim import report
    from cosim.api.functions import compare, evaluate, load, solve, study
    from cosim.results.comparison import Comparison, open_comparison
    from cosim.results.result import Result, open_run
    from cosim.runs.world import World
    from cosim.scenario.scenario import Scenario

__all__ = [
    "Comparison",
    "CosimError",
    "InputError",
    "Result",
    "Scenario",
    "SimulationError",
    "World",
    "compare",
    "evaluate",
    "load",
    "open_comparison",
    "open_run",
    "report",
    "solve",
    "study",
]

# Imported on first use, since each simulation's worker imports this package and needs none.
_HOMES = {
    "load": "cosim.api.functions",
    "solve": "cosim.api.functions",
    "evaluate": "cosim.api.functions",
    "compare": "cosim.api.functions",
    "study": "cosim.api.functions",
    "Comparison": "cosim.results.comparison",
    "open_comparison": "cosim.results.comparison",
    "World": "cosim.runs.world",
    "Scenario": "cosim.scenario.scenario",
    "Result": "cosim.results.result",
    "open_run": "cosim.results.result",
}


def _write_report(folder: Path) -> None:
    from cosim.report.pages import write_report  # Matplotlib is slow to import.

    write_report(folder)


reporting.set_writer(_write_report)


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("freight-cosim")
    if name == "report":
        return importlib.import_module("cosim.report")
    if name not in _HOMES:
        raise AttributeError(f"module 'cosim' has no attribute '{name}'")
    return getattr(importlib.import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
