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
    "ours": ours,
    "routeSampler --weighted": partial(route_sampler, ["--weighted"]),
    "routeSampler --weighted --optimize full": partial(
        route_sampler, ["--weighted", "--optimize", "full"]
    ),
}


def known_freeway():
    with tempfile.TemporaryDirectory() as folder:
        net = sumolib.net.readNet(str(freeway(Path(folder))))
    truth = loads_vph((edges.split(), vph) for edges, vph in freeway_trips().items())
    sound = {edge: [vph] for edge, vph in truth.items() if not edge.startswith("t")}
    alive = {edge: vph for edge, vph in sound.items() if edge not in ("m5", "off1")}
    faulty = [link_flows(alive | {edge: [2 * truth[edge]]}) for edge in alive]
    print("Freeway: the worst link's error, with sound counts; then with two of 19 stations dead")
    print("and each other one doubled in turn, as the median and the greatest of those errors.")
    for name, method in METHODS.items():
        errors = []
        for flows in (link_flows(sound), *faulty):
            loads = method(net, flows, [])
            errors.append(max(abs(loads[edge] / vph - 1) for edge, vph in truth.items()))
        print(f"  {name:40} {errors[0]:7.1%} {np.median(errors[1:]):7.1%} {max(errors[1:]):7.1%}")


def harbor():
    net = sumolib.net.readNet(str(bundled_root() / "sumo_networks/los_angeles/harbor.net.xml"))
    table = bundled_root() / "demand/los_angeles/harbor.flows.csv"
    flows = read_link_flows(table, 7 * 3600, 8 * 3600)
    flows = replace(flows, truck_share=0 * flows.truck_share)
    streets = {link for link in flows.links if net.getEdge(link).getType() == "arterial"}
    counted = np.flatnonzero(np.array(flows.basis) != "assumed")
    print("Harbor at 07:00: GEH under 5 at the counts in the fit; the median error at those kept")
    print("back; the busiest ramp lane in veh/h; CPU seconds for a fit.")
    for name, method in METHODS.items():
        began_s, errors = sum(os.times()[:4]), []
        for fold in range(FOLDS):
            rows = counted[fold::FOLDS].tolist()
            loads = method(net, flows.without(rows), streets)
            errors += [abs(loads[flows.links[row]] / flows.flow_vph[row, 0] - 1) for row in rows]
        loads = method(net, flows, streets)
        cpu_s = (sum(os.times()[:4]) - began_s) / (FOLDS + 1)
        fitted_vph = np.array([loads[link] for link in flows.links])
        good = np.mean(geh(fitted_vph, flows.flow_vph[:, 0])[counted] < GOOD_GEH)
        ramps = [edge for edge in net.getEdges() if edge.getType() in ("ramp", "connector")]
        busiest_vph = max(loads[edge.getID()] / edge.getLaneNumber() for edge in ramps)
        print(f"  {name:40} {good:7.1%} {np.median(errors):7.1%} {busiest_vph:7.0f} {cpu_s:5.1f}")


if __name__ == "__main__":
    known_freeway()
    harbor()
