"""Fit flows on candidate routes to flows on links."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import cvxpy as cp
import numpy as np
from scipy.sparse import csr_array

from cosim.arrays import Floats
from cosim.background.candidates import Candidate
from cosim.errors import CosimError

# A link's error is counted in square roots of its flow, as GEH is. Past this many it costs only
# linearly, so that its neighbours can outvote one wrong count.
HUBER_THRESHOLD = 1.0
GRAVITY_WEIGHT = 0.003  # enough to choose among fits that the counts cannot tell apart
MINOR_ROUTE_SHARE = 0.03

Turn = tuple[str, str]


@dataclass(frozen=True)
class Counts:
    links: Sequence[str]
    flow_vph: Floats
    weight: Floats


def fit_route_flows(
    candidates: Sequence[Candidate],
    counts: Counts,
    turn_limits_vph: Mapping[Turn, float] | None = None,
) -> Floats:
    """Vehicles an hour on each candidate. Most get none, which keeps the route file short."""
    limits = turn_limits_vph or {}
    passes = incidence(counts.links, [route.edges for route in candidates])
    turns = incidence(list(limits), [pairwise(route.edges) for route in candidates])
    limit_vph = np.array(list(limits.values()))
    flow_vph = np.zeros(len(candidates))
    # A route that passes no count is unknown, and one that passes a count of zero is unused.
    used = (passes.sum(axis=0) > 0) & (passes.T @ (counts.flow_vph == 0) == 0)
    if not used.any():
        return flow_vph
    prior_vph = np.array([route.appeal for route in candidates]) * used
    prior_vph *= counts.flow_vph.sum() / (passes @ prior_vph).sum()
    flow_vph[used] = _solve(passes[:, used], counts, prior_vph[used], turns[:, used], limit_vph)

    # Drop the routes that matter to no link, and let the rest take up their flow.
    link_share = passes.multiply(1 / np.maximum(passes @ flow_vph, 1e-9)[:, None]) * flow_vph
    link_share = csr_array(link_share)
    largest = link_share.max(axis=1).toarray().ravel()
    floor = np.maximum(np.minimum(MINOR_ROUTE_SHARE, largest / 2), 1e-9)
    kept = (link_share.multiply(1 / floor[:, None]) >= 1).sum(axis=0) > 0
    refitted_vph = np.zeros(len(candidates))
    refitted_vph[kept] = _solve(passes[:, kept], counts, flow_vph[kept], turns[:, kept], limit_vph)
    return refitted_vph


def incidence(items: Sequence[Hashable], routes: Sequence[Iterable[Hashable]]) -> csr_array:
    """Item by route: 1 where the route passes the link, or makes the turn."""
    column_of: dict[Hashable, list[int]] = {item: [] for item in items}
    for column, route in enumerate(routes):
        for item in route:
            if item in column_of:
                column_of[item].append(column)
    rows = [row for row, item in enumerate(items) for _ in column_of[item]]
    columns = [column for item in items for column in column_of[item]]
    return csr_array((np.ones(len(rows)), (rows, columns)), shape=(len(items), len(routes)))


def _solve(
    passes: csr_array, counts: Counts, prior_vph: Floats, turns: csr_array, limit_vph: Floats
) -> Floats:
    flow_vph = cp.Variable(len(prior_vph), nonneg=True)
    error = (passes @ flow_vph - counts.flow_vph) / np.sqrt(np.maximum(counts.flow_vph, 1))
    misfit = counts.weight @ cp.huber(error, HUBER_THRESHOLD)
    surprise = cp.sum_squares((flow_vph - prior_vph) / np.sqrt(prior_vph))
    objective = cp.Minimize(misfit + GRAVITY_WEIGHT * surprise)
    # Few limits ever bind, and the solver is far quicker with only those.
    binding = np.zeros(len(limit_vph), dtype=bool)
    while True:
        limits = [turns[binding] @ flow_vph <= limit_vph[binding]] if binding.any() else []
        problem = cp.Problem(objective, limits)
        problem.solve(solver=cp.CLARABEL)
        if problem.status != cp.OPTIMAL:
            raise CosimError(f"The fit of background traffic ended as '{problem.status}'.")
        load = turns @ flow_vph.value / limit_vph
        if (binding | (load <= 1)).all():
            return np.maximum(flow_vph.value, 0)
        binding |= load > 0.7
