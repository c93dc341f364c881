"""The tables of a `World`."""

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.network.places import Access
from cosim.optimize.model.link_model import Response
from cosim.scenario.clock import DAY_S
from cosim.scenario.tariff import Tariff


def links(problem: Problem) -> pd.DataFrame:
    graph = problem.graph
    names = ("length_m", "lanes", "speed_limit_mps", "grade")
    columns = {name: getattr(graph, name) for name in names}
    return pd.DataFrame(
        {"edge": graph.edge_ids, **columns, "free_flow_time_s": problem.free_time_s}
    )


def turns(problem: Problem) -> pd.DataFrame:
    graph = problem.graph
    rows = [
        (graph.edge_ids[x.source], graph.edge_ids[x.target], x.length_m, x.green_share, x.cycle_s)
        for x in graph.turns
    ]
    table = pd.DataFrame(
        rows, columns=["from_edge", "to_edge", "length_m", "green_share", "cycle_s"]
    )
    return table.assign(free_flow_time_s=problem.movements.free_time_s[: len(rows)])


def pairs(problem: Problem) -> pd.DataFrame:
    edge_ids, rows = problem.graph.edge_ids, []
    free_flow = problem.free_flow_costs()[problem.slowest]

    def names(access: Access) -> list[str]:
        return [edge_ids[link] for link in access]

    for number, pair in enumerate(problem.scenario.demand):
        (leaving, arriving), slots = problem.ends(number), problem.slots[number]
        ends = [*leaving, *arriving]
        if len(ends) > 2:  # Not every side of the one node need lead to every side of the other.
            ends = [*free_flow.cheapest_trips(leaving, [arriving], slots[0][0])[0]]
        rows.append(
            {
                "origin": pair.origin,
                "destination": pair.destination,
                "containers": pair.containers,
                "payload_kg": pair.payload_kg,
                "arrive_by_s": pair.arrive_by_s,
                "earliest_s": float(slots[0][0]),
                "latest_s": float(slots[-1][1]),
                "origin_edge": edge_ids[ends[0]],
                "destination_edge": edge_ids[ends[-1]],
                "origin_edges": names(leaving),
                "destination_edges": names(arriving),
            }
        )
    return pd.DataFrame(rows).astype({"payload_kg": float, "arrive_by_s": float})


def nodes(problem: Problem) -> pd.DataFrame:
    names, dwell_s = problem.graph.edge_ids, problem.scenario.dwell_s
    rows = [
        (node, [names[x] for x in own.arriving], [names[x] for x in own.leaving], dwell_s[node])
        for node, own in problem.service.places.items()
    ]
    return pd.DataFrame(rows, columns=["node", "edges_in", "edges_out", "dwell_s"])


def fleet(problem: Problem) -> pd.DataFrame:
    if crews := problem.scenario.crews:
        return pd.DataFrame(
            crews, columns=["origin", "type", "shift_start_s", "shift_end_s", "trucks"]
        )
    rows = [(*pool, trucks) for pool, trucks in problem.scenario.fleet.items()]
    return pd.DataFrame(rows, columns=["origin", "type", "trucks"])


def intervals(problem: Problem) -> pd.DataFrame:
    own = problem.intervals
    rows = [(index, *map(float, own.bounds_s(index))) for index in range(own.count)]
    return pd.DataFrame(rows, columns=["interval", "begin_s", "end_s"])


def chargers(problem: Problem) -> pd.DataFrame:
    sites = problem.service.chargers.items()
    edges, efficiency = problem.graph.edge_ids, problem.settings.charging.charger_efficiency
    rows = [(edges[link], x.node, x.power_kw, x.plugs, x.site_kw / efficiency) for link, x in sites]
    return pd.DataFrame(rows, columns=["edge", "node", "power_kw", "plugs", "site_kw"])


def gates(problem: Problem) -> pd.DataFrame:
    rows = [
        (x.node, y.begin_s, y.end_s, y.lanes, y.others_per_h, x.service_s, x.cv, x.room)
        for x in problem.scenario.gates.values()
        for y in x.shifts
    ]
    columns = ["node", "begin_s", "end_s", "lanes", "others_per_h", "service_s", "cv", "room"]
    return pd.DataFrame(rows, columns=columns).astype({"room": float})


def tariff(problem: Problem) -> pd.DataFrame:
    flat = Tariff((0.0, DAY_S), (problem.settings.costs.electricity_usd_per_kwh,))
    prices = problem.scenario.tariff or flat
    columns = (prices.bounds_s[:-1], prices.bounds_s[1:], prices.usd_per_kwh)
    return pd.DataFrame(dict(zip(("begin_s", "end_s", "usd_per_kwh"), columns, strict=True)))


def closures(problem: Problem) -> pd.DataFrame:
    rows = [(x.edge, x.lane, x.begin_s, x.end_s) for x in problem.service.timetable.closures]
    return pd.DataFrame(rows, columns=["edge", "lane", "begin_s", "end_s"]).astype(
        {"lane": "Int64"}
    )


def turn_costs(problem: Problem, response: Response) -> pd.DataFrame:
    ends = turns(problem)[["from_edge", "to_edge"]]
    figures = _figures(problem, response)
    own = {name: x[: len(ends)] for name, x in figures.items()}
    return _by_interval(problem, ends, own, first_step=0)


def link_costs(problem: Problem, response: Response) -> pd.DataFrame:
    """A link with no turn has only its own length to drive."""
    graph = problem.graph
    link, first_end = graph.step_link, len(graph.turns)
    counts = np.bincount(link[:first_end], minlength=graph.size)
    weight = np.append(1 / counts[link[:first_end]], counts == 0)
    means = {}
    for name, by_movement in _figures(problem, response).items():
        means[name] = np.zeros((graph.size, by_movement.shape[1]))
        np.add.at(means[name], link, weight[:, None] * by_movement[: link.size])
    return _by_interval(problem, pd.DataFrame({"edge": graph.edge_ids}), means, first_end)


def _figures(problem: Problem, response: Response) -> dict[str, Floats]:
    """By column: a figure for each movement and interval."""
    by_bin = {"time_s": response.time_s}
    marginal_usd = response.own_usd + problem.bulk[:, None, None] * response.load_usd
    for name in problem.scenario.truck_types:
        truck = problem.profiles.at_mean_payload(name)
        by_bin[f"cost_{name}_usd"] = truck.of(response.own_usd)
        by_bin[f"marginal_cost_{name}_usd"] = truck.of(marginal_usd)
    count = response.time_s.shape[1]
    firsts = np.arange(0, count, round(problem.intervals.length_s / problem.bins.length_s))
    bins = np.diff(firsts, append=count)
    return {name: np.add.reduceat(x, firsts, axis=1) / bins for name, x in by_bin.items()}


def _by_interval(
    problem: Problem, rows: pd.DataFrame, figures: dict[str, Floats], first_step: int
) -> pd.DataFrame:
    """The rows stand for the steps from `first_step` on."""
    interval = np.arange(figures["time_s"].shape[1])
    begin_s = problem.intervals.start_s + interval * float(problem.intervals.length_s)
    for row in range(len(rows)) if problem.shut_steps else ():
        for closure in problem.shut_steps.get(first_step + row, ()):
            is_shut = (closure.begin_s < begin_s + problem.intervals.length_s) & (
                begin_s < closure.end_s
            )
            for figure in figures.values():
                figure[row, is_shut] = np.inf
    table = rows.merge(pd.DataFrame({"interval": interval, "begin_s": begin_s}), how="cross")
    return pd.concat(
        [table, pd.DataFrame({name: x.ravel() for name, x in figures.items()})], axis=1
    )
