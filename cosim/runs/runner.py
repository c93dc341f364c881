"""One run: find a plan by some method, then score it on fresh seeds."""

import functools
from collections.abc import Callable, Sequence
from pathlib import Path

import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.errors import InputError, did_you_mean
from cosim.optimize.baselines import BASELINES
from cosim.optimize.loop import search
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.progress import SCORING, Progress
from cosim.optimize.trials import Iteration, Search, simulate
from cosim.plan_files.given import plan_to_score
from cosim.plan_files.table_file import plan_table
from cosim.results.charger_tables import chargers_table, charges_table
from cosim.results.result import Result
from cosim.results.statistics import ci95_half_width, no_seed_matters, scoring_seeds
from cosim.results.summary import disagreement, rounded, totals
from cosim.results.tables import links_table, traces_table, trips_table
from cosim.runs.cautions import result_cautions
from cosim.runs.prepare import prepare, rates_and_warm_start
from cosim.runs.provenance import copy_of_scenario, hash_inputs, versions
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import FORMAT_VERSION
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_simulator import SumoSimulator

METHODS = ("cosim", *BASELINES)
_DECIMALS = 6
_SLOW_TRIP_FACTOR = 2

SimulatorFactory = Callable[[SumoInputs, str], Simulator]
"""Gives the simulator of a fidelity, "micro" or "meso"."""


def check_method(method: str) -> None:
    if method not in METHODS:
        remedy = did_you_mean(method, METHODS) or f"Choose from: {', '.join(METHODS)}."
        raise InputError(f"There is no method '{method}'.", remedy=remedy)


class Runner:
    """A scenario that is read and checked, and ready for any number of methods."""

    def __init__(
        self, scenario: Scenario, progress: Progress, simulators: SimulatorFactory = SumoSimulator
    ) -> None:
        self.problem, self._inputs = prepare(scenario)
        self._progress, self._simulation = progress, scenario.settings.simulation
        self._simulator = functools.cache(lambda fidelity: simulators(self._inputs, fidelity))
        self._rates, self._warm_start, self._notes = rates_and_warm_start(self.problem)
        # Taken now, since the user may edit the files while the simulations run.
        self._files, self._hashes = copy_of_scenario(scenario), hash_inputs(scenario)
        self.seeds = scoring_seeds(self._simulation.seed, self._simulation.replications)

    def run(self, method: str) -> Result:
        found = self.find_plan(method)
        notes = [] if method == "cosim" else self._idle_warm_start()
        return self.result(method, found, self.score(found.plan, SCORING), notes)

    def evaluate(self, path: Path) -> Result:
        plan, notes = plan_to_score(prior_reach(self.problem), path)
        notes += self._idle_warm_start()
        return self.result("given", Search(plan), self.score(plan, SCORING), notes)

    def find_plan(self, method: str) -> Search:
        check_method(method)
        without_fleet = self._background_alone if self._needs_background(method) else None
        if method in BASELINES:
            return Search(BASELINES[method](self.problem, without_fleet))
        simulator = self._simulator(self._simulation.search)
        return search(self.problem, simulator, self._progress, self._warm_start, without_fleet)

    def score(self, plan: Plan, label: str) -> list[Outcome]:
        simulator = self._simulator(self._simulation.score)
        return simulate(self.problem, simulator, plan, self.seeds, self._progress, label)

    def score_background_alone(self, until_s: float) -> list[Observation] | None:
        if not self._inputs.has_traffic:
            return None
        return self._without_fleet("no fleet", self._simulation.score, self.seeds, until_s)

    def result(
        self, method: str, found: Search, outcomes: Sequence[Outcome], notes: Sequence[str] = ()
    ) -> Result:
        simulation, first = self._simulation, outcomes[0]
        trips, charges = trips_table(outcomes, self._rates), charges_table(outcomes)
        checks = self._as_the_search_sees_it(found)
        cautions = result_cautions(self._inputs, found, outcomes, trips)
        warnings = [*notes, *self._notes, *cautions, *self._idle_seeds(outcomes)]
        summary = {
            "format_version": FORMAT_VERSION,
            "scenario": self.problem.scenario.name,
            "method": method,
            "valid": all(outcome.valid for outcome in outcomes),
            "faults": [f"Seed {x.observation.seed}: {y}" for x in outcomes for y in x.faults],
            "warnings": list(dict.fromkeys(warnings)),
            **totals(outcomes, trips),
            "fidelity": {"search": simulation.search, "score": simulation.score},
            "search_fidelity_check": disagreement(checks, outcomes) if checks else None,
            "simulations": {
                "search": len(found.history),
                "score": len(outcomes),
                "other": len(checks) + self._needs_background(method),
            },
            "stop_reason": found.stop_reason,
            "seeds": {"search": sorted({row.seed for row in found.history}), "score": self.seeds},
            "versions": versions(),
            "input_sha256": self._hashes,
        }
        tables = {
            "trips": trips,
            "plan": plan_table(self.problem, found.plan),
            "iterations": pd.DataFrame(found.history, columns=Iteration._fields),
            "links": links_table(first),
            "traces": traces_table(first),
            "charges": charges,
            "chargers": chargers_table(outcomes, charges),
        }
        replay = self._inputs.replay_files(first.observation)
        return Result(
            summary=rounded(summary),
            **{name: table.round(_DECIMALS) for name, table in tables.items()},
            _files=self._files | {f"sumo/{name}": content for name, content in replay.items()},
        )

    def _idle_warm_start(self) -> list[str]:
        warning = "optimizer.warm_start has no effect, since there is no search."
        return [warning] if self._warm_start else []

    def _idle_seeds(self, outcomes: Sequence[Outcome]) -> list[str]:
        """With no traffic at all, the inputs' own warning says so."""
        half_width_usd = ci95_half_width([outcome.cost_usd for outcome in outcomes])
        if not (self._inputs.has_traffic and no_seed_matters(half_width_usd)):
            return []
        return [
            "Every seed gave the same cost, so its interval measures nothing. The background "
            "traffic never meets the trucks, or has nothing random in it."
        ]

    def _as_the_search_sees_it(self, found: Search) -> list[Outcome]:
        """A plan searched in meso and scored in micro is run in meso on the same seeds too."""
        simulation = self._simulation
        if not found.history or (simulation.search, simulation.score) != ("meso", "micro"):
            return []
        simulator = self._simulator("meso")
        return simulate(self.problem, simulator, found.plan, self.seeds, self._progress, "in meso")

    def _needs_background(self, method: str) -> bool:
        counts_others = self.problem.settings.costs.background_delay_usd_per_h > 0
        wanted = method in BASELINES or (method == "cosim" and counts_others)
        return wanted and self._inputs.has_traffic

    @functools.cached_property
    def _background_alone(self) -> Observation:
        """On the search's seed, for as long as a slow trip could last."""
        problem, trips_s = self.problem, [0.0]
        costs = problem.free_flow_costs()[problem.slowest]
        ends = {last for _, last in problem.pairs_between}
        for first in {first for first, _ in problem.pairs_between}:
            paths = costs.cheapest_paths(first, ends, problem.intervals.start_s).values()
            trips_s += [costs.along(path, problem.intervals.start_s)[1] for path in paths]
        until_s = problem.intervals.end_s + round(_SLOW_TRIP_FACTOR * max(trips_s))
        simulation = self._simulation
        return self._without_fleet("background", simulation.search, [simulation.seed], until_s)[0]

    def _without_fleet(
        self, label: str, fidelity: str, seeds: list[int], until_s: float
    ) -> list[Observation]:
        self._progress.begin(label, len(seeds))
        observations = self._simulator(fidelity).observe([], seeds, self._progress.tick, until_s)
        self._progress.end(None, True)
        return observations
