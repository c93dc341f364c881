"""The co-simulation loop: simulate a plan, learn from it, and plan again."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import NamedTuple

import numpy as np

from cosim.optimize.model_step import ModelStep
from cosim.optimize.outcome import Outcome
from cosim.optimize.paper_step import PaperStep
from cosim.optimize.problem import Problem
from cosim.optimize.progress import Progress
from cosim.optimize.seeds import search_seeds
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan, schedule


class Iteration(NamedTuple):
    """A row of iterations.csv."""

    iteration: int
    seed: int
    total_cost_usd: float
    valid: bool
    best_cost_usd: float
    gap: float
    routes: int
    arrived: int
    teleported: int


@dataclass(frozen=True)
class Search:
    """A plan that no search found has no history, and no reason to have stopped."""

    plan: Plan
    history: list[Iteration] = field(default_factory=list)
    stop_reason: str | None = None


def search(
    problem: Problem,
    simulator: Simulator,
    progress: Progress,
    warm_start: Plan | None = None,
    without_fleet: Observation | None = None,
) -> Search:
    """The best valid plan found within the budget. Plans are compared only on equal seeds."""
    settings = problem.settings.optimizer
    seed, *other_seeds = search_seeds(problem.settings.simulation.seed)
    is_paper = settings.step == "paper"
    stepper = PaperStep(problem, warm_start) if is_paper else ModelStep(problem, without_fleet)
    plan = warm_start or stepper.first_plan()
    best: Outcome | None = None
    tried: list[Plan] = []
    history: list[Iteration] = []

    def observe(plan: Plan, seeds: Sequence[int]) -> list[Outcome]:
        label = f"search {len(history) + 1}"
        return simulate(problem, simulator, plan, seeds, progress, label, without_fleet)

    def spends_reserve(outcome: Outcome) -> bool:
        """Such a plan must give way, however cheap it is."""
        return isinstance(stepper, ModelStep) and not stepper.in_range(outcome.plan)

    while len(history) < settings.max_simulations:
        [outcome] = observe(plan, [seed])
        tried.append(plan)
        if best is None or outcome.rank < best.rank or (outcome.valid and spends_reserve(best)):
            best = outcome
        plan, gap, stop_reason = stepper.next_plan(outcome, best)
        _note(history, [outcome], [best], gap)
        if stop_reason or plan in (tried[-1:] if is_paper else tried):
            seeds = other_seeds[: (settings.max_simulations - len(history)) // 2]
            if seeds and isinstance(stepper, ModelStep) and stepper.hangs_on_chance(best):
                return _try_other_seeds(stepper, best.plan, seeds, observe, history)
            return Search(best.plan, history, stop_reason or "gap")
    return Search(best.plan if best else plan, history, "budget")


def _try_other_seeds(
    stepper: ModelStep,
    plan: Plan,
    seeds: Sequence[int],
    observe: Callable[[Plan, Sequence[int]], list[Outcome]],
    history: list[Iteration],
) -> Search:
    """A plan may suit one seed's traffic alone. Learn from others, and let a new plan compete."""
    held = observe(plan, seeds)
    rival, gap, stop_reason = stepper.plan_for_all_seeds(held)
    _note(history, held, held, gap)
    if stop_reason or rival == plan:
        return Search(plan, history, stop_reason or "gap")
    rivals = observe(rival, seeds)
    best = min(held, rivals, key=lambda side: np.sum([x.rank for x in side], axis=0).tolist())
    _note(history, rivals, best, np.nan)
    return Search(best[0].plan, history, "noise")


def simulate(
    problem: Problem,
    simulator: Simulator,
    plan: Plan,
    seeds: Sequence[int],
    progress: Progress,
    label: str,
    without_fleet: Observation | None = None,
) -> list[Outcome]:
    progress.begin(label, len(seeds))
    observations = simulator.observe(schedule(plan), seeds, progress.tick)
    outcomes = [Outcome(problem, plan, seen, without_fleet) for seen in observations]
    progress.end(fmean(x.cost_usd for x in outcomes), all(x.valid for x in outcomes))
    return outcomes


def _note(
    history: list[Iteration], outcomes: list[Outcome], bests: list[Outcome], gap: float
) -> None:
    for outcome, best in zip(outcomes, bests, strict=True):
        row = Iteration(
            iteration=len(history) + 1,
            seed=outcome.observation.seed,
            total_cost_usd=outcome.cost_usd,
            valid=outcome.valid,
            best_cost_usd=best.cost_usd,
            gap=gap,
            routes=len({option.path for option in outcome.plan}),
            arrived=outcome.counts["arrived"],
            teleported=outcome.counts["teleported"],
        )
        history.append(row)
