"""What one method may do on its way to a plan, and the record of what it did."""

import math
from dataclasses import replace

from cosim.costing.outcome import Outcome
from cosim.optimize.baselines import BASELINES
from cosim.optimize.loop import search
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.evidence import Record, keep_record, records_without_fleet
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.servers import Servers
from cosim.optimize.reach import Reach
from cosim.optimize.trials import Search, Trials
from cosim.runs.runner import Runner
from cosim.runs.simulators import links_of
from cosim.simulation.observation import Observation
from cosim.simulation.plan import Plan

BUILT_IN = ("cosim", *BASELINES)


class Workbench:
    """It simulates on the search's seeds alone, so no method learns the seeds that score it."""

    def __init__(self, runner: Runner, method: str) -> None:
        self.runner, self.method, self.problem = runner, method, runner.problem
        self._fidelity = self.problem.settings.simulation.search
        self.trials = Trials(self.problem, runner.simulators.whole("meso"), runner.progress)
        self._preliminary = 0
        self.notes: list[str] = []
        self._stop_reasons: list[tuple[Plan, str | None]] = []
        self._records: list[Record] = []
        self._best: dict[int, Outcome] = {}
        self._saw_background = False

    def found(self, plan: Plan) -> Search:
        reason = next((reason for own, reason in self._stop_reasons if own == plan), None)
        return Search(plan, self.trials.history, reason, self._saw_background, self._preliminary)

    def built_in(self, name: str) -> Plan:
        if name in BASELINES:
            return BASELINES[name](self.problem, self._background())
        found, trials = self._search(), self.trials
        earlier = len(trials.history)
        trials.history += [x._replace(iteration=earlier + x.iteration) for x in found.history]
        self._stop_reasons.append((found.plan, found.stop_reason))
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
        problem, runner = self.problem, self.runner
        counts_others = problem.settings.costs.background_delay_usd_per_h > 0
        alone = self._background() if counts_others else None
        if self._fidelity != "hybrid":
            simulator = runner.simulators.whole(self._fidelity)
            return search(problem, simulator, runner.progress, runner.warm_start, alone)
        # The region must be fixed before its first simulation, so meso says which roads matter.
        meso = runner.simulators.whole("meso")
        rough = search(problem, meso, runner.progress, runner.warm_start, alone, "in meso")
        self._preliminary += len(rough.history)
        simulator = runner.simulators.serving("hybrid", rough.options)
        if alone:
            seen = runner.without_fleet("background", simulator, [alone.seed], alone.end_s)
            alone = seen[0] if seen else None
        inside = replace(problem, only_links=links_of(rough.options))
        return search(inside, simulator, runner.progress, rough.plan, alone)

    def _background(self) -> Observation | None:
        self._saw_background = self.runner.background_alone is not None
        return self.runner.background_alone
