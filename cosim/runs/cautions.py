"""What a reader should know before trusting a valid result."""

from collections import Counter
from collections.abc import Sequence

import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.errors import quoted
from cosim.optimize.trials import Search
from cosim.results.summary import hybrid_part
from cosim.runs.input_cautions import input_cautions, traffic_ends_early
from cosim.simulation.sumo_inputs import SumoInputs

_LEAST_ENTERED_SHARE = 0.99
_MOST_TELEPORTED_SHARE = 0.001
_MOST_POWER_SHARE = 1.25


def result_cautions(
    inputs: SumoInputs, found: Search, outcomes: Sequence[Outcome], trips: pd.DataFrame
) -> list[str]:
    settings = inputs.scenario.settings
    cautions = input_cautions(inputs)
    if found.history and not any(row.valid for row in found.history):
        cautions.append(f"The search found no valid plan. Plans tried: {len(found.history)}.")
    if controller := settings.simulation.controller:
        cautions.append(
            f"The controller {controller} acted on this run, so a replay in plain SUMO will not "
            "repeat it."
        )
    if outcomes[0].observation.fidelity == "meso":
        cautions.append(
            "Scored in meso, which has no accelerations: energy and emissions come from "
            "cost-by-speed curves fitted to micro traces."
        )
    if settings.simulation.score == "hybrid":
        cautions += _hybrid_cautions(inputs, outcomes)
    if not traffic_ends_early(inputs, settings.time.end, ""):
        end_s = max(outcome.observation.end_s for outcome in outcomes)
        cautions += traffic_ends_early(inputs, end_s, "the simulation's end")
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
    low = Counter[str]()
    for outcome in outcomes:
        owners = outcome.trips["truck"]
        low |= Counter(
            {x.name: owners[below > 0].nunique() for x, below in outcome.below_reserve()}
        )
    for name, trucks in low.items():
        is_own = name in settings.truck_types
        reserve = "their reserve_soc" if is_own else "charging.reserve_soc"
        cautions.append(f"{trucks} {name} trucks went below {reserve}.")
    return cautions


def _hybrid_cautions(inputs: SumoInputs, outcomes: Sequence[Outcome]) -> list[str]:
    if not (part := hybrid_part(outcomes)):
        is_whole = outcomes[0].observation.fidelity == "micro"
        return is_whole * ["Trucks that reroute could leave any region, so all of it ran in micro."]
    cautions = []
    if edges := part["boundary_queues"]:
        cautions.append(
            f"A queue reached the hybrid's boundary, at {quoted(edges)}. What it does beyond is "
            "left out: check the result in micro."
        )
    if inputs.traffic.has_people:
        cautions.append("A hybrid simulation leaves out the people of the route files.")
    return cautions
