"""The background traffic's flow by link and bin, from every simulation so far."""

from collections.abc import Sequence

import numpy as np

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.optimize.model.bins import denoised
from cosim.optimize.model.evidence import Record


def background_vehicles(
    problem: Problem, records: Sequence[Record], weights: Floats, count: int
) -> Floats:
    bins = problem.bins
    vehicles, watched = np.zeros((2, problem.graph.size, count))
    # More simulations on one seed show no more of the traffic.
    seed = np.unique([record.seed for record in records], return_inverse=True)[1]
    for record, weight in zip(records, weights / np.bincount(seed, weights)[seed], strict=True):
        periods = min(record.others.shape[1], count)
        begins_s = bins.start_s + bins.length_s * np.arange(periods)
        vehicles[:, :periods] += weight * record.others[:, :periods]
        watched[:, :periods] += weight * np.clip((record.end_s - begins_s) / bins.length_s, 0, 1)
    poisson_variance = vehicles.sum(axis=1) / np.maximum(watched.sum(axis=1), 1e-9)
    by_bin = denoised(vehicles, watched, poisson_variance, smoothing_reach(problem))
    if last := int(np.count_nonzero(watched[0])):  # Traffic goes on as it was last seen.
        by_bin[:, last:] = by_bin[:, last - 1 : last]
    return by_bin.clip(min=0)


def smoothing_reach(problem: Problem) -> int:
    """Half an interval, in bins: plans cannot tell finer changes apart."""
    return int(problem.intervals.length_s / problem.bins.length_s) // 2
