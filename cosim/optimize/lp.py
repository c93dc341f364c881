"""The linear program of equations 13 to 15."""

import cvxpy as cp
import numpy as np
from scipy import sparse

from cosim.arrays import Floats, Ints
from cosim.errors import CosimError, solving
from cosim.optimize.options import OptionSet

_RESIDUAL_TRUCKS = 1e-5


class AssignmentProgram:
    """Meets each pair's demand at least marginal cost, within each origin's fleet.

    Origins share no constraint, so one program gives what the paper's one for each origin does.
    Costs and bounds are parameters, so CVXPY compiles it once.
    """

    def __init__(self, options: OptionSet) -> None:
        self._options = options
        self._by_pair = membership(options.pair, options.containers.size)
        self._by_pool = membership(options.pool, options.pool_sizes.size)
        self._flows = cp.Variable(len(options))
        self._marginal_usd, self._least, self._most = (cp.Parameter(len(options)) for _ in range(3))
        self._program = cp.Problem(
            cp.Minimize(self._marginal_usd @ self._flows),  # Equation 13
            [
                self._by_pair @ self._flows == options.containers,  # Equation 14
                self._by_pool @ self._flows <= options.pool_sizes,  # Equation 15
                self._flows >= self._least,
                self._flows <= self._most,
            ],
        )

    def solve(
        self, marginal_usd: Floats, least: Floats | None = None, most: Floats | None = None
    ) -> Floats:
        options = self._options
        with solving("the assignment LP"):
            self._marginal_usd.value = marginal_usd
            self._least.value = np.zeros(len(options)) if least is None else least
            self._most.value = options.containers[options.pair] if most is None else most
            self._program.solve(solver=cp.HIGHS)
        if self._program.status != cp.OPTIMAL:
            raise CosimError(f"HiGHS ended the assignment LP as {self._program.status}.")
        flows = np.maximum(self._flows.value, 0.0)  # Solvers return slightly negative flows.
        residual = max(
            np.abs(self._by_pair @ flows - options.containers).max(),
            (self._by_pool @ flows - options.pool_sizes).max(),
        )
        if residual > _RESIDUAL_TRUCKS:
            raise CosimError(f"HiGHS missed a constraint of the LP by {residual:g} trucks.")
        return flows


def membership(group: Ints, groups: int) -> sparse.csr_matrix:
    entries = (np.ones(group.size), (group, np.arange(group.size)))
    return sparse.csr_matrix(entries, shape=(groups, group.size))
