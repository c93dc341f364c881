"""Fit each movement's headways to the queues that it has shown, and to those that it has not."""

import dataclasses
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from cosim.arrays import Bools, Floats
from cosim.optimize.model.evidence import Evidence
from cosim.optimize.model.link_model import Congestion
from cosim.optimize.model.queues import run_queues

# Prior spreads of logarithms: of all of a movement's headways together, and of one against another.
# A capacity guessed from lanes is often wrong by half, and mostly for all vehicles alike.
_LEVEL_SPREAD, _MIX_SPREAD = 0.5, 0.3
# Headways from a fifth to seven times the guess. Each finer grid spans two steps of the last.
_FIRST_LEVELS = np.linspace(-1.6, 2, 19)
_GRID_STEPS = (0.12, 0.06, 0.03, 0.015)
_GRID = np.array([0, -1, 1, -2, 2])  # In this order, a tie keeps the value nearest the guess.
_MIX_STRIDE = 2.5  # The fit is flatter along a change of mix, so those steps are longer.
_MODEL_ERROR_SHARE = 0.2  # A fluid queue is only roughly SUMO's, so long waits must not dominate.
_LEAST_ERROR_S = 3.0  # A few simulation steps: however many trucks pass, a mean is no surer.
_OFFSET_SPREAD_S = 10.0  # How wrong the guess at a red light or a give-way can be.
_BINS_ALIKE = 2.0  # Errors in neighbouring bins are not independent.
_NOTICEABLE_S = 2.0  # A shorter wait is lost in the noise, so its movement is not fitted.


def fit_capacities(
    congestion: Congestion,
    evidence: Sequence[Evidence],
    weights: Floats,
    expected_delay_s: Floats,
    truck_variance: Floats,
    unknown: Bools,
) -> Floats:
    """Factors on the headways of cars, of a row's own trucks, and of trucks that merge with them.

    They are the most likely ones, searched on ever finer grids. Rows not `unknown` keep 1.
    """
    own = np.array([congestion.truck_work[:, None] * seen.load for seen in evidence])
    others = np.broadcast_to(congestion.background_work, own.shape)
    merging = np.array([congestion.work(seen.load) for seen in evidence]) - own - others
    trucks = np.array([seen.trucks for seen in evidence])
    on_the_way_s = [congestion.bpr.delay_s(congestion.flow_pce_per_s(x.load)) for x in evidence]
    waited_s = np.array([seen.mean_delay_s for seen in evidence]) - on_the_way_s
    prior_wait_s = np.array([congestion.queues(seen.load).wait_s for seen in evidence])
    most_s = (np.maximum(waited_s, prior_wait_s) * (trucks > 0)).max(axis=(0, 2))
    rows = np.flatnonzero((most_s > _NOTICEABLE_S) & unknown)
    bins = np.flatnonzero(trucks.any(axis=(0, 1))).max(initial=0) + 1
    trucks, waited_s = trucks[:, rows, :bins], waited_s[:, rows, :bins]
    parts = np.array([x[:, rows, :bins] for x in (others, own, merging.clip(min=0))])
    noise = truck_variance[rows, None] / np.maximum(trucks, 1e-9) + _LEAST_ERROR_S**2
    expected_s = expected_delay_s[rows]
    capacity = np.tile(congestion.capacity_per_s[rows, :bins], (len(evidence), 1))
    randomness = np.tile(congestion.randomness[rows], len(evidence))
    shares = (parts * trucks).sum(axis=(1, 3))
    shares /= shares.sum(axis=0)

    def surprise(logs: Floats) -> Floats:
        work = np.einsum("pr,psrb->srb", np.exp(logs), parts)
        queues = run_queues(work.reshape(-1, bins), capacity, randomness, congestion.bin_s)
        wait_s = queues.wait_s.reshape(work.shape)
        error_s = _MODEL_ERROR_SHARE * (np.abs(waited_s) + wait_s) / 2
        precision = weights[:, None, None] * (trucks > 0) / (noise + error_s**2) / _BINS_ALIKE
        # A constant delay, as at a red light, is no evidence of a queue.
        leeway = 1 / (_OFFSET_SPREAD_S + np.abs(expected_s) / 2) ** 2
        total = (precision * (waited_s - wait_s)).sum(axis=(0, 2)) + leeway * expected_s
        offset_s = total / (precision.sum(axis=(0, 2)) + leeway)
        misfit = (precision * (waited_s - wait_s - offset_s[:, None]) ** 2).sum(axis=(0, 2))
        level = logs.mean(axis=0)
        prior = (level / _LEVEL_SPREAD) ** 2 + ((logs - level) ** 2).sum(axis=0) / _MIX_SPREAD**2
        return misfit + leeway * (offset_s - expected_s) ** 2 + prior

    def best_along(logs: Floats, direction: Floats, steps: Floats) -> Floats:
        return (
            logs + direction * steps[np.argmin([surprise(logs + direction * x) for x in steps], 0)]
        )

    together = np.ones_like(shares)
    # A change of mix leaves the total work as it is, which the queues pin down far better.
    mixes = [_MIX_STRIDE * (np.eye(3)[part, :, None] - shares[part]) for part in (0, 2)]
    logs = best_along(0 * together, together, _FIRST_LEVELS)
    for step in _GRID_STEPS:
        for direction in (together, *mixes, together / 2):
            logs = best_along(logs, direction, step * _GRID)
    factors = np.ones((3, unknown.size))
    factors[:, rows] = np.exp(logs)
    return factors


def with_headways(congestion: Congestion, factors: Floats) -> Congestion:
    cars, own, merging = factors
    itself = sparse.identity(own.size, format="csr")
    return dataclasses.replace(
        congestion,
        background_work=congestion.background_work * cars[:, None],
        truck_work=congestion.truck_work * own,
        sharing=(itself + sparse.diags(merging / own) @ (congestion.sharing - itself)).tocsr(),
    )
