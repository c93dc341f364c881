"""The optimiser's time and memory for one step, as the trucks and the pairs grow tenfold.

    python benchmarks/scaling.py [NET]

Nodes are drawn at random from NET's connected core. The observation comes from the analytic
simulator, so only the optimiser is measured: costing trips, anchoring the model, and descending.
"""

import itertools
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import md_table
import numpy as np
from scipy.sparse import csgraph

import cosim
from cosim.costing.outcome import Outcome
from cosim.network.net_file import read_road_graph
from cosim.optimize.analytic import AnalyticSimulator
from cosim.optimize.model.step import ModelStep
from cosim.optimize.progress import Progress
from cosim.optimize.trials import Trials
from cosim.runs.prepare import place_on_roads
from cosim.simulation.plan import schedule

LOS_ANGELES = cosim.load("la-light").sumo.net
SIZES = [(8, 8, 25), (8, 8, 250), (8, 80, 25 / 10)]  # Origins, destinations, containers a pair.


def write_scenario(folder, net, origins, destinations, containers):
    graph = read_road_graph(net, "truck")
    _, component = csgraph.connected_components(graph.adjacency, connection="strong")
    core = np.flatnonzero(component == np.bincount(component).argmax())
    links = np.random.default_rng(1).permutation(core)[: origins + destinations]
    nodes = "".join(f"n{n},{graph.edge_ids[link]}\n" for n, link in enumerate(links))
    pairs = itertools.product(range(origins), range(origins, origins + destinations))
    demand = "".join(f"n{a},n{b},{int(containers + 0.5 * (b % 2))}\n" for a, b in pairs)
    (folder / "nodes.csv").write_text(f"id,edge\n{nodes}")
    (folder / "demand.csv").write_text(f"origin,destination,containers\n{demand}")
    (folder / "scenario.toml").write_text(
        f'[network]\nnet = "{net.as_posix()}"\nnodes = "nodes.csv"\n'
        '[time]\nstart = "07:00"\nend = "11:00"\n[demand]\nfile = "demand.csv"\n'
        "[optimizer]\nbpr_beta = 2\nbpr_alpha = 0.002\n"
    )
    return folder


def measure(problem):
    trials = Trials(problem, AnalyticSimulator(problem), Progress())
    plan = ModelStep(trials, None).first_plan()
    [observation] = trials.simulator.observe(schedule(plan), [1])

    def one_step():
        outcome = Outcome(problem, plan, observation)
        ModelStep(trials, None).next_plan(outcome, outcome)

    began_s = time.process_time()
    one_step()
    took_s = time.process_time() - began_s
    tracemalloc.start()  # Apart, since it slows the step.
    one_step()
    peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return np.array([took_s, peak_mb])


def main(net=LOS_ANGELES):
    costs = []
    for size in SIZES:
        with tempfile.TemporaryDirectory() as folder:
            scenario = cosim.load(write_scenario(Path(folder), Path(net).resolve(), *size))
            costs.append(measure(place_on_roads(scenario)))
    (first_s, first_mb), trucks, pairs = costs[0], costs[1] / costs[0], costs[2] / costs[0]
    md_table.finding(
        "The optimiser's step, for 64 pairs and 1,600 trucks",
        f"{first_s:.1f} s and {first_mb:.0f} MB. Ten times the trucks take {trucks[0]:.1f} times "
        f"as long, and ten times the pairs {pairs[0]:.1f}",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
