"""The co-simulation loop: simulate a plan, learn from it, and plan again."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import NamedTuple

from cosim.optimize.model_step import ModelStep
from cosim.optimize.outcome import Outcome
from cosim.optimize.paper_step import PaperStep
from cosim.optimize.problem import Problem
from cosim.optimize.progress import Progress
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
    """The best valid plan found within the budget, all simulations sharing one seed."""
    settings, seeds = problem.settings.optimizer, [problem.settings.simulation.seed]
    is_paper = settings.step == "paper"
    stepper = PaperStep(problem, warm_start) if is_paper else ModelStep(problem, without_fleet)
    plan = warm_start or stepper.first_plan()
    best: Outcome | None = None
    tried: list[Plan] = []
    history: list[Iteration] = []
    for iteration in range(1, settings.max_simulations + 1):
        label = f"search {iteration}"
        [outcome] = simulate(problem, simulator, plan, seeds, progress, label, without_fleet)
        tried.append(plan)
        if best is None or outcome.rank < best.rank:
            best = outcome
        plan, gap, stop_reason = stepper.next_plan(outcome, best)
        history.append(_history_row(iteration, outcome, best, gap))
        if stop_reason or plan in (tried[-1:] if is_paper else tried):
            return Search(best.plan, history, stop_reason or "gap")
    return Search(best.plan if best else plan, history, "budget")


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


def _history_row(iteration: int, outcome: Outcome, best: Outcome, gap: float) -> Iteration:
    return Iteration(
        iteration=iteration,
        seed=outcome.observation.seed,
        total_cost_usd=outcome.cost_usd,
        valid=outcome.valid,
        best_cost_usd=best.cost_usd,
        gap=gap,
        routes=len({option.path for option in outcome.plan}),
        arrived=outcome.counts["arrived"],
        teleported=outcome.counts["teleported"],
    )
