"""Flows and speeds by link and interval: what traffic is fitted to and checked against."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.errors import InputError
from cosim.units import MPS_PER_MPH

HOUR_COLUMNS = [f"h{hour:02d}" for hour in range(24)]
SPEED_COLUMNS = [f"mph{hour:02d}" for hour in range(24)]

# How hard the fit tries to meet a link's flow, by where the flow came from.
WEIGHT_BY_BASIS = {"measured": 2.0, "estimated": 1.0, "assumed": 0.3}


@dataclass(frozen=True, eq=False)
class LinkFlows:
    """A row is one count of a SUMO edge. Two stations on an edge make two rows."""

    links: tuple[str, ...]
    sources: tuple[str, ...]  # the station or stations behind each row
    basis: tuple[str, ...]  # keys of WEIGHT_BY_BASIS
    truck_share: Floats
    begin_s: int
    interval_s: int
    flow_vph: Floats  # row by interval; NaN where unknown
    speed_mps: Floats  # likewise

    @property
    def weight(self) -> Floats:
        return np.array([WEIGHT_BY_BASIS[basis] for basis in self.basis])

    @property
    def bounds_s(self) -> list[int]:
        return [self.begin_s + k * self.interval_s for k in range(self.flow_vph.shape[1] + 1)]

    def mean_over(self, begin_s: float, end_s: float) -> tuple[Floats, Floats]:
        """Each row's flow and space-mean speed, over the part of a span that it has counts for."""
        overlap_s = np.diff(np.clip(self.bounds_s, begin_s, end_s))
        vehicles = np.nan_to_num(self.flow_vph) * overlap_s / 3600
        timed = vehicles * np.isfinite(self.speed_mps)
        with np.errstate(invalid="ignore"):
            flow_vph = 3600 * vehicles.sum(axis=1) / (np.isfinite(self.flow_vph) @ overlap_s)
            return flow_vph, timed.sum(axis=1) / np.nansum(timed / self.speed_mps, axis=1)

    def without(self, rows: list[int]) -> "LinkFlows":
        kept = np.delete(np.arange(len(self.links)), rows)
        return replace(
            self,
            links=tuple(self.links[row] for row in kept),
            sources=tuple(self.sources[row] for row in kept),
            basis=tuple(self.basis[row] for row in kept),
            truck_share=self.truck_share[kept],
            flow_vph=self.flow_vph[kept],
            speed_mps=self.speed_mps[kept],
        )


def read_link_flows(path: Path, begin_s: float, end_s: float) -> LinkFlows:
    """The hours that cover a span, from a table of a typical day."""
    table = pd.read_csv(path, comment="#")
    missing = [
        c for c in ["link", "basis", "source", "truck_share", *HOUR_COLUMNS] if c not in table
    ]
    if missing:
        raise InputError(f"The column '{missing[0]}' is missing.", file=path)
    numbers = table[["truck_share", *HOUR_COLUMNS]].apply(pd.to_numeric, errors="coerce")
    sound = (numbers >= 0).all(axis=1) & (numbers["truck_share"] <= 1)
    sound &= table["basis"].isin(WEIGHT_BY_BASIS)
    if not sound.all():
        raise InputError(
            f"The row of link '{table['link'][~sound].iloc[0]}' cannot be used.",
            file=path,
            remedy="It needs 24 flows of 0 or more, a truck_share from 0 to 1, and a basis of "
            f"{' or '.join(WEIGHT_BY_BASIS)}.",
        )
    hours = np.arange(int(begin_s // 3600), math.ceil(end_s / 3600))
    speed_mph = table.reindex(columns=SPEED_COLUMNS).to_numpy(float)
    return LinkFlows(
        links=tuple(table["link"]),
        sources=tuple(table["source"]),
        basis=tuple(table["basis"]),
        truck_share=numbers["truck_share"].to_numpy(float),
        begin_s=3600 * int(hours[0]),
        interval_s=3600,
        flow_vph=numbers[HOUR_COLUMNS].to_numpy(float)[:, hours % 24],
        speed_mps=speed_mph[:, hours % 24] * MPS_PER_MPH,
    )
