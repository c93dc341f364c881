"""Fit flows on routes to counts on links: a robust least-squares problem in CVXPY."""

import warnings
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

import cvxpy as cp
import numpy as np
from scipy.sparse import csr_array

from cosim.arrays import Floats
from cosim.errors import CosimError, solving

# A link's error is counted in square roots of its flow, as GEH is. Past this many it costs only
# linearly, so that its neighbours can outvote one wrong count.
HUBER_THRESHOLD = 1.0
PRIOR_WEIGHT = 0.002  # enough to choose among fits that the counts cannot tell apart


@dataclass(frozen=True, eq=False)
class Counts:
    passes: csr_array  # count by route
    flow_vph: Floats
    weight: Floats


@dataclass(frozen=True, eq=False)
class Limits:
    passes: csr_array  # limit by route
    flow_vph: Floats


def incidence(items: Sequence[Hashable], routes: Sequence[Iterable[Hashable]]) -> csr_array:
    """Item by route: 1 where the route passes the link, or makes the turn."""
    rows_of = defaultdict(list)
    for row, item in enumerate(items):
        rows_of[item].append(row)
    cells = [
        (row, column)
        for column, route in enumerate(routes)
        for item in route
        for row in rows_of.get(item, ())
    ]
    rows, columns = np.array(cells, dtype=np.int32).reshape(-1, 2).T
    return csr_array((np.ones(len(cells)), (rows, columns)), shape=(len(items), len(routes)))


def fit_route_flows(counts: Counts, prior_vph: Floats, limits: Limits) -> Floats:
    """Vehicles an hour on each route: near the counts, then near the prior, within the limits."""
    # As a multiple of the prior's square root, every route has the same curvature.
    root = np.sqrt(prior_vph)
    scaled = cp.Variable(len(prior_vph), nonneg=True)
    error = counts.passes.multiply(root).tocsr() @ scaled - counts.flow_vph
    error /= np.sqrt(np.maximum(counts.flow_vph, 1))
    misfit = counts.weight @ cp.huber(error, HUBER_THRESHOLD)
    objective = cp.Minimize(misfit + PRIOR_WEIGHT * cp.sum_squares(scaled - root))
    load = csr_array(limits.passes.multiply(root).multiply(1 / limits.flow_vph[:, None]))
    # Few limits ever bind, and the solver is far quicker with only those.
    binding = load @ root > 0.7
    while True:
        problem = cp.Problem(objective, [load[binding] @ scaled <= 1] if binding.any() else [])
        with solving("the fit of background traffic"), warnings.catch_warnings():
            # The status is checked below.
            warnings.filterwarnings("ignore", "Solution may be inaccurate")
            problem.solve(solver=cp.CLARABEL, tol_gap_rel=1e-6, tol_feas=1e-6, max_threads=1)
        if problem.status not in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE):
            raise CosimError(f"The fit of background traffic ended as '{problem.status}'.")
        if (binding | (load @ scaled.value <= 1)).all():
            return np.maximum(scaled.value, 0) * root
        binding |= load @ scaled.value > 0.7
