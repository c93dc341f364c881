"""The trucks' traces, cut into their passages through movements."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.samples import Samples
from cosim.energy.consumption import idle_per_s
from cosim.simulation.observation import TruckTrace


@dataclass(frozen=True, eq=False)
class Passages:
    """A row for each truck and movement that it reached, in driving order.

    Each is of a whole link: the part beyond a node's position counts as driven at free flow. A
    truck that SUMO diverted has no rows.
    """

    truck: Ints
    profile: Ints  # The nearest to its type and payload.
    movement: Ints
    begin_s: Floats
    time_s: Floats
    served_s: Floats  # The part of the time that a server spent on it, had it been alone.
    teleported: Floats  # 1 where a teleport began.
    first_speed_mps: Floats
    energy_lost: Floats  # By profile first.


def cut_into_passages(samples: Samples) -> Passages:
    problem, observation, moves = samples.problem, samples.observation, samples.problem.movements
    unsampled_energy = []
    row_of_sample = np.full(samples.truck.size, -1)
    trips, rows = [(*np.zeros((3, 0), dtype=int), *np.zeros((4, 0)))], 0
    for truck, trace in enumerate(observation.trucks):
        option, planned_s = trace.driven, trace.departure.time_s
        if trace.path != option.path:
            continue
        movement, row = moves.along(option), _rows_of_samples(trace)
        profile = samples.loaded[truck].nearest
        if trace.arrived_s is None:
            movement = movement[: row.max(initial=0) + 1]
        time_s, served_s, teleported = np.zeros((3, movement.size))
        time_s += np.bincount(row, trace.duration_s, movement.size)
        time_s[0] = (observation.end_s if trace.entered_s is None else trace.entered_s) - planned_s
        for visit, parked in zip(trace.visits, trace.visit_samples, strict=True):
            served_s[row[parked][:1]] = visit.charge_s - visit.slowed_s
        if trace.teleports and row.size:
            teleported[row[trace.stuck_sample]] = 1
        is_cut_short = observation.fidelity == "micro" and trace.arrived_s is not None
        for place, step, share in problem.undriven(option) if is_cut_short else ():
            index = 1 if place == 0 else len(option.path) + len(option.stops)
            time_s[index] += share * problem.own_time_s[profile, step]
            unsampled_energy.append((rows + index, share * problem.steady_energy[:, step]))
        if moves.is_gate[movement[-1]]:
            at_gate = samples.gates.by_truck[truck]
            free_s = problem.own_time_s[profile, movement] + served_s
            time_s[-1] = at_gate.idle_s + _take_back(time_s, free_s, at_gate.road_wait_s)
            served_s[-1] = at_gate.gate_service_s
            idled = [at_gate.idle_s * idle_per_s(x) for x in problem.profiles.trucks]
            unsampled_energy.append((rows + movement.size - 1, np.array(idled)))
        row_of_sample[samples.of(truck)] = rows + row
        rows += movement.size
        who = np.full((movement.size, 2), (truck, profile)).T
        begin_s = planned_s + np.cumsum(time_s) - time_s
        trips.append((*who, movement, begin_s, time_s, served_s, teleported))
    first_speed_mps = np.zeros(rows + 1)
    first_speed_mps[row_of_sample[::-1]] = np.nan_to_num(samples.speed_mps[::-1])
    energy_lost = np.array(
        [np.bincount(row_of_sample + 1, x, rows + 1)[1:] for x in samples.energy_lost], dtype=float
    )
    for passage, energy in unsampled_energy:
        energy_lost[:, passage] += energy
    columns = [np.concatenate(column) for column in zip(*trips, strict=True)]
    return Passages(*[*columns, first_speed_mps[:-1], energy_lost])


def _take_back(time_s: Floats, free_s: Floats, wait_s: float) -> float:
    """Take a wait for a full gate out of the last roads' delays, and return what was found."""
    delay_s = (time_s - free_s).clip(min=0)[::-1]
    taken_s = np.diff(np.minimum(delay_s.cumsum(), wait_s), prepend=0)[::-1]
    time_s -= taken_s
    return float(taken_s.sum())


def _rows_of_samples(trace: TruckTrace) -> Ints:
    """Each sample's index in the trip's movements, which begin with the entry."""
    places = [stop.place for stop in trace.departure.option.stops]
    return 1 + trace.place + np.searchsorted(places, trace.place) + trace.parked
