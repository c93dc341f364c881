"""Put finished points of `cosim study paper` into paper.csv, and draw its figure.

    python docs/results/collect.py [STUDY_FOLDER]...

A point replaces its earlier row and leaves the rest, so the study can be run a slice at a time.
"""

import sys
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from cosim.report import plot_study
from cosim.report.pairing import with_differences
from cosim.study.sweep.folder import FINISHED, open_study

TABLE = Path(__file__).with_name("paper.csv")
SHARE = "fleet.electric_share"
POINT = ["scenario", "method", SHARE]
FIGURES = [
    *("status", "valid", "total_cost_usd", "total_cost_ci95_usd", "total_cost_excl_charging_usd"),
    *("difference_pct", "difference_ci95_pct", "truck_hours", "fuel_l", "electricity_kwh"),
    *(f"emissions_g.{name}" for name in ("CO2", "HC", "CO", "NOx", "PM2.5")),
    *("trucks.arrived", "simulations.search", "stop_reason", "cpu_s"),
]


def finished_points(folder):
    results = with_differences(open_study(folder).results, POINT, folder)
    return results.loc[results["status"].isin(FINISHED), POINT + FIGURES].round(3)


def draw(table):
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    ours = table[table["method"] == "cosim"]
    columns = ("total_cost_usd", "total_cost_excl_charging_usd", "emissions_g.CO2")
    for axes, column in zip(figure.subplots(1, 3), columns, strict=True):
        plot_study(ours, SHARE, column, by="scenario", ax=axes)
    for axes in figure.axes[1:]:
        axes.get_legend().remove()
    figure.savefig(TABLE.parents[1] / "images/paper.png", dpi=90)


def main(folders):
    earlier = [pd.read_csv(TABLE)] if TABLE.exists() else []
    table = pd.concat([*earlier, *(finished_points(Path(x)) for x in folders)], ignore_index=True)
    table = table.drop_duplicates(POINT, keep="last").sort_values(POINT)
    table.convert_dtypes().to_csv(TABLE, index=False)
    draw(table)


if __name__ == "__main__":
    main(sys.argv[1:])
