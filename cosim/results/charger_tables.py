"""Each stop at a charger, and each charger's use."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome

_CHARGE_COLUMNS = ("seed", "truck", "charger", "arrive_s", "queue_s", "charge_s", "charged_kwh")
_CHARGER_COLUMNS = (
    *("seed", "charger", "power_kw", "plugs", "visits", "charged_kwh", "busy_share"),
    *("mean_queue_s", "max_queue_s", "max_trucks_waiting", "peak_plugs", "peak_kw"),
)


def charges_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    chargers = outcomes[0].problem.service.chargers
    rows = [
        (
            x.observation.seed,
            trace.truck,
            chargers[trace.departure.option.path[visit.place]].node,
            *visit[1:5],
        )
        for x in outcomes
        for trace in x.observation.trucks
        for visit in trace.visits
    ]
    return pd.DataFrame(rows, columns=_CHARGE_COLUMNS)


def chargers_table(outcomes: Sequence[Outcome], charges: pd.DataFrame) -> pd.DataFrame:
    """A row for each seed and charger. `busy_share` is of the time from `start` to the end."""
    problem, rows = outcomes[0].problem, []
    for seen in (outcome.observation for outcome in outcomes):
        for charger in problem.service.charger_sites:
            own = charges[(charges["seed"] == seen.seed) & (charges["charger"] == charger.node)]
            arrive_s, queue_s, charge_s, kwh = (own[x].to_numpy(float) for x in _CHARGE_COLUMNS[3:])
            plugs = _most_at_once(arrive_s + queue_s, charge_s)
            rows.append(
                (
                    *(seen.seed, charger.node, float(charger.power_kw), charger.plugs, len(own)),
                    kwh.sum(),
                    charge_s.sum() / (charger.plugs * (seen.end_s - problem.intervals.start_s)),
                    queue_s.sum() / max(len(own), 1),
                    queue_s.max(initial=0),
                    _most_at_once(arrive_s, queue_s),
                    plugs,
                    plugs * charger.power_kw / problem.settings.charging.charger_efficiency,
                )
            )
    return pd.DataFrame(rows, columns=_CHARGER_COLUMNS)


def _most_at_once(begin_s: Floats, duration_s: Floats) -> int:
    begin_s, duration_s = begin_s[duration_s > 0], duration_s[duration_s > 0]
    begins_s, ends_s = np.sort(begin_s), np.sort(begin_s + duration_s)
    ended = np.searchsorted(ends_s, begins_s + 1e-6)  # One truck takes over as another leaves.
    return int((np.arange(1, begins_s.size + 1) - ended).max(initial=0))
