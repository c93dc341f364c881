"""Where, when and how much to charge, for tours whose containers and their order are given."""

import functools

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.extension import Extension, OneJob
from cosim.optimize.tours.follow import follow, refined, trimmed
from cosim.optimize.tours.labels import Labels, cells_of, ranks_within, undominated
from cosim.optimize.tours.prices import LegPrices

# Charges are tried on a grid, and then cut to what is needed. Few tours can afford a finer one.
# It is even in time, since the last few kWh of a tapered charge cost the most.
_FEWEST_LEVELS, _MOST_LEVELS, _LEVELS_IN_ALL = 10, 40, 1_000
_TIME_CELLS, _MOST_VISITS = 8, 2
_RIVALS = 8  # The grid can hide which is best, until each has been cut.
_FULL_CHARGE_S = 7200  # About. Labels that differ by less than a level's share of it are alike.
_TOURS_AT_ONCE = 500


def best_charged(prices: LegPrices, crew: Ints, start_s: Floats, jobs: Ints) -> tuple[Tours, Ints]:
    """`jobs` holds each tour's pairs, and then -1. Returns those that can be driven, and which."""
    with_battery = int((prices.rules.crews.battery_kwh[crew] > 0).sum())
    levels = int(np.clip(_LEVELS_IN_ALL // max(with_battery, 1), _FEWEST_LEVELS, _MOST_LEVELS))
    step = _TOURS_AT_ONCE if with_battery else max(crew.size, 1)
    tours, owners = [Tours.none()], [np.zeros(0, dtype=int)]
    for first in range(0, crew.size, step):
        own = slice(first, first + step)
        found, owner = _search(prices, crew[own], start_s[own], jobs[own], levels)
        found = trimmed(prices, found)
        is_best = ranks_within(owner, follow(prices, found).end.usd) == 0
        tours.append(refined(prices, found[is_best], 1 / levels))
        owners.append(first + owner[is_best])
    return Tours.joined(tours), np.concatenate(owners)


def _search(
    prices: LegPrices, crew: Ints, start_s: Floats, jobs: Ints, levels: int
) -> tuple[Tours, Ints]:
    thin = functools.partial(_thinned, prices, levels)
    extension = Extension(prices, prices.rules.curves.even_socs(levels), _MOST_VISITS, thin)
    labels = Labels.at_depots(prices.rules, crew, start_s)
    ended = [labels[:0]]
    for pair in np.pad(jobs, ((0, 0), (0, 1)), constant_values=-1).T:
        emptied = extension.emptied(labels)
        home = extension.home(labels[pair[labels.owner] < 0], emptied[pair[emptied.owner] < 0])
        ended.append(home.forgetting_jobs())
        labels = thin(extension.with_job(labels, emptied, OneJob(prices.rules, pair)))
    home = Labels.joined(ended)
    home = home[ranks_within(home.owner, home.usd) < _RIVALS]
    return extension.trail.tours(home), home.owner


def _thinned(prices: LegPrices, levels: int, labels: Labels) -> Labels:
    crews, crew = prices.rules.crews, labels.crew
    worked = (labels.clock_s - crews.start_s[crew]) / (crews.end_s - crews.start_s)[crew]
    hour = (_TIME_CELLS * worked.clip(max=2)).astype(int)
    cell = cells_of(labels.owner, labels.node, labels.work_s.astype(int), hour)
    kept = undominated(cell, labels.kwh, labels.usd)
    level = (2 * levels * labels.kwh / np.maximum(crews.battery_kwh[crew], 1e-9)).astype(int)
    paid = (levels * labels.usd / (_FULL_CHARGE_S * prices.rules.limit_usd_per_s)).astype(int)
    fine = cells_of(cell[kept], level[kept], paid[kept])
    is_end = [ranks_within(fine, x[kept]) == 0 for x in (labels.usd, -labels.kwh)]
    return labels[kept[is_end[0] | is_end[1]]]
