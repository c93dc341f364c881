"""Route a mixed diesel and electric truck fleet through microscopic SUMO.

The names in `__all__` are the public API. Of the subpackages, only `report` is public.
"""

import importlib
from typing import TYPE_CHECKING, Any

from cosim.errors import CosimError, InputError, SimulationError

if TYPE_CHECKING:
    from cosim import report
    from cosim.api import compare, evaluate, load, solve, study
    from cosim.scenario.scenario import Scenario
    from cosim.study.comparison import Comparison, open_comparison
    from cosim.study.result import Result, open_run

__all__ = [
    "Comparison",
    "CosimError",
    "InputError",
    "Result",
    "Scenario",
    "SimulationError",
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
    "load": "cosim.api",
    "solve": "cosim.api",
    "evaluate": "cosim.api",
    "compare": "cosim.api",
    "Comparison": "cosim.study.comparison",
    "open_comparison": "cosim.study.comparison",
    "Scenario": "cosim.scenario.scenario",
    "Result": "cosim.study.result",
    "open_run": "cosim.study.result",
}


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("freight-cosim")
    if name in ("report", "study"):  # Subpackages. The second can be called.
        return importlib.import_module(f"cosim.{name}")
    if name not in _HOMES:
        raise AttributeError(f"module 'cosim' has no attribute '{name}'")
    return getattr(importlib.import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
