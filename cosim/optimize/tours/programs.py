"""The linear and the integer program that choose among tours."""

import warnings
from dataclasses import dataclass
from typing import NamedTuple

import cvxpy as cp
import numpy as np
from scipy import sparse

from cosim.arrays import Floats, Ints
from cosim.errors import CosimError, solving
from cosim.optimize.lp import membership

_MOST_NODES = 20  # Of the search tree. A limit on time would make plans differ between machines.


class Relaxed(NamedTuple):
    """`prize_usd` is the worth of moving a container, and `truck_usd` that of one more truck."""

    usd: float
    flows: Floats
    unmoved: float
    prize_usd: Floats
    truck_usd: Floats


class Box(NamedTuple):
    """Bounds on each pair's prize. At them, a container may move twice, or not at all."""

    low_usd: Floats
    high_usd: Floats


@dataclass(frozen=True, eq=False)
class TourProgram:
    """Each container moves once, within each crew's trucks: equations 13 to 15, over tours.

    A container may stay where it is at the price `unmoved_usd`, so there is always an answer.
    """

    usd: Floats
    containers: sparse.csr_matrix  # By tour and pair.
    crew: Ints
    left: Ints
    trucks: Ints
    unmoved_usd: float

    def relaxed(self, box: Box | None = None) -> Relaxed:
        program, flows, unmoved = self._solved(box, whole=False)
        prize_usd = np.zeros(self.left.size)
        prize_usd[self.left > 0] = -program.constraints[0].dual_value
        truck_usd = np.where(self.trucks > 0, program.constraints[1].dual_value, np.inf)
        return Relaxed(program.value, flows, unmoved, prize_usd, truck_usd)

    def whole(self, *, exact: bool) -> Ints:
        """How many trucks drive each tour."""
        options = {"mip_rel_gap": 1e-7} if exact else {"mip_max_nodes": _MOST_NODES}
        return self._solved(None, whole=True, **options)[1].round().astype(int)

    def reduced_usd(self, relaxed: Relaxed) -> Floats:
        return self.usd - self.containers @ relaxed.prize_usd + relaxed.truck_usd[self.crew]

    def _solved(
        self, box: Box | None, *, whole: bool, **options: float
    ) -> tuple[cp.Problem, Floats, float]:
        pairs = np.flatnonzero(self.left)
        misses, miss_usd = sparse.eye(pairs.size), np.full(pairs.size, self.unmoved_usd)
        if box:
            misses = sparse.hstack([misses, -misses])
            miss_usd = np.append(box.high_usd[pairs], -box.low_usd[pairs])
        # One variable holds the tours, and then the containers that do not move once.
        amounts = cp.Variable(self.usd.size + miss_usd.size, integer=whole, bounds=[0, None])
        moved = sparse.hstack([self.containers[:, pairs].T, misses])
        unused = sparse.csr_matrix((self.trucks.size, miss_usd.size))
        sent = sparse.hstack([membership(self.crew, self.trucks.size), unused])
        program = cp.Problem(
            cp.Minimize(np.append(self.usd, miss_usd) @ amounts),
            [moved @ amounts == self.left[pairs], sent @ amounts <= self.trucks],
        )
        with solving("the choice of tours"), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Solution may be inaccurate")  # At the node limit.
            program.solve(solver=cp.HIGHS, **options)
        if amounts.value is None:
            raise CosimError(f"HiGHS ended the choice of tours as {program.status}.")
        flows, unmoved = np.split(np.maximum(amounts.value, 0), [self.usd.size])
        return program, flows, float(unmoved.sum())
