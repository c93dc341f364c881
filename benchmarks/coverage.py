"""How often a 95% interval from three seeds covers the long-run mean, in micro.

    python benchmarks/coverage.py [INTERVALS]

Two fixed plans at a signal are scored on the seeds of so many runs. The mean over all of those
stands for the long-run mean.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from cases import signal_case
from hard_cases import BruteForce

from cosim.results.statistics import ci95_half_width, scoring_seeds


def main(intervals="200"):
    seeds = [x for run in range(int(intervals)) for x in scoring_seeds(run, 3)]
    with tempfile.TemporaryDirectory() as folder:
        brute = BruteForce(signal_case(Path(folder), 20, 3, 24, 250, 700), seeds)
        one, other = (np.array(brute.score(brute.plan((n,)), seeds)) for n in (12, 20))
    for name, costs in (
        ("a cost", one),
        ("another plan's", other),
        ("a difference", other - one),
    ):
        by_run = costs.reshape(-1, 3)
        covered = [abs(x.mean() - costs.mean()) <= ci95_half_width(list(x)) for x in by_run]
        print(f"{name}: {sum(covered)} of {len(covered)} intervals cover {costs.mean():.2f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
