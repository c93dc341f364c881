"""What one method may do on its way to a plan, and the record of what it did."""

import math
from dataclasses import replace

from cosim.costing.outcome import Outcome
from cosim.errors import SimulationError
from cosim.optimize.baselines import BASELINES, baseline, check_baseline
from cosim.optimize.loop import search
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.evidence import Record, keep_record, records_without_fleet
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.servers import Servers
from cosim.optimize.reach import Reach
from cosim.optimize.trials import Search, Trials
from cosim.runs.runner import Runner
from cosim.runs.simulators import links_of
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan

BUILT_IN = ("cosim", *BASELINES)


class Workbench:
    """It simulates on the search's seeds alone, so no method learns the seeds that score it."""

    def __init__(self, runner: Runner, method: str) -> None:
        self.runner, self.method, self.problem = runner, method, runner.problem
        self._fidelity = self.problem.settings.simulation.search
        self.trials = Trials(self.problem, runner.simulators.whole("meso"), runner.progress)
        self._preliminary: tuple[int, ...] = ()
        self.notes: list[str] = []
        self._searches: list[Search] = []
        self._records: list[Record] = []
        self._best: dict[int, Outcome] = {}
        self._saw_background = False

    def found(self, plan: Plan) -> Search:
        own = next((search for search in self._searches if search.plan == plan), Search(plan))
        own = replace(own, saw_background=self._saw_background, preliminary=self._preliminary)
        return replace(own, history=self.trials.history)

    def built_in(self, name: str) -> Plan:
        if name in BASELINES:
            check_baseline(name, self.problem)
            return baseline(name, self.problem, self._background())
        found, trials = self._search(), self.trials
        earlier = len(trials.history)
        trials.history += [x._replace(iteration=earlier + x.iteration) for x in found.history]
        self._searches.append(found)
        return found.plan

    def try_plan(self, plan: Plan, seed: int) -> Outcome:
        options = [*self.trials.options, *plan]
        self.trials.simulator = self.runner.simulators.serving(self._fidelity, options)
        [outcome] = self.trials.simulate(plan, [seed])
        best = self._best[seed] = min(self._best.get(seed, outcome), outcome, key=lambda x: x.rank)
        self.trials.note([outcome], [best], math.nan)
        self._records.append(keep_record(outcome))
        return outcome

    def link_model(self) -> tuple[LinkModel, Reach]:
        """Anchored on the background alone, and then on each plan that was tried."""
        records = records_without_fleet(self.problem, self._background()) + self._records
        costs_usd = [math.inf if x.objective_usd is None else x.objective_usd for x in records]
        best = costs_usd.index(min(costs_usd)) if records else 0
        return anchor(Servers(self.problem), records, best)

    def _search(self) -> Search:
        problem, runner, start = self.problem, self.runner, self.runner.warm_start
        counts_others = problem.settings.costs.background_delay_usd_per_h > 0
        alone = self._background() if counts_others else None
        if self._fidelity != "hybrid":
            start = start or self._start_from_meso(alone)
            simulator = runner.simulators.whole(self._fidelity)
            return search(problem, simulator, runner.progress, start, alone)
        # The region must be fixed before its first simulation, so meso says which roads matter.
        rough = self._search_in_meso(alone)
        simulator = runner.simulators.serving("hybrid", rough.options)
        inside = replace(problem, only_links=links_of(rough.options))
        return search(inside, simulator, runner.progress, rough.plan, self._again(alone, simulator))

    def _start_from_meso(self, alone: Observation | None) -> Plan | None:
        """Meso finds the worst queues at a fraction of micro's price."""
        simulation, optimizer = self.problem.settings.simulation, self.problem.settings.optimizer
        # One simulation can improve no plan, and the paper's step starts as the paper does.
        is_of_use = optimizer.max_simulations > 1 and optimizer.step == "model"
        is_watched = simulation.controller or simulation.gui  # By someone who expects micro.
        if self._fidelity != "micro" or is_watched or not is_of_use:
            return None
        try:
            rough = self._search_in_meso(self._again(alone, self.runner.simulators.whole("meso")))
        except SimulationError:  # If micro fails too, its own error is the one to show.
            self.notes.append("Meso could not run this scenario, so the search began in micro.")
            return None
        return rough.plan if any(row.valid for row in rough.history) else None

    def _search_in_meso(self, alone: Observation | None) -> Search:
        runner, meso = self.runner, self.runner.simulators.whole("meso")
        rough = search(self.problem, meso, runner.progress, runner.warm_start, alone, "in meso")
        self._preliminary += tuple(row.seed for row in rough.history)
        return rough

    def _again(self, alone: Observation | None, simulator: Simulator) -> Observation | None:
        """The delay to others is measured against the same simulator with no fleet."""
        if alone is None:
            return None
        seen = self.runner.without_fleet("background", simulator, [alone.seed], alone.end_s)
        return seen[0] if seen else None

    def _background(self) -> Observation | None:
        self._saw_background = self.runner.background_alone is not None
        return self.runner.background_alone
