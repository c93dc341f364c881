"""The optimiser's tables for tours, from matrices of constant times and energies."""

import itertools

import numpy as np

from cosim.optimize.tours.curves import SOCS, ChargeCurves
from cosim.optimize.tours.prices import LegPrices, RoadPrices, ServerPrices
from cosim.optimize.tours.rules import Crews, Nodes, Pairs, Rules, Way
from cosim.scenario.clock import Intervals


def tables(time_s, kwh, demand, dwell_s, curves, battery_kwh, shift_s, fixed_usd=0, trucks=1):
    """The depot is node 0, and a minute costs a dollar. Curves are (charges, seconds) by node."""
    size, loaded = len(time_s), len(demand)
    ends = list(itertools.product(range(size), repeat=2))  # The ways, each with one route.
    origin, destination = np.array([*demand, *ends, *ends]).T
    pickup = np.where(np.eye(size), -1, loaded + np.arange(size**2).reshape(size, size))
    never, none = np.full(origin.size, np.inf), np.zeros(size)
    pairs = Pairs(
        origin=origin,
        way=origin * size + destination,
        containers=np.pad(list(demand.values()), (0, 2 * size**2)),
        calls=np.arange(origin.size) < loaded + size**2,
        earliest_s=np.zeros(origin.size),
        latest_s=never,
        due_s=never,
    )
    figures = (0, shift_s, fixed_usd, battery_kwh, battery_kwh, 0, 0, 0)
    by_node = [np.interp(SOCS, *curves[x]) if x in curves else SOCS for x in range(size)]
    rules = Rules(
        ways=[Way(str(a), str(b), None) for a, b in ends],
        way_end=np.array(ends)[:, 1],
        way_part=np.zeros(size**2, dtype=int),
        pairs=pairs,
        pickup=pickup,
        passing=np.where(pickup < 0, -1, pickup + size**2),
        stops=np.full((loaded, 0, 2), -1),
        nodes=Nodes(dwell_s, none, none, none + np.inf, np.isin(range(size), list(curves))),
        crews=Crews(*np.array([[0], [0], [trucks]]), *np.array(figures, dtype=float)[:, None]),
        curves=ChargeCurves(np.array([by_node])),
        time_usd_per_s=1 / 60,
    )
    day, by_route = Intervals(0, shift_s, shift_s), np.append(0, time_s)
    roads = RoadPrices(
        usd=np.append(np.inf, time_s / 60)[:, None] * [1, 1],
        time_s=by_route[:, None] * [1, 1],
        doubt_s=0 * by_route,
        kwh=np.append(0, kwh),
        peak_kwh=np.append(0, kwh),
        kind=np.zeros(by_route.size, dtype=int),
        way=np.append(0, range(size**2)),
        periods=day,
    )
    no_queue = ServerPrices(np.zeros((size, 2)), np.zeros((size, 2)), day)
    return LegPrices(rules, roads, no_queue, no_queue, np.zeros((1, size)))
