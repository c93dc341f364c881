"""The search against every baseline, from a tenth of a scenario's demand to five times it.

    python benchmarks/demand_sweep.py SCENARIO FIDELITY REPLICATIONS [SCALE]...

A SCENARIO is a case of cases.py, a bundled name or a scenario file, or several with commas between.
Unlike `cosim compare`, this leaves out the delay to other traffic.
"""

import sys
from statistics import fmean
from tempfile import TemporaryDirectory

from cases import CASES, build_case

import cosim
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.statistics import paired_percent
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.runs.scoring import score_plans

METHODS = ("cosim", "unbalanced", "historical", "even", "navigation")


def compare(runner):
    found = {name: choose_method(name, Plugins()).search(runner)[0] for name in METHODS}
    scored = score_plans(runner, {name: own.plan for name, own in found.items()}).outcomes
    ours, searched = scored.pop("cosim"), found["cosim"]
    ours_usd = [outcome.cost_usd for outcome in ours]
    search = f"{len(searched.history)} simulations, stopped by {searched.stop_reason}"
    print(f"${fmean(ours_usd):,.0f}, {search}", *(y for x in ours for y in x.faults), flush=True)
    for method, theirs in scored.items():
        above = paired_percent([x.cost_usd for x in theirs], ours_usd)
        faults = [fault for outcome in theirs for fault in outcome.faults]
        interval = "{:+.2f} ± {:.2f}%".format(*above)
        print(f"  {method:<12}{f'invalid: {faults[0]}' if faults else interval}", flush=True)


def main(names, fidelity, replications, *scales):
    settings = {"simulation.search": fidelity, "simulation.score": fidelity}
    settings |= {"simulation.replications": int(replications), "optimizer.max_simulations": 8}
    for name in names.split(","):
        with TemporaryDirectory() as folder:
            scenario = build_case(name, folder).scenario if name in CASES else name
            for scale in map(float, scales or (0.1, 0.5, 1, 2, 5)):
                print(f"{name}, {scale:g} times: ", end="", flush=True)
                loaded = cosim.load(scenario, settings | {"demand.scale": scale})
                compare(Runner(loaded, Progress()))


if __name__ == "__main__":
    main(*sys.argv[1:])
