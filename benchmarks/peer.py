"""Our search against `duaIterate.py --marginal-cost`, in cost and in the fleet's time alone.

    python benchmarks/peer.py FOLDER SCENARIO... [--setting NAME]... [--seeds N]

A SCENARIO is a case of cases.py, a bundled name or a scenario file. The peer chooses neither times
nor types, so it gets those of the `even` plan. It counts with its best setting for each measure.
Every plan is scored on the same fresh seeds. FOLDER keeps what is done, so the command resumes.
"""

import argparse
import csv
import json
from collections import Counter
from pathlib import Path
from statistics import fmean

import md_table
from cases import CASES, build_case
from dua_iterate import SETTINGS, run_peer

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.baselines import even
from cosim.optimize.loop import search
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.progress import Progress
from cosim.plan_files.given import plan_to_score
from cosim.results.statistics import paired_percent, scoring_seeds
from cosim.runs.prepare import prepare
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator

BUDGET = 6
COST, TIME = "cost_usd", "time_s"
COLUMNS = {
    "Cost": ("ours", COST),
    "Cost, first plan": ("first", COST),
    "Cost, the paper's step": ("paper", COST),
    "Time": ("ours", TIME),
    "Time, departures held": ("held", TIME),
}


class Bench:
    def __init__(self, scenario, overrides, seeds):
        budget = {"optimizer.max_simulations": BUDGET}
        self.problem, self.inputs = prepare(cosim.load(scenario, budget | overrides))
        self.simulator, self.seeds = SumoSimulator(self.inputs), scoring_seeds(1, seeds)

    def score(self, plan):
        """Each measure by seed, or None if the plan is invalid."""
        seen = self.simulator.observe(schedule(plan), self.seeds)
        outcomes = [Outcome(self.problem, plan, observation) for observation in seen]
        if not all(x.valid for x in outcomes):
            return None
        return {name: [x.trips[name].sum() for x in outcomes] for name in (COST, TIME)}


def held_demand(problem, plan, path):
    """A demand row for each pair and interval of the plan."""
    rows = Counter()
    for option, trucks in plan.items():
        pair = problem.scenario.pairs[option.pair]
        rows[pair.origin, pair.destination, option.begin_s, option.end_s] += trucks
    with path.open("w", newline="") as file:
        header = ("origin", "destination", "earliest", "latest", "containers")
        csv.writer(file).writerows([header, *((*key, trucks) for key, trucks in rows.items())])
    return path.resolve()


def measure(name, folder, settings, seeds):
    scenario = build_case(name, folder).scenario if name in CASES else name
    bench = Bench(scenario, {}, seeds)
    folder = folder / bench.problem.scenario.name
    folder.mkdir(parents=True, exist_ok=True)
    saved, plan = folder / "scores.json", even(bench.problem, None)
    scores = json.loads(saved.read_text()) if saved.exists() else {}

    def peer(setting):
        if not (end := folder / "end_s").exists():
            end.write_text(str(bench.simulator.observe(schedule(plan), [1])[0].end_s))
        end_s = float(end.read_text())
        routes = run_peer(bench.inputs, schedule(plan), end_s, setting, folder / setting)
        return bench.score(plan_to_score(prior_reach(bench.problem), routes, "peer")[0])

    def searched(overrides):
        own = Bench(scenario, overrides, seeds)
        return own.score(search(own.problem, own.simulator, Progress()).plan)

    held = {"demand.file": held_demand(bench.problem, plan, folder / "held.csv"), "demand.scale": 1}
    ours = {"ours": {}, "first": {"optimizer.max_simulations": 0}, "held": held}
    ours["paper"] = {"optimizer.step": "paper"}
    for label in (*settings, *ours):
        if label not in scores:
            scores[label] = searched(ours[label]) if label in ours else peer(label)
            saved.write_text(json.dumps(scores))
    return scores


def cells(scores):
    if not (valid := [scores[x] for x in SETTINGS if scores.get(x)]):
        return ["invalid", *[""] * len(COLUMNS)]
    best = {x: min((each[x] for each in valid), key=fmean) for x in (COST, TIME)}
    above = (
        md_table.percent(*paired_percent(scores[plan][x], best[x])) if scores[plan] else "invalid"
        for plan, x in COLUMNS.values()
    )
    return [f"${fmean(best[COST]):,.0f}", *above]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("scenarios", nargs="+")
    parser.add_argument("--setting", action="append", choices=SETTINGS)
    parser.add_argument("--seeds", type=int, default=6)
    given = parser.parse_args()
    md_table.header("Case", "The peer", *COLUMNS)
    for name in given.scenarios:
        scores = measure(name, given.folder, given.setting or SETTINGS, given.seeds)
        md_table.row(f"`{name}`", *cells(scores))


if __name__ == "__main__":
    main()
