"""Points of a study that differ only in their seed, pooled as replications."""

from collections.abc import Iterable
from typing import Any

import pandas as pd

from cosim.results.statistics import ci95_half_width

SEED = "simulation.seed"
ASSUMED = "background_assumed"
POOLED, LEFT_OUT = "seeds_pooled", "seeds_left_out"
ERROR_BARS = {"total_cost_usd": "total_cost_ci95_usd", "difference_pct": "difference_ci95_pct"}

_OF_ONE_RUN = (SEED, "valid", "stop_reason", "run", "error")


def has_replications(results: pd.DataFrame) -> bool:
    return SEED in results and results[SEED].nunique() > 1


def pool_seeds(results: pd.DataFrame, apart: Iterable[str] = ()) -> pd.DataFrame:
    """A row for each combination of the other settings, and of the columns in `apart`.

    Each seed has its own search and its own scoring seeds, so its mean is one independent
    observation. Pooling the scoring seeds themselves would leave out the luck of the search.
    """
    columns = list(results.columns)
    own = columns[: columns.index("status")] if "status" in columns else []
    settings = [name for name in dict.fromkeys([*own, *apart]) if name != SEED]
    groups: dict[str, list[dict[str, Any]]] = {}
    for row in results.to_dict("records"):
        groups.setdefault(repr([row[name] for name in settings]), []).append(row)
    figures = [
        name
        for name in results.infer_objects().select_dtypes("number")
        if name not in (*settings, *_OF_ONE_RUN)
    ]
    rows = [
        {name: points[0][name] for name in settings} | _pooled(points, figures)
        for group in groups.values()
        # With a seed twice, they differ in something that no column names.
        for points in ([group] if _has_each_seed_once(group) else [[x] for x in group])
    ]
    kept = dict.fromkeys([*settings, "status", POOLED, LEFT_OUT, *figures, ASSUMED])
    return pd.DataFrame(rows, columns=list(kept))


def _has_each_seed_once(points: list[dict[str, Any]]) -> bool:
    return len({point[SEED] for point in points}) == len(points)


def _pooled(points: list[dict[str, Any]], figures: list[str]) -> dict[str, Any]:
    valid = [point for point in points if point.get("status", "done") == "done"]
    values = {name: [x[name] for x in valid if pd.notna(x[name])] for name in figures}
    row = {name: sum(own) / len(own) for name, own in values.items() if own}
    for name, bar in ERROR_BARS.items():
        if bar in values and len(values.get(name, ())) > 1:  # One seed keeps its own interval.
            row[bar] = ci95_half_width(values[name])
    status = "done" if valid else points[0]["status"]
    row[ASSUMED] = any(point.get(ASSUMED) is True for point in valid) if valid else None
    return row | {"status": status, POOLED: len(valid), LEFT_OUT: len(points) - len(valid)}
