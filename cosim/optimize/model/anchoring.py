"""Anchor the link model on everything that has been observed so far."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.optimize.model.background import background_vehicles
from cosim.optimize.model.capacities import fit_capacities, with_headways
from cosim.optimize.model.delays import fit_offsets, light_traffic_delay_s, truck_variance
from cosim.optimize.model.energy import MovementEnergy, fit_energy, prior_energy
from cosim.optimize.model.evidence import Record, records_without_fleet, weigh_evidence
from cosim.optimize.model.hours import Hours, hours_of
from cosim.optimize.model.link_model import Congestion, LinkModel
from cosim.optimize.model.servers import Servers
from cosim.optimize.openings import Openings
from cosim.optimize.range_check import range_fault
from cosim.optimize.reach import Reach
from cosim.simulation.observation import Observation

_HEADROOM = 1.1  # What already passes a movement is within its capacity.
_DEARER_SHARE = 0.1  # A simulation this much dearer than the best counts half.
_LEAST_WEIGHT = 0.1  # Even the worst may be the only one to have driven some road.
_BINS_TO_SPARE = 0.25  # The next plan may end later than any so far.
_GATE_WAIT_MARGIN = 2.0  # A battery must last through a wait that is longer than the mean.
_FIRST_TRIP_S = 3600.0  # Before any simulation. Anything later falls in the last bin.


def anchor(
    servers: Servers, records: Sequence[Record] = (), best: int = 0, *, queues: bool = True
) -> tuple[LinkModel, Reach]:
    """`best` is the record that the next plan starts from. With none, the model is its prior."""
    problem, moves = servers.problem, servers.problem.movements
    weights = _record_weights(records, best)
    vehicles = background_vehicles(problem, records, weights, _bin_count(problem, records))
    hours = hours_of(servers, vehicles.shape[1])
    congestion = _prior_congestion(servers, hours, vehicles, queues=queues)
    rows = np.unique(np.concatenate([np.zeros(0, int), *(x.passages.movement for x in records)]))
    passed = congestion.rows(rows)
    evidence = [weigh_evidence(record, servers, passed, rows) for record in records]
    if rows.size:
        expected = light_traffic_delay_s(servers)[rows], truck_variance(evidence)
        factors = np.ones((3, moves.size))
        factors[:, rows] = fit_capacities(
            passed, evidence, weights, *expected, ~moves.is_stop[rows]
        )
        congestion = with_headways(congestion, factors)
    offsets = fit_offsets(servers, hours, congestion, records, evidence, rows, weights, best)
    energy = fit_energy(servers, rows, evidence, weights)

    price_usd = problem.energy_cost_usd
    others_usd_per_s = problem.settings.costs.background_delay_usd_per_h / 3600
    model = LinkModel(
        congestion=congestion,
        free_time_s=moves.free_time_s,
        # What a gate's queue leaves unexplained is one seed's luck.
        offset_s=offsets.offset_s * ~moves.is_gate[:, None],
        least_delay_s=np.minimum(offsets.typical_s, 0) - 0.5 * moves.is_step,
        base_usd=problem.time_usd_per_s * problem.own_time_s
        + price_usd[:, None] * [x.base for x in energy],
        stop_usd=price_usd[:, None] * [x.per_stop for x in energy],
        delay_usd_per_s=problem.time_usd_per_s + price_usd * [x.per_s for x in energy],
        background_usd_per_s=others_usd_per_s * servers.by_movement(vehicles),
    )
    reach = _reach(servers, energy, offsets.typical_s)
    return model, reach if rows.size else _hopeful_if_short(servers, reach)


def anchor_on_background(
    problem: Problem, without_fleet: Observation | None
) -> tuple[LinkModel, Reach]:
    """What the baselines know: BPR curves around the other traffic, and no queues on the roads."""
    return anchor(Servers(problem), records_without_fleet(problem, without_fleet), queues=False)


def prior_reach(problem: Problem) -> Reach:
    """Each truck's range, as the network alone suggests it."""
    servers = Servers(problem)
    reach = _reach(servers, prior_energy(servers), light_traffic_delay_s(servers))
    return _hopeful_if_short(servers, reach)


def _hopeful_if_short(servers: Servers, reach: Reach) -> Reach:
    """A trip that a battery might just make is left for the simulation to judge."""
    if servers.problem.scenario.crews or not range_fault(reach):
        return reach
    return _reach(servers, prior_energy(servers, at_best=True), light_traffic_delay_s(servers))


def _reach(servers: Servers, energy: list[MovementEnergy], delay_s: Floats) -> Reach:
    problem = servers.problem
    openings = Openings(problem, problem.own_time_s[problem.slowest] + delay_s)
    delay_s = delay_s.copy()
    for row, gate in servers.gates(_bin_count(problem, ())).items():
        delay_s[row] = _GATE_WAIT_MARGIN * max(delay_s[row], gate.usual_visit_s)
    return Reach(problem, np.array([x.at(delay_s) for x in energy]), openings)


def _prior_congestion(
    servers: Servers, hours: Hours, vehicles: Floats, *, queues: bool
) -> Congestion:
    """Without queues, the BPR curves stand for the signals too, as in the paper."""
    problem = servers.problem
    moves, bin_s = problem.movements, problem.bins.length_s
    work = servers.sharing @ servers.by_movement(vehicles)
    passing_per_s = _HEADROOM * work / bin_s
    usual_per_s = np.maximum(servers.capacity_per_s, passing_per_s.max(axis=1))
    capacity_per_s = np.maximum(usual_per_s[:, None] * hours.capacity_share, passing_per_s)
    # Plugs and lanes are counted, not measured, so even a planner with no simulation knows them.
    capacity_per_s = np.where(queues | moves.is_stop[:, None], capacity_per_s, 1e9)
    gates, randomness = servers.gates(work.shape[1]), servers.randomness.copy()
    for row, gate in gates.items():
        work[row], capacity_per_s[row] = gate.others_work, gate.lanes
        randomness[row] = gate.randomness
    bpr = problem.bpr(with_signals=not queues)
    if queues and not problem.own_bpr:  # What exceeds a capacity waits in a queue, and pays there.
        bpr = replace(bpr, most_load=1.0)
    return Congestion(
        bin_s=bin_s,
        truck_pce=problem.settings.optimizer.truck_pce,
        bpr=bpr.rows(moves.link, moves.is_step.astype(float)),
        lane_share=hours.lane_share,
        same_link=servers.same_link,
        sharing=servers.sharing,
        truck_work=servers.truck_work,
        capacity_per_s=capacity_per_s,
        randomness=randomness,
        background_work=work,
        background_on_link=vehicles[moves.link] * moves.is_step[:, None],
        gates=gates,
    )


def _record_weights(records: Sequence[Record], best: int) -> Floats:
    """A far worse plan had jams that the next one will not. Worse luck counts in full."""
    least_usd = records[best].objective_usd if records else None
    dearer = [
        x.objective_usd / least_usd - 1
        if least_usd and x.objective_usd and x.seed == records[best].seed
        else 0.0
        for x in records
    ]
    return np.maximum(1 / (1 + (np.array(dearer) / _DEARER_SHARE) ** 2), _LEAST_WEIGHT)


def _bin_count(problem: Problem, records: Sequence[Record]) -> int:
    bins = problem.bins
    end_s = max((record.end_s for record in records), default=bins.end_s + _FIRST_TRIP_S)
    span_s = (max(end_s, bins.end_s) - bins.start_s) * (1 + _BINS_TO_SPARE)
    return math.ceil(span_s / bins.length_s) + 2
