"""What the network alone says of each movement: its capacity, and whom it shares that with."""

import functools
from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from cosim.arrays import Bools, Floats
from cosim.costing.problem import Problem
from cosim.energy.by_speed import cost_of_kinetic_energy
from cosim.optimize.model.gate_waits import GateWaits, gate_waits
from cosim.scenario.truck_types import STANDING_GAP_M

# An overestimate of capacity causes a queue in the next simulation, which corrects it. An
# underestimate would keep trucks away, and never be corrected.
_OPTIMISM = 1.15
_TIME_GAP_S = 1.0  # SUMO's, for a truck.
_GIVE_WAY_MPS = 5.0  # SUMO slows to where it could stop in the 4.5 m at which it sees a major road.
_MERGING = 2.0  # A vehicle from the other road takes a gap, where one in line takes a headway.
_RANDOMNESS_PCE = 0.7  # Poisson arrivals give 0.5 at fixed headways, and 1 at random ones.
_RANDOMNESS_AT_PLUGS_S = 30.0  # Small beside a charge, since the plan spaces the arrivals.
_BALANCING_ROUNDS = 15  # Proportional fitting needs few, and the counts are noisier than its error.


def uniform_delay_s(cycle_s: Floats, green_share: Floats) -> Floats:
    """Webster's delay at a signal, in light traffic."""
    return cycle_s * (1 - green_share) ** 2 / 2


@dataclass(frozen=True, eq=False)
class Servers:
    """Work is in car equivalents on the road, and in seconds of service at a charger or a gate."""

    problem: Problem

    @functools.cached_property
    def green_share(self) -> Floats:
        return self.problem.movements.of_turns("green_share", 1.0)

    @functools.cached_property
    def right_of_way(self) -> np.ndarray:
        return self.problem.movements.of_turns("right_of_way", "major")

    @functools.cached_property
    def has_signal(self) -> Bools:
        return self.problem.movements.of_turns("cycle_s", 0.0) > 0

    @functools.cached_property
    def signal_wait_s(self) -> Floats:
        return uniform_delay_s(self.problem.movements.of_turns("cycle_s", 0.0), self.green_share)

    @functools.cached_property
    def lanes(self) -> Floats:
        graph = self.problem.graph
        lanes = graph.lanes[self.problem.movements.link].astype(float)
        narrowest = [turn.lanes for turn in graph.turns]
        lanes[: len(narrowest)] = narrowest
        return lanes

    @functools.cached_property
    def capacity_per_s(self) -> Floats:
        lane_capacity = self.problem.settings.optimizer.lane_capacity_pce_per_h / 3600
        capacity = _OPTIMISM * lane_capacity * self.lanes * self.green_share
        # A site that is short of power serves as fewer plugs would. A gate's lanes go by the hour.
        moves, sites = self.problem.movements, self.problem.service.charger_sites
        plugs = [min(x.plugs, max(x.site_kw / x.power_kw, 1)) for x in sites]
        capacity[moves.is_stop & ~moves.is_gate] = plugs
        return capacity

    def gates(self, bins: int) -> dict[int, GateWaits]:
        """By movement."""
        scenario, trucks = self.problem.scenario, Counter[str]()
        for pair in scenario.demand:
            trucks[pair.destination] += pair.containers
            trucks[pair.origin] += pair.containers * bool(scenario.crews)
        return {
            row: gate_waits(scenario.gates[node], trucks[node], self.problem.bins, bins)
            for node, row in self.problem.movements.gate_at.items()
        }

    @functools.cached_property
    def randomness(self) -> Floats:
        return np.where(self.problem.movements.is_stop, _RANDOMNESS_AT_PLUGS_S, _RANDOMNESS_PCE)

    @functools.cached_property
    def through_mps(self) -> Floats:
        """How fast a truck that need not stop leaves the movement."""
        problem, moves = self.problem, self.problem.movements
        after_mps = problem.free_speed_mps[moves.of_turns("target", 0)]
        after_mps[len(problem.graph.turns) :] = np.inf
        limits_mps = [moves.speed_mps, moves.of_turns("speed_limit_mps", np.inf), after_mps]
        limits_mps.append(np.where(self.right_of_way == "minor", _GIVE_WAY_MPS, np.inf))
        return np.where(moves.is_stop, 0.0, np.min(limits_mps, axis=0))

    @functools.cached_property
    def truck_work(self) -> Floats:
        """A truck's car equivalent: its full one from a standing start, and less when rolling."""
        settings, moves = self.problem.settings, self.problem.movements
        room_m = settings.fleet.length_m + STANDING_GAP_M
        headway_s = _TIME_GAP_S + room_m / np.maximum(self.through_mps, 1.0)
        rolling = headway_s * settings.optimizer.lane_capacity_pce_per_h / 3600
        pce = np.minimum(np.where(self.has_signal, np.inf, rolling), settings.optimizer.truck_pce)
        return np.where(moves.is_stop, 1.0, pce)

    @functools.cached_property
    def stop_energy(self) -> Floats:
        """By profile: the energy in the speed that a full stop would take away."""
        return self._kinetic(self.through_mps, 0.0)

    @functools.cached_property
    def slowing_energy(self) -> Floats:
        """By profile: the energy in the speed that every truck gives up."""
        return self._kinetic(self.problem.movements.speed_mps, self.through_mps)

    def _kinetic(self, from_mps: Floats, to_mps: Floats | float) -> Floats:
        trucks = self.problem.profiles.trucks
        top_mps = np.array([[truck.max_speed_mps] for truck in trucks])
        lost = (np.minimum(from_mps, top_mps) ** 2 - np.minimum(to_mps, top_mps) ** 2) / 2
        return np.array([[cost_of_kinetic_energy(truck)] for truck in trucks]) * lost

    @functools.cached_property
    def restart_s(self) -> Floats:
        """The time lost in braking and pulling away, by the share of trucks that do."""
        fleet, speed_mps = self.problem.settings.fleet, self.problem.movements.speed_mps
        slowed_mps = np.hypot(
            speed_mps - self.through_mps, np.sqrt(1 - self.green_share) * self.through_mps
        )
        return slowed_mps**2 / (2 * speed_mps) * (1 / fleet.max_accel_mps2 + 1 / fleet.decel_mps2)

    @functools.cached_property
    def same_link(self) -> sparse.csr_matrix:
        """1 where two steps drive the same link."""
        moves = self.problem.movements
        entries = (moves.is_step.astype(float), (np.arange(moves.size), moves.link))
        drives = sparse.csr_matrix(entries, shape=(moves.size, self.problem.graph.size))
        return drives @ drives.T

    @functools.cached_property
    def sharing(self) -> sparse.csr_matrix:
        """How much each movement's vehicles (a column) hold up another's (a row)."""
        graph, moves = self.problem.graph, self.problem.movements
        shares = {(movement, movement): 1.0 for movement in range(moves.size)}
        into = defaultdict(list)
        for index, turn in enumerate(graph.turns):
            into[turn.target].append(index)
        for index, turn in enumerate(graph.turns):
            for other in graph.turns_from[turn.source].values():
                lanes = graph.turns[other].source_lanes
                shares[index, other] = len(lanes & turn.source_lanes) / len(lanes)
            for other in into[turn.target] if turn.right_of_way != "major" else ():
                lanes = graph.turns[other].target_lanes
                if other != index:
                    shares[index, other] = _MERGING * len(lanes & turn.target_lanes) / len(lanes)
        for link, entry in moves.entry_to.items():
            shares |= {(entry, other): 1.0 for other in into[link]}
        rows, columns = zip(*shares, strict=True)
        return sparse.csr_matrix((list(shares.values()), (rows, columns)))

    def by_movement(self, link_vehicles: Floats) -> Floats:
        """Share each link's vehicles, by period, among its turns, to fit the links after it."""
        graph, moves = self.problem.graph, self.problem.movements
        turns = len(graph.turns)
        source, target = moves.link[:turns], moves.of_turns("target", 0)[:turns]
        totals = link_vehicles.sum(axis=1)
        on_turn = self.lanes[:turns].copy()
        for _ in range(_BALANCING_ROUNDS):
            for end in (target, source):
                on_turn *= (totals / np.maximum(np.bincount(end, on_turn, graph.size), 1e-9))[end]
        on_turn = np.minimum(on_turn, totals[target])  # The rest end their trips on the link.
        vehicles = np.zeros(moves.size)
        vehicles[:turns] = on_turn
        vehicles[turns : moves.steps] = totals - np.bincount(source, on_turn, graph.size)
        starting = totals - np.bincount(target, on_turn, graph.size)
        vehicles[list(moves.entry_to.values())] = starting[list(moves.entry_to)]
        share = vehicles.clip(min=0) / np.maximum(totals[moves.link], 1e-9)
        return share[:, None] * link_vehicles[moves.link]
