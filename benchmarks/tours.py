"""The optimiser of tours against PyVRP, and its time as the containers grow.

    python benchmarks/tours.py constant   # 200 containers, diesel, constant times; target 2%
    python benchmarks/tours.py sumo       # the afternoon of port-day, all scored in SUMO
    python benchmarks/tours.py scaling    # the first plan of port-day, with a tenth and with all

PyVRP gets as much CPU time as our optimiser took.
"""

import resource
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import cases  # noqa: F401  It puts the tests' helpers on the path.
import md_table
import numpy as np
import pandas as pd
from pyvrp_peer import pyvrp_tours
from tour_tables import tables

import cosim
from cosim.optimize.progress import Progress
from cosim.optimize.tours import methods
from cosim.optimize.tours.dispatcher import dispatch
from cosim.optimize.tours.follow import follow
from cosim.optimize.tours.master import Known, Master
from cosim.optimize.tours.rules import node_names
from cosim.results.statistics import paired_percent
from cosim.runs.runner import Runner

CONTAINERS, PORT_DAY_CONTAINERS = 200, 1571


def constant():
    above_pct = []
    for nodes, seed in ((x, y) for x in (8, 20, 60) for y in (1, 2)):
        random = np.random.default_rng(seed)
        xy = random.uniform(0, 2400, (nodes, 2))
        time_s = (np.linalg.norm(xy[:, None] - xy, axis=2) + 180 * (1 - np.eye(nodes))).round()
        jobs = (tuple(random.choice(nodes, 2, replace=False)) for _ in range(CONTAINERS))
        day = {"shift_s": 36_000, "fixed_usd": 100, "trucks": 60}
        prices = tables(time_s, 0 * time_s, Counter(jobs), np.full(nodes, 900), {}, 0, **day)
        rules, began_s = prices.rules, time.process_time()
        known = Known(dispatch(prices, rules.crews.trucks)[0])
        master = Master(prices, known, rules.containers, rules.crews.trucks, np.zeros((1, 1)))
        tours, _, left = master.choose(40)
        end, took_s = follow(prices, tours).end, time.process_time() - began_s
        assert not left.any() and not end.broken.any()
        _, their_usd = pyvrp_tours(prices, took_s)
        above_pct.append(100 * (end.usd.sum() / their_usd - 1))
    md_table.finding(
        "Our cost above PyVRP's, on six cases with constant times",
        f"From {md_table.percent(min(above_pct))} to {md_table.percent(max(above_pct))}",
    )


def sumo():
    with tempfile.TemporaryDirectory() as folder:
        fleet = Path(folder) / "fleet.csv"
        fleet.write_text("origin,type,count\ndominguez,diesel,50\ngardena,diesel,50\n")
        settings = {"fleet.file": str(fleet), "time.start": "12:30", "optimizer.max_simulations": 2}
        settings |= {"demand.scale": CONTAINERS / PORT_DAY_CONTAINERS}
        scenario = cosim.load("port-day", settings | {"simulation.others_delay": False})
        runner = Runner(scenario, Progress())
        background = runner.background_alone
        began_s = time.process_time()
        methods.historical(runner.problem, background)
        took_s = settings["optimizer.max_simulations"] * (time.process_time() - began_s)
        prices = methods.usual_prices(runner.problem, background)
        theirs = as_table(prices, pyvrp_tours(prices, took_s)[0])
        named = {"cosim": "cosim", "pyvrp": theirs, "dispatcher": "dispatcher"}
        compared = cosim.compare(scenario, methods=named)
    costs_usd = {
        name: result.trips.groupby("seed")["cost_usd"].sum()
        for name, result in compared.results.items()
        if result.valid
    }
    pyvrp, dispatcher = (
        md_table.percent(*paired_percent(costs_usd[x], costs_usd["cosim"]))
        if x in costs_usd
        else "invalid"
        for x in ("pyvrp", "dispatcher")
    )
    md_table.finding(
        "Their cost above ours, on the afternoon of `port-day` in meso",
        f"PyVRP {pyvrp}, and the dispatcher {dispatcher}",
    )


def as_table(prices, tours):
    rules, names = prices.rules, node_names(prices.rules)
    rows = [
        (truck, "diesel", names[depot], *rules.ways[rules.pairs.way[pair]][:2])
        for truck, (depot, _, pairs) in enumerate(tours)
        for pair in pairs
    ]
    return pd.DataFrame(rows, columns=["truck", "type", "depot", "origin", "destination"])


def scaling():
    """On empty roads, since the background costs the optimiser nothing."""
    took_s = []
    for scale in (0.1, 1):
        scenario = cosim.load("port-day", {"demand.scale": scale, "background.scale": 0})
        problem, began_s = Runner(scenario, Progress()).problem, time.process_time()
        methods.historical(problem, None)
        took_s.append(time.process_time() - began_s)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    md_table.finding(
        "The first tours of `port-day`",
        f"{took_s[1]:.0f} s and {peak_mb:.0f} MB: {took_s[1] / took_s[0]:.1f} times as long as for "
        "a tenth of the containers",
    )


if __name__ == "__main__":
    {"constant": constant, "sumo": sumo, "scaling": scaling}[sys.argv[1]]()
