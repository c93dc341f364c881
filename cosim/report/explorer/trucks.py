"""The trucks of the first scoring seed: how many drove each road, and when each was where."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from cosim.report.contents import of_first_seed, trucks_by_edge
from cosim.results.result import Result

_OUT_OF_SIGHT = -1
"""In a route, a stop at a charger or a road that the map leaves out."""


def driven_trips(result: Result) -> pd.DataFrame:
    """Trips with their paths. `until_s` ends the stay at the destination, with any charge there."""
    if result.paths.empty:
        return pd.DataFrame(columns=["truck", "edges", "until_s"])
    trips = of_first_seed(result, result.trips)
    trips = trips.merge(result.paths, on=["truck", "leg"] if "leg" in trips else "truck")
    charges = of_first_seed(result, result.charges)
    unplugged_s = charges[["arrive_s", "queue_s", "charge_s"]].sum(axis=1).astype(float)
    ends_s = [
        trips["exits_s"].str.rpartition(" ")[2].astype(float),
        trips["done_s"],
        trips["truck"].map(unplugged_s.groupby(charges["truck"]).max()),
    ]
    next_s = trips.groupby("truck")["depart_s"].shift(-1)
    return trips.assign(until_s=next_s.fillna(pd.concat(ends_s, axis=1).max(axis=1)))


def flows_of(result: Result, trips: pd.DataFrame) -> pd.DataFrame:
    """As driven, since trucks that reroute leave the plan. An older folder has only the plan."""
    return trucks_by_edge(trips.assign(trucks=1) if len(trips) else result.plan)


def one_in(trips: pd.DataFrame, most_passages: int) -> int:
    """Play one truck in this many, to stay within a number of passages along roads."""
    passages = sum(edges.count(" ") + 1 for edges in trips["edges"])
    return max(math.ceil(passages / max(most_passages, 1)), 1)


def sample(trips: pd.DataFrame, one_in: int) -> pd.DataFrame:
    """Whole tours, at random but always the same: every second truck may be of one type."""
    trucks = trips["truck"].unique()
    drawn = np.random.default_rng(0).permutation(trucks.size)[: trucks.size // one_in]
    return trips[trips["truck"].isin(trucks[drawn])]


def trip_data(
    result: Result,
    trips: pd.DataFrame,
    numbers: Mapping[str, Mapping[str, int]],
    routes: dict[tuple[int, ...], int],
) -> Iterator[list[Any]]:
    """`numbers` has those of the roads, types and places. New routes are added to `routes`."""
    charges = of_first_seed(result, result.charges)
    charges = charges[charges["truck"].isin(trips["truck"])]
    parked_s = {truck: own.to_numpy() for truck, own in charges.groupby("truck")["arrive_s"]}
    for trip in trips.itertuples():
        route = [numbers["roads"].get(edge, _OUT_OF_SIGHT) for edge in trip.edges.split()]
        times_s = [round(trip.depart_s), *map(int, trip.exits_s.split())]
        for time_s in map(round, parked_s.get(trip.truck, ())):
            if times_s[0] <= time_s < times_s[-1]:
                after = int(np.searchsorted(times_s, time_s, "right"))
                times_s.insert(after, time_s)
                route.insert(after, _OUT_OF_SIGHT)
        yield [
            trip.truck,
            numbers["types"][trip.type],
            *(numbers["places"].get(x, -1) for x in (trip.origin, trip.destination)),
            int(getattr(trip, "loaded", True)),
            round(trip.until_s),
            routes.setdefault(tuple(route), len(routes)),
            np.diff(times_s, prepend=0).tolist(),
        ]
