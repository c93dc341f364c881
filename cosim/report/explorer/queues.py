"""The queue at each gate and charger through the first scoring seed."""

import numpy as np
import pandas as pd

from cosim.report.contents import of_first_seed, waiting_over_time
from cosim.results.result import Result


def queues_of(result: Result) -> dict[tuple[str, str], pd.Series]:
    """By place and kind: the number of trucks from each time on."""
    queues = {}
    for node, own in of_first_seed(result, result.gates).groupby("node"):
        times_s = [*own["begin_s"], own["end_s"].max()]
        queues[node, "gate"] = pd.Series([*own["mean_queue"].round(1), 0.0], times_s)
    for node, own in of_first_seed(result, result.charges).groupby("charger"):
        queues[node, "plug"] = waiting_over_time(own["arrive_s"], own["queue_s"])
        plugged_s = own["arrive_s"] + own["queue_s"]
        queues[node, "charging"] = waiting_over_time(plugged_s, own["charge_s"])
    return queues


def queue_data(queue: pd.Series, most_steps: int) -> dict[str, list[float]]:
    """With too many steps, each of those that remain has the longest queue that it stands for."""
    times_s, trucks = queue.index.to_numpy(float), queue.to_numpy()
    if times_s.size > most_steps:
        bounds_s = np.linspace(times_s[0], times_s[-1], max(most_steps, 2))
        firsts = np.unique(np.searchsorted(times_s, bounds_s))
        times_s, trucks = times_s[firsts], np.maximum.reduceat(trucks, firsts)
    return {"times_s": np.rint(times_s).astype(int).tolist(), "trucks": trucks.tolist()}
