"""Find the tours that are cheapest at the LP's prices, by a beam search over time and charge."""

import functools
from dataclasses import replace

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.extension import AnyJob, Extension
from cosim.optimize.tours.labels import Labels, cells_of, ranks_within
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.rules import TO_STOP

# These bound the time of one search.
_BEAM, _TIME_CELLS, _CHARGE_CELLS, _MOST_FOUND = 600, 12, 4, 200
_SOCS = np.array([0.35, 0.55, 0.8, 1.0])
_USD_PER_KWH = 0.02  # Only to favour the fuller of two batteries.
_OVERTIME_SHARE = 0.5  # Of a shift, when nothing else will move the containers.
_WORTH_USD = 1e-3


def cheapest_columns(
    prices: LegPrices,
    left: Ints,
    prize_usd: Floats,
    truck_usd: Floats,
    tried_s: Floats,
    *,
    desperate: bool,
) -> Tours:
    """Tours that cost less than their containers' prizes, less the worth of their truck.

    `truck_usd` is infinite for a crew that has none left.
    """
    rules, jobs = prices.rules, AnyJob(prices.rules, left)
    crew, turn = np.nonzero((truck_usd < np.inf)[:, None] & (np.diff(tried_s, prepend=-1) > 0))
    labels = Labels.at_depots(rules, crew, tried_s[crew, turn])
    labels = replace(labels, usd=labels.usd + truck_usd[crew])
    thin = functools.partial(_thinned, prices, 1 + _OVERTIME_SHARE * desperate)
    extension, found = Extension(prices, _SOCS, 1 + desperate, thin), [labels[:0]]
    while len(labels):
        emptied = extension.emptied(labels)
        if labels.jobs.shape[1]:
            home = extension.home(labels, emptied)
            found.append(_varied(home[home.usd < -_WORTH_USD]))
        moved = extension.with_job(labels, emptied, jobs)
        labels = thin(replace(moved, usd=moved.usd - prize_usd[moved.pair]))
    best = Labels.joined(found)
    return extension.trail.tours(best[np.lexsort((best.usd, best.owner))[:_MOST_FOUND]])


def _varied(home: Labels) -> Labels:
    """The best for each first and last container. `owner` becomes its rank among its like."""
    first, last = home.jobs[:, 0], home.jobs[:, -1]
    home = home[ranks_within(cells_of(home.crew, first, last), home.usd) == 0]
    ranks = ranks_within(cells_of(home.jobs[:, -1]), home.usd)
    return replace(home, owner=ranks).forgetting_jobs()


def _thinned(prices: LegPrices, shifts: float, labels: Labels) -> Labels:
    rules, crews = prices.rules, prices.rules.crews
    worked = (labels.clock_s + labels.work_s - crews.start_s[labels.crew]) / (
        crews.end_s - crews.start_s
    )[labels.crew]
    soc = labels.kwh / np.maximum(crews.battery_kwh[labels.crew], 1e-9)
    on_the_way = rules.way_part[prices.roads.way[labels.route]] == TO_STOP
    cell = cells_of(
        labels.crew,
        labels.node,
        np.where(on_the_way & labels.has_left, labels.pair, -1),
        (_TIME_CELLS * worked.clip(max=shifts)).astype(int),
        (_CHARGE_CELLS * soc).astype(int),
    )
    ranks = ranks_within(cell, labels.usd - _USD_PER_KWH * labels.kwh)
    depth = max(int(np.searchsorted(np.bincount(ranks[worked <= shifts]).cumsum(), _BEAM)), 1)
    return labels[(ranks < depth) & (worked <= shifts)]
