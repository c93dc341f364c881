"""A simulation through the bridge against bare `sumo` on the same files. The target is 1.15.

    python benchmarks/bridge_overhead.py [SCENARIO] [ROUNDS]

The bridge's time is everything from a plan to an observation: writing the files, starting the
worker, recording the traces and reading the outputs. Bare SUMO writes no output at all, and has
the same allocator settings.

A shared machine's speed drifts by more than the overhead. So the two run at once on one core,
where they meet the same drift, and their CPU times are compared. Linux only.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import md_table

import cosim
from cosim.optimize.baselines import even
from cosim.runs.prepare import prepare
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.workers import sumo_worker_environment
from cosim.sumo_tools import program_path


def cpu_s():
    """This process, and the children that it has waited for."""
    return sum(os.times()[:4])


def main(scenario="harbor", rounds="2"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    problem, inputs = prepare(cosim.load(scenario))
    departures = schedule(even(problem, None))
    [first] = SumoSimulator(inputs).observe(departures, [1])
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for name, content in inputs.replay_files(first).items():
            Path(folder, name).write_bytes(content)
        for _ in range(int(rounds)):
            command = [program_path("sumo"), "-c", "replay.sumocfg", "--no-warnings"]
            began_s = cpu_s()
            with subprocess.Popen(command, cwd=folder, env=sumo_worker_environment()) as bare:
                SumoSimulator(inputs).observe(departures, [1])
                bridge_s = cpu_s() - began_s
            assert bare.returncode == 0
            bare_s = cpu_s() - began_s - bridge_s
            ratios.append(bridge_s / bare_s)
    md_table.finding(
        f"A simulation of `{scenario}`, against bare `sumo`",
        f"{statistics.median(ratios):.2f} times as long",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
