"""The bundled networks and traffic are what their sources say."""

import gzip
import runpy
import xml.etree.ElementTree as ET
from collections import Counter

import pytest
import sumolib

import cosim
from cosim.background.link_flows import read_link_flows
from cosim.runs.calibration import calibrate
from cosim.scenario.bundled import bundled_root
from sumo_networks.corridors.build import build_network
from sumo_networks.corridors.table import read_table

SOURCES = bundled_root() / "demand" / "los_angeles"
NETWORKS = bundled_root() / "sumo_networks" / "los_angeles"


def unpacked(path):
    return gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()


def link_loads_vph(routes):
    root, loads = ET.fromstring(routes), Counter()
    edges = {route.get("id"): route.get("edges").split() for route in root.iter("route")}
    for flow in root.iter("flow"):
        for edge in edges[flow.get("route")]:
            loads[edge, flow.get("begin")] += 3600 * float(flow.get("period")[4:-1])
    return loads


@pytest.mark.parametrize("name", ["harbor.net.xml", "los-angeles.net.xml.gz"])
def test_the_networks_are_built_from_the_table(tmp_path, name):
    build_network(read_table(NETWORKS / "corridors.toml"), name.split(".")[0], tmp_path / name)
    assert unpacked(tmp_path / name) == unpacked(NETWORKS / name)


def test_the_flows_are_derived_from_caltrans_data(tmp_path, reference_data):
    script, folder = runpy.run_path(str(SOURCES / "derive_link_flows.py")), reference_data / "pems"
    stations, census = script["read_stations"](folder), script["read_census"](folder)
    script["write_flows"](script["derive"]("harbor", stations, census), tmp_path / "flows.csv")
    assert (tmp_path / "flows.csv").read_text() == (SOURCES / "harbor.flows.csv").read_text()


def test_the_traffic_is_fitted_to_the_flows():
    """By link, since a solver's last digits, and so the choice of routes, vary by machine."""
    flows = read_link_flows(SOURCES / "harbor.flows.csv", 1.75 * 3600, 5 * 3600)
    net = sumolib.net.readNet(str(NETWORKS / "harbor.net.xml"))
    rebuilt = runpy.run_path(str(SOURCES / "rebuild.py"))["background_routes"](net, flows)
    shipped = (bundled_root() / "demand" / "harbor" / "background.rou.xml").read_bytes()
    counted = [(link, str(begin_s)) for link in flows.links for begin_s in flows.bounds_s[:-1]]
    loads = [
        [link_loads[key] for key in counted]
        for link_loads in map(link_loads_vph, (rebuilt, shipped))
    ]
    assert loads[0] == pytest.approx(loads[1], rel=0.05, abs=20)


@pytest.mark.parametrize("name", ["la-light", "la-medium", "la-heavy"])
def test_the_demand_is_the_papers_table(name):
    scenario = cosim.load(name)
    assert (scenario.containers, len(scenario.pairs)) == (1571, 56)
    assert len({pair.origin for pair in scenario.pairs}) == 8
    assert len({pair.destination for pair in scenario.pairs}) == 8


def test_the_peak_hour_of_the_harbor_matches_its_flows_in_meso():
    calibration = calibrate(cosim.load("harbor-peak", {"simulation.score": "meso"}))
    summary, speed_mph = calibration.summary, calibration.table.set_index("edge")["simulated_mph"]
    assert speed_mph.filter(like="i405").min() > 50  # as in micro
    assert summary["geh_under_5_share"] >= 0.85
    assert summary["entered_share"] >= 0.99
    assert summary["teleports"] < 0.001 * summary["entered"]
