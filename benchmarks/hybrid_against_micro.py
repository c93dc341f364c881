"""Hybrid against micro on the dispatcher's plan and the same seeds: the cost and the CPU time.

    python benchmarks/hybrid_against_micro.py SCENARIO [--set section.key=value]...

SCENARIO may also be `city`: a signalised grid with random trips, which the fleet crosses on a few
streets. Hybrid's time includes its run of the whole network in meso, and the cutting.
"""

import argparse
import itertools
import os
import tempfile
from pathlib import Path

import cases  # noqa: F401  It puts the tests' helpers on the path.
import numpy as np
from small_worlds import write_scenario

import cosim
from cosim.results.statistics import paired_percent
from cosim.scenario.settings_file import parse_overrides
from cosim.sumo_tools import run_program

SIDE, BLOCK_M, CARS_PER_H, UNTIL_S = 20, 300, 16_000, 3000


def build_city(folder):
    grid = ["--grid", "--grid.number", str(SIDE), "--grid.length", str(BLOCK_M), "-L", "2"]
    signals = ["--default-junction-type", "traffic_light", "--tls.cycle.time", "60"]
    run_program(
        "netgenerate", *grid, *signals, "--no-turnarounds", "-o", "roads.net.xml", cwd=folder
    )
    rng = np.random.default_rng(1)

    def junction(x, y):
        return f"{chr(ord('A') + x)}{y}"

    flows = []
    for x, y, to_x, to_y in rng.integers(SIDE, size=(1000, 4)).tolist():
        moves = [(np.sign(to_x - x), 0)] * abs(to_x - x) + [(0, np.sign(to_y - y))] * abs(to_y - y)
        path = np.cumsum([(x, y), *moves[:: rng.choice([1, -1])]], axis=0)
        if edges := [junction(*a) + junction(*b) for a, b in itertools.pairwise(path)]:
            timing = f'begin="0" end="{UNTIL_S}" period="exp({CARS_PER_H / 3600 / 1000})"'
            route = f'<route edges="{" ".join(edges)}"/>'
            flows.append(f'<flow id="{len(flows)}" {timing} departLane="best">{route}</flow>')
    nodes = {"port": "A4B4", "depot": "E2E3", "east": "S15T15", "north": "E17E18", "south": "O3O2"}
    demand = [("port", "east", 30), ("port", "south", 30), ("depot", "north", 30)]
    time = {"start": 900, "end": 1800, "interval_min": 15, "warmup_min": 15}
    return write_scenario(folder, demand, nodes, cars="".join(flows), time=time)


def compare(name, settings):
    quick = {"simulation.search": "meso", "simulation.score": "meso", "simulation.replications": 1}
    plan = cosim.solve(cosim.load(name, settings | quick), method="even").plan
    costs_usd, cpu_s = {}, {}
    for fidelity in ("micro", "hybrid"):
        scenario = cosim.load(name, settings | {"simulation.score": fidelity})
        began_s = sum(os.times()[:4])
        result = cosim.evaluate(scenario, plan)
        cpu_s[fidelity] = sum(os.times()[:4]) - began_s
        costs_usd[fidelity] = result.trips.groupby("seed")["cost_usd"].sum()
        print(f"{fidelity}: {result!r} in {cpu_s[fidelity]:.0f} s of CPU", flush=True)
    error_pct, half_width = paired_percent(costs_usd["hybrid"], costs_usd["micro"])
    print(
        f"Hybrid's cost is {error_pct:+.1f}{f' ± {half_width:.1f}' if half_width else ''}% off, in "
        f"{cpu_s['hybrid'] / cpu_s['micro']:.0%} of the time: {result.summary['hybrid']}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("--set", action="append", default=[], dest="overrides")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        name = build_city(Path(folder)) if arguments.scenario == "city" else arguments.scenario
        compare(name, {"simulation.replications": 1} | parse_overrides(arguments.overrides))


if __name__ == "__main__":
    main()
