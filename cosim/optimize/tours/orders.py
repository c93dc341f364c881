"""Every tour that there is, where there are few."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.charging import best_charged
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import restarted
from cosim.optimize.tours.prices import LegPrices

# Six different containers can be moved in 1,956 orders, and five in 325.
_MOST_ORDERS, _MOST_WITH_CHARGING = 4_000, 700
_MOST_CONTAINERS = 200


def every_tour(prices: LegPrices, left: Ints, trucks: Ints, tried_s: Floats) -> Tours | None:
    """Each order of containers for each crew, at its best. None if there are too many."""
    rules, crews = prices.rules, np.flatnonzero(trucks)
    if left.sum() > _MOST_CONTAINERS or not crews.size:
        return None
    orders = list(islice(_orders(left), _MOST_ORDERS // crews.size + 1))
    charging = (rules.crews.battery_kwh[crews] > 0).sum() * rules.nodes.has_plugs.any()
    if len(orders) * crews.size > _MOST_ORDERS or len(orders) * charging > _MOST_WITH_CHARGING:
        return None
    jobs = np.full((len(orders), max(map(len, orders))), -1)
    for row, order in zip(jobs, orders, strict=True):
        row[: len(order)] = order
    crew = np.repeat(crews, len(orders))
    tours, _ = best_charged(prices, crew, rules.crews.start_s[crew], np.tile(jobs, (crews.size, 1)))
    return polished(prices, tours, tried_s)[0] if len(tours) else tours


def polished(prices: LegPrices, tours: Tours, tried_s: Floats) -> tuple[Tours, Ints]:
    """Each tour at its best start, and again with its charges planned anew. Also whose each is."""
    tours = restarted(prices, tours, tried_s)
    anew, owner = best_charged(prices, tours.crew, tours.start_s, tours.jobs(prices))
    return Tours.joined([tours, anew]), np.append(np.arange(len(tours)), owner)


def _orders(left: Ints) -> Iterator[tuple[int, ...]]:
    """The shortest first."""
    counts = {pair: int(left[pair]) for pair in np.flatnonzero(left).tolist()}
    waiting: list[tuple[int, ...]] = [()]
    for order in waiting:
        for pair, count in counts.items():
            if order.count(pair) < count:
                waiting.append((*order, pair))
                yield waiting[-1]
