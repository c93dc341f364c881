"""Our fit against SUMO's routeSampler, on the same candidate routes and one hour of counts.

    python benchmarks/fit_against_route_sampler.py

Flows are added up along the routes, with no simulation. The freeway's true flows are known. The
harbor's are not, so a fifth of its counts are kept back in turn.
"""

import os
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import sumo
import sumolib

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

import md_table
from background.counted_worlds import freeway, freeway_trips, link_flows

from cosim.background.candidates import candidate_routes
from cosim.background.link_flows import read_link_flows
from cosim.background.traffic import contradicted, fit_traffic
from cosim.results.calibration_table import GOOD_GEH, geh
from cosim.scenario.bundled import bundled_root

FOLDS = 5


def loads_vph(routes):
    loads = Counter()
    for edges, flow_vph in routes:
        loads.update(dict.fromkeys(edges, flow_vph))
    return loads


def ours(net, flows, local_edges):
    trusted = flows.without(list(contradicted(net, flows, local_edges)))
    return loads_vph((flow.edges, flow.flow_vph) for flow in fit_traffic(net, trusted, local_edges))


def route_sampler(options, net, flows, local_edges):
    candidates = candidate_routes(net, "passenger", flows.links, local_edges)
    total = sum(route.appeal for route in candidates)
    routes = "".join(
        f'<route id="{n}" edges="{" ".join(route.edges)}" probability="{route.appeal / total}"/>'
        for n, route in enumerate(candidates)
    )
    counts = "".join(
        f'<edge id="{link}" entered="{flow_vph:.0f}"/>'
        for link, flow_vph in zip(flows.links, flows.flow_vph[:, 0], strict=True)
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "r.xml").write_text(f"<routes>{routes}</routes>")
        Path(folder, "d.xml").write_text(
            f'<data><interval begin="0" end="3600">{counts}</interval></data>'
        )
        tool = Path(sumo.SUMO_HOME, "tools", "routeSampler.py")
        files = ["-r", "r.xml", "-d", "d.xml", "-o", "out.xml", "--write-flows", "number"]
        command = [sys.executable, tool, *files, *options]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        sampled = ET.parse(Path(folder, "out.xml")).iter("flow")
        return loads_vph((x[0].get("edges").split(), int(x.get("number"))) for x in sampled)


METHODS = {
    "Ours": ours,
    "`--weighted`": partial(route_sampler, ["--weighted"]),
    "With `--optimize full`": partial(route_sampler, ["--weighted", "--optimize", "full"]),
}


def known_freeway(method):
    with tempfile.TemporaryDirectory() as folder:
        net = sumolib.net.readNet(str(freeway(Path(folder))))
    truth = loads_vph((edges.split(), vph) for edges, vph in freeway_trips().items())
    sound = {edge: [vph] for edge, vph in truth.items() if not edge.startswith("t")}
    alive = {edge: vph for edge, vph in sound.items() if edge not in ("m5", "off1")}
    faulty = [link_flows(alive | {edge: [2 * truth[edge]]}) for edge in alive]
    errors = []
    for flows in (link_flows(sound), *faulty):
        loads = method(net, flows, [])
        errors.append(max(abs(loads[edge] / vph - 1) for edge, vph in truth.items()))
    return {
        "Freeway: the worst link's error": f"{errors[0]:.1%}",
        "With faulty stations: median, greatest": "{:.0%}, {:.0%}".format(
            *np.quantile(errors[1:], [0.5, 1])
        ),
    }


def harbor(method):
    net = sumolib.net.readNet(str(bundled_root() / "sumo_networks/los_angeles/harbor.net.xml"))
    table = bundled_root() / "demand/los_angeles/harbor.flows.csv"
    flows = read_link_flows(table, 7 * 3600, 8 * 3600)
    flows = replace(flows, truck_share=0 * flows.truck_share)
    streets = {link for link in flows.links if net.getEdge(link).getType() == "arterial"}
    counted = np.flatnonzero(np.array(flows.basis) != "assumed")
    errors = []
    for fold in range(FOLDS):
        rows = counted[fold::FOLDS].tolist()
        loads = method(net, flows.without(rows), streets)
        errors += [abs(loads[flows.links[row]] / flows.flow_vph[row, 0] - 1) for row in rows]
    began_s = sum(os.times()[:4])
    loads = method(net, flows, streets)
    cpu_s = sum(os.times()[:4]) - began_s
    fitted_vph = np.array([loads[link] for link in flows.links])
    good = np.mean(geh(fitted_vph, flows.flow_vph[:, 0])[counted] < GOOD_GEH)
    return {
        "`harbor` at 07:00: GEH under 5": f"{good:.0%}",
        "Median error at counts left out": f"{np.median(errors):.0%}",
        "CPU time": f"{cpu_s:.1f} s",
    }


if __name__ == "__main__":
    found = [known_freeway(method) | harbor(method) for method in METHODS.values()]
    md_table.header("", *METHODS)
    for measure in found[0]:
        md_table.row(measure, *(each[measure] for each in found))
