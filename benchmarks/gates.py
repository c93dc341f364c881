"""The search at a gate against brute force in micro. The target is 3% in 8 simulations.

    python benchmarks/gates.py [CASE]...

Brute force shares the trucks among the three intervals, on 30 seeds. Both plans, and the baselines,
are then scored on 300 seeds that none of them saw.
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import cases  # noqa: F401  It puts the tests' worlds on the path.
import md_table
from gate_worlds import break_case, rush_case
from hard_cases import BruteForce, Case

from cosim.costing.outcome import Outcome
from cosim.optimize.baselines import even, unbalanced
from cosim.optimize.loop import search
from cosim.optimize.progress import Progress
from cosim.results.statistics import paired_percent, scoring_seeds
from cosim.simulation.plan import schedule

CASES = {
    "rush-1": (rush_case, 45, 70, 0.5),
    "rush-2": (rush_case, 30, 100, 1.0),
    "break-1": (break_case, 36, (25, 45), 0.5),
    "break-2": (break_case, 30, (20, 40), 0.0),
}


class AtAGate(BruteForce):
    def score(self, plan, seeds):
        """With no cars and room for all, a seed changes only the gate, which comes after SUMO."""
        [seen] = self.simulator.observe(schedule(plan), seeds[:1])
        return [Outcome(self.problem, plan, replace(seen, seed=x)).cost_usd for x in seeds]


def main(names):
    md_table.header("Case", "`cosim`", "`even`", "`unbalanced`", "Simulations")
    for name in names or CASES:
        with tempfile.TemporaryDirectory() as folder:
            build, *sizes = CASES[name]
            choices = [[("in mid out", interval) for interval in range(3)]]
            brute = AtAGate(Case(build(Path(folder), *sizes), choices), list(range(101, 131)))
            best = brute.plan(brute.best_split(parts=5, refinements=2))
            found = search(brute.problem, brute.simulator, Progress())
            plans = [best, found.plan, *(x(brute.problem, None) for x in (even, unbalanced))]
            theirs, *others = (brute.score(plan, scoring_seeds(1, 300)) for plan in plans)
        gaps = (md_table.percent(*paired_percent(x, theirs)) for x in others)
        md_table.row(f"`{name}`", *gaps, len(found.history))


if __name__ == "__main__":
    main(sys.argv[1:])
