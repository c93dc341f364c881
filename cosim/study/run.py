"""One run: search for a plan, then score it on fresh seeds."""

import pandas as pd

from cosim.errors import InputError, did_you_mean
from cosim.optimize.loop import Iteration, search, simulate
from cosim.optimize.outcome import Outcome
from cosim.optimize.progress import Progress
from cosim.scenario.scenario import Scenario
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.study.cautions import result_cautions
from cosim.study.prepare import prepare
from cosim.study.provenance import copy_of_scenario, hash_inputs, versions
from cosim.study.result import Result
from cosim.study.statistics import scoring_seeds
from cosim.study.summary import summarize
from cosim.study.tables import links_table, plan_table

METHODS = ("cosim",)
_DECIMALS = 6


def run(scenario: Scenario, method: str, progress: Progress) -> Result:
    if method not in METHODS:
        remedy = did_you_mean(method, METHODS) or f"Choose from: {', '.join(METHODS)}."
        raise InputError(f"There is no method '{method}'.", remedy=remedy)
    problem, inputs = prepare(scenario)
    # Taken now, since the user may edit the files while the simulations run.
    input_files, input_hashes = copy_of_scenario(scenario), hash_inputs(scenario)
    simulator = SumoSimulator(inputs)
    found = search(problem, simulator, progress)
    simulation = scenario.settings.simulation
    seeds = scoring_seeds(simulation.seed, simulation.replications)
    outcomes = simulate(problem, simulator, found.plan, seeds, progress, "score")
    summary = summarize(method, found, outcomes, result_cautions(inputs, outcomes))
    return Result(
        summary=summary | {"versions": versions(), "input_sha256": input_hashes},
        trips=pd.concat([outcome.trips for outcome in outcomes], ignore_index=True).round(
            _DECIMALS
        ),
        plan=plan_table(problem, found.plan).round(_DECIMALS),
        iterations=pd.DataFrame(found.history, columns=Iteration._fields).round(_DECIMALS),
        links=links_table(outcomes[0]).round(_DECIMALS),
        _files=input_files | _replay(inputs, outcomes[0]),
    )


def _replay(inputs: SumoInputs, outcome: Outcome) -> dict[str, bytes]:
    departures = schedule(outcome.plan, outcome.problem.intervals)
    files = inputs.replay_files(departures, outcome.observation.seed, outcome.observation.end_s)
    return {f"sumo/{name}": content for name, content in files.items()}
