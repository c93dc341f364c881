"""What a reader should know before trusting a valid result."""

from collections.abc import Sequence

import pandas as pd

from cosim.optimize.loop import Search
from cosim.optimize.outcome import Outcome
from cosim.scenario.clock import format_clock
from cosim.simulation.sumo_inputs import SumoInputs

_LEAST_ENTERED_SHARE = 0.99
_MOST_TELEPORTED_SHARE = 0.001
_MOST_POWER_SHARE = 1.25
_TRAFFIC_SLACK_S = 60


def input_cautions(inputs: SumoInputs) -> list[str]:
    scenario, traffic = inputs.scenario, inputs.traffic
    time = scenario.settings.time
    cautions = [*scenario.sumo.notes, *traffic.notes]
    warm = "load-state" in scenario.sumo.files
    if inputs.traffic_scale not in (0, 1) and (warm or traffic.has_calibrators):
        cautions.append(
            f"The traffic is scaled by {inputs.traffic_scale:g}, but SUMO scales neither a saved "
            "state's vehicles nor a calibrator's flows."
        )
    if not inputs.has_traffic:
        return cautions
    traffic_from_s = max(traffic.first_departure_s, scenario.begin_s)
    if not warm and traffic_from_s > time.start - 60 * time.warmup_min + _TRAFFIC_SLACK_S:
        cautions.append(
            f"Background traffic begins at {format_clock(traffic_from_s)}, which leaves less than "
            "time.warmup_min before the first departure, so early trips may look too cheap."
        )
    return cautions + _traffic_ends_early(inputs, time.end, "the last departure")


def result_cautions(
    inputs: SumoInputs, found: Search, outcomes: Sequence[Outcome], trips: pd.DataFrame
) -> list[str]:
    settings = inputs.scenario.settings
    cautions = input_cautions(inputs)
    if found.history and not any(row.valid for row in found.history):
        cautions.append(f"The search found no valid plan. Plans tried: {len(found.history)}.")
    if settings.simulation.score == "meso":
        cautions.append(
            "Scored in meso, which has no accelerations: energy and emissions come from "
            "cost-by-speed curves fitted to micro traces."
        )
    if not _traffic_ends_early(inputs, settings.time.end, ""):
        end_s = max(outcome.observation.end_s for outcome in outcomes)
        cautions += _traffic_ends_early(inputs, end_s, "the simulation's end")
    counts = [outcome.observation.background for outcome in outcomes]
    worst = min(counts, key=lambda count: count.entered_share)
    if worst.entered_share < _LEAST_ENTERED_SHARE:
        cautions.append(
            f"Only {worst.entered_share:.1%} of the background traffic entered: {worst.waiting} "
            "vehicles were still waiting, so the roads carried less than was asked."
        )
    worst = max(counts, key=lambda count: count.teleports)
    if worst.teleports > _MOST_TELEPORTED_SHARE * worst.entered:
        cautions.append(f"SUMO teleported background vehicles {worst.teleports} times.")
    power_share = trips["peak_power_share"].max()
    if power_share > _MOST_POWER_SHARE:
        cautions.append(
            f"A trace demanded {power_share:.1f} times its truck's rated power. SUMO does not "
            "slow trucks on a grade."
        )
    reserve_soc = settings.charging.reserve_soc
    if low := max(int((outcome.trips["min_soc"] < reserve_soc).sum()) for outcome in outcomes):
        cautions.append(f"{low} electric trucks went below charging.reserve_soc.")
    return cautions


def _traffic_ends_early(inputs: SumoInputs, needed_s: float, event: str) -> list[str]:
    traffic = inputs.traffic
    if not inputs.has_traffic or traffic.last_departure_s >= needed_s - _TRAFFIC_SLACK_S:
        return []
    return [
        f"Background traffic ends at {format_clock(traffic.last_departure_s)}, before {event} at "
        f"{format_clock(needed_s)}, so late trips may look too cheap."
    ]
