"""Tours on the link model: the load that they put on it, and the prices that it gives back."""

import math
from dataclasses import dataclass, replace

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.model.bins import add_up, look_up
from cosim.optimize.model.link_model import LinkModel, Response
from cosim.optimize.model.objective import prices_of
from cosim.optimize.reach import Reach
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import Followed, follow
from cosim.optimize.tours.prices import LegPrices, Margins, ServerPrices
from cosim.optimize.tours.road_prices import road_prices
from cosim.optimize.tours.routes import Routes
from cosim.optimize.tours.rules import TO_STOP, Rules, node_names
from cosim.optimize.tours.walks import Walks

_SETTLING_ROUNDS = 3
# Tours reach a large site nearly at random. A single plug has no queue but what the plan gives it.
_RANDOMNESS_A_PLUG_S, _MOST_RANDOMNESS_S = 30.0, 300.0


@dataclass(frozen=True, eq=False)
class Settled:
    """Tours, at the times that their own queues give them."""

    followed: Followed
    prices: LegPrices  # What a truck itself pays, on the routes in use.
    response: Response
    usd: float

    @property
    def tours(self) -> Tours:
        return self.followed.tours


class Traffic:
    def __init__(
        self, model: LinkModel, reach: Reach, rules: Rules, routes: Routes, margins: Margins
    ) -> None:
        self.rules, self.routes, self.problem = rules, routes, reach.problem
        self._reach, self.margins, moves = reach, margins, reach.problem.movements
        sites = {x.node: moves.stop_on[link] for link, x in self.problem.service.chargers.items()}
        self._gate_row, self._plug_row = (
            np.array([rows.get(name, -1) for name in node_names(rules)])
            for rows in (moves.gate_at, sites)
        )
        randomness, at_plugs = model.congestion.randomness.copy(), list(sites.values())
        more_plugs = model.congestion.capacity_per_s[at_plugs, 0] - 1
        randomness[at_plugs] = np.clip(_RANDOMNESS_A_PLUG_S * more_plugs, 1, _MOST_RANDOMNESS_S)
        self._model = replace(model, congestion=replace(model.congestion, randomness=randomness))
        self.empty = self._model.empty()

    def find_routes(self, response: Response, *, marginal: bool = True) -> None:
        costs = prices_of(self._reach, response, marginal=marginal).roads
        self.routes.add_cheapest(costs, self._reach.openings)

    def prices(
        self, response: Response, *, marginal: bool = True, only: Ints | None = None
    ) -> LegPrices:
        """With `only`, no other route can be driven."""
        load_usd = response.load_usd if marginal else np.zeros_like(response.delay_s)

        def at(rows: Ints) -> ServerPrices:
            wait_s, usd = (x[rows] * (rows >= 0)[:, None] for x in (response.delay_s, load_usd))
            return ServerPrices(wait_s.clip(min=0), usd, self.problem.bins)

        profiles, gate_kwh = self.problem.profiles, []
        for name, truck in self.problem.scenario.truck_types.items():
            own_kwh = profiles.carrying(name, 0.0).of(self._reach.kwh, self._gate_row)
            gate_kwh.append(own_kwh * (self._gate_row >= 0) * truck.has_battery)
        roads = road_prices(
            self._reach, self.rules, self.routes.all, response, load_usd, only, self.margins.energy
        )
        servers = at(self._gate_row), at(self._plug_row)
        return LegPrices(self.rules, roads, *servers, np.array(gate_kwh), self.margins.drift)

    def settle(self, tours: Tours, response: Response) -> Settled:
        """`response` is a first guess at the queues."""
        used = np.unique(tours.route)
        for _ in range(_SETTLING_ROUNDS):
            prices = self.prices(response, marginal=False, only=used)
            settled = Settled(follow(prices, tours), prices, response, math.nan)
            response = self.response_to(settled, np.ones(len(tours)))
        # A lump sum for each truck that a second's delay tips over would drown all else.
        prices = replace(self.prices(response, marginal=False, only=used), is_strict=False)
        followed = follow(prices, tours)
        others_usd = (self._model.background_usd_per_s * response.delay_s).sum()
        return Settled(followed, prices, response, float(followed.end.usd.sum() + others_usd))

    def response_to(self, settled: Settled, shares: Floats) -> Response:
        """To a share of each tour."""
        trucks = self._on_roads(settled, shares)
        load = np.einsum("p,pmb->mb", self.problem.bulk, trucks)
        for add in (self._add_gates, self._add_plugs):
            add(settled, shares, trucks, load)
        return self._model.respond(trucks, load)

    def _on_roads(self, settled: Settled, shares: Floats) -> Floats:
        tour, hop = np.nonzero(settled.tours.pair >= 0)
        route, depart_s = settled.tours.route[tour, hop], settled.followed.depart_s[tour, hop]
        walks = Walks(self.problem, self.routes.all, route, depart_s)
        weight, (size, bins) = walks.in_order(shares[tour]), self._model.offset_s.shape
        parts = [
            (
                (x.profile + (x.heavier > 0.5)) * size + x.movement,
                x.clock_s,
                weight[: x.share.size] * (x.share > 0),
            )
            for x in walks.paces(settled.response.time_s.clip(min=0))
        ]
        rows, clock_s, amounts = map(np.concatenate, zip(*parts, strict=True))
        shape = len(self.problem.profiles) * size, bins
        return add_up(rows, clock_s, amounts, self.problem.bins, shape).reshape(-1, size, bins)

    def _add_gates(self, settled: Settled, shares: Floats, trucks: Floats, load: Floats) -> None:
        rules, tours, roads = self.rules, settled.tours, settled.prices.roads
        way = roads.way[tours.route]
        is_gated = (
            (tours.pair >= 0) & rules.pairs.calls[tours.pair] & (rules.way_part[way] != TO_STOP)
        )
        own = np.nonzero(is_gated & (self._gate_row[rules.way_end[way]] >= 0))
        node, depart_s = rules.way_end[way[own]], settled.followed.depart_s[own]
        arrive_s = depart_s + look_up(roads.time_s, tours.route[own], depart_s, roads.periods)
        rows, bins = self._gate_row[node], self.problem.bins
        load += add_up(
            rows, arrive_s, shares[own[0]] * rules.nodes.service_s[node], bins, load.shape
        )
        self._add_waiting(trucks, tours.route[own], rows, arrive_s, shares[own[0]])

    def _add_plugs(self, settled: Settled, shares: Floats, trucks: Floats, load: Floats) -> None:
        """A charge outlasts a bin, so its work is spread over the time that it takes."""
        followed, bins = settled.followed, self.problem.bins
        tour, hop = np.nonzero(followed.charge_s)
        route = settled.tours.route[tour, hop - 1]
        rows = self._plug_row[self.rules.way_end[settled.prices.roads.way[route]]]
        begin_s, charge_s = followed.plug_s[tour, hop], followed.charge_s[tour, hop]
        edges_s = bins.start_s + bins.length_s * np.arange(load.shape[1] + 1)
        work_s = np.diff((edges_s - begin_s[:, None]).clip(0, charge_s[:, None]))
        np.add.at(load, rows, shares[tour, None] * work_s)
        self._add_waiting(trucks, route, rows, begin_s + charge_s / 2, shares[tour])

    def _add_waiting(
        self, trucks: Floats, route: Ints, rows: Ints, time_s: Floats, shares: Floats
    ) -> None:
        profile = np.array([x.loaded.nearest for x in self.routes.all])[route]
        shape = len(trucks) * trucks.shape[1], trucks.shape[2]
        waiting = add_up(profile * trucks.shape[1] + rows, time_s, shares, self.problem.bins, shape)
        trucks += waiting.reshape(trucks.shape)
