"""The co-simulation loop: simulate a plan, learn from it, and plan again."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from cosim.optimize.outcome import Outcome
from cosim.optimize.paper_step import PaperStep
from cosim.optimize.problem import Problem
from cosim.optimize.progress import Progress
from cosim.simulation.observation import Simulator
from cosim.simulation.plan import Plan, schedule

_STEPS_WITHOUT_CHANGE = 10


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
    plan: Plan
    history: list[Iteration]
    stop_reason: str


def search(problem: Problem, simulator: Simulator, progress: Progress) -> Search:
    """The best valid plan found within the budget, all simulations sharing one seed."""
    settings = problem.settings.optimizer
    seeds = [problem.settings.simulation.seed]
    stepper = PaperStep(problem)
    plan = stepper.first_plan()
    best: Outcome | None = None
    history: list[Iteration] = []
    stop_reason = "budget"
    for iteration in range(1, settings.max_simulations + 1):
        [outcome] = simulate(problem, simulator, plan, seeds, progress, f"search {iteration}")
        if best is None or outcome.rank < best.rank:
            best = outcome
        plan, gap = _next_different_plan(stepper, outcome)
        history.append(_history_row(iteration, outcome, best, gap))
        if plan == outcome.plan or (gap <= settings.gap_tolerance and outcome.valid):
            stop_reason = "gap"
            break
    return Search(best.plan if best else plan, history, stop_reason)


def simulate(
    problem: Problem,
    simulator: Simulator,
    plan: Plan,
    seeds: Sequence[int],
    progress: Progress,
    label: str,
) -> list[Outcome]:
    progress.begin(label, len(seeds))
    observations = simulator.observe(schedule(plan, problem.intervals), seeds, progress.tick)
    outcomes = [Outcome(problem, plan, observation) for observation in observations]
    progress.end(fmean(x.cost_usd for x in outcomes), all(x.valid for x in outcomes))
    return outcomes


def _next_different_plan(stepper: PaperStep, outcome: Outcome) -> tuple[Plan, float]:
    """A step too small to move a whole truck is not worth a simulation."""
    for _ in range(_STEPS_WITHOUT_CHANGE):
        plan, gap = stepper.next_plan(outcome)
        if plan != outcome.plan:
            break
    return plan, gap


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
