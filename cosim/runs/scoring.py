"""Score plans on the same fresh seeds: as many as were asked for, or as a precision takes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from cosim.costing.outcome import Outcome
from cosim.optimize.trials import simulate
from cosim.results.precision import add_seeds_until, seeds_needed, widest_pct
from cosim.results.statistics import scoring_seeds
from cosim.runs.runner import Runner
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan

# The gains that are at stake in fleet routing are of a few percent, which a wider interval hides.
_USEFUL_PCT = 1.0


@dataclass(frozen=True)
class Scores:
    """`outcomes` are by the plan's label. `precision` is the summary's entry."""

    outcomes: dict[str, list[Outcome]]
    simulator: Simulator
    precision: dict[str, Any] | None
    notes: list[str]

    def without_fleet(self, runner: Runner) -> list[Observation] | None:
        seen = [outcome.observation for own in self.outcomes.values() for outcome in own]
        until_s = max(observation.background.clock_s[-1] for observation in seen)
        seeds = list(dict.fromkeys(observation.seed for observation in seen))
        return runner.without_fleet("no fleet", self.simulator, seeds, until_s)


def score_plans(runner: Runner, plans: Mapping[str, Plan]) -> Scores:
    """The interval that counts is one plan's own, or the widest between two valid plans."""
    settings = runner.problem.settings.simulation
    simulator = runner.simulators.serving(settings.score, [x for y in plans.values() for x in y])
    firsts = {label: next(x for x in plans if plans[x] == plan) for label, plan in plans.items()}
    outcomes: dict[str, list[Outcome]] = {label: [] for label in firsts.values()}

    def width_pct_on(count: int) -> float | None:
        for label, own in outcomes.items():
            if seeds := scoring_seeds(settings.seed, count)[len(own) :]:
                own += simulate(
                    runner.problem, simulator, plans[label], seeds, runner.progress, label
                )
        valid = [outcomes[x] for x in firsts.values() if all(y.valid for y in outcomes[x])]
        costs_usd = [[outcome.cost_usd for outcome in own] for own in valid]
        return widest_pct(costs_usd) if len(valid) >= min(len(plans), 2) else None

    count, asked_pct = settings.replications, settings.precision_pct
    if asked_pct:
        count = add_seeds_until(
            width_pct_on, asked_pct, count, max(settings.max_replications, count)
        )
    width_pct = width_pct_on(count)
    notes = _too_wide(width_pct, count, asked_pct, "a difference" if len(plans) > 1 else "the cost")
    by_label = {label: outcomes[first] for label, first in firsts.items()}
    return Scores(by_label, simulator, _precision(width_pct, asked_pct), notes)


def _precision(width_pct: float | None, asked_pct: float | None) -> dict[str, Any] | None:
    if not asked_pct:
        return None
    reason = (
        "invalid"
        if width_pct is None
        else "precision"
        if width_pct <= asked_pct
        else "max_replications"
    )
    return {"asked_pct": asked_pct, "reached_pct": width_pct, "stop_reason": reason}


def _too_wide(width_pct: float | None, seeds: int, asked_pct: float | None, what: str) -> list[str]:
    target_pct = asked_pct or _USEFUL_PCT
    if width_pct is None or width_pct <= target_pct:
        return []
    setting = "max_replications" if asked_pct else "replications, or set simulation.precision_pct"
    return [
        f"On {seeds} seeds, the interval on {what} is ± {width_pct:.2g}%. About "
        f"{seeds_needed(width_pct, seeds, target_pct):,} would give ± {target_pct:g}%: raise "
        f"simulation.{setting}."
    ]
