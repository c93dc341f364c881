"""What each method of a study costs beside one of them, seed by seed."""

from pathlib import Path

import pandas as pd

from cosim.report.study_plots import valid_points
from cosim.report.wording import setting_text
from cosim.results.statistics import paired_percent


def reference_method(results: pd.DataFrame) -> str:
    return "cosim" if (results["method"] == "cosim").any() else results["method"].iloc[0]


def with_differences(results: pd.DataFrame, varied: list[str], folder: Path) -> pd.DataFrame:
    """Add how much dearer each point is than the reference method at the same settings.

    The points' own intervals would hide a difference that the shared seeds show clearly.
    """
    reference, points = reference_method(results), valid_points(results)
    rows = points.to_dict("index")
    settings = {
        index: tuple(setting_text(row[x]) for x in varied if x != "method")
        for index, row in rows.items()
    }
    costs_usd = {index: _costs_by_seed(folder / row["run"]) for index, row in rows.items()}
    references = {settings[x]: costs_usd[x] for x in rows if rows[x]["method"] == reference}
    means, half_widths = {}, {}
    for index, row in rows.items():
        base_usd = references.get(settings[index])
        if row["method"] != reference and base_usd is not None and base_usd.any():
            own_usd, other_usd = costs_usd[index].align(base_usd, join="inner")
            if len(own_usd):
                paired = paired_percent(own_usd, other_usd, base_usd.mean())
                means[index], half_widths[index] = paired
    return results.assign(
        difference_pct=pd.Series(means, dtype=float),
        difference_ci95_pct=pd.Series(half_widths, dtype=float),
    )


def _costs_by_seed(run: Path) -> pd.Series:
    try:
        trips = pd.read_csv(run / "trips.csv", usecols=["seed", "cost_usd"], dtype=float)
    except (OSError, ValueError):  # Runs may be deleted to save space.
        return pd.Series(dtype=float)
    return trips.groupby("seed")["cost_usd"].sum()
