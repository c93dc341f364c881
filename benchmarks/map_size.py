"""The size of report.html for `harbor`, and for a made-up run far larger than any that is bundled.

python benchmarks/map_size.py

That keeps `harbor`'s summary, and has 100,000 trucks on a grid of 39,600 roads.
"""

import dataclasses
import itertools
import time

import md_table
import numpy as np
import pandas as pd

import cosim
from cosim.report.contents import of_first_seed
from cosim.report.run_page import run_page

SIDE, BLOCK_M, TRUCKS, ROUTES, INTERVALS = 100, 200, 100_000, 2000, 24


def edge(x, y, to_x, to_y):
    return f"{x}/{y}-{to_x}/{to_y}"


def grid():
    """The edges' ids, and as much of a network file as a map reads."""
    east = [(x, y, x + 1, y) for x in range(SIDE - 1) for y in range(SIDE)]
    ends = [
        z for a, b, c, d in east for z in ((a, b, c, d), (c, d, a, b), (b, a, d, c), (d, c, b, a))
    ]
    lane = '<lane length="{4}" shape="{0},{1} {2},{3}"/>'
    xml = (
        f'<edge id="{edge(*x)}">{lane.format(*np.multiply(x, BLOCK_M), BLOCK_M)}</edge>'
        for x in ends
    )
    return [edge(*x) for x in ends], f"<net>{''.join(xml)}</net>".encode()


def route(x, y, to_x, to_y):
    points = [(i, y) for i in range(x, to_x, 1 if to_x > x else -1)]
    points += [(to_x, j) for j in range(y, to_y, 1 if to_y > y else -1)] + [(to_x, to_y)]
    return " ".join(edge(*a, *b) for a, b in itertools.pairwise(points))


def enlarged(run):
    rng, (edges, net) = np.random.default_rng(1), grid()
    routes = [x for x in (route(*x) for x in rng.integers(SIDE, size=(ROUTES, 4)).tolist()) if x]
    start_s, length_s = (
        run.links["begin_s"].min(),
        (run.links["end_s"] - run.links["begin_s"]).max(),
    )
    trucks = [f"cosim.{i}" for i in range(TRUCKS)]
    depart_s = np.sort(start_s + rng.integers(INTERVALS * length_s, size=TRUCKS))
    paths = pd.DataFrame(
        {"truck": trucks, "edges": [routes[i] for i in rng.integers(len(routes), size=TRUCKS)]}
    )
    paths["exits_s"] = [
        " ".join(map(str, range(int(x) + 15, int(x) + 15 * (y.count(" ") + 2), 15)))
        for x, y in zip(depart_s, paths["edges"], strict=True)
    ]
    trips = of_first_seed(run, run.trips).sample(TRUCKS, replace=True, random_state=1)
    links = pd.DataFrame({"edge": edges}).merge(
        pd.DataFrame({"begin_s": start_s + length_s * np.arange(INTERVALS)}), how="cross"
    )
    links = links.assign(
        end_s=links["begin_s"] + length_s,
        flow_veh_per_h=rng.integers(2000, size=len(links)),
        trucks=rng.integers(20, size=len(links)),
        free_flow_time_s=12.0,
        time_s=12 + rng.exponential(4, len(links)),
    )
    return dataclasses.replace(
        run,
        plan=run.plan.assign(edges=[routes[i % len(routes)] for i in range(len(run.plan))]),
        trips=trips.assign(truck=trucks, depart_s=depart_s, done_s=np.nan).reset_index(drop=True),
        paths=paths,
        links=links,
        _files={x: net if ".net.xml" in x else y for x, y in run._files.items()},
    )


def page_size(run):
    began_s = time.process_time()
    return f"{len(run_page(run).encode()) / 1e6:.2f} MB in {time.process_time() - began_s:.0f} s"


if __name__ == "__main__":
    harbor = cosim.solve(
        cosim.load("harbor", {"simulation.search": "meso", "simulation.score": "meso"})
    )
    md_table.finding(
        "`report.html`",
        f"{page_size(harbor)} for `harbor`; {page_size(enlarged(harbor))} for {TRUCKS:,} trucks",
    )
