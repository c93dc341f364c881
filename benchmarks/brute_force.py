"""The search with default settings against brute force in micro. The target is 2% in 8 simulations.

    python benchmarks/brute_force.py [CASE]...

Brute force picks its plan on four seeds. Both plans are then scored on ten seeds that neither saw.
"""

import sys
import tempfile

import md_table
from cases import CASES, build_case
from hard_cases import BruteForce

import cosim
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.statistics import paired_percent, scoring_seeds
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner


def main(names):
    md_table.header("Case", "Cost above brute force", "Simulations")
    for name in names or CASES:
        with tempfile.TemporaryDirectory() as folder:
            brute = BruteForce(build_case(name, folder), seeds=[101, 102, 103, 104])
            best = brute.best_split(parts=8 if len(brute.owner) == 1 else 4, refinements=2)
            runner = Runner(cosim.load(brute.case.scenario), Progress())
            found, _ = choose_method("cosim", Plugins()).search(runner)
            theirs, ours = (
                brute.score(x, scoring_seeds(1, 10)) for x in (brute.plan(best), found.plan)
            )
        above = md_table.percent(*paired_percent(ours, theirs))
        md_table.row(f"`{name}`", above, len(found.history))


if __name__ == "__main__":
    main(sys.argv[1:])
