"""`cosim study --jobs 2` against `--jobs 1`. The target is 1.8, or near to two bare SUMOs.

    python benchmarks/study_jobs.py [MINUTES] [ROUNDS]

The study has two points, each of three simulations of the harbor's first MINUTES of departures.
The yardstick is one of those simulations in plain `sumo`, alone and then twice at once. It needs
two idle cores, and a round takes about two minutes. A shared machine's speed drifts between runs,
so the result is the median of the rounds, with their range.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import md_table
import pandas as pd

from cosim.simulation.workers import sumo_worker_environment
from cosim.sumo_tools import program_path

STUDY = """\
scenario = "harbor"
[set]
time = {{ end = {end_s}, warmup_min = 0 }}
demand.scale = {scale}
optimizer.max_simulations = 1
simulation.replications = 2
[grid]
fleet.electric_share = [0.25, 0.75]
"""
START_S = 2 * 3600
TIMES = ["wall_s", "cpu_s"]


def wall_s(*commands, env=None):
    began_s = time.monotonic()
    quiet = {"stdout": subprocess.DEVNULL, "env": env}
    exit_codes = [x.wait() for x in [subprocess.Popen(words, **quiet) for words in commands]]
    assert not any(exit_codes)
    return time.monotonic() - began_s


def speed_ups(minutes):
    with tempfile.TemporaryDirectory() as name:
        study = Path(name, "study.toml")
        end_s, scale = START_S + round(60 * float(minutes)), float(minutes) / 60
        study.write_text(STUDY.format(end_s=end_s, scale=scale))
        whole_s, results = {}, {}
        for jobs in "12":
            out = Path(name, jobs)
            command = [sys.executable, "-m", "cosim", "study", study, "--out", out, "--jobs", jobs]
            whole_s[jobs], results[jobs] = wall_s(command), pd.read_csv(out / "results.csv")
        replay = out / results["2"]["run"][0] / "sumo/replay.sumocfg"
        bare = [program_path("sumo"), "-c", replay, "--no-warnings"]
        env = sumo_worker_environment()
        rows = {
            "the whole command": (whole_s["1"], whole_s["2"]),
            "its points alone": (results["1"]["wall_s"].sum(), results["2"]["wall_s"].max()),
            "bare `sumo`": (2 * wall_s(bare, env=env), wall_s(bare, bare, env=env)),
        }
    assert results["1"].drop(columns=TIMES).equals(results["2"].drop(columns=TIMES))
    return {label: one_s / two_s for label, (one_s, two_s) in rows.items()}


def main(minutes="2", rounds="3"):
    measured = pd.DataFrame([speed_ups(minutes) for _ in range(int(rounds))])
    gains = (
        f"{x.median():.2f} ({x.min():.2f} to {x.max():.2f}) for {label}"
        for label, x in measured.items()
    )
    md_table.finding("The speed-up of a study from a second core", ", ".join(gains))


if __name__ == "__main__":
    main(*sys.argv[1:])
