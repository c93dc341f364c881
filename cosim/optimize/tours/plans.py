"""Tours as plans, and plans as tours."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from cosim.costing.problem import Problem
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import Followed
from cosim.optimize.tours.routes import Routes
from cosim.optimize.tours.rules import FROM_STOP, TO_STOP, Rules, Way
from cosim.simulation.plan import Option, Plan, Stop, TourLeg, schedule


def plan_of(problem: Problem, rules: Rules, routes: Routes, followed: Followed) -> Plan:
    """Trucks are numbered by crew, and then as they leave."""
    tours = followed.tours
    order = np.lexsort((followed.end.start_s, tours.crew)).tolist()
    legs = (_legs(problem, rules, routes, followed, *each) for each in enumerate(order))
    return {leg: 1 for own in legs for leg in own}


def _legs(
    problem: Problem, rules: Rules, routes: Routes, followed: Followed, truck: int, tour: int
) -> Iterator[Option]:
    tours, crew = followed.tours, int(followed.tours.crew[tour])
    pairs = [pair for pair in tours.pair[tour].tolist() if pair >= 0]
    hops = [routes.all[route] for route in tours.route[tour, : len(pairs)]]
    leave_kwh = [math.ceil(round(100 * x, 6)) / 100 for x in (*tours.leave_kwh[tour], 0.0)]
    firsts = [hop for hop, x in enumerate(hops) if rules.way_part[x.way] != FROM_STOP]
    for leg, (first, after) in enumerate(zip(firsts, [*firsts[1:], len(hops)], strict=True)):
        path, stops = hops[first].path, list[Stop]()
        for hop in range(first + 1, after):
            stops += [Stop(len(path) - 1, leave_kwh[hop])] if leave_kwh[hop] else []
            path += hops[hop].path[1:]
        depart_s, is_last = float(round(followed.depart_s[tour, first])), after == len(hops)
        not_before_s = float(rules.pairs.earliest_s[pairs[first]]) if leg else depart_s
        reloads = not is_last and pairs[after] < rules.containers.size
        place = TourLeg(truck, leg, crew, not_before_s, reloads, leave_kwh[after], is_last)
        name = problem.scenario.crews[crew].truck_type
        yield Option(pairs[first], name, depart_s, depart_s, path, tuple(stops), tour=place)


def tours_of(problem: Problem, rules: Rules, routes: Routes, plan: Plan) -> Tours:
    ways, tours = {way: number for number, way in enumerate(rules.ways)}, []
    legs = [(x.option.tour, x.option) for x in schedule(plan) if x.option.tour]
    for _, own in groupby(legs, key=lambda leg: leg[0].truck):
        hops, leave_kwh, (first, _) = [], 0.0, (tour := list(own))[0]
        for place, option in tour:
            for way, path, stop_kwh in _parts(problem, option, ways):
                route = routes.number(int(rules.crews.kind[first.crew]), ways[way], path)
                hops.append((option.pair, route, leave_kwh))
                leave_kwh = place.charge_to_kwh if stop_kwh is None else stop_kwh
        pair, route_of, kwh = (np.array([x]) for x in zip(*hops, strict=True))
        tours.append(
            Tours(np.array([first.crew]), np.array([first.not_before_s]), pair, route_of, kwh)
        )
    return Tours.joined(tours)


def _parts(
    problem: Problem, option: Option, ways: dict[Way, int]
) -> list[tuple[Way, tuple[int, ...], float | None]]:
    """A user's leg may stop where ours would not. The search then plans it anew."""
    pair = problem.scenario.pairs[option.pair]
    if len(option.stops) == 1 and pair.containers:
        [(place, leave_kwh)] = option.stops
        site = problem.service.chargers[option.path[place]].node
        there = Way(pair.origin, site, pair.payload_kg, TO_STOP)
        onward = Way(site, pair.destination, pair.payload_kg, FROM_STOP)
        if there in ways and onward in ways:
            return [
                (there, option.path[: place + 1], leave_kwh),
                (onward, option.path[place:], None),
            ]
    return [(Way(pair.origin, pair.destination, pair.payload_kg), option.path, None)]
