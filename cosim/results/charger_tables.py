"""Each stop at a charger, and each charger's use."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.results.glossary import RUN_TABLES
from cosim.results.site_load import METERED_S, SiteLoad

_CHARGE_COLUMNS = list(RUN_TABLES["charges"][1])
_LOAD_SPAN_S = 60


def charges_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    rows = [
        (x.observation.seed, trace.owner, node, *visit[1:5], tour.leg + 1 if tour else 0)
        for x in outcomes
        for trace, node, visit in x.charges()
        for tour in [trace.departure.option.tour]
    ]
    table = pd.DataFrame(rows, columns=[*_CHARGE_COLUMNS, "leg"])
    return table if outcomes[0].problem.scenario.crews else table[_CHARGE_COLUMNS]


def chargers_table(outcomes: Sequence[Outcome], charges: pd.DataFrame) -> pd.DataFrame:
    """A row for each seed and charger. `busy_share` is of the time from `start` to the end."""
    problem, rows = outcomes[0].problem, []
    efficiency = problem.settings.charging.charger_efficiency
    for outcome in outcomes:
        for charger in problem.service.charger_sites:
            seen, load = outcome.observation, SiteLoad(outcome, charger.node)
            own = charges[(charges["seed"] == seen.seed) & (charges["charger"] == charger.node)]
            arrive_s, queue_s, charge_s, kwh = (own[x].to_numpy(float) for x in _CHARGE_COLUMNS[3:])
            rows.append(
                (
                    *(seen.seed, charger.node, float(charger.power_kw), charger.plugs, len(own)),
                    kwh.sum(),
                    charge_s.sum() / (charger.plugs * (seen.end_s - problem.intervals.start_s)),
                    queue_s.sum() / max(len(own), 1),
                    queue_s.max(initial=0),
                    _most_at_once(arrive_s, queue_s),
                    _most_at_once(arrive_s + queue_s, charge_s),
                    load.peak_kw,
                    charger.site_kw / efficiency if charger.site_kw < math.inf else math.nan,
                    load.means_kw(METERED_S)[1].max(initial=0),
                    load.demand_charge_usd(problem.scenario),
                )
            )
    return pd.DataFrame(rows, columns=list(RUN_TABLES["chargers"][1]))


def site_load_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    rows = [
        (outcome.observation.seed, charger.node, begin_s, begin_s + _LOAD_SPAN_S, kw)
        for outcome in outcomes
        for charger in outcome.problem.service.charger_sites
        for begin_s, kw in zip(*SiteLoad(outcome, charger.node).means_kw(_LOAD_SPAN_S), strict=True)
    ]
    return pd.DataFrame(rows, columns=list(RUN_TABLES["site_load"][1]))


def _most_at_once(begin_s: Floats, duration_s: Floats) -> int:
    begin_s, duration_s = begin_s[duration_s > 0], duration_s[duration_s > 0]
    begins_s, ends_s = np.sort(begin_s), np.sort(begin_s + duration_s)
    ended = np.searchsorted(ends_s, begins_s + 1e-6)  # One truck takes over as another leaves.
    return int((np.arange(1, begins_s.size + 1) - ended).max(initial=0))
