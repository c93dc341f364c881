"""The co-simulation loop, in the paper's six steps."""

from collections.abc import Callable

from cosim.costing.outcome import Outcome
from cosim.costing.problem import Problem
from cosim.optimize.model.step import ModelStep
from cosim.optimize.paper.step import PaperStep
from cosim.optimize.progress import Progress
from cosim.optimize.step import Step
from cosim.optimize.tours.step import TourStep
from cosim.optimize.trials import Search, Trials
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan

_STEPS: dict[str, Callable[[Trials, Plan | None], Step]] = {
    "model": ModelStep,
    "paper": PaperStep,
    "tours": TourStep,
}


def search(
    problem: Problem,
    simulator: Simulator,
    progress: Progress,
    warm_start: Plan | None = None,
    without_fleet: Observation | None = None,
    label: str = "search",
) -> Search:
    """The best valid plan found within the budget. Plans are compared only on equal seeds."""
    trials = Trials(problem, simulator, progress, without_fleet, label=label)
    step = _STEPS["tours" if problem.scenario.crews else problem.settings.optimizer.step](
        trials, warm_start
    )
    best: Outcome | None = None

    # Step 1: a first plan, from the roads alone.
    plan = step.first_plan()
    while trials.left:
        # Step 3: simulate it.
        [outcome] = trials.simulate(plan, trials.seeds[:1])
        if best is None or step.prefers(outcome, best):
            best = outcome
        # Steps 4 to 6: price the links, add routes, solve the LP, and move toward its answer.
        plan, gap, stop_reason = step.next_plan(outcome, best)
        trials.note([outcome], [best], gap)
        # Step 2: stop once little is left to gain.
        if stop_reason:
            return trials.found(*step.conclude(best, stop_reason, trials))
    return trials.found(best.plan if best else plan, "budget")
