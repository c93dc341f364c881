"""The delay that congestion does not explain, from the trucks and from the traffic around them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.model.background import smoothing_reach
from cosim.optimize.model.bins import denoised
from cosim.optimize.model.evidence import Evidence, Record
from cosim.optimize.model.hours import Hours
from cosim.optimize.model.link_model import Congestion
from cosim.optimize.model.servers import Servers

_PRIOR_TRUCKS = 1.0  # The network's guess counts as one truck, so a few real ones outweigh it.
_CROWD_TRUCKS = 10.0  # More trucks than this in one bin all meet the same traffic.
_CROWD_CARS = 10.0  # And so do more cars than this.
_CARS_WORTH_TRUCKS = 0.1  # Cars show a truck's delay only roughly.
_OTHER_QUEUE_S = 20.0  # A bin whose queue was this much longer than in the best plan counts half.
_CAR_NOISE_S = 3.0  # What drivers' own speeds add to the scatter on a link with no delay.


@dataclass(frozen=True, eq=False)
class Offsets:
    """`typical_s` is each movement's whole delay, on average."""

    offset_s: Floats
    typical_s: Floats


def light_traffic_delay_s(servers: Servers) -> Floats:
    return servers.signal_wait_s + servers.restart_s


def fit_offsets(
    servers: Servers,
    hours: Hours,
    congestion: Congestion,
    records: Sequence[Record],
    evidence: Sequence[Evidence],
    rows: Ints,
    weights: Floats,
    best: int,
) -> Offsets:
    """What is seen of a movement outweighs what is expected of it, as fast as it accumulates."""
    shape = congestion.background_work.shape
    prior_s = light_traffic_delay_s(servers)[:, None] + hours.extra_delay_s
    totals, counts, whole_s = np.zeros((3, *shape))
    alone_s = _explained_s(congestion, rows, 0.0)
    explained_s = [_explained_s(congestion, rows, seen.load) for seen in evidence]
    for record, seen, weight, own_s in zip(records, evidence, weights, explained_s, strict=True):
        unlike = (own_s - explained_s[best]) / (_OTHER_QUEUE_S + 0.3 * explained_s[best])
        count, delay_s = _shown_by_traffic(servers, record, shape)
        # Cars that slip past say nothing against a queue of trucks.
        unseen_s = count * (own_s - alone_s - delay_s).clip(min=0)
        total_s = count * delay_s
        trucks = seen.trucks / (1 + seen.trucks / _CROWD_TRUCKS)
        count[rows] += trucks
        total_s[rows] += trucks * seen.mean_delay_s
        share = weight / (1 + unlike**2)
        counts += share * count
        whole_s += share * total_s
        totals += share * (total_s + unseen_s - count * (own_s + prior_s))
    trust = counts.sum(axis=1, keepdims=True)
    guess_s = _PRIOR_TRUCKS * prior_s.mean(axis=1, keepdims=True)
    mean_s = (whole_s.sum(axis=1, keepdims=True) + guess_s) / (trust + _PRIOR_TRUCKS)
    variance = (_CAR_NOISE_S + mean_s[:, 0] / 3) ** 2
    if rows.size:
        variance[rows] = truck_variance(evidence) + 1
    error_s = denoised(totals, counts, variance, smoothing_reach(servers.problem))
    return Offsets(prior_s + error_s * trust / (trust + _PRIOR_TRUCKS), mean_s[:, 0])


def truck_variance(evidence: Sequence[Evidence]) -> Floats:
    """How much the delays of trucks in one bin differ, by row."""
    squares = sum((x.delay_squared - x.delay_s * x.mean_delay_s).sum(axis=1) for x in evidence)
    freedom = sum((x.trucks - 0.5).clip(min=0).sum(axis=1) for x in evidence)
    return np.maximum(squares, 0) / np.maximum(freedom, 1)


def _explained_s(congestion: Congestion, rows: Ints, on_rows: Floats | float) -> Floats:
    load = np.zeros_like(congestion.background_work)
    load[rows] = on_rows
    return congestion.bpr.delay_s(congestion.flow_pce_per_s(load)) + congestion.queues(load).wait_s


def _shown_by_traffic(
    servers: Servers, record: Record, shape: tuple[int, ...]
) -> tuple[Floats, Floats]:
    """By movement and bin: how many trucks its cars are worth, and the delay they suggest."""
    moves, own_s = servers.problem.movements, servers.signal_wait_s[:, None]
    count, delay_s = np.zeros((2, *shape))
    periods = min(record.others.shape[1], shape[1])
    cars, trucks, seen_s = (
        x[moves.link, :periods] for x in (record.others, record.trucks, record.traffic_delay_s)
    )
    # Where the fleet drove, the traffic's delay may be of the fleet's making.
    worth = _CARS_WORTH_TRUCKS * cars / (1 + cars / _CROWD_CARS) / (1 + trucks)
    count[:, :periods] = worth * moves.is_step[:, None]
    # A link's delay is the mean over its turns, whose signals are red for different times.
    lanes = servers.lanes * servers.has_signal
    link_lanes, total_s = (np.bincount(moves.link, x) for x in (lanes, lanes * own_s[:, 0]))
    link_s = (total_s / np.maximum(link_lanes, 1e-9))[moves.link, None]
    by_signal_s = (own_s - link_s) * np.minimum(seen_s / np.maximum(link_s, 1e-9), 1)
    delay_s[:, :periods] = seen_s + by_signal_s + servers.restart_s[:, None]
    return count, delay_s
