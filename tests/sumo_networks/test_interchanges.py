"""The bundled interchanges carry their peak in micro, where a lane too few makes a queue."""

import gzip
import math
import xml.etree.ElementTree as ET

import pytest
import sumolib

from cosim.scenario.bundled import bundled_root
from cosim.sumo_tools import run_program

NET = bundled_root() / "sumo_networks/los_angeles/los-angeles.net.xml.gz"
ROUTES = bundled_root() / "demand/la-heavy/background.rou.xml.gz"
PEAK_S, WARM_UP_S, WATCHED_S = 7 * 3600, 900, 600
REACH_M = 1500
FLEET_PER_H = 240  # What Pier J sends in `harbor-peak`.


@pytest.fixture(scope="module")
def net():
    return sumolib.net.readNet(str(NET))


def traffic_through(net, merge, fleet_from):
    """The peak's flows over one edge, cut down to the roads around it, and a fleet among them."""
    centre = net.getEdge(merge).getShape()[0]
    near = {
        edge.getID()
        for edge in net.getEdges()
        if min(math.dist(point, centre) for point in edge.getShape()) < REACH_M
    }
    root = ET.fromstring(gzip.decompress(ROUTES.read_bytes()))
    routes = {x.get("id"): x for x in root.iter("route") if merge in x.get("edges").split()}
    for route in routes.values():
        edges = route.get("edges").split()
        first = last = edges.index(merge)
        while first > 0 and edges[first - 1] in near:
            first -= 1
        while last + 1 < len(edges) and edges[last + 1] in near:
            last += 1
        route.set("edges", " ".join(edges[first : last + 1]))
    flows = [x for x in root.iter("flow") if x.get("route") in routes]
    flows = [x for x in flows if x.get("begin") == str(PEAK_S)]
    way = next(name for name, x in routes.items() if fleet_from in x.get("edges").split())
    fleet = {"id": "fleet", "type": "bg-truck", "route": way, "period": str(3600 / FLEET_PER_H)}
    flows.append(ET.Element("flow", flows[0].attrib | fleet))
    root[:] = [*root.findall("vType"), *routes.values(), *flows]
    return ET.tostring(root)


@pytest.mark.parametrize(
    ("merge", "fleet_from"),
    [
        ("i710.n.710-downtown", "harbor-scenic.n.710-downtown.to.i710.n"),
        ("sr91.e.110-91", "i110.n.110-91.to.sr91.e"),
    ],
)
def test_a_busy_merge_flows_freely_in_the_peak(tmp_path, net, merge, fleet_from):
    begin_s, end_s = PEAK_S + WARM_UP_S, PEAK_S + WARM_UP_S + WATCHED_S
    (tmp_path / "routes.xml").write_bytes(traffic_through(net, merge, fleet_from))
    (tmp_path / "watch.xml").write_text(
        f'<additional><edgeData id="all" file="edges.xml" begin="{begin_s}" end="{end_s}" '
        'excludeEmpty="true"/></additional>'
    )
    options = f"-r routes.xml -a watch.xml -b {PEAK_S} -e {end_s} --seed 1".split()
    run_program("sumo", "-n", str(NET), *options, cwd=tmp_path)
    share_of_limit = {
        edge.get("id"): float(edge.get("speedRelative"))
        for edge in ET.parse(tmp_path / "edges.xml").iter("edge")
        if net.getEdge(edge.get("id")).getType() in ("freeway", "connector")
    }
    assert merge in share_of_limit
    assert {edge: share for edge, share in share_of_limit.items() if share < 0.5} == {}


def test_a_wide_exit_is_fed_by_more_than_one_lane(net):
    feeders = {}
    for off in (x for x in net.getEdges() if x.getID().endswith(".off") and x.getLaneNumber() > 1):
        lanes = {lane.getIncoming()[0] for lane in off.getLanes()}
        if next(iter(lanes)).getEdge().getID().endswith(".decel"):
            feeders[off.getID()] = len({before for x in lanes for before in x.getIncoming()})
    assert feeders["sr91.w.110-91.off"] == 2
    assert feeders["i405.n.405-605.off"] == 3
