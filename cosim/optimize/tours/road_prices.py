"""What the link model says of each route, in each period."""

import math
from collections.abc import Sequence

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.model.link_model import Response
from cosim.optimize.reach import Reach
from cosim.optimize.tours.prices import RoadPrices
from cosim.optimize.tours.routes import NO_ROUTE, Route
from cosim.optimize.tours.rules import Rules
from cosim.optimize.tours.walks import Walks
from cosim.scenario.clock import Intervals

_MOST_WALKS = 60_000  # With more routes, a period is several bins.
# The standard deviation of a trip's time, as a share of its time and of its delay.
_TIME_CV, _DELAY_CV = 0.02, 0.3
_CLOSURE_SLACK = 1.2  # As for single trips. A leg may also leave a period early or late.


def road_prices(
    reach: Reach,
    rules: Rules,
    routes: Sequence[Route],
    response: Response,
    load_usd: Floats,
    only: Ints | None,
    spare_share: float,
) -> RoadPrices:
    problem, bins, count = reach.problem, reach.problem.bins, response.delay_s.shape[1]
    chosen = np.arange(1, len(routes)) if only is None else only[only != NO_ROUTE]
    stride = min(math.ceil(max(chosen.size, 1) * count / _MOST_WALKS), count // 2)
    periods = Intervals(bins.start_s, bins.end_s, stride * bins.length_s)
    middles_s = bins.start_s + periods.length_s * (np.arange(count // stride) + 0.5)
    depart_s = np.tile(middles_s, chosen.size)
    walks = Walks(problem, routes, np.repeat(chosen, middles_s.size), depart_s)
    each_usd, total_usd = response.own_usd + problem.bulk[:, None, None] * load_usd, 0 * depart_s
    for pace in walks.paces(response.time_s.clip(min=0)):
        total_usd[: pace.share.size] += pace.of(each_usd)
    shape = len(routes), middles_s.size
    usd, time_s = np.full(shape, np.inf), np.zeros(shape)
    usd[chosen] = walks.as_given(total_usd).reshape(-1, middles_s.size)
    time_s[chosen] = (walks.as_given(walks.clock_s) - depart_s).reshape(-1, middles_s.size)
    free_s, kwh, peak_kwh = np.zeros((3, len(routes)))
    for number in chosen.tolist():
        route = routes[number]
        free_s[number] = problem.own_time_s[route.loaded.row, route.movements] @ route.shares
        if route.loaded.truck.has_battery:
            drawn_kwh = np.cumsum(route.loaded.of(reach.kwh, route.movements) * route.shares)
            kwh[number] = drawn_kwh[-1] + spare_share * abs(drawn_kwh[-1])
            peak_kwh[number] = (
                drawn_kwh[route.shares > 0].max() - drawn_kwh[route.shares > 0][-1] + kwh[number]
            )
        for step in (
            problem.shut_steps.keys() & route.movements.tolist() if problem.shut_steps else ()
        ):
            passed_s = middles_s + periods.length_s + _CLOSURE_SLACK * time_s[number]
            for closure in problem.shut_steps[step]:
                is_shut = (closure.begin_s < passed_s) & (
                    middles_s - periods.length_s < closure.end_s
                )
                usd[number, is_shut] += rules.broken_usd
    mean_s = time_s.mean(axis=1)
    doubt_s = _TIME_CV * mean_s + _DELAY_CV * (mean_s - free_s).clip(min=0)
    kind, way = np.array([route[:2] for route in routes]).T
    return RoadPrices(usd, time_s, doubt_s, kwh, peak_kwh, kind, way, periods)
