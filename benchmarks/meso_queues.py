"""Meso against micro where the fleet makes its own queue: trip times, and the plans searched.

    python benchmarks/meso_queues.py [CASE]... [--keep FOLDER]

The cases are the hard ones and the grids of cases.py. Trip times are of the `even` plan, which
queues, and of the plan searched in micro. The targets are a mean trip time within 15%, and a plan
from meso that costs at most 3% more in micro than the plan from micro, on the same scoring seeds.

`--keep` stores micro's results in FOLDER, or takes them from there, for trying changes to meso.
"""

import argparse
import tempfile
from pathlib import Path

import md_table
from cases import CASES, GRIDS, build_case

import cosim

SEEDS = 3


def load(file, search, score):
    settings = {"search": search, "score": score, "replications": SEEDS}
    return cosim.load(file, {f"simulation.{key}": value for key, value in settings.items()})


def in_micro(file, method, folder):
    if not folder.exists():
        cosim.solve(load(file, "micro", "micro"), method=method).save(folder, report=False)
    return cosim.open_run(folder)


def compare(name, file, kept):
    even, searched = (in_micro(file, x, kept / f"{name}.{x}") for x in ("even", "cosim"))
    cells = [f"`{name}`"]
    for micro in (even, searched):
        meso = cosim.evaluate(load(file, "meso", "meso"), micro.plan)
        micro_s, meso_s = (x.trips["time_s"].mean() for x in (micro, meso))
        cells += [f"{micro_s:.0f} s", md_table.percent(100 * (meso_s / micro_s - 1), digits=0)]
    from_meso = cosim.solve(load(file, "meso", "micro"))
    above = 100 * (from_meso.total_cost_usd / searched.total_cost_usd - 1)
    md_table.row(*cells, md_table.percent(above))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=[*CASES, *GRIDS])
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    md_table.header("Case", "Trip, `even`", "In meso", "Trip, `cosim`", "In meso", "Meso's plan")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.cases:
            compare(name, build_case(name, folder).scenario, arguments.keep or Path(folder))


if __name__ == "__main__":
    main()
