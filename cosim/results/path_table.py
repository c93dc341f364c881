"""The edges that each truck drove, and when it left each."""

import numpy as np
import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.results.glossary import RUN_TABLES


def paths_table(outcome: Outcome) -> pd.DataFrame:
    """A row for a whole trip, as in SUMO's vehroute output: one for each edge is twice the size."""
    edge_ids, rows = outcome.problem.graph.edge_ids, []
    for trace in outcome.observation.trucks:
        if trace.entered_s is None:
            continue
        reached = 1 if trace.arrived_s is None else len(trace.path)
        exits_s = trace.entered_s + np.bincount(trace.place, trace.duration_s, reached).cumsum()
        edges = " ".join(edge_ids[link] for link in trace.path[: exits_s.size])
        tour = trace.departure.option.tour
        times = " ".join(f"{x:.0f}" for x in exits_s)
        rows.append((trace.owner, edges, times, tour.leg + 1 if tour else 0))
    columns = list(RUN_TABLES["paths"][1])
    table = pd.DataFrame(rows, columns=[*columns, "leg"])
    return table if outcome.problem.scenario.crews else table[columns]
