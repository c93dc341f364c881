"""The roads that the map holds, and their traffic by interval."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from cosim.report.drawing import shortened
from cosim.report.roads import Roads

LONGEST_NAME = 120


def by_importance(
    roads: Roads, flows: Sequence[pd.DataFrame], links: Sequence[pd.DataFrame]
) -> pd.Index:
    """The fleet's roads come first, and then those with the most other traffic."""
    trucks = pd.concat([x.sum(axis=1) for x in flows]).groupby(level=0).sum()
    vehicles = pd.concat([x.groupby("edge")["flow_veh_per_h"].max() for x in links])
    use = pd.DataFrame(
        {"trucks": trucks, "vehicles": vehicles.groupby(level=0).max()}, list(roads.shapes_xy)
    )
    return use.fillna(0).sort_values(["trucks", "vehicles"], ascending=False).index


def street_data(roads: Roads, edges: pd.Index, links: Sequence[pd.DataFrame]) -> dict[str, Any]:
    """A shape is its first point and then its steps, in decimetres: small numbers are short."""
    names = pd.Index([shortened(roads.names[x], LONGEST_NAME) for x in edges]).factorize()
    free_s = pd.concat([x.groupby("edge")["free_flow_time_s"].first() for x in links])
    lengths_m = np.array([roads.lengths_m[x] for x in edges])
    free_kmh = 3.6 * lengths_m / free_s.groupby(level=0).first().reindex(edges).to_numpy(float)
    shapes = (np.rint(10 * roads.shapes_xy[x]).astype(int) for x in edges)
    return {
        "side": -1 if roads.keeps_left else 1,
        "ids": [shortened(x, LONGEST_NAME) for x in edges],
        "names": names[1].tolist(),
        "name_of": names[0].tolist(),
        "lengths_m": _whole(lengths_m),
        "free_kmh": _whole(free_kmh),
        "shapes": [np.diff(x, axis=0, prepend=0).ravel().tolist() for x in shapes],
    }


def periods(
    links: Sequence[pd.DataFrame], start_s: float, interval_s: float, most: int
) -> dict[str, Any]:
    """The run's intervals, joined in twos, threes and so on if there are more than `most`."""
    last_s = max((x["begin_s"].max() for x in links if len(x)), default=start_s)
    intervals = round((last_s - start_s) / interval_s) + 1
    joined = math.ceil(intervals / max(most, 1))
    return {
        "start_s": start_s,
        "length_s": joined * interval_s,
        "count": math.ceil(intervals / joined),
        "joined": joined,
    }


def traffic_data(links: pd.DataFrame, edges: pd.Index, spans: dict[str, Any]) -> dict[str, Any]:
    """Each list runs through the first road's periods, then the next's. 0 is no measurement."""
    road = edges.get_indexer(links["edge"])
    links, road = links[road >= 0], road[road >= 0]
    begin_s, end_s, per_h, trucks, free_s, time_s = (
        links[x].to_numpy(float)
        for x in ("begin_s", "end_s", "flow_veh_per_h", "trucks", "free_flow_time_s", "time_s")
    )
    period = ((begin_s + 0.5 - spans["start_s"]) // spans["length_s"]).astype(int)
    cell, size = road * spans["count"] + period, len(edges) * spans["count"]
    # Rounded down, so that a road is in the same class of speed as on the still map.
    speed_pct = np.full(size, np.nan)
    np.fmin.at(speed_pct, cell, np.floor(100 * free_s / time_s + 1e-9).clip(min=1))
    begins_s = spans["start_s"] + spans["length_s"] * period
    watched_s = np.minimum(end_s.max(initial=0) - begins_s, spans["length_s"])
    return {
        "speed_pct": _whole(speed_pct),
        "veh_per_h": _whole(np.bincount(cell, per_h * (end_s - begin_s) / watched_s, size)),
        "entered": _whole(np.bincount(cell, trucks, size)),
    }


def _whole(values: np.ndarray) -> list[int]:
    return np.rint(np.nan_to_num(values, posinf=0)).astype(int).tolist()
