"""The few trucks for which tables of cost are kept, however many payloads the demand has.

A profile is a truck type at one mass. Energy is nearly linear in mass, so a figure for any other
mass is read between two profiles.
"""

import bisect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from cosim.arrays import Floats
from cosim.scenario.demand import Pair
from cosim.scenario.truck_types import TruckType

_MOST_PROFILES_A_TYPE = 3  # The lightest, the heaviest, and one between for the slight bend.


@dataclass(frozen=True, eq=False)
class LoadedTruck:
    """A type with a payload. It lies `share` of the way from the profile `row` to the next."""

    truck: TruckType
    row: int
    share: float = 0.0

    @property
    def nearest(self) -> int:
        return self.row + (self.share > 0.5)

    @property
    def parts(self) -> list[tuple[int, float]]:
        """Its profiles, each with a weight."""
        if not self.share:
            return [(self.row, 1.0)]
        return [(self.row, 1 - self.share), (self.row + 1, self.share)]

    def of(self, by_profile: Floats, at: Any = ...) -> Floats:
        """Its own figures, from a table that has the profile first."""
        lighter = by_profile[self.row, at]
        if not self.share:
            return lighter
        return lighter + self.share * (by_profile[self.row + 1, at] - lighter)


class Profiles:
    """`trucks` holds them type by type, the lightest first. With no payloads, a type has one."""

    def __init__(self, types: Mapping[str, TruckType], pairs: Sequence[Pair]) -> None:
        self._types, self._pairs = types, pairs
        self._known: dict[tuple[str, float | None], LoadedTruck] = {}
        self._payloads_kg: dict[str, list[float]] = {}
        self._first_row: dict[str, int] = {}
        self.trucks: list[TruckType] = []
        for name, truck in types.items():
            kept_kg = sorted(set(self._carried_kg(truck)))
            if len(kept_kg) > _MOST_PROFILES_A_TYPE:
                kept_kg = np.linspace(kept_kg[0], kept_kg[-1], _MOST_PROFILES_A_TYPE).tolist()
            self._payloads_kg[name], self._first_row[name] = kept_kg, len(self.trucks)
            self.trucks += map(truck.carrying, kept_kg)

    def __len__(self) -> int:
        return len(self.trucks)

    def of(self, pair: int, truck_type: str) -> LoadedTruck:
        """Pairs with the same payload get the same object."""
        return self.carrying(truck_type, self._pairs[pair].payload_kg)

    def carrying(self, truck_type: str, payload_kg: float | None) -> LoadedTruck:
        if (key := (truck_type, payload_kg)) not in self._known:
            self._known[key] = self._loaded(*key)
        return self._known[key]

    def at_mean_payload(self, truck_type: str) -> LoadedTruck:
        kept_kg, containers = self._payloads_kg[truck_type], [x.containers for x in self._pairs]
        mean_kg = np.average(self._carried_kg(self._types[truck_type]), weights=containers)
        return self._loaded(truck_type, float(np.clip(mean_kg, kept_kg[0], kept_kg[-1])))

    def _carried_kg(self, truck: TruckType) -> list[float]:
        usual_kg = truck.usual_payload_kg
        return [usual_kg if x.payload_kg is None else x.payload_kg for x in self._pairs]

    def _loaded(self, name: str, payload_kg: float | None) -> LoadedTruck:
        truck, kept_kg = self._types[name].carrying(payload_kg), self._payloads_kg[name]
        place = bisect.bisect_right(kept_kg, truck.usual_payload_kg) - 1
        over_kg = truck.usual_payload_kg - kept_kg[place]
        share = over_kg and over_kg / (kept_kg[place + 1] - kept_kg[place])
        return LoadedTruck(truck, self._first_row[name] + place, share)
