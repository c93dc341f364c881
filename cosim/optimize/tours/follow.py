"""Follow given tours through the day, and adjust their charges and their starts."""

from dataclasses import dataclass, replace

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.labels import Labels, ranks_within
from cosim.optimize.tours.moves import LEAST_CHARGE_KWH, drive, finish, stay
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.rules import FROM_STOP, Rules

_MOST_STARTS, _HALVINGS = 16, 7
_SHARES_OF_WAITING = (1.0, 0.75, 0.5, 0.25)


@dataclass(frozen=True, eq=False)
class Followed:
    """`end` has a label for each tour. The rest is by tour and hop."""

    tours: Tours
    end: Labels
    depart_s: Floats
    plug_s: Floats
    charge_s: Floats


def follow(prices: LegPrices, tours: Tours, *, reroute: bool = False) -> Followed:
    rules, route = prices.rules, tours.route.copy()
    labels = Labels.at_depots(rules, tours.crew, tours.start_s)
    (depart_s, plug_s, charge_s), ended = np.zeros((3, *tours.pair.shape)), []
    for hop in range(tours.pair.shape[1]):
        goes_on = tours.pair[labels.owner, hop] >= 0
        ended.append(labels[~goes_on])
        if not len(labels := labels[goes_on]):
            break
        own = labels.owner, hop
        pair, way = tours.pair[own], prices.roads.way[route[own]]
        loads = (pair < rules.containers.size) & (rules.way_part[way] != FROM_STOP)
        labels, (plug_s[own], charge_s[own]) = stay(prices, labels, loads, tours.leave_kwh[own])
        labels = drive(prices, labels, pair, way, None if reroute else route[own])
        route[own], depart_s[own] = labels.route, labels.depart_s
    end = finish(prices, Labels.joined([*ended, labels]))
    end = end[np.argsort(end.owner)]
    return Followed(replace(tours, route=route), end, depart_s, plug_s, charge_s)


def refilled(prices: LegPrices, tours: Tours) -> Tours:
    """With each charge raised to what the hops after it need."""
    needed_kwh = _needed_kwh(prices, tours) * (tours.leave_kwh > 0)
    return replace(tours, leave_kwh=np.maximum(tours.leave_kwh, needed_kwh))


def trimmed(prices: LegPrices, tours: Tours, most_charges: int | None = None) -> Tours:
    """Each charge is cut to its need up to the next, if that is cheaper. The last is first."""
    from_last = _from_last(tours)
    for turn in range(1, from_last.max(initial=0) + 1)[:most_charges]:
        least_kwh = np.minimum(_needed_kwh(prices, tours), tours.leave_kwh)
        cut = replace(tours, leave_kwh=np.where(from_last == turn, least_kwh, tours.leave_kwh))
        tours = _cheapest(prices, [tours, cut])
    if not from_last.any():
        return tours
    return replace(tours, leave_kwh=tours.leave_kwh * (follow(prices, tours).charge_s > 0))


def refined(prices: LegPrices, tours: Tours, share: float) -> Tours:
    """Move energy between each charge and the next, in halving steps of `share` of a battery."""
    from_last = _from_last(tours)
    step_kwh = share * (battery_kwh := prices.rules.crews.battery_kwh[tours.crew, None])
    for halving in range(1, _HALVINGS + 1):
        for turn in range(2, from_last.max(initial=0) + 1):
            more_kwh = step_kwh / 2**halving * (from_last == turn)
            levels = (np.clip(tours.leave_kwh + x, 0, battery_kwh) for x in (-more_kwh, more_kwh))
            moved = [refilled(prices, replace(tours, leave_kwh=x)) for x in levels]
            tours = _cheapest(prices, [tours, *moved])
    return tours


def starts_s(rules: Rules, interval_s: float) -> Floats:
    """By crew, the times at which tours are tried. A short shift repeats its last one."""
    span_s = (rules.crews.end_s - rules.crews.start_s)[:, None]
    step_s = np.maximum(interval_s, span_s // _MOST_STARTS)
    turns = np.minimum(np.arange(_MOST_STARTS), np.ceil(span_s / step_s) - 1)
    return rules.crews.start_s[:, None] + step_s * turns[:, : int(turns.max()) + 1]


def restarted(prices: LegPrices, tours: Tours, tried_s: Floats) -> Tours:
    """Each at the best of its own start and those that are tried for its crew."""
    others = [replace(tours, start_s=x) for x in tried_s[tours.crew].T]
    return without_waits(prices, _cheapest(prices, [tours, *others]))


def without_waits(prices: LegPrices, tours: Tours) -> Tours:
    """A truck that would wait for a window or a gate leaves later instead, where that pays."""
    end = follow(prices, tours).end
    later_s = np.minimum(end.waited_s, end.room_s).clip(min=0)
    later = [
        replace(tours, start_s=np.floor(end.start_s + x * later_s)) for x in _SHARES_OF_WAITING
    ]
    return _cheapest(prices, [replace(tours, start_s=end.start_s), *later])


def spaced(prices: LegPrices, tours: Tours, span_s: float) -> Tours:
    """Trucks that would leave a depot together leave in turn, as far as they have the time."""
    end, depot = follow(prices, tours).end, prices.rules.crews.depot[tours.crew]
    _, group, sizes = np.unique(
        np.column_stack([depot, end.start_s]), axis=0, return_inverse=True, return_counts=True
    )
    room_s, group = (end.room_s - end.waited_s).clip(min=0), group.ravel()
    later_s = np.minimum(ranks_within(group, room_s) * span_s / sizes[group], room_s)
    return replace(tours, start_s=end.start_s + np.floor(later_s))


def _from_last(tours: Tours) -> Ints:
    """By tour and hop: 1 for the last charge, 2 for the one before, and 0 for none."""
    charges = tours.leave_kwh > 0
    return charges[:, ::-1].cumsum(axis=1)[:, ::-1] * charges


def _cheapest(prices: LegPrices, variants: list[Tours]) -> Tours:
    """For each tour. Ties go to the first variant."""
    together, count = Tours.joined(variants), len(variants[0])
    usd = follow(prices, together).end.usd.reshape(len(variants), count)
    best: Ints = (usd <= usd.min(axis=0) + 1e-6).argmax(axis=0)
    return together[best * count + np.arange(count)]


def _needed_kwh(prices: LegPrices, tours: Tours) -> Floats:
    """Before each hop: the charge that keeps the reserve up to the next stop, or to the end."""
    rules, roads, crews = prices.rules, prices.roads, prices.rules.crews
    way, needed_kwh = roads.way[tours.route], np.zeros(tours.pair.shape)
    is_gated = rules.pairs.calls[tours.pair] & (tours.pair >= 0)
    gate_kwh = prices.gate_kwh[crews.kind[tours.crew, None], rules.way_end[way]] * is_gated
    used_kwh, after_kwh = roads.kwh[tours.route] + gate_kwh, np.zeros(len(tours))
    for hop in reversed(range(tours.pair.shape[1])):
        peak_kwh = roads.peak_kwh[tours.route[:, hop]]
        needed_kwh[:, hop] = np.maximum(peak_kwh, used_kwh[:, hop] + after_kwh)
        after_kwh = needed_kwh[:, hop] * (tours.leave_kwh[:, hop] == 0)
    needed_kwh += crews.reserve_kwh[tours.crew, None] + 2 * LEAST_CHARGE_KWH
    return np.minimum(needed_kwh, crews.battery_kwh[tours.crew, None])
