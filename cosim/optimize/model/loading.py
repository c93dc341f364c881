"""When each option's trucks reach each movement, at given travel times."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from cosim.arrays import Floats, Ints
from cosim.optimize.model.bins import straddle
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.scenario.profiles import LoadedTruck

_PACKETS_A_BIN = 2  # With fewer, a stream that a queue has thinned would arrive in lumps.


@dataclass(frozen=True, eq=False)
class Loading:
    """Shares of a journey's trucks, and their seconds of service, by movement and bin.

    Options that differ only in truck type or payload make the same journey, unless they charge.
    `mix` shares each option's trucks among the profiles of its journey.
    """

    rows: Ints
    bins: int
    on_road: sparse.csc_matrix
    at_stops: sparse.csc_matrix
    is_stop: Floats
    mix: sparse.csr_matrix
    bulk: Floats
    reached_s: Floats  # As `Timing` takes it.

    def trucks_and_load(self, flows: Floats) -> tuple[Floats, Floats]:
        by_profile = (self.mix.T @ flows).reshape(-1, self.bulk.size)
        trucks = (self.on_road @ by_profile).T.reshape(self.bulk.size, -1, self.bins)
        at_stops_s = (self.at_stops @ by_profile.sum(axis=1)).reshape(-1, self.bins)
        return trucks, np.einsum("p,prb->rb", self.bulk, trucks) * (1 - self.is_stop) + at_stops_s

    def costs_usd(self, own_usd: Floats, load_usd: Floats) -> Floats:
        """Each option's marginal cost, from those of the cells."""
        each_usd = own_usd + self.bulk[:, None, None] * (load_usd * (1 - self.is_stop))
        on_road_usd = self.on_road.T @ each_usd.reshape(self.bulk.size, -1).T
        return self.mix @ (on_road_usd + (self.at_stops.T @ load_usd.ravel())[:, None]).ravel()


class Journeys:
    """Each option's trucks as packets, which leave evenly spaced through its slot."""

    def __init__(self, options: OptionSet, reach: Reach, also: sparse.csr_matrix | None) -> None:
        """`also` links each movement to others that must be in `rows` if it is."""
        problem = self._problem = options.problem
        numbers: dict[tuple, int] = {}
        loaded = [problem.loaded(option) for option in options.options]
        gates = problem.movements.gates
        keys = [
            (x[2:], gates[x.pair], x.stops and own)
            for x, own in zip(options.options, loaded, strict=True)
        ]
        journey = np.array([numbers.setdefault(key, len(numbers)) for key in keys])
        self._mix = _mix(journey, loaded, len(problem.profiles))
        firsts = [options.options[x] for x in np.unique(journey, return_index=True)[1]]

        alongs = [problem.movements.along(option) for option in firsts]
        lengths = np.array([along.size for along in alongs])
        self._starts = np.cumsum(lengths) - lengths
        self.first_movement = self._starts[journey]  # By option.
        movement = np.concatenate(alongs)
        self.rows = np.unique(movement)
        if also is not None:
            self.rows = np.union1d(self.rows, also[self.rows].indices)
        self._row = np.searchsorted(self.rows, movement)
        self._served_s = np.zeros(movement.size)
        self._served_s[problem.movements.is_stop[movement]] = [
            time_s for option in firsts for time_s in reach.services_s(option)
        ]

        bin_s = problem.bins.length_s
        begin_s, end_s = np.array([option[2:4] for option in firsts], dtype=float).T
        packets = np.array([max(math.ceil(_PACKETS_A_BIN * x / bin_s), 1) for x in end_s - begin_s])
        # Longest first, so that the packets still under way are always the first few.
        order = np.argsort(-lengths, kind="stable")
        self._owner = np.repeat(order, packets[order])
        turn = np.concatenate([np.arange(count) for count in packets[order]])
        self._share = 1 / packets[self._owner]
        span_s = (end_s - begin_s)[self._owner]
        self._depart_s = begin_s[self._owner] + (turn + 0.5) * self._share * span_s
        self._under_way = np.searchsorted(-lengths[self._owner], -np.arange(lengths.max()))

    def load(self, time_s: Floats) -> Loading:
        """`time_s` is by row of `rows` and bin."""
        bins, count = self._problem.bins, time_s.shape[1]
        clock_s, times_s, parts = self._depart_s.copy(), time_s.clip(min=0).ravel(), []
        for position, packets in enumerate(self._under_way):
            visit = self._starts[self._owner[:packets]] + position
            before, later = straddle(clock_s[:packets], bins, count)
            cell = self._row[visit] * count + before
            clock_s[:packets] += times_s[cell] * (1 - later) + times_s[cell + 1] * later
            under_way_s = clock_s[:packets] - self._depart_s[:packets]
            parts.append((cell, later, visit, np.arange(packets), under_way_s))
            clock_s[:packets] += self._served_s[visit]
        cell, later, visit, packet, under_way_s = map(np.concatenate, zip(*parts, strict=True))

        def matrix(chosen: Ints | slice, amount: Floats) -> sparse.csc_matrix:
            cells, owner, share = cell[chosen], self._owner[packet[chosen]], later[chosen]
            values = np.concatenate([amount * (1 - share), amount * share])
            places = np.concatenate([cells, cells + 1]), np.tile(owner, 2)
            return sparse.csc_matrix((values, places), shape=(time_s.size, self._starts.size))

        stops = np.flatnonzero(self._served_s[visit])
        return Loading(
            rows=self.rows,
            bins=count,
            on_road=matrix(slice(None), self._share[packet]),
            at_stops=matrix(stops, self._share[packet[stops]] * self._served_s[visit[stops]]),
            is_stop=self._problem.movements.is_stop[self.rows, None].astype(float),
            mix=self._mix,
            bulk=self._problem.bulk,
            reached_s=np.bincount(visit, self._share[packet] * under_way_s).astype(float),
        )


def _mix(journey: Ints, loaded: list[LoadedTruck], profiles: int) -> sparse.csr_matrix:
    """A row for each option, and a column for each journey and profile."""
    first, share = journey * profiles + [x.row for x in loaded], np.array([x.share for x in loaded])
    between = np.flatnonzero(share)
    cells = np.append(np.arange(journey.size), between), np.append(first, first[between] + 1)
    shape = journey.size, (journey.max() + 1) * profiles
    return sparse.csr_matrix((np.append(1 - share, share[between]), cells), shape=shape)
