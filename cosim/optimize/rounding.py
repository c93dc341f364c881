"""Round flows to whole trucks, keeping every demand and fleet limit."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from cosim.arrays import Floats, Ints
from cosim.errors import solving
from cosim.optimize.lp import membership
from cosim.optimize.options import OptionSet
from cosim.simulation.plan import Option, Plan

_NOISE_TRUCKS = 1e-7
_TOTAL_NOISE_TRUCKS = 1e-4  # Above what the LP may miss a fleet limit by.


def whole_trucks(options: OptionSet, flows: Floats) -> Plan:
    """Round by truck type, then route, then slot. Each total moves by less than one truck."""
    plan: Plan = {}

    def split(members: Iterable[int], key: Callable[[Option], Hashable]) -> list[list[int]]:
        groups = defaultdict(list)
        for member in members:
            groups[key(options.options[member])].append(member)
        return list(groups.values())

    pairs, in_use = options.problem.scenario.pairs, np.flatnonzero(flows > _NOISE_TRUCKS)
    begins_s, slot = np.unique([option.begin_s for option in options.options], return_inverse=True)
    for at_origin in split(in_use, lambda option: pairs[option.pair].origin):
        # What rounding owes each slot so far; else ties would all go to the first one.
        owed = np.zeros(begins_s.size)
        by_type = split(at_origin, lambda option: (option.pair, option.truck_type))
        for members, trucks in zip(by_type, _round_types(options, flows, by_type), strict=True):
            routes = split(members, lambda option: (option.path, option.stops))
            route_trucks = _apportion(np.array([flows[route].sum() for route in routes]), trucks)
            for route, total in zip(routes, route_trucks, strict=True):
                counts = _apportion(flows[route], total, owed[slot[route]])
                owed[slot[route]] += flows[route] - counts
                plan |= {
                    options.options[x]: int(n) for x, n in zip(route, counts, strict=True) if n
                }
    return dict(sorted(plan.items()))


def _round_types(options: OptionSet, flows: Floats, groups: list[list[int]]) -> Ints:
    """Whole trucks for each pair and type at one origin.

    With two types, one type's counts settle the other's. Its total is rounded to the nearest
    whole number, which stays within both pools because their sizes are whole numbers too.
    """
    shares = np.array([flows[group].sum() for group in groups])
    firsts = [group[0] for group in groups]
    pair, pool = options.pair[firsts], options.pool[firsts]
    if np.unique(pool).size > 2:
        return round_table(shares, pair, pool)
    leads = pool == pool[0]
    trucks = np.zeros(len(groups), dtype=np.int64)
    trucks[leads] = _apportion(shares[leads], round(shares[leads].sum()))
    taken = np.bincount(pair, trucks, minlength=options.containers.size)
    trucks[~leads] = (options.containers - taken)[pair[~leads]]
    return trucks


def round_table(shares: Floats, row: Ints, column: Ints) -> Ints:
    """The nearest whole numbers in which each row keeps its total, which is whole already.

    Each cell, and each column's total, goes up or down to a neighbouring whole number. That is a
    flow in a network, so it always exists, but rounding one column after another can miss it.
    """
    counts = np.floor(shares + _NOISE_TRUCKS)
    remainders = shares - counts
    by_row, by_column = (membership(x, x.max() + 1) for x in (row, column))
    owed, totals = np.round(by_row @ remainders), by_column @ remainders
    least, most = np.floor(totals + _TOTAL_NOISE_TRUCKS), np.ceil(totals - _TOTAL_NOISE_TRUCKS)
    with solving("the rounding to whole trucks"):
        raised = milp(
            -remainders,
            integrality=np.ones(shares.size),
            bounds=Bounds(0, 1.0 * (remainders > _NOISE_TRUCKS)),
            constraints=[
                LinearConstraint(by_row, owed, owed),
                LinearConstraint(by_column, least, most),
            ],
        ).x
        return np.round(counts + raised).astype(np.int64)


def _apportion(shares: Floats, total: int, priority: Floats | float = 0.0) -> Ints:
    """Round each share up or down so that they add up to the total: largest remainders go up."""
    counts = np.floor(shares + _NOISE_TRUCKS).astype(np.int64)
    remainders = shares - counts
    claims = np.where(remainders > _NOISE_TRUCKS, remainders + priority, -np.inf)
    counts[np.argsort(-claims.round(9), kind="stable")[: total - counts.sum()]] += 1
    return counts
