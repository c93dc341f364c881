"""Refuse a scenario for which there are no tours, with the cause."""

from dataclasses import replace

import numpy as np

from cosim.arrays import Ints
from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.optimize.tours.charging import best_charged
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import follow
from cosim.optimize.tours.labels import Broken
from cosim.optimize.tours.prices import LegPrices
from cosim.scenario.demand import Pair

_MORE_TRUCKS = "Add trucks, lengthen their shifts, or move fewer containers."
_BREACHES = {  # A later one can cause those before it.
    Broken.SHIFT: ("return after the shift", "lengthen a shift"),
    Broken.WINDOW: ("miss a window", "give a later latest departure"),
    Broken.GATE: ("find a gate shut", "keep the gates open longer"),
}


def refuse_impossible(problem: Problem, prices: LegPrices) -> None:
    """What no search could mend: a node with no way in or out, a move too far, too little time."""
    _refuse_dead_ends(problem, prices)
    rules, crews = prices.rules, prices.rules.crews
    for number in _out_of_range(prices).tolist():
        pair, kwh = problem.scenario.demand[number], _least(prices, prices.roads.kwh)[number]
        usable_kwh = (crews.battery_kwh - crews.reserve_kwh).max()
        raise InputError(
            f"No battery can make the move from '{pair.origin}' to '{pair.destination}', with the "
            f"ways from a depot and back. The move alone needs {kwh:.1f} kWh, and the largest "
            f"battery holds {usable_kwh:.1f} kWh above its reserve.",
            file=problem.settings.demand.file,
            line=pair.line,
            remedy="Add a charger or diesel trucks, or raise the battery_kwh or initial_soc.",
        )
    end = rules.way_end[rules.pairs.way[: rules.containers.size]]
    each_s = _least(prices, prices.roads.time_s.min(axis=1))
    work_s = rules.containers @ (each_s + rules.nodes.service_s[end] + rules.nodes.dwell_s[end])
    if work_s > (shifts_s := crews.trucks @ (crews.end_s - crews.start_s)):
        raise InputError(
            "There are too few trucks for the shift. Driving and delivering the "
            f"{problem.scenario.containers:,} containers takes {work_s / 3600:,.1f} hours on empty "
            f"roads, and the {crews.trucks.sum():,} trucks' shifts hold {shifts_s / 3600:,.1f}.",
            file=problem.settings.fleet.file or problem.settings.demand.file,
            remedy=_MORE_TRUCKS,
        )


def refuse_unfit(problem: Problem, prices: LegPrices, tours: Tours) -> None:
    """`tours` are the best that were found. A deadline is no reason, since lateness has a price."""
    rules, settings = prices.rules, problem.settings
    broken = follow(prices, tours).end.broken & ~int(Broken.DEADLINE)
    left = rules.containers - tours.moved(prices)
    if not (left.any() or broken.any()):
        return
    _refuse_lone_moves(problem, prices)
    counts = {words: ((broken & x) > 0).sum() for x, (words, _) in _BREACHES.items()}
    faults = [f"{n:,} would {words}" for words, n in counts.items() if n]
    found = f"Of the best tours found, {', and '.join(faults)}." if faults else ""
    if left.any():
        pair = problem.scenario.demand[int(left.argmax())]
        found += f" No truck is left that can move {left.max():,} containers {_between(pair)}."
    raise InputError(
        f"There are too few trucks for the shift: the {rules.crews.trucks.sum():,} trucks cannot "
        f"move the {problem.scenario.containers:,} containers in time. {found.strip()}",
        file=settings.fleet.file or settings.demand.file,
        remedy=_MORE_TRUCKS,
    )


def _refuse_lone_moves(problem: Problem, prices: LegPrices) -> None:
    """More trucks are no remedy for a container that is too much for a truck with no other."""
    tours, pair = _one_container_each(prices)
    broken = follow(prices, tours).end.broken & sum(_BREACHES)
    for number in np.setdiff1d(pair, pair[broken == 0]).tolist():
        move = problem.scenario.demand[number]
        fewest = min(broken[pair == number].tolist(), key=int.bit_count)
        *_, (fault, remedy) = (words for limit, words in _BREACHES.items() if fewest & limit)
        raise InputError(
            f"No truck can move a container {_between(move)} in time. Even with no other work, it "
            f"would {fault}.",
            file=problem.settings.demand.file,
            line=move.line,
            remedy=f"Check the hours of the shifts and the gates: {remedy}.",
        )


def _refuse_dead_ends(problem: Problem, prices: LegPrices) -> None:
    rules, scenario = prices.rules, problem.scenario
    has_route = np.isin(rules.pairs.way, prices.roads.way[1:])
    leads_to = {x.origin: {x.origin} for x in scenario.pairs}
    for pair in (x for x, exists in zip(scenario.pairs, has_route, strict=True) if exists):
        leads_to[pair.origin].add(pair.destination)
    depots, lines = {crew.depot for crew in scenario.crews}, {x.id: x.line for x in scenario.nodes}
    reached = {depot: _reached(leads_to, depot) for depot in depots}
    for pair in scenario.demand:
        fetching = {depot for depot in depots if pair.origin in reached[depot]}
        if not fetching:
            node, fault = pair.origin, "No road open to trucks leads from a depot to '{}'."
        elif not fetching & _reached(leads_to, pair.destination):
            node, fault = pair.destination, "A truck cannot leave '{}' and return to its depot."
        else:
            continue
        remedy = "Edges are one-way: give the node an edge_in and an edge_out that are connected."
        file = problem.settings.network.nodes
        raise InputError(fault.format(node), file=file, line=lines[node], remedy=remedy)


def _reached(leads_to: dict[str, set[str]], first: str) -> set[str]:
    found, waiting = {first}, [first]
    for node in waiting:
        waiting += (new := leads_to.get(node, set()) - found)
        found |= new
    return found


def _out_of_range(prices: LegPrices) -> Ints:
    """The loaded pairs that no truck could move, if it were full and had no other container."""
    crews, count = prices.rules.crews, prices.rules.containers.size
    if not crews.battery_kwh.all():
        return np.zeros(0, dtype=int)
    # A truck may charge at a node where it moves another container, so it starts full.
    start_kwh = crews.battery_kwh if prices.rules.nodes.has_plugs.any() else crews.initial_kwh
    full = replace(prices, rules=replace(prices.rules, crews=crews._replace(initial_kwh=start_kwh)))
    return np.setdiff1d(np.arange(count), _one_container_each(full)[1])


def _one_container_each(prices: LegPrices) -> tuple[Tours, Ints]:
    """A tour for each crew and loaded pair that a battery allows, and the pair of each."""
    crews, count = prices.rules.crews, prices.rules.containers.size
    crew, pair = np.divmod(np.arange(crews.trucks.size * count), count)
    tours, able = best_charged(prices, crew, crews.start_s[crew], pair[:, None])
    return tours, pair[able]


def _least(prices: LegPrices, by_route: np.ndarray) -> np.ndarray:
    """By loaded pair."""
    rules, least = prices.rules, np.full(len(prices.rules.ways), np.inf)
    np.minimum.at(least, prices.roads.way[1:], by_route[1:])
    return least[rules.pairs.way[: rules.containers.size]]


def _between(pair: Pair) -> str:
    return f"from '{pair.origin}' to '{pair.destination}'"
