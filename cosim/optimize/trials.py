"""The simulations of a search, and their record."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import NamedTuple

from cosim.costing.outcome import Outcome
from cosim.costing.problem import Problem
from cosim.optimize.progress import Progress
from cosim.optimize.seeds import search_seeds
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Option, Plan, schedule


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
    saw_background: bool = False  # Whether it took a simulation with no fleet.
    preliminary: tuple[int, ...] = ()  # The seed of each simulation in meso that came before it.
    options: frozenset[Option] = frozenset()  # All that it tried.
    lp_gap: float | None = None


@dataclass
class Trials:
    problem: Problem
    simulator: Simulator
    progress: Progress
    without_fleet: Observation | None = None
    history: list[Iteration] = field(default_factory=list)
    options: set[Option] = field(default_factory=set)
    label: str = "search"
    lp_gap: float | None = None  # Of the best tours so far.

    def found(self, plan: Plan, stop_reason: str) -> Search:
        options = frozenset({*self.options, *plan})
        return Search(plan, self.history, stop_reason, options=options, lp_gap=self.lp_gap)

    @property
    def seeds(self) -> list[int]:
        return search_seeds(self.problem.settings.simulation.seed)

    @property
    def left(self) -> int:
        return self.problem.settings.optimizer.max_simulations - len(self.history)

    def simulate(self, plan: Plan, seeds: Sequence[int]) -> list[Outcome]:
        label = f"{self.label} {len(self.history) + 1}"
        self.options.update(plan)
        return simulate(
            self.problem, self.simulator, plan, seeds, self.progress, label, self.without_fleet
        )

    def note(self, outcomes: Sequence[Outcome], bests: Sequence[Outcome], gap: float) -> None:
        for outcome, best in zip(outcomes, bests, strict=True):
            row = Iteration(
                iteration=len(self.history) + 1,
                seed=outcome.observation.seed,
                total_cost_usd=outcome.cost_usd,
                valid=outcome.valid,
                best_cost_usd=best.cost_usd,
                gap=gap,
                routes=len({option.path for option in outcome.plan}),
                arrived=outcome.counts["arrived"],
                teleported=outcome.counts["teleported"],
            )
            self.history.append(row)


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
