"""The default way from one simulation to the next plan: anchor the link model, and minimise it."""

import dataclasses
import itertools
from collections.abc import Sequence

import numpy as np

from cosim.costing.outcome import Outcome
from cosim.optimize.battery_range import Leg
from cosim.optimize.model.alone import even_flows
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.descent import Descent, at_same_times, descend, descend_afresh
from cosim.optimize.model.evidence import keep_record, records_without_fleet
from cosim.optimize.model.link_costs import response_to
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.objective import Objective
from cosim.optimize.model.scouting import movements_driven, scout
from cosim.optimize.model.servers import Servers
from cosim.optimize.openings import Caught, caught_by_closures
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach, legs_run_flat
from cosim.optimize.step import Proposal
from cosim.optimize.trials import Trials
from cosim.scenario.profiles import LoadedTruck
from cosim.simulation.plan import Plan

# Both are the 2% by which the search may miss the best plan: less is not worth a restart, or seeds.
_BUSY_SHARE = 0.02
_CHANCE_SHARE = 0.02


class ModelStep:
    def __init__(self, trials: Trials, warm_start: Plan | None) -> None:
        problem = self._problem = trials.problem
        self._warm_start = warm_start
        self._servers = Servers(problem)
        self._records = records_without_fleet(problem, trials.without_fleet)
        self._worst_kwh: dict[tuple[LoadedTruck, Leg], float] = {}
        self._best: Outcome | None = None
        self._best_record = 0
        self._proposed: list[Plan] = []
        self._radius, self._promised_usd = 1.0, 0.0
        self._tried: list[Plan] = []
        self._caught_s: Caught = {}
        self._scouted: tuple[Plan, Outcome] | None = None  # And the best outcome at the time.
        self._hope = 1.0

    def first_plan(self) -> Plan:
        """The best plan for the lanes and signals as they stand, unless the user gave one."""
        if self._warm_start:
            return self._warm_start
        model, reach = anchor(self._servers, self._records)
        return descend(model, reach, even_flows(model, reach)).plan

    def prefers(self, outcome: Outcome, best: Outcome) -> bool:
        """A plan that spends its reserve gives way, however cheap, to one that spares it."""
        short, best_short = (self._anchored[1].short_legs(x.plan).total() for x in (outcome, best))
        return outcome.rank < best.rank or (outcome.valid and short < best_short)

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal:
        if not (self._scouted and self._scouted[0] == outcome.plan):
            self._resize_trust_region(outcome)
        self._note_tried(outcome, best)
        model, reach = self._learn([outcome])
        start = reach.updated(best.plan)
        descent = descend(model, reach, start, self._radius)
        if descent.gain_usd < 0:  # Its marginal costs and its total disagree, so SUMO must judge.
            descent = at_same_times(model, reach, start, descent.plan)
        if self._stop_reason(descent, best) and self._is_merge_busy(model, reach, best):
            afresh = descend_afresh(model, reach, start)
            if afresh.plan not in self._proposed and not self._stop_reason(afresh, best):
                descent = afresh
        self._proposed.append(descent.plan)
        proposal = self._promised(descent, best)
        if proposal.stop_reason or proposal.plan in self._tried:
            stopping = proposal._replace(stop_reason=proposal.stop_reason or "gap")
            return self._try_rivals(model, reach, best) or stopping
        return proposal

    def conclude(self, best: Outcome, stop_reason: str, trials: Trials) -> tuple[Plan, str]:
        """A plan may suit one seed's traffic alone. Learn from others, and let a rival compete."""
        seeds = trials.seeds[1 : 1 + trials.left // 2]
        if not seeds or not self._hangs_on_chance(best):
            return best.plan, stop_reason
        held = trials.simulate(best.plan, seeds)
        rival = self._plan_for_all_seeds(held)
        trials.note(held, held, rival.gap)
        if rival.stop_reason or rival.plan == best.plan:
            return best.plan, rival.stop_reason or "gap"
        rivals = trials.simulate(rival.plan, seeds)
        better = min(held, rivals, key=lambda side: np.sum([x.rank for x in side], 0).tolist())
        trials.note(rivals, better, np.nan)
        return better[0].plan, "noise"

    def _note_tried(self, outcome: Outcome, best: Outcome) -> None:
        self._tried.append(outcome.plan)
        if best is outcome:
            self._best, self._best_record = outcome, len(self._records)

    def _promised(self, descent: Descent, best: Outcome) -> Proposal:
        """The next simulation is held against this promise."""
        self._promised_usd = self._promise_usd(descent, best)
        return self._proposal(descent, best)

    def _try_rivals(self, model: LinkModel, reach: Reach, best: Outcome) -> Proposal | None:
        """Hope halves whenever scouts find nothing, or a large network would never run out."""
        if self._scouted and self._scouted[1] is best:
            self._hope /= 2
        driven = movements_driven(self._problem, itertools.chain(*self._tried))
        start = reach.updated(best.plan)
        found = scout(
            model, reach, start, driven, self._hope, lambda x: not self._stop_reason(x, best)
        )
        if not found:
            return None
        self._scouted = found.plan, best
        return self._proposal(found, best)

    def _hangs_on_chance(self, best: Outcome) -> bool:
        """Whether the plan would cost markedly more, had chance sent more background traffic."""
        model, reach = self._anchored
        plan, busier = reach.updated(best.plan), model.busier(self._problem.intervals.length_s)
        options = OptionSet(self._problem).extended(plan)
        usual_usd, busier_usd = (
            Objective(x, reach, options).settled_cost_usd(options.flows_of(plan))
            for x in (model, busier)
        )
        return best.valid and busier_usd - usual_usd > _CHANCE_SHARE * best.objective_usd

    def _plan_for_all_seeds(self, outcomes: Sequence[Outcome]) -> Proposal:
        """From the best plan's outcomes on further seeds."""
        model, reach = self._learn(outcomes)
        worst = max(outcomes, key=lambda outcome: outcome.rank)
        return self._proposal(descend(model, reach, reach.updated(worst.plan)), worst)

    def _learn(self, outcomes: Sequence[Outcome]) -> tuple[LinkModel, Reach]:
        for outcome in outcomes:
            self._records.append(keep_record(outcome))
            self._caught_s = caught_by_closures(outcome, self._caught_s)
            for leg, kwh in legs_run_flat(outcome).items():
                self._worst_kwh[leg] = max(self._worst_kwh.get(leg, 0.0), kwh)
        model, reach = anchor(self._servers, self._records, self._best_record)
        openings = dataclasses.replace(reach.openings, caught_s=self._caught_s)
        self._anchored = model, Reach(self._problem, reach.kwh, openings, dict(self._worst_kwh))
        return self._anchored

    def _proposal(self, descent: Descent, best: Outcome) -> Proposal:
        promised_usd = self._promise_usd(descent, best)
        gap = promised_usd / best.objective_usd if best.objective_usd > 0 else 0.0
        return Proposal(descent.plan, gap, self._stop_reason(descent, best))

    def _promise_usd(self, descent: Descent, best: Outcome) -> float:
        """A plan also saves what the best one spent of its reserve, unless it is as short."""
        short, best_short = (self._anchored[1].short_legs(x.plan) for x in (descent, best))
        stuck = {trip for trip, legs in short.items() if legs >= max(best_short[trip], 1)}
        spared = [x.departure.option[:2] not in stuck for x in best.observation.trucks]
        saved_usd = max(descent.gain_usd, 0.0) + float(best.reserve_usd.sum(where=spared))
        return min(saved_usd, best.objective_usd)

    def _stop_reason(self, descent: Descent, best: Outcome) -> str | None:
        if not best.valid:
            return None
        promised_usd = self._promise_usd(descent, best)
        if promised_usd <= self._problem.settings.optimizer.gap_tolerance * best.objective_usd:
            return "gap" if self._radius == 1 else "noise"
        return "noise" if promised_usd <= best.noise_usd else None

    def _is_merge_busy(self, model: LinkModel, reach: Reach, best: Outcome) -> bool:
        """Whether the fleet's queues at merges cost enough for another order to matter."""
        at_merge = self._servers.right_of_way != "major"
        response = response_to(model, reach, best.plan)
        others_usd = (response.trucks.sum(axis=0) * response.load_usd)[at_merge].sum()
        return others_usd > _BUSY_SHARE * best.objective_usd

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


def _share_moved(before: Plan, after: Plan) -> float:
    """The share of their trucks that the options which lost any did lose."""
    losers = [option for option, trucks in before.items() if after.get(option, 0) < trucks]
    had = sum(before[option] for option in losers)
    return 1 - sum(after.get(option, 0) for option in losers) / had if had else 1.0
