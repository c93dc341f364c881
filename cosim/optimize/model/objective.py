"""The link model's cost of a vector of flows, and its gradient."""

import numpy as np

from cosim.arrays import Bools, Floats
from cosim.optimize.model.link_model import LinkModel, Response
from cosim.optimize.model.loading import Journeys
from cosim.optimize.model.timing import Timing
from cosim.optimize.options import OptionSet
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach

_SETTLING_ROUNDS = 5  # A long queue can swing between two states, so the rounds must end.
_SETTLED_SHARE = 0.05  # Of a bin, for the mean truck.


class Objective:
    """Between two calls of `settle`, trucks reach each movement at fixed times."""

    def __init__(self, model: LinkModel, reach: Reach, options: OptionSet) -> None:
        self._whole, self._problem = model, options.problem
        congestion = model.congestion
        counts_others = model.background_usd_per_s.any()
        coupled = (congestion.sharing.T + congestion.same_link).tocsr() if counts_others else None
        self._journeys = Journeys(options, reach, coupled)
        self._model = model.rows(self._journeys.rows)
        self._timing = Timing(options, reach, self._journeys.first_movement)
        self._untimed_usd = reach.fixed_costs_usd(options.options)
        self._load(self._model.empty().time_s)

    def _load(self, time_s: Floats) -> None:
        self._time_s, self._loading = time_s, self._journeys.load(time_s)
        self._fixed_usd = self._untimed_usd + self._timing.costs_usd(self._loading.reached_s)

    def timely(self) -> Bools:
        return self._timing.timely(self._loading.reached_s)

    def off_road_marginals_usd(self, flows: Floats) -> Floats:
        """Each option's marginal cost, less that of its roads and of the queues for plugs."""
        self.settle(flows)
        response, at_gate = self._respond(flows), self._problem.movements.is_gate
        own_usd, load_usd = (
            x * at_gate[self._loading.rows, None] for x in (response.own_usd, response.load_usd)
        )
        return self._loading.costs_usd(own_usd, load_usd) + self._fixed_usd

    def settle(self, flows: Floats) -> None:
        """Let trucks reach each movement as late as the queues that these flows cause make them."""
        for _ in range(_SETTLING_ROUNDS):
            response = self._respond(flows)
            change_s = (
                response.trucks * np.abs(response.time_s - self._time_s)
            ).sum() / flows.sum()
            if change_s < _SETTLED_SHARE * self._problem.bins.length_s:
                return
            self._load(response.time_s)

    def cost_and_marginals_usd(self, flows: Floats) -> tuple[float, Floats]:
        response = self._respond(flows)
        marginal_usd = self._loading.costs_usd(response.own_usd, response.load_usd)
        return response.cost_usd + float(self._fixed_usd @ flows), marginal_usd + self._fixed_usd

    def settled_cost_usd(self, flows: Floats) -> float:
        self.settle(flows)
        return float(self._respond(flows).cost_usd + self._fixed_usd @ flows)

    def own_costs_usd(self) -> Floats:
        """What each option costs a truck that is alone in the background traffic."""
        own_usd = self._model.empty().own_usd
        return self._loading.costs_usd(own_usd, np.zeros_like(own_usd[0])) + self._fixed_usd

    def whole_response(self, flows: Floats) -> Response:
        """On every movement, those that no option uses too."""
        trucks = np.zeros((len(self._problem.profiles), *self._whole.offset_s.shape))
        load, rows = np.zeros_like(trucks[0]), self._loading.rows
        trucks[:, rows], load[rows] = self._loading.trucks_and_load(flows)
        return self._whole.respond(trucks, load)

    def _respond(self, flows: Floats) -> Response:
        return self._model.respond(*self._loading.trucks_and_load(flows))


def prices_of(reach: Reach, response: Response, *, marginal: bool = True) -> Prices:
    """For the route search. Unless `marginal`, a truck ignores what it costs the others."""
    problem, time_s = reach.problem, response.time_s.clip(min=0)
    load_usd = response.load_usd * marginal
    roads = [
        problem.step_costs(problem.bins.length_s, time_s + slower_s[:, None], usd + bulk * load_usd)
        for usd, bulk, slower_s in zip(
            response.own_usd, problem.bulk, problem.slower_s, strict=True
        )
    ]
    stops = problem.movements.stop_on
    return Prices(roads, {link: (time_s[row], load_usd[row]) for link, row in stops.items()})
