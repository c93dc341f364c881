"""Extend labels by one container, with every choice of where and how much to charge."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.tours.columns import Trail
from cosim.optimize.tours.labels import Broken, Labels
from cosim.optimize.tours.moves import LEAST_CHARGE_KWH, drive, finish, free_kwh, stay
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.rules import Rules


class Jobs(Protocol):
    """Both give the index of a label, and something that it may do next."""

    def origins(self, labels: Labels) -> tuple[Ints, Ints]: ...

    def pairs(self, labels: Labels) -> tuple[Ints, Ints]:
        """Those that begin where the label is."""


@dataclass(frozen=True, eq=False)
class AnyJob:
    """Of the containers that are `left`, by pair."""

    rules: Rules
    left: Ints

    def origins(self, labels: Labels) -> tuple[Ints, Ints]:
        nodes = np.unique(self.rules.pairs.origin[np.flatnonzero(self.left)])
        return np.repeat(np.arange(len(labels)), nodes.size), np.tile(nodes, len(labels))

    def pairs(self, labels: Labels) -> tuple[Ints, Ints]:
        pairs = np.flatnonzero(self.left)
        label, column = np.nonzero(labels.node[:, None] == self.rules.pairs.origin[pairs])
        pair = pairs[column]
        is_left = (labels.jobs[label] == pair[:, None]).sum(axis=1) < self.left[pair]
        return label[is_left], pair[is_left]


@dataclass(frozen=True, eq=False)
class OneJob:
    """`pair` is by owner, and is -1 for none."""

    rules: Rules
    pair: Ints

    def origins(self, labels: Labels) -> tuple[Ints, Ints]:
        label = np.flatnonzero(self.pair[labels.owner] >= 0)
        return label, self.rules.pairs.origin[self.pair[labels.owner[label]]]

    def pairs(self, labels: Labels) -> tuple[Ints, Ints]:
        label, origin = self.origins(labels)
        label = label[origin == labels.node[label]]
        return label, self.pair[labels.owner[label]]


@dataclass(frozen=True, eq=False)
class Extension:
    """`socs` are the charges to try, which may be by type and node.

    `thin` drops the labels that are not worth going on with.
    An empty truck may visit up to `visits` chargers in a row. With any, a loaded one may stop once.
    """

    prices: LegPrices
    socs: Floats
    visits: int
    thin: Callable[[Labels], Labels]
    trail: Trail = field(default_factory=Trail)

    def emptied(self, labels: Labels) -> Labels:
        """Ready to drive off with no container, from where they are or from a charger."""
        rules, ready = self.prices.rules, [self._ready(labels, loads=False)]
        for _ in range(self.visits if rules.nodes.has_plugs.any() else 0):
            last = ready[-1][self._could_charge(ready[-1])]
            label, node = np.nonzero((rules.passing[last.node] >= 0) & rules.nodes.has_plugs)
            there = self._drive(last, label, rules.passing[last.node[label], node])
            ready.append(self._ready(self.thin(there), loads=False, must_charge=True))
        return Labels.joined(ready)

    def home(self, labels: Labels, emptied: Labels) -> Labels:
        """Each way in which the day can end."""
        rules = self.prices.rules
        pair = rules.passing[emptied.node, rules.crews.depot[emptied.crew]]
        back = self._drive(emptied, np.arange(len(emptied)), pair)
        there = labels[labels.node == rules.crews.depot[labels.crew]]
        return finish(self.prices, Labels.joined([there, back]))

    def with_job(self, labels: Labels, emptied: Labels, jobs: Jobs) -> Labels:
        """After one more delivery. They are not thinned yet."""
        rules, (label, origin) = self.prices.rules, jobs.origins(emptied)
        fetching = self._drive(emptied, label, rules.pickup[emptied.node[label], origin])
        there = labels[np.unique(jobs.pairs(labels)[0])]
        loaded = self._ready(self.thin(Labels.joined([there, fetching])), loads=True)
        label, pair = jobs.pairs(loaded)
        done = [self._drive(loaded, label, pair)]
        if self.visits:
            can_stop = self._could_charge(loaded)[label]
            for ways in np.moveaxis(self.prices.near_stops[pair[can_stop]], 1, 0):
                done.append(self._with_stop(loaded, label[can_stop], pair[can_stop], ways))
        moved = Labels.joined(done)
        return replace(moved, jobs=np.column_stack([moved.jobs, moved.pair.astype(np.int32)]))

    def _with_stop(self, loaded: Labels, label: Ints, pair: Ints, ways: Ints) -> Labels:
        there = self._drive(loaded, label, np.where(ways[:, 0] < 0, -1, pair), ways[:, 0])
        charged = self._ready(self.thin(there), loads=False, must_charge=True)
        onward = np.zeros(self.prices.rules.containers.size, dtype=int)
        onward[pair] = ways[:, 1]
        return self._drive(charged, np.arange(len(charged)), charged.pair, onward[charged.pair])

    def _drive(self, labels: Labels, label: Ints, pair: Ints, way: Ints | None = None) -> Labels:
        way, exists = self.prices.rules.pairs.way[pair] if way is None else way, pair >= 0
        there = drive(self.prices, labels[label[exists]], pair[exists], way[exists])
        return there[(there.usd < np.inf) & (there.broken & Broken.RANGE == 0)]

    def _ready(self, labels: Labels, *, loads: bool, must_charge: bool = False) -> Labels:
        rules, labels = self.prices.rules, self.trail.keep_last_hop(labels)
        battery_kwh = rules.crews.battery_kwh[labels.crew]
        own = np.flatnonzero(
            rules.nodes.has_plugs[labels.node] & labels.has_left & (battery_kwh > 0)
        )
        socs = np.broadcast_to(self.socs, (*rules.curves.time_s.shape[:2], self.socs.shape[-1]))
        socs = socs[rules.crews.kind[labels.crew[own]], labels.node[own]]
        levels_kwh = np.column_stack(
            [free_kwh(self.prices, labels[own], loads), battery_kwh[own, None] * socs]
        )
        row, column = np.nonzero(levels_kwh > labels.kwh[own, None] + 2 * LEAST_CHARGE_KWH)
        as_it_is = np.arange(0 if must_charge else len(labels))
        leave_kwh = np.append(np.zeros(as_it_is.size), levels_kwh[row, column])
        stayed = stay(self.prices, labels[np.append(as_it_is, own[row])], loads, leave_kwh)[0]
        return self.thin(stayed) if row.size else stayed

    def _could_charge(self, labels: Labels) -> Bools:
        return self.prices.rules.crews.battery_kwh[labels.crew] > 0
