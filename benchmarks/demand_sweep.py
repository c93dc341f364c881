"""The search against every baseline in micro, from half a small case's demand to five times it.

    python benchmarks/demand_sweep.py [CASE]...

A cell has the initial of the cheapest valid baseline, and its cost above ours. It is bold if any
baseline is cheaper beyond noise. Every method's cost on each seed goes to standard error.
"""

import sys
from tempfile import TemporaryDirectory

import md_table
from cases import CASES, build_case

import cosim
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.statistics import paired_percent
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.runs.scoring import score_plans

METHODS = ("cosim", "unbalanced", "historical", "even", "navigation")
SCALES, SEEDS = (0.5, 1, 2, 5), 4


def closest_baseline(scenario, scale):
    settings = {"demand.scale": scale, "simulation.replications": SEEDS}
    runner = Runner(cosim.load(scenario, settings), Progress())
    plans = {x: choose_method(x, Plugins()).search(runner)[0].plan for x in METHODS}
    costs_usd = {
        name: [x.cost_usd for x in outcomes]
        for name, outcomes in score_plans(runner, plans).outcomes.items()
        if all(x.valid for x in outcomes)
    }
    print(f"{scale:g} times: {costs_usd}", file=sys.stderr)
    if not (ours := costs_usd.pop("cosim", None)):
        return "**ours is invalid**" if costs_usd else "all are invalid"
    if not costs_usd:
        return "only ours is valid"
    above = {name: paired_percent(theirs, ours) for name, theirs in costs_usd.items()}
    name = min(above, key=above.get)
    is_beaten = any(mean + half_width < 0 for mean, half_width in above.values())
    return f"{'**' * is_beaten}{name[0]} {md_table.percent(*above[name])}{'**' * is_beaten}"


def main(names):
    md_table.header("Case", *(f"Demand \N{MULTIPLICATION SIGN} {x:g}" for x in SCALES))
    for name in names or CASES:
        with TemporaryDirectory() as folder:
            scenario = build_case(name, folder).scenario
            md_table.row(f"`{name}`", *(closest_baseline(scenario, x) for x in SCALES))


if __name__ == "__main__":
    main(sys.argv[1:])
