"""A scenario with its simulators, and the results that are made of its outcomes."""

import functools
from collections.abc import Sequence
from typing import Any

import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.progress import Progress
from cosim.optimize.reach import Reach
from cosim.optimize.trials import Iteration, Search, simulate
from cosim.plan_files.table_file import plan_table
from cosim.plugins.user_function import UserFunction
from cosim.results.charger_tables import chargers_table, charges_table, site_load_table
from cosim.results.gate_table import gates_table
from cosim.results.glossary import RUN_TABLES
from cosim.results.path_table import paths_table
from cosim.results.result import Result
from cosim.results.statistics import ci95_half_width, no_seed_matters
from cosim.results.summary import disagreement, hybrid_part, rounded, totals
from cosim.results.tables import links_table, traces_table, trips_table
from cosim.results.tour_table import tour_totals, tours_table
from cosim.runs.cautions import result_cautions
from cosim.runs.prepare import prepare, rates_and_warm_start
from cosim.runs.provenance import copy_of_code, copy_of_scenario, hash_code, hash_inputs, versions
from cosim.runs.simulators import Simulators
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import FORMAT_VERSION
from cosim.simulation.hybrid.simulator import SimulatorFactory, replay_files
from cosim.simulation.observation import Observation, Simulator
from cosim.simulation.plan import Plan
from cosim.simulation.sumo_simulator import SumoSimulator

_DECIMALS = 6
_SLOW_TRIP_FACTOR = 2


class Runner:
    """A scenario that is read and checked, and ready for any number of methods."""

    def __init__(
        self, scenario: Scenario, progress: Progress, simulators: SimulatorFactory = SumoSimulator
    ) -> None:
        self.problem, self._inputs = prepare(scenario)
        self.progress, self._simulation = progress, scenario.settings.simulation
        self.simulators = Simulators(self._inputs, simulators)
        self._rates, self.warm_start, self._notes = rates_and_warm_start(self.problem)
        # Taken now, since the user may edit the files while the simulations run.
        self._files, self._hashes = copy_of_scenario(scenario), hash_inputs(scenario)

    @functools.cached_property
    def reach(self) -> Reach:
        return prior_reach(self.problem)

    def plan_table(self, plan: Plan) -> pd.DataFrame:
        return plan_table(self.problem, plan, self._inputs.traffic.id_prefix)

    def result(
        self,
        method: str,
        found: Search,
        outcomes: Sequence[Outcome],
        notes: Sequence[str] = (),
        code: UserFunction | None = None,
        precision: dict[str, Any] | None = None,
    ) -> Result:
        """`code` is the method's own. Outcomes on a search seed give away no scoring seed."""
        simulation, first, scenario = self._simulation, outcomes[0], self.problem.scenario
        all_code = [*scenario.code.values(), *filter(None, [code])]
        seeds = [outcome.observation.seed for outcome in outcomes]
        trips, charges = trips_table(outcomes, self._rates), charges_table(outcomes)
        chargers, tours = chargers_table(outcomes, charges), tours_table(outcomes)
        checks = self._as_the_search_sees_it(found, first.observation.fidelity, seeds)
        cautions = result_cautions(self._inputs, found, outcomes, trips)
        warnings = [*notes, *self._notes, *cautions, *self._idle_seeds(outcomes)]
        summary = {
            "format_version": FORMAT_VERSION,
            "scenario": self.problem.scenario.name,
            "method": method,
            "valid": all(outcome.valid for outcome in outcomes),
            "faults": [f"Seed {x.observation.seed}: {y}" for x in outcomes for y in x.faults],
            "warnings": list(dict.fromkeys(warnings)),
            **totals(outcomes, trips, chargers),
            "background_assumed": self._inputs.has_assumed_traffic,
            "tours": tour_totals(tours, found.lp_gap),
            "fidelity": {"search": simulation.search, "score": first.observation.simulator},
            "hybrid": hybrid_part(outcomes),
            "precision": precision,
            "search_fidelity_check": disagreement(checks, outcomes) if checks else None,
            "simulations": {
                "search": len(found.history),
                "score": len(outcomes),
                "other": len(checks) + self._count_without_fleet(found, [*outcomes, *checks]),
            },
            "stop_reason": found.stop_reason,
            "seeds": {"search": sorted({row.seed for row in found.history}), "score": seeds},
            "versions": versions(),
            "input_sha256": self._hashes | hash_code(all_code),
            "replayable": not simulation.controller,
            "tables": list(RUN_TABLES),
        }
        tables = {
            "trips": trips,
            "plan": self.plan_table(found.plan),
            "iterations": pd.DataFrame(found.history, columns=Iteration._fields),
            "links": links_table(first),
            "traces": traces_table(outcomes, every_truck=simulation.traces == "all"),
            "paths": paths_table(first),
            "charges": charges,
            "chargers": chargers,
            "gates": gates_table(outcomes),
            "site_load": site_load_table(outcomes),
            "tours": tours,
        }
        replay = replay_files(self._inputs, first.observation)
        return Result(
            summary=rounded(summary),
            **{name: table.round(_DECIMALS) for name, table in tables.items()},
            _files=self._files
            | copy_of_code(all_code)
            | {f"sumo/{name}": content for name, content in replay.items()},
        )

    def _idle_seeds(self, outcomes: Sequence[Outcome]) -> list[str]:
        """With no traffic at all, the inputs' own warning says so."""
        half_width_usd = ci95_half_width([outcome.cost_usd for outcome in outcomes])
        if not (self._inputs.has_traffic and no_seed_matters(half_width_usd)):
            return []
        return [
            "Every seed gave the same cost, so its interval measures nothing. The background "
            "traffic never meets the trucks, or has nothing random in it."
        ]

    def _as_the_search_sees_it(
        self, found: Search, scored_in: str, seeds: list[int]
    ) -> list[Outcome]:
        """A plan searched in meso and scored in micro is run in meso on the same seeds too."""
        if not found.history or (self._simulation.search, scored_in) != ("meso", "micro"):
            return []
        simulator = self.simulators.whole("meso")
        return simulate(self.problem, simulator, found.plan, seeds, self.progress, "in meso")

    def _count_without_fleet(self, found: Search, outcomes: Sequence[Outcome]) -> int:
        search = self._simulation.search
        used = {(x.observation.simulator, x.observation.seed) for x in outcomes}
        used |= {(search, row.seed) for row in found.history}
        used |= {("meso", seed) for seed in found.preliminary}
        alone = {
            (fidelity, seed)
            for fidelity, seed in used
            if fidelity == "hybrid" or self._inputs.lists_traffic(fidelity)
        }
        if found.saw_background:
            alone.add((search, self._simulation.seed))
            alone |= {("meso", seed) for seed in found.preliminary[:1]}
        return len(alone) + len(found.preliminary)

    @functools.cached_property
    def background_alone(self) -> Observation | None:
        """On the search's seed, for as long as a slow trip could last."""
        if not self._inputs.has_traffic:
            return None
        problem, trips_s = self.problem, [0.0]
        costs = problem.free_flow_costs()[problem.slowest]
        ends = {last for _, last in problem.pairs_between}
        for first in {first for first, _ in problem.pairs_between}:
            paths = costs.cheapest_paths(first, ends, problem.intervals.start_s).values()
            trips_s += [costs.along(path, problem.intervals.start_s)[1] for path in paths]
        until_s = problem.intervals.end_s + round(_SLOW_TRIP_FACTOR * max(trips_s))
        simulation = self._simulation
        # A hybrid's region depends on the plan, so before there is one it can only offer its meso.
        simulator = self.simulators.whole(
            "meso" if simulation.search == "hybrid" else simulation.search
        )
        seen = self.without_fleet("background", simulator, [simulation.seed], until_s)
        return seen[0] if seen else None

    def without_fleet(
        self, label: str, simulator: Simulator, seeds: list[int], until_s: float
    ) -> list[Observation] | None:
        if not self._inputs.has_traffic:
            return None
        self.progress.begin(label, len(seeds))
        observations = simulator.observe([], seeds, self.progress.tick, until_s)
        self.progress.end(None, True)
        return observations
