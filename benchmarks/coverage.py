"""How often a 95% interval from three seeds covers the long-run mean, in micro.

    python benchmarks/coverage.py [INTERVALS]

Two fixed plans at a signal are scored on the seeds of so many runs. The mean over all of those
stands for the long-run mean. The rule of `simulation.precision_pct` is then tried as often, on
seeds drawn from those same simulations, at precisions that take few seeds and many.
"""

import sys
import tempfile
from pathlib import Path

import md_table
import numpy as np
from cases import signal_case
from hard_cases import BruteForce

from cosim.results.precision import add_seeds_until, widest_pct
from cosim.results.statistics import ci95_half_width, scoring_seeds


def main(intervals="200"):
    seeds = [x for run in range(int(intervals)) for x in scoring_seeds(run, 3)]
    with tempfile.TemporaryDirectory() as folder:
        brute = BruteForce(signal_case(Path(folder), 20, 3, 24, 250, 700), seeds)
        one, other = (np.array(brute.score(brute.plan((n,)), seeds)) for n in (12, 20))
    md_table.header("Seeds", "Cover a cost", "Cover a difference")
    md_table.row("Three", *(with_three_seeds(x) for x in (one, other - one)))
    for share in (1, 0.7, 0.45):
        cells = (with_precision(x, share, int(intervals)) for x in ([one], [one, other]))
        md_table.row(f"Until ± {share} standard deviations", *cells)


def with_three_seeds(values):
    by_run = values.reshape(-1, 3)
    covered = sum(abs(x.mean() - values.mean()) <= ci95_half_width(list(x)) for x in by_run)
    return f"{covered} of {len(by_run)}"


def with_precision(plans, share, trials):
    values = plans[0] if len(plans) == 1 else plans[1] - plans[0]
    target_pct, counts, covered = 100 * share * values.std() / plans[0].mean(), [], 0
    for drawn in np.random.default_rng(1).integers(values.size, size=(trials, 30)):
        width_on = lambda n, drawn=drawn: widest_pct([x[drawn[:n]] for x in plans])  # noqa: E731
        counts.append(add_seeds_until(width_on, target_pct, 3, 30))
        seen = values[drawn[: counts[-1]]]
        covered += abs(seen.mean() - values.mean()) <= ci95_half_width(list(seen))
    return f"{covered} of {trials}, on {np.mean(counts):.0f} seeds"


if __name__ == "__main__":
    main(*sys.argv[1:])
