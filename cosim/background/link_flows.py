"""The table of mean flows by link and hour of the day."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from cosim.arrays import Floats
from cosim.errors import InputError

HOUR_COLUMNS = [f"h{hour:02d}" for hour in range(24)]

# How hard the fit tries to meet a link's flow, by where the flow came from.
WEIGHT_BY_BASIS = {"measured": 2.0, "estimated": 1.0, "assumed": 0.1}


@dataclass(frozen=True)
class LinkFlows:
    links: tuple[str, ...]
    weight: Floats
    truck_share: Floats
    flow_vph: Floats  # link by hour


def read_link_flows(path: Path) -> LinkFlows:
    table = pd.read_csv(path, comment="#")
    missing = [c for c in ["link", "basis", "truck_share", *HOUR_COLUMNS] if c not in table]
    if missing:
        raise InputError(f"The column '{missing[0]}' is missing.", file=path)
    numbers = table[["truck_share", *HOUR_COLUMNS]].apply(pd.to_numeric, errors="coerce")
    weight = table["basis"].map(WEIGHT_BY_BASIS)
    sound = (numbers >= 0).all(axis=1) & (numbers["truck_share"] <= 1) & weight.notna()
    if not sound.all():
        raise InputError(
            f"The row of link '{table['link'][~sound].iloc[0]}' cannot be used.",
            file=path,
            remedy="It needs 24 flows of 0 or more, a truck_share from 0 to 1, and a basis of "
            f"{' or '.join(WEIGHT_BY_BASIS)}.",
        )
    return LinkFlows(
        links=tuple(table["link"]),
        weight=weight.to_numpy(float),
        truck_share=numbers["truck_share"].to_numpy(float),
        flow_vph=numbers[HOUR_COLUMNS].to_numpy(float),
    )
