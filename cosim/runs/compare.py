"""Several methods on the same seeds, with paired intervals on their differences."""

import itertools
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from statistics import fmean
from typing import Any

import numpy as np
import pandas as pd

from cosim.arguments import described, require
from cosim.errors import InputError
from cosim.optimize.baselines import check_baseline
from cosim.results.comparison import Comparison
from cosim.results.result import Result
from cosim.results.statistics import ci95_half_width, no_seed_matters
from cosim.runs.methods import Method, MethodChoice, choose_method
from cosim.runs.runner import Runner
from cosim.runs.scoring import Scores, score_plans
from cosim.scenario.scenario import Scenario

NO_DIFFERENCE = "no measurable difference"
MOST_METHODS = 20
_USUAL = ("cosim", "unbalanced", "historical", "even")
_USUAL_FOR_TOURS = ("cosim", "dispatcher", "free-flow")
_FIGURES = (
    *("total_cost_usd", "total_cost_ci95_usd", "total_cost_excl_charging_usd"),
    *("truck_hours", "fuel_l", "electricity_kwh"),
)


def choose_methods(
    choices: Iterable[MethodChoice] | Mapping[str, MethodChoice] | None, scenario: Scenario
) -> list[Method]:
    """Functions and DataFrames that would share a name are numbered."""
    remedy = 'Give a list of two or more, such as ["cosim", "even"].'
    if isinstance(choices, str | pd.DataFrame) or not isinstance(choices, Iterable | None):
        raise InputError(f"methods is {described(choices)}.", remedy=remedy)
    usual, plugins = _USUAL_FOR_TOURS if scenario.crews else _USUAL, scenario.plugins
    listed = list(usual if choices is None else choices)
    if not 2 <= len(listed) <= MOST_METHODS:
        problem = f"A comparison takes 2 to {MOST_METHODS} methods, and not {len(listed)}."
        raise InputError(
            problem, remedy="Use solve, or `cosim run`, for one, and a study for many."
        )
    if isinstance(choices, Mapping):
        for name in choices:
            require("A key of methods", name, str, "Name each method with text.")
        return [replace(choose_method(x, plugins), name=name) for name, x in choices.items()]
    methods: dict[str, Method] = {}
    for choice in listed:
        method = choose_method(choice, plugins)
        if method.name in methods and isinstance(choice, str | os.PathLike):
            raise InputError(f"The method '{method.name}' is named twice.", remedy="Remove one.")
        numbered = (f"{method.name}-{number}" for number in itertools.count(2))
        name = next(x for x in itertools.chain([method.name], numbered) if x not in methods)
        methods[name] = replace(method, name=name)
    return list(methods.values())


def run_comparison(runner: Runner, chosen: Sequence[Method]) -> Comparison:
    for method in (x for x in chosen if not (x.code or x.is_given)):
        check_baseline(method.name, runner.problem)
    # A fault in a given plan should not wait for the other methods' simulations.
    found = {x.name: x.search(runner) for x in sorted(chosen, key=lambda x: not x.is_given)}
    scores = score_plans(runner, {x.name: found[x.name][0].plan for x in chosen})
    results = {x.name: x.result(runner, *found[x.name], scores, x.name) for x in chosen}
    delays_h = _delays_h(runner, scores)
    pairs = itertools.combinations(results, 2)
    differences = pd.DataFrame(difference(results, method, against) for against, method in pairs)
    methods = pd.DataFrame(_method_row(results[name], delays_h[name]) for name in results)
    return Comparison(methods.round(6), differences.round(6), results)


def _delays_h(runner: Runner, scores: Scores) -> dict[str, list[float]]:
    """To other traffic, by method and seed."""
    if not runner.problem.settings.simulation.others_delay:
        return {method: [np.nan] for method in scores.outcomes}
    alone = scores.without_fleet(runner)
    return {
        method: [
            x.observation.background.delay_h(y.background) for x, y in zip(own, alone, strict=True)
        ]
        if alone
        else [0.0] * len(own)
        for method, own in scores.outcomes.items()
    }


def _method_row(result: Result, delays_h: Sequence[float]) -> dict[str, Any]:
    summary = result.summary
    return {
        "method": summary["method"],
        "valid": summary["valid"],
        **{name: _or_nan(summary[name]) for name in _FIGURES},
        "background_delay_h": fmean(delays_h),
        "background_delay_ci95_h": _or_nan(ci95_half_width(delays_h)),
        "gate_wait_hours": summary["gate_wait_hours"],
        "background_assumed": summary["background_assumed"],
    }


def difference(results: Mapping[str, Result], method: str, against: str) -> dict[str, Any]:
    """How much dearer one method's plan is than another's, seed by seed."""
    costs_usd, other_usd = (
        results[name].trips.groupby("seed")["cost_usd"].sum() for name in (method, against)
    )
    by_seed_usd = (costs_usd - other_usd).dropna().tolist()
    mean_usd, half_width_usd = fmean(by_seed_usd), _or_nan(ci95_half_width(by_seed_usd))
    if invalid := [name for name in (method, against) if not results[name].valid]:
        # The cost of a gridlock depends on when the simulation gave up.
        mean_usd = half_width_usd = np.nan
        verdict = f"{' and '.join(invalid)} invalid"
    elif np.isnan(half_width_usd):
        verdict = "one seed, so no interval"
    elif abs(mean_usd) <= half_width_usd:
        verdict = NO_DIFFERENCE
    elif no_seed_matters(half_width_usd):
        verdict = "no seed moves it, so no interval"
    else:
        verdict = f"{against if mean_usd > 0 else method} is cheaper"
    percent = 100 / other_usd.mean() if other_usd.mean() else np.nan
    return {
        "method": method,
        "against": against,
        "difference_usd": mean_usd,
        "difference_ci95_usd": half_width_usd,
        "difference_pct": mean_usd * percent,
        "difference_ci95_pct": half_width_usd * percent,
        "verdict": verdict,
    }


def _or_nan(value: float | None) -> float:
    return np.nan if value is None else value
