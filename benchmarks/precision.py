"""The CPU time that it takes to tell two methods apart to a given precision.

    python benchmarks/precision.py SCENARIO PRECISION_PCT MOST_SEEDS

The plans of `cosim` and `even` are made in meso, and scored in hybrid. Only the scoring is timed.
"""

import os
import sys

import md_table

import cosim
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.statistics import paired_percent
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.runs.scoring import score_plans


def main(name, precision_pct, most_seeds):
    simulation = {"search": "meso", "score": "hybrid", "replications": 3}
    simulation |= {"precision_pct": float(precision_pct), "max_replications": int(most_seeds)}
    scenario = cosim.load(name, {f"simulation.{x}": y for x, y in simulation.items()})
    runner = Runner(scenario, Progress())
    plans = {x: choose_method(x, Plugins()).search(runner)[0].plan for x in ("cosim", "even")}
    began_s = sum(os.times()[:4])
    scores = score_plans(runner, plans)
    ours, theirs = ([x.cost_usd for x in own] for own in scores.outcomes.values())
    md_table.finding(
        f"`even` against `cosim` on `{name}` in hybrid, asked to ± {precision_pct}%",
        f"{md_table.percent(*paired_percent(theirs, ours), digits=2)}, on {len(ours)} seeds in "
        f"{(sum(os.times()[:4]) - began_s) / 60:.0f} minutes",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
