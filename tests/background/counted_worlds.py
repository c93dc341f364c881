"""Networks whose true flows are known, because SUMO's own detectors counted them."""

import xml.etree.ElementTree as ET
from collections import Counter

import numpy as np
import pandas as pd
import sumolib
from small_worlds import build_net, write_csv, write_scenario

from cosim.background.link_flows import LinkFlows
from cosim.sumo_tools import run_program

START_S, END_S = 900, 4500
INTERCHANGES = 6


def link_flows(flow_vph, interval_s=3600, truck_share=0.0):
    links, values = tuple(flow_vph), np.array(list(flow_vph.values()), dtype=float)
    shares, basis = np.full(len(links), truck_share), ("measured",) * len(links)
    return LinkFlows(links, links, basis, shares, 0, interval_s, values, np.nan * values)


def freeway(folder):
    """Stretches m0 to m6. Before each but the first: off<i>, the through lanes t<i>, and on<i>."""
    nodes, edges = {"j0": (0, 0)}, {}
    for i in range(1, INTERCHANGES + 2):
        x = 1000 * i
        nodes[f"f{i}"] = (x - 300, 0)
        edges[f"m{i - 1}"] = (f"j{i - 1}", f"f{i}", 4, 29)
        if i <= INTERCHANGES:
            nodes |= {f"j{i}": (x, 0), f"x{i}": (x - 160, -40), f"e{i}": (x - 140, -40)}
            edges[f"t{i}"] = (f"f{i}", f"j{i}", 3, 29)
            edges[f"off{i}"] = (f"f{i}", f"x{i}", 1, 23)
            edges[f"on{i}"] = (f"e{i}", f"j{i}", 1, 23)
    return build_net(folder, nodes, edges)


def freeway_trips(seed=1):
    """Vehicles an hour by route: uneven, and nothing like a gravity model."""
    random, trips = np.random.default_rng(seed), {}
    for first in range(INTERCHANGES + 1):
        for last in range(first, INTERCHANGES + 1):
            edges = [f"on{first}"] if first else []
            for i in range(first, last + 1):
                edges += [f"t{i}", f"m{i}"] if i > first else [f"m{i}"]
            edges += [f"off{last + 1}"] if last < INTERCHANGES else []
            ways_out = INTERCHANGES + 1 - first
            trips[" ".join(edges)] = random.uniform(0.5, 1.5) * (600 if first else 2800) / ways_out
    return trips


def count_with_loops(folder, trips, levels=(0.7, 0.7, 0.9, 1.1, 1.1, 1.1)):
    """Run `trips` at a level for each quarter of an hour, with a loop on every lane.

    Returns vehicles by 5-minute interval and edge.
    """
    flows = [
        f'<flow id="{k}.{n}" begin="{900 * k}" end="{900 * (k + 1)}" departLane="best" '
        f'departSpeed="avg" period="exp({level * vph / 3600})"><route edges="{edges}"/></flow>'
        for k, level in enumerate(levels)
        for n, (edges, vph) in enumerate(trips.items())
    ]
    (folder / "truth.rou.xml").write_text(f"<routes>{''.join(flows)}</routes>")
    loops = [
        f'<inductionLoop id="{lane.getID()}" lane="{lane.getID()}" pos="20" period="300" '
        'file="loops.xml"/>'
        for edge in sumolib.net.readNet(str(folder / "roads.net.xml")).getEdges()
        for lane in edge.getLanes()
    ]
    (folder / "loops.add.xml").write_text(f"<additional>{''.join(loops)}</additional>")
    files = ["-n", "roads.net.xml", "-r", "truth.rou.xml", "-a", "loops.add.xml"]
    run_program("sumo", *files, "--end", str(900 * len(levels)), "--seed", "7", cwd=folder)
    vehicles = Counter()
    for loop in ET.parse(folder / "loops.xml").iter("interval"):
        edge = loop.get("id").rpartition("_")[0]
        vehicles[round(float(loop.get("begin"))), edge] += int(loop.get("nVehContrib"))
    return pd.Series(vehicles).unstack()


def write_counted_scenario(folder, counts, speed_mph=None, nodes=None, **sections):
    """Each column of `counts` becomes a station named for its edge."""
    write_csv(folder / "stations.csv", [("id", "edge"), *((f"s-{e}", e) for e in counts)])
    rows = [("station", "time", "flow", "speed_mph")]
    for (time_s, edge), flow in counts.stack(future_stack=True).items():
        clock = pd.Timestamp("2025-03-04") + pd.Timedelta(seconds=time_s)
        speed = speed_mph(edge, time_s) if speed_mph else ""
        rows.append((f"s-{edge}", clock, "" if np.isnan(flow) else int(flow), speed))
    write_csv(folder / "counts.csv", rows)
    settings = {
        "background": {"stations": "stations.csv", "counts": ["counts.csv"]},
        "time": {"start": START_S, "end": END_S, "interval_min": 15, "warmup_min": 15},
        "simulation": {"drain_min": 15},
    }
    for name, values in sections.items():
        settings[name] = settings.get(name, {}) | values
    return write_scenario(folder, nodes=nodes or {"A": "m0", "B": "m6"}, **settings)
