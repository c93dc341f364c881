"""Each gate's arrivals and queue over time."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.results.glossary import RUN_TABLES
from cosim.scenario.clock import Intervals
from cosim.scenario.gates import Gate
from cosim.simulation.gate_queue import Turn


def gates_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    """Every seed and gate has the same rows, up to the fleet's last turn on any of them."""
    problem, gates = outcomes[0].problem, outcomes[0].problem.scenario.gates
    queues = [(x.observation.seed, *y) for x in outcomes for y in x.samples.gates.turns.items()]
    if not queues:
        return pd.DataFrame(columns=list(RUN_TABLES["gates"][1]))
    last_s = max(
        (
            x.start_s if x.start_s < math.inf else x.arrived_s
            for *_, y in queues
            for x in y
            if x.is_fleet
        ),
        default=0.0,
    )
    slots = problem.intervals
    count = max(math.floor((last_s - slots.start_s) / slots.length_s) + 1, slots.count)
    edges_s = np.arange(
        slots.start_s,
        slots.start_s + count * slots.length_s + 1,
        problem.bins.length_s,
        dtype=float,
    )
    tables = [
        pd.DataFrame({"seed": seed, "node": node} | _over_time(gates[node], turns, edges_s, slots))
        for seed, node, turns in queues
    ]
    return pd.concat(tables, ignore_index=True)


def _over_time(
    gate: Gate, turns: list[Turn], edges_s: Floats, slots: Intervals
) -> dict[str, np.ndarray]:
    joined_s, arrived_s, start_s, _, is_fleet = np.array(turns, dtype=float).reshape(-1, 5).T
    fleet, begin_s, span_s = is_fleet > 0, edges_s[:-1], edges_s[1] - edges_s[0]
    served = start_s < math.inf
    # Those who are still waiting when the last shift ends go away.
    left_s = start_s.copy()
    left_s[~served] = np.maximum(arrived_s[~served], gate.closes_s)

    def count(times_s: Floats, weights: Floats | None = None) -> np.ndarray:
        return np.histogram(times_s, np.append(edges_s, math.inf), weights=weights)[0][:-1]

    waits_s = count(joined_s[served], (left_s - joined_s)[served])
    mean_queue, max_queue = _present(joined_s, left_s, edges_s)
    return {
        "slot_s": slots.start_s + slots.length_s * slots.index(begin_s).astype(float),
        "begin_s": begin_s,
        "end_s": edges_s[1:],
        "lanes": np.array([gate.lane_seconds(x, x + span_s) for x in begin_s]) / span_s,
        "arrivals": count(arrived_s[fleet]),
        "other_arrivals": count(arrived_s[~fleet]),
        "served": count(start_s[served]),
        "mean_queue": mean_queue,
        "max_queue": max_queue,
        "max_on_road": _present(joined_s, arrived_s, edges_s)[1],
        "mean_wait_s": waits_s / np.where((joined := count(joined_s[served])) > 0, joined, np.nan),
    }


def _present(from_s: Floats, to_s: Floats, edges_s: Floats) -> tuple[Floats, np.ndarray]:
    """The mean and the greatest number at once, between each two edges."""
    times_s = np.unique(np.concatenate([from_s, to_s, edges_s]).clip(edges_s[0], edges_s[-1]))
    came, went = (np.searchsorted(np.sort(x), times_s[:-1], "right") for x in (from_s, to_s))
    firsts = np.searchsorted(times_s, edges_s[:-1])
    mean = np.add.reduceat((came - went) * np.diff(times_s), firsts) / np.diff(edges_s)
    return mean, np.maximum.reduceat(came - went, firsts)
