"""A simulation through the bridge against bare `sumo` on the same files. The target is 1.15.

    python benchmarks/bridge_overhead.py [SCENARIO] [ROUNDS]

The bridge's time is everything from a plan to an observation: writing the files, starting the
worker, recording the traces and reading the outputs. Bare SUMO writes no output at all.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

import cosim
from cosim.optimize.options import first_flows
from cosim.optimize.rounding import whole_trucks
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.study.prepare import prepare
from cosim.sumo_tools import run_program


def main(scenario="harbor", rounds="3"):
    problem, inputs = prepare(cosim.load(scenario))
    departures = schedule(whole_trucks(*first_flows(problem)), problem.intervals)
    ratios = []
    for seed in range(1, int(rounds) + 1):
        began = time.perf_counter()
        [observation] = SumoSimulator(inputs).observe(departures, [seed])
        bridge_s = time.perf_counter() - began
        with tempfile.TemporaryDirectory() as folder:
            for name, content in inputs.replay_files(departures, seed, observation.end_s).items():
                Path(folder, name).write_bytes(content)
            began = time.perf_counter()
            run_program("sumo", "-c", "replay.sumocfg", cwd=Path(folder))
            bare_s = time.perf_counter() - began
        ratios.append(bridge_s / bare_s)
        print(f"seed {seed}: bridge {bridge_s:.1f} s, bare sumo {bare_s:.1f} s, {ratios[-1]:.2f}x")
    print(f"median {statistics.median(ratios):.2f}x")


if __name__ == "__main__":
    main(*sys.argv[1:])
