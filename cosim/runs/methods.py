"""A method takes the world and gives a plan: the search, a baseline, a function or a file."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from cosim.arguments import described, require
from cosim.errors import InputError, did_you_mean
from cosim.optimize.progress import SCORING
from cosim.optimize.trials import Search
from cosim.paths import user_path
from cosim.plan_files.given import GivenPlan, plan_file, plan_to_score
from cosim.plugins.registry import Plugins
from cosim.plugins.user_function import UserFunction
from cosim.results.result import Result
from cosim.runs.provenance import file_sha256
from cosim.runs.runner import Runner
from cosim.runs.scoring import Scores, score_plans
from cosim.runs.workbench import BUILT_IN, Workbench
from cosim.runs.world import World
from cosim.simulation.plan import Plan

MethodChoice: TypeAlias = str | Callable[[World], pd.DataFrame] | GivenPlan

_IN_A_PLUGIN = re.compile(r"[^/\\]+:\w+")
_CHOICES = "Give a method's name, a function from a World to a plan, or a plan."


@dataclass(frozen=True)
class Method:
    """`sha256` is that of its code or its file. A given plan takes no time to find."""

    name: str
    find: Callable[[Workbench], Plan] = field(repr=False)
    sha256: str = ""
    code: UserFunction | None = None
    is_given: bool = False

    def search(self, runner: Runner) -> tuple[Search, list[str]]:
        """The plan with its history, and warnings."""
        bench = Workbench(runner, self.name)
        return bench.found(self.find(bench)), bench.notes

    def run(self, runner: Runner) -> Result:
        found, notes = self.search(runner)
        if runner.warm_start and not found.stop_reason:
            notes.append("optimizer.warm_start has no effect, since there is no search.")
        return self.result(
            runner, found, notes, score_plans(runner, {SCORING: found.plan}), SCORING
        )

    def result(
        self, runner: Runner, found: Search, notes: list[str], scores: Scores, label: str
    ) -> Result:
        outcomes, notes = scores.outcomes[label], notes + scores.notes
        return runner.result(self.name, found, outcomes, notes, self.code, scores.precision)


def choose_method(choice: MethodChoice, plugins: Plugins, base: Path = Path()) -> Method:
    """A built-in name comes before a plugin's, and that before a file's. Files lie under `base`."""
    if callable(choice):
        plugins, name = plugins.with_function(choice)
        return _users_own(plugins.function(name))
    require("method", choice, (str, os.PathLike, pd.DataFrame), _CHOICES)
    if isinstance(choice, pd.DataFrame):
        return given(choice, "plan")
    if not isinstance(choice, str):
        return given(user_path(choice, base), Path(choice).as_posix())
    if choice in BUILT_IN:
        return Method(choice, lambda bench: bench.built_in(choice))
    is_file = bool(choice) and os.path.lexists(base / choice)
    if choice in plugins.functions or (_IN_A_PLUGIN.fullmatch(choice) and not is_file):
        return _users_own(plugins.function(choice))
    if is_file or re.search(r"[./\\]", choice):
        return given(user_path(choice, base), choice)
    own = f"or {next(iter(plugins.files), 'FILE')}:FUNCTION from a plugin"
    remedy = did_you_mean(choice, BUILT_IN) or f"Choose from: {', '.join(BUILT_IN)}, {own}."
    raise InputError(f"There is no method '{choice}'.", remedy=remedy)


def given(plan: GivenPlan, name: str) -> Method:
    require("plan", plan, (str, os.PathLike, pd.DataFrame), "Give a DataFrame, or a file's path.")
    sha256 = ""
    if not isinstance(plan, pd.DataFrame):
        plan = plan_file(user_path(plan))
        sha256 = file_sha256(plan)
    return Method(name, lambda bench: _read(bench, plan, "The plan"), sha256, is_given=True)


def _users_own(code: UserFunction) -> Method:
    def find(bench: Workbench) -> Plan:
        if not isinstance(plan := code(World(bench)), pd.DataFrame):
            raise InputError(
                f"{code.name} returned {described(plan)}, which is no plan.",
                remedy="Return a DataFrame with the columns of plan.csv.",
            )
        return _read(bench, plan, f"The plan of {code.name}")

    return Method(code.name, find, code.sha256, code)


def _read(bench: Workbench, plan: GivenPlan, label: str) -> Plan:
    checked, notes = plan_to_score(bench.runner.reach, plan, label)
    bench.notes += notes
    return checked
