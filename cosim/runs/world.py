"""What a user's method is given."""

import functools

import pandas as pd

from cosim.arguments import require
from cosim.errors import InputError, did_you_mean
from cosim.optimize.model.link_costs import response_to
from cosim.optimize.model.link_model import Response
from cosim.optimize.trials import Search
from cosim.plan_files.given import GivenPlan, plan_to_score
from cosim.results.result import Result
from cosim.runs import world_tables
from cosim.runs.workbench import BUILT_IN, Workbench
from cosim.scenario.settings import Settings
from cosim.simulation.plan import Plan


class World:
    """A scenario as a method sees it. `solve`, `compare` and `study` hand one to your function.

    Times are seconds on the simulation's clock. A plan is a DataFrame with the columns of plan.csv.
    """

    def __init__(self, bench: Workbench) -> None:
        require("The argument", bench, Workbench, "Give solve a method, and it gets a World.")
        self._bench, self._problem = bench, bench.problem

    @property
    def settings(self) -> Settings:
        """The scenario's settings, such as `settings.costs.value_of_time_usd_per_h`."""
        return self._problem.settings

    @property
    def seeds(self) -> list[int]:
        """The seeds that `simulate` takes. None of them scores a plan."""
        return self._bench.trials.seeds

    @functools.cached_property
    def links(self) -> pd.DataFrame:
        """A row for each `edge` that is open to trucks.

        It has `length_m`, `lanes`, `speed_limit_mps`, `grade` and `free_flow_time_s`.
        """
        return world_tables.links(self._problem)

    @functools.cached_property
    def turns(self) -> pd.DataFrame:
        """A row for each way from one edge to the next: `from_edge` and `to_edge`.

        It has the `length_m` across the junction, `green_share`, `cycle_s` (0 with no signal), and
        the `free_flow_time_s` from the start of the one edge to the start of the other.
        """
        return world_tables.turns(self._problem)

    @functools.cached_property
    def pairs(self) -> pd.DataFrame:
        """A row for each row of the demand: `origin`, `destination`, `containers` and `payload_kg`.

        Trucks leave from `earliest_s` to `latest_s`, and may be due at `arrive_by_s`. A route may
        run from `origin_edge` to `destination_edge`, or between any of `origin_edges` and
        `destination_edges`.
        """
        return world_tables.pairs(self._problem)

    @functools.cached_property
    def nodes(self) -> pd.DataFrame:
        """Each `node`, with its `edges_in`, its `edges_out`, and its time inside, `dwell_s`."""
        return world_tables.nodes(self._problem)

    @functools.cached_property
    def fleet(self) -> pd.DataFrame:
        """The `trucks` that each `origin` has of each `type`.

        With tours, the origin is a depot, and a row has a `shift_start_s` and a `shift_end_s`.
        """
        return world_tables.fleet(self._problem)

    @functools.cached_property
    def intervals(self) -> pd.DataFrame:
        """Each departure `interval`, counted from 0, with its `begin_s` and `end_s`."""
        return world_tables.intervals(self._problem)

    @functools.cached_property
    def chargers(self) -> pd.DataFrame:
        """Each `edge` with a charger, and its `node`, `power_kw`, `plugs` and `site_kw`."""
        return world_tables.chargers(self._problem)

    @functools.cached_property
    def gates(self) -> pd.DataFrame:
        """Each shift of a gate: `node`, `begin_s`, `end_s`, `lanes` and `others_per_h`.

        It has the gate's mean `service_s`, their spread `cv`, and its `room`.
        """
        return world_tables.gates(self._problem)

    @functools.cached_property
    def tariff(self) -> pd.DataFrame:
        """The `usd_per_kwh` of electricity from `begin_s` to `end_s`, on any day."""
        return world_tables.tariff(self._problem)

    @functools.cached_property
    def closures(self) -> pd.DataFrame:
        """Each `edge`, or one `lane` of it, that is closed to trucks from `begin_s` to `end_s`."""
        return world_tables.closures(self._problem)

    def turn_costs(self, plan: GivenPlan | None = None) -> pd.DataFrame:
        """What it takes to drive `from_edge` and turn into `to_edge`, in each interval.

        The figures are the link model's, which has learned from the background traffic and from
        each call of `simulate`. Intervals go on past the last departure.

        Args:
            plan: The trucks that are on the roads already. By default there are none.

        Returns:
            A row for each turn and `interval`, with `begin_s` and `time_s`. For each truck type,
            `cost_TYPE_usd` is what one truck with the mean payload pays, and
            `marginal_cost_TYPE_usd` adds what it costs the others. All are infinite where the turn
            is closed at any time in the interval.
        """
        return world_tables.turn_costs(self._problem, self._response(plan))

    def link_costs(self, plan: GivenPlan | None = None) -> pd.DataFrame:
        """Like `turn_costs`, with a row for each `edge` and interval: the mean over its turns.

        Args:
            plan: The trucks that are on the roads already. By default there are none.
        """
        return world_tables.link_costs(self._problem, self._response(plan))

    def baseline(self, name: str) -> pd.DataFrame:
        """A built-in method's plan.

        Args:
            name: "even", "unbalanced", "historical", "navigation", or "cosim", whose simulations
                then count as yours. Tours also have "dispatcher" and "free-flow".
        """
        require("name", name, str, 'Name a built-in method, such as "even".')
        if name not in BUILT_IN:
            remedy = did_you_mean(name, BUILT_IN) or f"Choose from: {', '.join(BUILT_IN)}."
            raise InputError(f"There is no built-in method '{name}'.", remedy=remedy)
        return self._bench.runner.plan_table(self._bench.built_in(name))

    def simulate(self, plan: GivenPlan, seed: int | None = None) -> Result:
        """Simulate a plan once, in `simulation.search`. It is counted in `simulations.search`.

        Args:
            plan: A DataFrame, or a file that `evaluate` takes.
            seed: One of `seeds`; by default the first.
        """
        seed = self.seeds[0] if seed is None else seed
        require("seed", seed, int, "Give one of world.seeds.")
        if seed not in self.seeds:
            problem = f"{seed} is no search seed, and a method may simulate on no other."
            raise InputError(problem, remedy=f"Give one of world.seeds: {self.seeds}.")
        checked, notes = self._read(plan)
        outcome = self._bench.try_plan(checked, int(seed))
        return self._bench.runner.result(self._bench.method, Search(checked), [outcome], notes)

    def _read(self, plan: GivenPlan) -> tuple[Plan, list[str]]:
        return plan_to_score(self._bench.runner.reach, plan, f"The plan of {self._bench.method}")

    def _response(self, plan: GivenPlan | None) -> Response:
        checked = None if plan is None else self._read(plan)[0]
        model, reach = self._bench.link_model()
        return response_to(model, reach, checked) if checked else model.empty()
