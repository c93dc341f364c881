"""Score a study's plans again in two changed forms, and add those to its table.

    python docs/results/rescore.py meso STUDY_FOLDER    # what micro scored, in meso
    python docs/results/rescore.py timing STUDY_FOLDER  # our times, on the baselines' routes

The runs are kept beside the study's folder, and the same command resumes them.
"""

import sys
from pathlib import Path

import pandas as pd
from result_tables import SCORE, finished_runs, merge, row_of

import cosim

_ROUTE = ["edges", "charge_edges", "charge_to_kwh"]


def on_routes_of(plan, other):
    """Each row takes the other plan's route for its pair: of its type and time, or the nearest."""
    pairs = plan.drop(columns=[*_ROUTE, "via", "distance_m"]).reset_index(names="row")
    both = pairs.merge(other, on=["origin", "destination"], suffixes=("", "_other"))
    both["other_type"] = both["type"] != both["type_other"]
    both["apart_s"] = (both["depart_from_s"] - both["depart_from_s_other"]).abs()
    nearest = both.sort_values(["row", "other_type", "apart_s"]).drop_duplicates("row")
    return nearest[[*pairs.columns.drop("row"), *_ROUTE]]


def scored(point, run, plan, out, overrides):
    if not (out / "summary.json").exists():
        cosim.evaluate(cosim.load(run, overrides), plan, out=out, progress=True)
    return row_of(point, out)


def in_meso(runs, out):
    for point, run, _ in runs:
        if cosim.open_run(run).summary["fidelity"]["score"] == "micro":
            yield scored(point, run, run / "plan.csv", out / run.name, {SCORE: "meso"})


def timing_alone(runs, out):
    """`even` has a route for every interval: the cheapest in background traffic alone."""
    points = pd.DataFrame([point | {"run": run} for point, run, _ in runs])
    settings = list(points.columns.drop(["method", "run"]))
    for values, alike in points.groupby(settings, dropna=False):
        by_method = dict(zip(alike["method"], alike["run"], strict=True))
        if {"cosim", "even"} <= set(by_method):
            ours, even = by_method["cosim"], by_method["even"]
            plan = out / f"{ours.name}.csv"
            on_routes_of(*(cosim.open_run(x).plan for x in (ours, even))).to_csv(plan, index=False)
            point = dict(zip(settings, values, strict=True)) | {"method": "timing"}
            yield scored(point, ours, plan, out / ours.name, {})


def main(form, folder):
    folder = Path(folder).resolve()
    name, runs = finished_runs(folder)
    out = folder.with_name(f"{folder.name}-{form}")
    out.mkdir(exist_ok=True)
    for row in {"meso": in_meso, "timing": timing_alone}[form](runs, out):
        merge(name, [row])


if __name__ == "__main__":
    main(*sys.argv[1:])
