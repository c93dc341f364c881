"""Routes by way of chargers, for a truck that cannot make its trip on one charge."""

import heapq
from collections.abc import Iterator
from typing import NamedTuple

from cosim.energy.charge_curve import charge_time_s
from cosim.network.graph import RoadPath
from cosim.optimize.battery_range import BatteryRange
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach
from cosim.scenario.truck_types import TruckType
from cosim.simulation.plan import Option, Stop


class _Label(NamedTuple):
    cost_usd: float
    clock_s: float
    held_kwh: float
    path: RoadPath
    places: tuple[int, ...]


class ChargingRoutes:
    """A search from charger to charger, by the cheapest paths and those of least energy.

    It is for the trucks that are nearest to one profile.
    """

    def __init__(self, prices: Prices, reach: Reach, profile: int) -> None:
        self._reach, self._problem = reach, reach.problem
        self._costs, self._queues = prices.roads[profile], prices.chargers or {}
        self._energy_costs = reach.energy_costs(profile)
        service = self._problem.service
        self._stops_count = self._problem.settings.charging.policy != "per-segment"
        self._stations = set(service.chargers if self._stops_count else service.node_on)
        self._targets = set(service.node_on)
        self._paths: dict[tuple[int, int | None, frozenset[int]], dict[int, RoadPath]] = {}

    def instead_of(self, option: Option, barred: frozenset[int]) -> Option | None:
        leaving, arriving = self._problem.ends(option.pair)
        battery, ends = self._reach.battery(option), set(arriving)
        start = _Label(0.0, option.middle_s, battery.loaded.truck.initial_kwh, (), ())
        labels = sorted(
            label._replace(cost_usd=label.cost_usd - share * self._link_usd(link, start))
            for link, share in leaving.items()
            for label in self._onward(battery, start, link, ends, barred)
            if len(label.path) > 1 or share < arriving.get(link, 1.0)
        )
        most_kwh: dict[int, float] = {}
        while labels:
            label = heapq.heappop(labels)
            if label.path[-1] in ends:
                places = label.places if self._stops_count else ()
                stops = tuple(Stop(place, 0.0) for place in places)
                return self._reach.with_charges(option._replace(path=label.path, stops=stops))
            # A dearer way to a charger is worth following only if it brings more charge.
            if label.held_kwh <= most_kwh.get(label.path[-1], -1.0) + 1e-6:
                continue
            most_kwh[label.path[-1]] = label.held_kwh
            for onward in self._onward(battery, label, label.path[-1], ends, barred):
                heapq.heappush(labels, onward)
        return None

    def _link_usd(self, link: int, label: _Label) -> float:
        return self._costs.along((link,), label.clock_s)[0]

    def _onward(
        self,
        battery: BatteryRange,
        label: _Label,
        link: int,
        ends: set[int],
        barred: frozenset[int],
    ) -> Iterator[_Label]:
        after_charge = bool(label.path)
        for path in self._legs(link, self._stations | ends, label.clock_s, barred):
            leg = (path, after_charge)
            leave_kwh = battery.leave_kwh(leg, label.held_kwh)
            is_idle_stop = after_charge and len(path) == 1
            if is_idle_stop or battery.shortfall_kwh(leg, leave_kwh):
                continue
            cost_usd, clock_s = label.cost_usd, label.clock_s
            if after_charge:
                stop_usd, stop_s = self._stop(battery.loaded.truck, link, label, leave_kwh)
                # The leg's first link was driven on the way to the charger.
                driven_usd, driven_s = self._costs.along(path[:1], clock_s)
                cost_usd, clock_s = cost_usd + stop_usd - driven_usd, clock_s + stop_s
            leg_usd, leg_s = self._costs.along(path, clock_s)
            yield _Label(
                cost_usd + leg_usd,
                clock_s + leg_s - (driven_s if after_charge else 0.0),
                leave_kwh - battery.need_kwh(leg)[1],
                label.path + path[after_charge:],
                (*label.places, len(label.path) - 1) if after_charge else (),
            )

    def _stop(
        self, truck: TruckType, link: int, label: _Label, leave_kwh: float
    ) -> tuple[float, float]:
        if not self._stops_count:
            return 0.0, 0.0
        site, clock_s = self._problem.service.chargers[link], label.clock_s
        charge_s = charge_time_s(truck, site.power_kw, site.site_kw, label.held_kwh, leave_kwh)
        wait_s = others_usd_per_s = 0.0
        if link in self._queues:
            period = int((clock_s - self._costs.start_s) // self._costs.period_s)
            wait_s, others_usd_per_s = (x[min(period, x.size - 1)] for x in self._queues[link])
        stop_s = wait_s + charge_s
        stop_usd = self._problem.time_usd_per_s * stop_s + others_usd_per_s * charge_s
        if truck.pays_tariff and (tariff := self._problem.scenario.tariff):
            bought_kwh = (leave_kwh - label.held_kwh) / truck.charger_efficiency
            stop_usd += bought_kwh * float(tariff.surcharge_usd_per_kwh(clock_s + wait_s, charge_s))
        return stop_usd, stop_s

    def _legs(
        self, link: int, ends: set[int], clock_s: float, barred: frozenset[int]
    ) -> list[RoadPath]:
        intervals = self._problem.intervals
        interval = min(int((clock_s - intervals.start_s) // intervals.length_s), intervals.count)
        for key, costs in ((interval, self._costs), (None, self._energy_costs)):
            if (link, key, barred) not in self._paths:
                tree = costs.cheapest_paths(link, self._targets, clock_s, barred)
                self._paths[link, key, barred] = tree
        trees = (self._paths[link, interval, barred], self._paths[link, None, barred])
        return sorted({tree[end] for tree in trees for end in ends if end in tree})
