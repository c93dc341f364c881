"""The default way from one simulation to the next plan: anchor the link model, and minimise it."""

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.baselines import even_flows
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.descent import descend
from cosim.optimize.model.evidence import keep_record, records_without_fleet
from cosim.optimize.model.objective import Objective
from cosim.optimize.model.servers import Servers
from cosim.optimize.options import OptionSet
from cosim.optimize.outcome import Outcome
from cosim.optimize.problem import Problem
from cosim.optimize.proposal import Proposal
from cosim.optimize.reach import Leg, Reach, legs_run_flat
from cosim.simulation.observation import Observation
from cosim.simulation.plan import Plan


class ModelStep:
    def __init__(self, problem: Problem, without_fleet: Observation | None) -> None:
        self._problem = problem
        self._servers = Servers(problem)
        self._records = records_without_fleet(problem, without_fleet)
        self._worst_kwh: dict[Leg, float] = {}
        self._best: Outcome | None = None
        self._best_record = 0
        self._radius, self._promised_usd = 1.0, 0.0

    def first_plan(self) -> Plan:
        """The best plan for the lanes and signals as the network file has them."""
        model, reach = anchor(self._servers, self._records)
        return descend(model, reach, even_flows(model, reach)).plan

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal:
        self._resize_trust_region(outcome)
        self._records.append(keep_record(outcome))
        if best is outcome:
            self._best, self._best_record = outcome, len(self._records) - 1
        for leg, kwh in legs_run_flat(outcome).items():
            self._worst_kwh[leg] = max(self._worst_kwh.get(leg, 0.0), kwh)

        model, reach = anchor(self._servers, self._records, self._best_record)
        reach = Reach(self._problem, reach.kwh, dict(self._worst_kwh))
        descent = descend(model, reach, reach.updated(best.plan), self._radius)
        # The model's plans charge enough, so they also save what the best one spent of its reserve.
        self._promised_usd = min(max(descent.gain_usd, 0.0) + best.reserve_usd, best.objective_usd)
        gap = self._promised_usd / best.objective_usd if best.objective_usd > 0 else 0.0
        stop_reason = None
        if best.valid:
            if gap <= self._problem.settings.optimizer.gap_tolerance:
                stop_reason = "gap" if self._radius == 1 else "noise"
            elif self._promised_usd <= best.noise_usd:
                stop_reason = "noise"
        return Proposal(descent.plan, gap, stop_reason)

    def _resize_trust_region(self, outcome: Outcome) -> None:
        """Shrink it where SUMO contradicts the model by more than noise, and grow it where not."""
        if self._best is None or not self._best.valid:
            return
        gained_usd = self._best.objective_usd - outcome.objective_usd
        noise_usd = np.sqrt(2) * self._best.noise_usd
        if not outcome.valid or gained_usd < min(self._promised_usd / 4 - noise_usd, 0):
            self._radius = min(self._radius, _share_moved(self._best.plan, outcome.plan)) / 2
        elif gained_usd > self._promised_usd / 2:
            self._radius = min(2 * self._radius, 1.0)


def modelled_marginal_costs_usd(outcome: Outcome, intervals: int) -> Floats:
    """By truck type, link and interval: the mean over a link's turns, by the trucks on each."""
    problem, moves = outcome.problem, outcome.problem.movements
    model, reach = anchor(Servers(problem), [keep_record(outcome)])
    options = OptionSet(problem).extended(outcome.plan)
    flows = options.flows_of(outcome.plan)
    objective = Objective(model, reach, options)
    objective.settle(flows)
    response = objective.whole_response(flows)
    bins, weight = problem.bins, (response.trucks.sum(axis=0) + 1e-6) * moves.is_step[:, None]
    middles_s = bins.start_s + bins.length_s * (np.arange(weight.shape[1]) + 0.5)
    cells = np.ix_(moves.link, problem.intervals.index(middles_s).clip(max=intervals))
    totals = np.zeros((1 + len(response.own_usd), problem.graph.size, intervals + 1))
    for total, each in zip(totals, [1.0, *(response.own_usd + response.load_usd)], strict=True):
        np.add.at(total, cells, weight * each)
    return totals[1:, :, :-1] / np.maximum(totals[0, :, :-1], 1e-12)


def _share_moved(before: Plan, after: Plan) -> float:
    """The share of their trucks that the options which lost any did lose."""
    losers = [option for option, trucks in before.items() if after.get(option, 0) < trucks]
    had = sum(before[option] for option in losers)
    return 1 - sum(after.get(option, 0) for option in losers) / had if had else 1.0
