"""Each truck's day, and the figures of all the tours together."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.results.glossary import RUN_TABLES


def tours_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    columns = list(RUN_TABLES["tours"][1])
    if not outcomes[0].problem.scenario.crews:
        return pd.DataFrame(columns=columns)
    return pd.concat(map(_days, outcomes), ignore_index=True)[columns]


def _days(outcome: Outcome) -> pd.DataFrame:
    trips, crews = outcome.trips, outcome.problem.scenario.crews
    tours = (trace.departure.option.tour for trace in outcome.observation.trucks)
    own = [crews[tour.crew] for tour in tours if tour and not tour.leg]
    by_truck = trips.assign(
        legs=1,
        containers=trips["loaded"].astype(int),
        empty_m=trips["distance_m"] * ~trips["loaded"],
        gate_s=trips["gate_wait_s"] + trips["gate_service_s"],
    ).groupby("truck", sort=False)
    summed = [
        name for name in RUN_TABLES["tours"][1] if name in by_truck.obj.select_dtypes("number")
    ]
    first, last = (by_truck.nth(n).set_index("truck") for n in (0, -1))
    return (
        by_truck[summed]
        .sum()
        .assign(
            seed=outcome.observation.seed,
            type=first["type"],
            depot=[crew.depot for crew in own],
            shift_start_s=[float(crew.start_s) for crew in own],
            shift_end_s=[float(crew.end_s) for crew in own],
            depart_s=first["planned_depart_s"],
            return_s=last["done_s"],
            min_soc=by_truck["min_soc"].min(),
            final_soc=last["final_soc"],
        )
        .reset_index()
    )


def tour_totals(tours: pd.DataFrame, lp_gap: float | None) -> dict[str, Any] | None:
    """Means over the seeds."""
    if tours.empty:
        return None
    seeds = tours["seed"].nunique()
    return {
        "trucks": len(tours) // seeds,
        "containers": int(tours["containers"].sum()) // seeds,
        "empty_km": float(tours["empty_m"].sum()) / 1000 / seeds,
        "paid_hours": float((tours["return_s"] - tours["depart_s"]).sum()) / 3600 / seeds,
        "overtime_hours": float(tours["overtime_s"].sum()) / 3600 / seeds,
        "trucks_in_overtime": int((tours["overtime_s"] > 0).sum()) / seeds,
        "lp_gap": lp_gap,
    }
