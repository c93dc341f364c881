"""A dispatcher gives each free truck the nearest job, and sends it to charge when it is low."""

from dataclasses import replace

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.tours.columns import Tours, Trail
from cosim.optimize.tours.extension import AnyJob, Extension, OneJob
from cosim.optimize.tours.follow import follow, trimmed, without_waits
from cosim.optimize.tours.labels import Labels, cells_of, ranks_within, undominated
from cosim.optimize.tours.prices import LegPrices

_SOCS = np.array([0.8, 1.0])  # Where fast charging slows, and beyond it only if it must.
_WAVE_SHARE = 1 / 40  # Of a shift. Trucks that come free so close together get jobs together.
_HEADWAY_S, _LONGEST_PULL_OUT_SHARE = 10.0, 1 / 20  # At which trucks leave their depot.
_FLEET_MARGINS = (1.0, 1.1, 1.25, 1.5)  # Times the trucks that the work would fill.


def dispatch_fewest(prices: LegPrices) -> tuple[Tours, Ints]:
    """With the number of trucks that comes out cheapest. Also the containers that do not move."""
    crews = prices.rules.crews
    tried = [dispatch(prices, crews.trucks)]
    end = follow(prices, tried[0][0]).end
    share = (end.clock_s - end.start_s).sum() / (crews.trucks @ (crews.end_s - crews.start_s))
    fleets = {tuple(np.ceil(crews.trucks * min(x * share, 1)).astype(int)) for x in _FLEET_MARGINS}
    tried += [
        dispatch(prices, np.array(x)) for x in sorted(fleets - {tuple(crews.trucks)}) if any(x)
    ]
    return best_of(prices, tried)


def best_of(prices: LegPrices, tried: list[tuple[Tours, Ints]]) -> tuple[Tours, Ints]:
    """The tours that leave the fewest containers, and of those the cheapest."""
    return min(tried, key=lambda x: (x[1].sum(), follow(prices, x[0]).end.usd.sum()))


def dispatch(prices: LegPrices, trucks: Ints) -> tuple[Tours, Ints]:
    """Limits are broken only for containers that no truck could take within them."""
    day = _Day(prices, np.minimum(trucks, prices.rules.containers.sum()))
    for within_limits in (True, False):
        day.work(within_limits=within_limits)
    return without_waits(prices, trimmed(prices, day.tours())), day.left


class _Day:
    def __init__(self, prices: LegPrices, trucks: Ints) -> None:
        self._rules, crews = prices.rules, prices.rules.crews
        crew = np.repeat(np.arange(trucks.size), trucks)
        turn, shift_s = ranks_within(crew, crew), (crews.end_s - crews.start_s)[crew]
        headway_s = np.minimum(_HEADWAY_S, _LONGEST_PULL_OUT_SHARE * shift_s / trucks[crew])
        self._trucks = Labels.at_depots(
            self._rules, crew, crews.start_s[crew] + turn * headway_s // 1
        )
        self._wave_s, self.left = _WAVE_SHARE * shift_s.min(), self._rules.containers.copy()
        self._trail = Trail()
        self._real = Extension(prices, _SOCS, 2, _sensible, self._trail)
        no_kwh = np.zeros_like(prices.roads.kwh)
        self._by_time_alone = replace(
            prices,
            rules=replace(
                self._rules,
                nodes=self._rules.nodes._replace(has_plugs=self._rules.nodes.has_plugs & False),
            ),
            roads=prices.roads._replace(kwh=no_kwh, peak_kwh=no_kwh),
            gate_kwh=0 * prices.gate_kwh,
        )

    def work(self, *, within_limits: bool) -> None:
        is_working = np.ones(len(self._trucks), dtype=bool)
        refused: set[tuple[int, int]] = set()
        while self.left.any() and is_working.any():
            free_s = self._trucks.clock_s + self._trucks.work_s
            wave = np.flatnonzero(is_working & (free_s <= free_s[is_working].min() + self._wave_s))
            wave = wave[np.argsort(free_s[wave], kind="stable")]
            pair, has_offers = self._nearest(wave, refused, within_limits)
            is_working[wave] = has_offers[wave]
            done = self._carried_out(self._trucks[pair >= 0], pair, within_limits)
            self.left -= np.bincount(pair[done.owner], minlength=self.left.size)
            pair[done.owner] = -1
            refused |= {(truck, pair[truck]) for truck in np.flatnonzero(pair >= 0).tolist()}
            both = Labels.joined([done.forgetting_jobs(), self._trucks])
            self._trucks = both[np.unique(both.owner, return_index=True)[1]]

    def tours(self) -> Tours:
        out = self._trucks[self._trucks.has_left]
        home = self._real.home(out, self._real.emptied(out))
        return self._trail.tours(home[ranks_within(home.owner, home.usd) == 0])

    def _nearest(
        self, wave: Ints, refused: set[tuple[int, int]], within_limits: bool
    ) -> tuple[Ints, Bools]:
        """By truck: its job or -1, and whether any was open to it."""
        rules, probe = self._rules, Extension(self._by_time_alone, np.zeros(0), 0, lambda x: x)
        trucks = self._trucks[wave]
        offers = probe.with_job(trucks, probe.emptied(trucks), AnyJob(rules, self.left))
        offers = offers[_can_end(probe, offers, within_limits)]
        urgent_s = np.minimum(rules.pairs.latest_s, rules.pairs.due_s)[offers.pair]
        # Of jobs that are equally near: the most urgent, then those of which most are left.
        keys = (-self.left[offers.pair], urgent_s, offers.depart_s.round(), offers.broken > 0)
        by_truck: dict[int, list[int]] = {truck: [] for truck in wave.tolist()}
        for offer in zip(
            *(x[np.lexsort(keys)].tolist() for x in (offers.owner, offers.pair)), strict=True
        ):
            if offer not in refused:
                by_truck[offer[0]].append(offer[1])
        pair, left = np.full(len(self._trucks), -1), self.left.copy()
        has_offers = np.zeros(len(self._trucks), dtype=bool)
        for truck, own in by_truck.items():
            has_offers[truck], pair[truck] = bool(own), next((x for x in own if left[x]), -1)
            left[pair[truck]] -= pair[truck] >= 0
        return pair, has_offers

    def _carried_out(self, trucks: Labels, pair: Ints, within_limits: bool) -> Labels:
        """In the way that is done soonest and leaves a way home. A free charge is taken."""
        real = self._real
        ways = _sensible(real.with_job(trucks, real.emptied(trucks), OneJob(self._rules, pair)))
        ways = ways[_can_end(real, ways, within_limits)]
        return ways[ranks_within(ways.owner, _lateness(ways)) == 0]


def _can_end(extension: Extension, labels: Labels, within_limits: bool) -> Ints:
    """With time to spare, if `within_limits`."""
    extension = replace(extension, trail=Trail())
    labels = replace(labels, owner=np.arange(len(labels)))
    home = extension.home(labels, extension.emptied(labels))
    return np.unique(home.owner[(home.room_s >= 0) & (home.broken == 0) | (not within_limits)])


def _lateness(labels: Labels) -> Floats:
    return labels.clock_s - 0.1 * labels.kwh  # Of two that are as soon, the fuller.


def _sensible(labels: Labels) -> Labels:
    cell = cells_of(labels.owner, labels.node, labels.work_s.astype(int))
    return labels[undominated(cell, labels.kwh, labels.clock_s)]
