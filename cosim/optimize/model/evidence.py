"""What one simulation says of each movement, with each delay laid to the bottleneck behind it."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.link_state import STANDSTILL_MPS
from cosim.costing.outcome import Outcome
from cosim.costing.passages import Passages
from cosim.costing.problem import Problem
from cosim.optimize.model.bins import add_up, look_up
from cosim.optimize.model.link_model import Congestion
from cosim.optimize.model.servers import Servers
from cosim.simulation.observation import Observation

# A queue has backed up over a link that is entered slowly and takes this many free-flow times.
# A red light alone can take several on a short link, so more are needed past a signal.
_BACKED_UP, _BACKED_UP_PAST_A_SIGNAL = 2.0, 6.0
_SLOW_SHARE = 0.6  # Of the free speed. Dense traffic that still flows stays above it.
_TELEPORT_S = 1800.0  # A teleport ends a wait that might have had no end.


@dataclass(frozen=True, eq=False)
class Record:
    """What is kept of a simulation: not its traces, which are large. Tables are by link and bin.

    `traffic_delay_s` is what a truck that kept up with the traffic would have lost.
    """

    seed: int
    passages: Passages
    end_s: float
    objective_usd: float | None
    trucks: Floats
    others: Floats
    traffic_delay_s: Floats


def keep_record(outcome: Outcome) -> Record:
    problem, seen, passages = outcome.problem, outcome.observation, outcome.passages
    moves, trucks = problem.movements, np.zeros(seen.link_vehicles.shape)
    period = problem.bins.index(passages.begin_s).clip(0, len(trucks.T) - 1)
    np.add.at(trucks, (moves.link[passages.movement], period), moves.is_step[passages.movement])
    speed_mps = np.fmin(seen.link_speed_mps, problem.free_speed_mps[:, None])
    time_s = problem.graph.length_m[:, None] / speed_mps.clip(min=STANDSTILL_MPS)
    return Record(
        seed=seen.seed,
        passages=passages,
        end_s=seen.end_s,
        objective_usd=outcome.objective_usd if seen.trucks else None,
        trucks=trucks,
        others=(seen.link_vehicles - trucks).clip(min=0),
        traffic_delay_s=time_s - problem.free_time_s[:, None],
    )


def records_without_fleet(problem: Problem, observation: Observation | None) -> list[Record]:
    return [keep_record(Outcome(problem, {}, observation))] if observation else []


@dataclass(frozen=True, eq=False)
class Evidence:
    """Totals by row and bin. `extra_energy` is by profile and row, above steady driving."""

    trucks: Floats
    load: Floats
    delay_s: Floats
    delay_squared: Floats
    extra_energy: Floats

    @property
    def mean_delay_s(self) -> Floats:
        return self.delay_s / np.maximum(self.trucks, 1e-9)


def weigh_evidence(
    record: Record, servers: Servers, congestion: Congestion, rows: Ints
) -> Evidence:
    """`rows` are the movements that any truck has passed, and `congestion` is for those."""
    problem, passages = servers.problem, record.passages
    moves, bins, shape = problem.movements, problem.bins, congestion.background_work.shape
    movement, row = passages.movement, np.searchsorted(rows, passages.movement)
    load = np.where(moves.is_stop[movement], passages.served_s, problem.bulk[passages.profile])
    flow = congestion.flow_pce_per_s(add_up(row, passages.begin_s, load, bins, shape))
    on_the_way_s = look_up(congestion.bpr.delay_s(flow), row, passages.begin_s, bins)
    running_s = problem.own_time_s[passages.profile, movement] + on_the_way_s + passages.served_s
    head = _queue_heads(passages, servers, running_s)

    waited_s = np.bincount(head, passages.time_s - running_s, head.size)
    # A truck reaches a bottleneck when it would have, had the queue taken no room.
    moved_s = np.cumsum(running_s + waited_s - passages.time_s)
    begin_s = passages.begin_s + moved_s - (running_s + waited_s - passages.time_s)
    delay_s = (
        on_the_way_s + waited_s + _TELEPORT_S * np.bincount(head, passages.teleported, head.size)
    )
    extra_energy = passages.energy_lost - _steady_energy(problem, passages)
    return Evidence(
        trucks=add_up(row, begin_s, 1.0, bins, shape),
        load=add_up(row, begin_s, load, bins, shape),
        delay_s=add_up(row, begin_s, delay_s, bins, shape),
        delay_squared=add_up(row, begin_s, delay_s**2, bins, shape),
        extra_energy=np.array([np.bincount(row[head], x, rows.size) for x in extra_energy]),
    )


def _steady_energy(problem: Problem, passages: Passages) -> Floats:
    """By profile and passage, at the top speed of the truck that drove it."""
    trucks, steady = problem.profiles.trucks, problem.steady_energy[:, passages.movement]
    driven_mps = np.array([truck.max_speed_mps for truck in trucks])[passages.profile]
    for top_mps in np.unique(driven_mps).tolist():
        own = driven_mps == top_mps
        for row, truck in enumerate(trucks):
            if truck.max_speed_mps != top_mps:
                steady[row, own] = problem.steady_energy_at(truck, top_mps)[passages.movement[own]]
    return steady


def _queue_heads(passages: Passages, servers: Servers, running_s: Floats) -> Ints:
    """For each passage, the one at the head of the queue that it stood in: often itself."""
    moves, movement = servers.problem.movements, passages.movement
    factor = np.where(servers.has_signal[movement[:-1]], _BACKED_UP_PAST_A_SIGNAL, _BACKED_UP)
    slow = passages.first_speed_mps < _SLOW_SHARE * moves.speed_mps[movement]
    took_long = passages.time_s[1:] > factor * running_s[1:]
    backed_up = took_long & (slow & moves.is_step[movement])[1:]
    held_back = backed_up & ~moves.is_stop[movement[:-1]]
    own = np.where(
        np.append(held_back, False)[: movement.size], movement.size, np.arange(movement.size)
    )
    return np.minimum.accumulate(own[::-1])[::-1]
