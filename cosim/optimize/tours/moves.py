"""The three things that a truck does: stay at a node, drive to the next, and end its day."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.model.bins import look_up
from cosim.optimize.tours.labels import Broken, Labels
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.rules import FROM_STOP, TO_STOP

LEAST_CHARGE_KWH = 0.005
_WAIT_CV = 0.5  # A queue on one day differs from its mean by about half.
# For each limit: the slack that a plan should keep, in standard deviations, and the price of using
# it, in drivers' wages. A shut gate spoils the whole result, and the others cost only money.
_SLACK = {Broken.GATE: (3.0, 20.0)} | dict.fromkeys(
    (Broken.SHIFT, Broken.WINDOW, Broken.DEADLINE), (1.0, 2.0)
)
_WAGES_PAST_A_LIMIT = 5.0
_RESERVE_S_PER_KWH = 300.0  # Of wages: far more than any plug takes to put it back.


class Plugged(NamedTuple):
    """From when a truck waits for a plug, and for how long it then charges."""

    from_s: Floats
    charge_s: Floats


def free_kwh(prices: LegPrices, labels: Labels, loads: bool) -> Floats:
    """The charge that a truck can reach while it is worked on."""
    rules, battery_kwh = prices.rules, _battery_kwh(prices, labels)
    wait_s = look_up(prices.plugs.wait_s, labels.node, labels.clock_s, prices.plugs.bins)
    time_s = (_work_s(prices, labels, loads) - wait_s).clip(min=0) * rules.while_loading
    kind, soc = rules.crews.kind[labels.crew], labels.kwh / battery_kwh
    return battery_kwh * rules.curves.soc_after(kind, labels.node, soc, time_s)


def stay(
    prices: LegPrices, labels: Labels, loads: Bools | bool, leave_kwh: Floats
) -> tuple[Labels, Plugged]:
    """Unload, load and charge."""
    rules, work_s = prices.rules, _work_s(prices, labels, loads)
    ready_s, from_s = labels.clock_s + work_s, labels.clock_s + work_s * (not rules.while_loading)
    charges = leave_kwh > labels.kwh + LEAST_CHARGE_KWH
    usd, variance, charge_s = labels.usd.copy(), labels.variance.copy(), np.zeros(len(labels))
    if (own := np.flatnonzero(charges)).size:
        crew, node, kwh = labels.crew[own], labels.node[own], labels.kwh[own]
        where, battery_kwh = (rules.crews.kind[crew], node), rules.crews.battery_kwh[crew]
        begin_s, end_s = (
            rules.curves.time_to_s(*where, x / battery_kwh) for x in (kwh, leave_kwh[own])
        )
        charge_s[own] = time_s = end_s - begin_s
        # Trucks share the plugs of a fluid queue, so a wait shows halfway through the charge.
        wait_s, others_usd = (
            look_up(x, node, from_s[own] + time_s / 2, prices.plugs.bins) for x in prices.plugs[:2]
        )
        ready_s[own] = np.maximum(ready_s[own], from_s[own] + wait_s + time_s)
        variance[own] += (_WAIT_CV * wait_s) ** 2
        usd[own] += others_usd * time_s
        if rules.tariff:
            dearer_usd = rules.tariff.surcharge_usd_per_kwh(from_s[own] + wait_s, time_s)
            usd[own] += dearer_usd * (leave_kwh[own] - kwh) * rules.crews.bought[crew]
    stayed = replace(
        labels,
        clock_s=ready_s,
        work_s=np.zeros(len(labels)),
        usd=usd + rules.time_usd_per_s * (ready_s - labels.clock_s),
        kwh=np.where(charges, leave_kwh, labels.kwh),
        variance=variance,
        leave_kwh=leave_kwh * charges,
    )
    return stayed, Plugged(from_s, charge_s)


def drive(
    prices: LegPrices, labels: Labels, pair: Ints, way: Ints, route: Ints | None = None
) -> Labels:
    """Wait for the window, drive, and pass any gate. By default it takes the cheapest route."""
    rules, roads, pairs = prices.rules, prices.roads, prices.rules.pairs
    part, is_loaded = rules.way_part[way], pair < rules.containers.size
    sets_out, arrives, node = part != FROM_STOP, part != TO_STOP, rules.way_end[way]
    if (latest_s := np.where(sets_out, pairs.latest_s[pair], np.inf)).min(initial=np.inf) < np.inf:
        labels = _held_to(prices, labels, Broken.WINDOW, latest_s, rules.overdue_usd_per_s)
    depart_s = np.maximum(labels.clock_s, pairs.earliest_s[pair])
    waited_s = (depart_s - labels.clock_s) * labels.has_left  # At the depot, nobody is paid yet.
    kind = rules.crews.kind[labels.crew]
    route = prices.cheapest_route(kind, way, depart_s) if route is None else route
    time_s = look_up(roads.time_s, route, depart_s, roads.periods)
    period = roads.periods.index(depart_s).clip(0, roads.usd.shape[1] - 1)
    late_usd = rules.late_usd_per_s * (depart_s - pairs.earliest_s[pair]) * (is_loaded & sets_out)
    is_gated = pairs.calls[pair] & arrives & (rules.nodes.service_s[node] > 0)
    kwh = labels.kwh - roads.kwh[route] - prices.gate_kwh[kind, node] * is_gated
    labels = _above_reserve(prices, labels, np.minimum(kwh, labels.kwh - roads.peak_kwh[route]))
    labels = replace(
        labels,
        node=node,
        start_s=np.where(labels.has_left, labels.start_s, depart_s),
        clock_s=depart_s + time_s,
        work_s=rules.nodes.dwell_s[node] * (is_loaded & arrives),
        usd=labels.usd + roads.usd[route, period] + rules.time_usd_per_s * waited_s + late_usd,
        kwh=np.minimum(kwh, rules.crews.battery_kwh[labels.crew]),
        variance=(np.sqrt(labels.variance) - waited_s).clip(min=0) ** 2 + roads.doubt_s[route] ** 2,
        waited_s=labels.waited_s + waited_s,
        pair=pair,
        route=route,
        depart_s=depart_s,
    )
    if (due_s := np.where(arrives, pairs.due_s[pair], np.inf)).min(initial=np.inf) < np.inf:
        labels = _held_to(prices, labels, Broken.DEADLINE, due_s, rules.overdue_usd_per_s)
    return _through_gate(prices, labels, is_gated) if is_gated.any() else labels


def finish(prices: LegPrices, labels: Labels) -> Labels:
    """For trucks that have reached their depots."""
    rules = prices.rules
    usd = labels.usd + rules.time_usd_per_s * labels.work_s
    labels = replace(labels, clock_s=labels.clock_s + labels.work_s, usd=usd)
    end_s = rules.crews.end_s[labels.crew]
    return _held_to(prices, labels, Broken.SHIFT, end_s, rules.overtime_usd_per_s)


def _through_gate(prices: LegPrices, labels: Labels, is_gated: Bools) -> Labels:
    rules, gates, node = prices.rules, prices.gates, labels.node
    wait_s, others_usd = (
        look_up(x, node, labels.clock_s, gates.bins) * is_gated for x in gates[:2]
    )
    service_s = rules.nodes.service_s[node] * is_gated
    idle_usd_per_s = rules.time_usd_per_s + rules.crews.idle_usd_per_s[labels.crew]
    # A wait for the gate to open is no matter of chance, so only so much of one counts.
    by_chance_s = _WAIT_CV * np.minimum(wait_s, 20 * service_s)
    labels = replace(
        labels,
        clock_s=labels.clock_s + wait_s,
        usd=labels.usd + idle_usd_per_s * (wait_s + service_s) + others_usd * service_s,
        variance=labels.variance + by_chance_s**2 + (rules.nodes.service_cv[node] * service_s) ** 2,
    )
    closes_s = np.where(is_gated, rules.nodes.closes_s[node], np.inf)
    drift_s = prices.drift * (labels.clock_s - labels.start_s)
    labels = _held_to(prices, labels, Broken.GATE, closes_s, 0.0, drift_s)
    return replace(labels, clock_s=labels.clock_s + service_s, waited_s=labels.waited_s + wait_s)


def _held_to(
    prices: LegPrices,
    labels: Labels,
    limit: Broken,
    limit_s: Floats,
    usd_per_s: float,
    drift_s: Floats | float = 0.0,
) -> Labels:
    rules, (deviations, wages) = prices.rules, _SLACK[limit]
    over_s = (labels.clock_s - limit_s).clip(min=0)
    spare_s = limit_s - labels.clock_s - drift_s - deviations * np.sqrt(labels.variance)
    slack_usd = wages * rules.limit_usd_per_s * (-spare_s).clip(min=0)
    over_usd = (usd_per_s + _WAGES_PAST_A_LIMIT * rules.limit_usd_per_s) * over_s
    return replace(
        labels,
        usd=labels.usd + slack_usd + over_usd + prices.is_strict * rules.broken_usd * (over_s > 0),
        broken=labels.broken | int(limit) * (over_s > 0),
        room_s=np.minimum(labels.room_s, spare_s + labels.waited_s),
    )


def _above_reserve(prices: LegPrices, labels: Labels, least_kwh: Floats) -> Labels:
    rules = prices.rules
    short_kwh = (rules.crews.reserve_kwh[labels.crew] - least_kwh - 1e-9).clip(min=0)
    is_flat = least_kwh < -1e-9
    usd = _RESERVE_S_PER_KWH * rules.limit_usd_per_s * short_kwh + rules.broken_usd * is_flat
    broken = labels.broken | int(Broken.RANGE) * (short_kwh > 0)
    return replace(labels, usd=labels.usd + usd, broken=broken)


def _work_s(prices: LegPrices, labels: Labels, loads: Bools | bool) -> Floats:
    """A container that is picked up at the depot is on the truck before the day begins."""
    return labels.work_s + prices.rules.nodes.dwell_s[labels.node] * (labels.has_left & loads)


def _battery_kwh(prices: LegPrices, labels: Labels) -> Floats:
    return np.maximum(prices.rules.crews.battery_kwh[labels.crew], 1e-9)
