"""The trucks' traces, cut into their passages through movements."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.samples import Samples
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
    charge_s: Floats  # The part of the time spent at a plug.
    teleported: Floats  # 1 where a teleport began.
    first_speed_mps: Floats
    energy_lost: Floats  # By profile first.


def cut_into_passages(samples: Samples) -> Passages:
    problem, observation, moves = samples.problem, samples.observation, samples.problem.movements
    undriven_energy = []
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
        time_s, charge_s, teleported = np.zeros((3, movement.size))
        time_s += np.bincount(row, trace.duration_s, movement.size)
        time_s[0] = (observation.end_s if trace.entered_s is None else trace.entered_s) - planned_s
        for visit, parked in zip(trace.visits, trace.visit_samples, strict=True):
            charge_s[row[parked][:1]] = visit.charge_s
        if trace.teleports and row.size:
            teleported[row[trace.stuck_sample]] = 1
        is_cut_short = observation.fidelity == "micro" and trace.arrived_s is not None
        for place, step, share in problem.undriven(option) if is_cut_short else ():
            index = 1 if place == 0 else movement.size - 1
            time_s[index] += share * problem.own_time_s[profile, step]
            undriven_energy.append((rows + index, share * problem.steady_energy[:, step]))
        row_of_sample[samples.of(truck)] = rows + row
        rows += movement.size
        who = np.full((movement.size, 2), (truck, profile)).T
        begin_s = planned_s + np.cumsum(time_s) - time_s
        trips.append((*who, movement, begin_s, time_s, charge_s, teleported))
    first_speed_mps = np.zeros(rows + 1)
    first_speed_mps[row_of_sample[::-1]] = np.nan_to_num(samples.speed_mps[::-1])
    energy_lost = np.array(
        [np.bincount(row_of_sample + 1, x, rows + 1)[1:] for x in samples.energy_lost], dtype=float
    )
    for passage, energy in undriven_energy:
        energy_lost[:, passage] += energy
    columns = [np.concatenate(column) for column in zip(*trips, strict=True)]
    return Passages(*[*columns, first_speed_mps[:-1], energy_lost])


def _rows_of_samples(trace: TruckTrace) -> Ints:
    """Each sample's index in the trip's movements, which begin with the entry."""
    places = [stop.place for stop in trace.departure.option.stops]
    return 1 + trace.place + np.searchsorted(places, trace.place) + trace.parked
