"""Cars and other trucks on routes, fitted interval by interval to flows on links."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
from scipy.sparse import csr_array
from sumolib.net import Net

from cosim.arrays import Floats, Ints
from cosim.background.candidates import candidate_routes, free_time_s
from cosim.background.fit import Counts, Limits, fit_route_flows, incidence
from cosim.background.link_flows import LinkFlows
from cosim.background.outliers import contradicted_counts
from cosim.background.route_file import VEHICLE_TYPES, RouteFlow
from cosim.background.sampling import thin
from cosim.background.turn_limits import Turn, turn_limits_vph
from cosim.errors import InputError, did_you_mean

CARS_PER_TRUCK = 2.5
TRUCKS_SHARE_OF_LIMIT = 0.8  # trucks are fitted first, and must leave the cars some room
FILLED_WEIGHT = 0.1  # of a flow that stands in for a gap in the counts
LEAST_PRIOR_SHARE = 0.3  # of a count, that the prior must send past it
ROUTES_PER_COUNT = {"truck": 2, "car": 4}  # SUMO checks every flow at every step
FEWEST_ROUTES = 300
RAREST_FLOW_VPH = 0.1


@dataclass(frozen=True, eq=False)
class _Routes:
    edges: list[tuple[str, ...]]
    prior_vph: Floats
    links: csr_array  # count by route
    turns: csr_array  # limited turn by route

    def only(self, kept: Ints, prior_vph: Floats) -> "_Routes":
        edges = [self.edges[route] for route in kept]
        return _Routes(edges, prior_vph, self.links[:, kept], self.turns[:, kept])

    def fit(self, count_vph: Floats, weight: Floats, limit_vph: Floats) -> Floats:
        scale = count_vph @ weight / ((self.links @ self.prior_vph) @ weight)
        if scale == 0:
            return np.zeros(len(self.edges))
        counts = Counts(self.links, count_vph, weight)
        return fit_route_flows(counts, scale * self.prior_vph, Limits(self.turns, limit_vph))


def contradicted(net: Net, flows: LinkFlows, local_edges: Collection[str]) -> dict[int, float]:
    """The rows that their neighbours contradict, each with the ratio of expected to counted."""
    mean_vph = _filled(flows.flow_vph).mean(axis=1)
    routes = _gravity_routes(net, "car", flows.links, mean_vph, local_edges, [])
    predicted_vph = contradicted_counts(routes.links, mean_vph, routes.prior_vph)
    return {row: flow_vph / mean_vph[row] for row, flow_vph in predicted_vph.items()}


def fit_traffic(net: Net, flows: LinkFlows, local_edges: Collection[str]) -> list[RouteFlow]:
    """Trips may begin and end on `local_edges`, and at the network's rim."""
    for link in flows.links:
        if not net.hasEdge(link):
            known = [edge.getID() for edge in net.getEdges()]
            raise InputError(f"The network has no edge '{link}'.", remedy=did_you_mean(link, known))
    count_vph = _filled(flows.flow_vph)
    weight = flows.weight[:, None] * np.where(np.isnan(flows.flow_vph), FILLED_WEIGHT, 1)
    peaks = zip(flows.links, flows.basis, count_vph.max(axis=1), strict=True)
    limits = turn_limits_vph(net, {link: vph for link, basis, vph in peaks if basis == "measured"})
    limit_vph = np.outer(list(limits.values()), np.ones(count_vph.shape[1]))

    traffic = []
    for vehicle_type, share, room in (
        ("truck", flows.truck_share[:, None], TRUCKS_SHARE_OF_LIMIT / CARS_PER_TRUCK),
        ("car", 1.0, 1.0),  # Cars are whatever the trucks leave of each count.
    ):
        own_vph, own_limit_vph = share * count_vph, room * limit_vph
        mean_vph = own_vph.mean(axis=1)
        routes = _gravity_routes(net, vehicle_type, flows.links, mean_vph, local_edges, [*limits])
        if not routes.edges:
            continue
        budget = max(ROUTES_PER_COUNT[vehicle_type] * len(flows.links), FEWEST_ROUTES)
        routes = _thinned(routes, routes.fit(mean_vph, flows.weight, own_limit_vph.mean(1)), budget)
        lag = _mean_lag_s(net, flows.links, routes) / flows.interval_s
        departing_vph = _shifted(own_vph, lag)
        flow_vph = np.column_stack(
            [
                routes.fit(*columns)
                for columns in zip(departing_vph.T, weight.T, own_limit_vph.T, strict=True)
            ]
        )
        at_s = flows.bounds_s
        traffic += [
            RouteFlow(routes.edges[route], vehicle_type, at_s[k], at_s[k + 1], flow_vph[route, k])
            for route, k in np.argwhere(flow_vph >= RAREST_FLOW_VPH)
        ]
        count_vph = np.maximum(count_vph - _shifted(routes.links @ flow_vph, -lag), 0)
        limit_vph = limit_vph - CARS_PER_TRUCK * (routes.turns @ flow_vph)
    return traffic


def _gravity_routes(
    net: Net,
    vehicle_type: str,
    links: tuple[str, ...],
    mean_vph: Floats,
    local_edges: Collection[str],
    turns: list[Turn],
) -> _Routes:
    """The candidates that pass a count, with a gravity model's flows scaled to the counts."""
    counted = {link for link, flow_vph in zip(links, mean_vph, strict=True) if flow_vph > 0}
    vehicle_class = VEHICLE_TYPES[vehicle_type]["vClass"]
    candidates = candidate_routes(net, vehicle_class, counted, local_edges) if counted else []
    candidates = [route for route in candidates if not counted.isdisjoint(route.edges)]
    edges = [route.edges for route in candidates]
    passes = incidence(links, edges)
    prior_vph = np.array([route.appeal for route in candidates])
    if candidates:
        prior_vph *= mean_vph.sum() / (passes @ prior_vph).sum()
        # A busy road that gravity overlooks, such as the slower of two, could never be filled.
        shortfall = LEAST_PRIOR_SHARE * mean_vph / np.maximum(passes @ prior_vph, 1e-30)
        prior_vph *= np.maximum(
            passes.multiply(shortfall[:, None]).max(axis=0).toarray().ravel(), 1
        )
    return _Routes(edges, prior_vph, passes, incidence(turns, [pairwise(path) for path in edges]))


def _thinned(routes: _Routes, flow_vph: Floats, budget: int) -> _Routes:
    """Fewer routes that load the links alike. A route matters by its largest share of a link."""
    flow_vph = np.maximum(flow_vph, 0.01 * routes.prior_vph)  # Another interval may need it.
    per_vph = 1 / np.maximum(routes.links @ flow_vph, 1e-9)
    share = flow_vph * routes.links.multiply(per_vph[:, None]).max(axis=0).toarray().ravel()
    kept, stands_for = thin(share, budget)
    return routes.only(kept, flow_vph[kept] * stands_for)


def _filled(flow_vph: Floats) -> Floats:
    """Fill a gap with the link's level times the interval's; hold the ends of the counts."""
    known, seen_vph = np.isfinite(flow_vph), np.nan_to_num(flow_vph)
    intervals, covered = np.arange(flow_vph.shape[1]), known.any(axis=0)
    profile = np.ones(len(intervals))
    for _ in range(5):
        level_vph = seen_vph.sum(axis=1) / np.maximum(known @ profile, 1e-9)
        ratio = seen_vph.sum(axis=0) / np.maximum(level_vph @ known, 1e-9)
        profile = np.interp(intervals, intervals[covered], ratio[covered])
    return np.where(known, flow_vph, np.outer(level_vph, profile))


def _mean_lag_s(net: Net, links: tuple[str, ...], routes: _Routes) -> Floats:
    """How long before they reach each link its vehicles set out, on average."""
    time_s = {edge.getID(): free_time_s(edge) for edge in net.getEdges(withInternal=False)}
    vehicle_s = dict.fromkeys(links, 0.0)
    for edges, flow_vph in zip(routes.edges, routes.prior_vph, strict=True):
        for edge, age_s in zip(edges, accumulate(map(time_s.get, edges), initial=0), strict=False):
            if edge in vehicle_s:
                vehicle_s[edge] += flow_vph * age_s
    passing_vph = np.maximum(routes.links @ routes.prior_vph, 1e-9)
    return np.array([vehicle_s[link] for link in links]) / passing_vph


def _shifted(flow_vph: Floats, lag: Floats) -> Floats:
    """Each link's flows, `lag` intervals later. Without it, a rising flow would arrive late."""
    intervals = np.arange(flow_vph.shape[1])
    return np.array(
        [np.interp(intervals + by, intervals, row) for row, by in zip(flow_vph, lag, strict=True)]
    )
