"""The way from one simulation of tours to the next plan. It learns as the step for trips does."""

from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.descent import Descent
from cosim.optimize.model.step import ModelStep
from cosim.optimize.step import Proposal
from cosim.optimize.tours.methods import first_tours, planner_for, settled_plan
from cosim.optimize.tours.plans import tours_of
from cosim.optimize.tours.prices import TRIED, Margins
from cosim.optimize.tours.traffic import Traffic
from cosim.optimize.trials import Trials
from cosim.simulation.plan import Plan

_MORE_MARGIN = 0.03  # After each simulation in which a truck was shut out, or ran flat.


class TourStep(ModelStep):
    def __init__(self, trials: Trials, warm_start: Plan | None) -> None:
        super().__init__(trials, warm_start)
        self._trials, self._margins = trials, TRIED
        self._planner = planner_for(*anchor(self._servers, self._records))

    def first_plan(self) -> Plan:
        if self._warm_start:
            return self._warm_start
        first = first_tours(self._planner)
        if not self._trials.left:
            self._trials.lp_gap = self._planner.bound(first).gap
        return settled_plan(self._planner.traffic, first)

    def prefers(self, outcome: Outcome, best: Outcome) -> bool:
        return outcome.rank < best.rank

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal:
        self._resize_trust_region(outcome)
        self._note_tried(outcome, best)
        self._margins = Margins(
            self._margins.drift + _MORE_MARGIN * bool(outcome.samples.gates.turned_away),
            self._margins.energy + _MORE_MARGIN * bool(outcome.counts["stranded"]),
        )
        planner = self._planner
        rules, routes = planner.traffic.rules, planner.traffic.routes
        traffic = planner.traffic = Traffic(*self._learn([outcome]), rules, routes, self._margins)
        held = planner.settle(tours_of(self._problem, rules, routes, best.plan))
        traffic.find_routes(held.response)
        bound = planner.bound(held)
        self._trials.lp_gap = bound.gap
        # After the last simulation, no plan will be tried.
        found = (
            planner.descend(held, bound.regret_usd, self._radius) if self._trials.left > 1 else held
        )
        proposal = self._promised(Descent(settled_plan(traffic, found), held.usd - found.usd), best)
        if self._trials.left <= 1:
            return Proposal(proposal.plan, bound.gap, None)
        is_new = proposal.plan not in self._tried
        return proposal if is_new else proposal._replace(stop_reason=proposal.stop_reason or "gap")

    def conclude(self, best: Outcome, stop_reason: str, trials: Trials) -> tuple[Plan, str]:
        """Slack guards tours against other seeds, where trips try them."""
        return best.plan, stop_reason
