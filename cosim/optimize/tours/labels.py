"""Tours in the making. A label is a truck at a node, with all that bears on the rest of its day."""

import enum
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.tours.rules import Rules


class Broken(enum.IntFlag):
    SHIFT = enum.auto()
    WINDOW = enum.auto()
    GATE = enum.auto()
    DEADLINE = enum.auto()
    RANGE = enum.auto()


class Batch:
    """A dataclass whose fields are arrays, with a row for each member."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def __getitem__(self, chosen: Ints | Bools | slice) -> Self:
        if isinstance(chosen, np.ndarray) and chosen.dtype == bool:
            chosen = np.flatnonzero(chosen)
        return type(self)(**{name: x[chosen] for name, x in vars(self).items()})


@dataclass(frozen=True, eq=False)
class Labels(Batch):
    crew: Ints
    owner: Ints  # Whatever the caller tells its labels apart by.
    node: Ints
    start_s: Floats
    clock_s: Floats
    work_s: Floats  # Unloading that is still to do.
    usd: Floats
    kwh: Floats
    variance: Floats  # Of the clock.
    broken: Ints
    waited_s: Floats  # For windows and gates.
    room_s: Floats  # How much later it could have started, if that had shortened those waits.
    jobs: Ints  # A column for each container that it has moved, with its pair.
    trail: Ints  # Its hops before the last, in a `Trail`.
    # The last hop: the charge before it, and the drive. `route` is -1 before the first.
    leave_kwh: Floats
    pair: Ints
    route: Ints
    depart_s: Floats

    @classmethod
    def at_depots(cls, rules: Rules, crew: Ints, start_s: Floats) -> Self:
        crews, zeros, none = rules.crews, np.zeros(crew.size), np.full(crew.size, -1)
        return cls(
            crew=crew,
            owner=np.arange(crew.size),
            node=crews.depot[crew],
            start_s=start_s,
            clock_s=start_s,
            work_s=zeros,
            usd=crews.fixed_usd[crew],
            kwh=crews.initial_kwh[crew],
            variance=zeros,
            broken=none + 1,
            waited_s=zeros,
            room_s=zeros + np.inf,
            jobs=np.zeros((crew.size, 0), dtype=np.int32),
            trail=none,
            leave_kwh=zeros,
            pair=none,
            route=none,
            depart_s=start_s,
        )

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        return cls(**{x: np.concatenate([vars(y)[x] for y in parts]) for x in vars(parts[0])})

    @property
    def has_left(self) -> Bools:
        return self.route >= 0

    def forgetting_jobs(self) -> Self:
        """So that it can join labels that have moved more containers, or fewer."""
        return replace(self, jobs=self.jobs[:, :0])


def cells_of(*keys: Ints) -> Ints:
    """A number for each combination."""
    cell = np.zeros(len(keys[0]), dtype=np.int64)
    for key in keys:
        cell = cell * (key.max(initial=0) - key.min(initial=0) + 1) + key - key.min(initial=0)
    return cell


def ranks_within(cell: Ints, score: Floats | Ints) -> Ints:
    """0 for the least score of each cell, 1 for the next, and so on."""
    order = np.lexsort((score, cell))
    ranks = np.empty_like(order)
    ranks[order] = np.arange(order.size) - np.searchsorted(cell[order], cell[order])
    return ranks


def undominated(cell: Ints, kwh: Floats, usd: Floats) -> Ints:
    """Those for which no other of their cell is as cheap and has as much charge."""
    order = np.lexsort((usd, -kwh, cell))
    # Each cell lies below the one before, so that one running minimum serves them all.
    drop = np.cumsum(np.diff(cell[order], prepend=-1) != 0) * (order.size + 1)
    ranks = np.unique(usd, return_inverse=True)[1][order] - drop
    return order[np.diff(np.minimum.accumulate(ranks), prepend=0) < 0]
