"""Tours from PyVRP, on the mean times and costs of the same tables that our optimiser gets.

Each container is a client, which a truck has served when it has unloaded it. The arc to it holds
the empty leg, the gates with their usual queues, the loading, the loaded leg and the unloading.
"""

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

_CENTS = 100


class MeanLegs:
    """Each figure is an array of seconds and dollars. The fleet has one type and one shift."""

    def __init__(self, prices):
        self.prices, self.rules = prices, prices.rules
        self.start_s, self.end_s = self.rules.crews.start_s[0], self.rules.crews.end_s[0]
        self._clock_s = np.linspace(self.start_s, self.end_s, 50, endpoint=False)

    def inside(self, node):
        return self.rules.nodes.dwell_s[node] * np.array([1, self.rules.time_usd_per_s])

    def leg(self, pair):
        if pair < 0:
            return np.zeros(2)
        rules, roads, gates = self.rules, self.prices.roads, self.prices.gates
        way, clock_s = rules.pairs.way[pair], self._clock_s
        route = self.prices.cheapest_route(rules.crews.kind[0], way, clock_s)
        own, node = (route, roads.periods.index(clock_s)), rules.way_end[way]
        waits_s = gates.wait_s[
            node, gates.bins.index(clock_s[clock_s < rules.nodes.closes_s[node]])
        ]
        gate_s = (waits_s.mean() + rules.nodes.service_s[node]) * rules.pairs.calls[pair]
        gate_usd = gate_s * (rules.time_usd_per_s + rules.crews.idle_usd_per_s[0])
        return np.array([roads.time_s[own].mean() + gate_s, roads.usd[own].mean() + gate_usd])

    def done_by_s(self, pair):
        """So that both its gates are still open, with the margin that our baselines keep."""
        rules, origin = self.rules, self.rules.pairs.origin[pair]
        end = rules.way_end[rules.pairs.way[pair]]
        last_s = self.start_s + (rules.nodes.closes_s - self.start_s) / (1 + self.prices.drift)
        after_pickup_s = self.inside(origin)[0] + self.leg(pair)[0]
        at_end_s = min(last_s[end], last_s[origin] + after_pickup_s)
        return min(at_end_s + self.inside(end)[0], self.end_s)


def pyvrp_tours(prices, seconds):
    """Each tour as its depot, its start and its containers' pairs, and then their cost."""
    rules, legs, model = prices.rules, MeanLegs(prices), pyvrp.Model()
    crews, pairs = rules.crews, np.repeat(np.arange(rules.containers.size), rules.containers)
    origin, end = rules.pairs.origin[pairs], rules.way_end[rules.pairs.way[pairs]]
    places = [model.add_location(0, 0) for _ in range(crews.depot.size + pairs.size)]
    for place, trucks, fixed_usd in zip(places, crews.trucks, crews.fixed_usd, strict=False):
        depot, shift = model.add_depot(place), (int(legs.start_s), int(legs.end_s))
        model.add_vehicle_type(int(trucks), [], depot, depot, round(_CENTS * fixed_usd), *shift)
    for place, pair in zip(places[crews.depot.size :], pairs, strict=True):
        model.add_client(place, tw_late=int(legs.done_by_s(pair)))

    fetch, back = (
        np.array([[legs.leg(x) for x in row] for row in table])
        for table in (rules.pickup, rules.passing)
    )
    load = np.array([legs.inside(x) for x in origin])
    carry = np.array([legs.leg(x) + legs.inside(y) for x, y in zip(pairs, end, strict=True)])
    at = np.append(crews.depot, end)
    is_preloaded = (np.arange(at.size) < crews.depot.size)[:, None] & (at[:, None] == origin)
    to_clients = fetch[at[:, None], origin] + load * ~is_preloaded[..., None] + carry
    arcs = np.concatenate([back[at[:, None], crews.depot], to_clients], axis=1)
    arcs[np.diag_indices(at.size)] = 0
    data = model.data().replace(
        duration_matrices=[arcs[..., 0].round().astype(int)],
        distance_matrices=[(_CENTS * arcs[..., 1]).round().astype(int)],
    )
    found = pyvrp.solve(data, MaxRuntime(seconds), collect_stats=False, display=False)
    if not found.is_feasible():
        raise SystemExit("PyVRP found no tours within the limits.")
    tours = [
        (crews.depot[x.start_depot()], x.start_time(), [pairs[y.idx] for y in x if y.is_client()])
        for x in found.best.routes()
    ]
    return tours, found.cost() / _CENTS
