"""Rebuild the bundled networks and their background traffic from the tables beside them.

Usage: python demand/los_angeles/rebuild.py [SCENARIO]...
"""

import argparse
import gzip
import tomllib
from itertools import groupby
from pathlib import Path

import sumolib
from sumolib.net import Net

from cosim.background.link_flows import LinkFlows, read_link_flows
from cosim.background.route_file import RouteFlow, route_file
from cosim.background.slow_zones import SLOW_ZONES_FILE, slow_zone_file, slow_zones
from cosim.background.traffic import fit_traffic
from cosim.scenario.clock import parse_clock
from sumo_networks.corridors.build import build_network
from sumo_networks.corridors.table import read_table

HERE = Path(__file__).resolve().parent
NETWORKS = HERE.parents[1] / "sumo_networks" / "los_angeles"
NET_FILES = {"harbor": "harbor.net.xml", "los-angeles": "los-angeles.net.xml.gz"}
PART_OF = {
    "harbor": "harbor",
    "harbor-peak": "harbor",
    "port": "harbor",
    "la-light": "los-angeles",
    "la-medium": "los-angeles",
    "la-heavy": "los-angeles",
    "la-evening": "los-angeles",
    "port-day": "los-angeles",
}
DRAIN_S = 2 * 3600
DAY_S = 24 * 3600


def background_traffic(net: Net, flows: LinkFlows) -> list[RouteFlow]:
    # Trips from and to the side streets, which the network leaves out.
    local_edges = {link for link in flows.links if net.getEdge(link).getType() == "arterial"}
    return fit_traffic(net, flows, local_edges)


def background_routes(net: Net, flows: LinkFlows) -> bytes:
    return route_file(background_traffic(net, flows), poisson=True)


def rebuild_slow_zones(net: Net) -> None:
    """One file serves the whole day. It prints what makes each carriageway's delay."""
    flows = read_link_flows(HERE / "los-angeles.flows.csv", 0, DAY_S)
    zones = slow_zones(net, flows, background_traffic(net, flows))
    (NETWORKS / SLOW_ZONES_FILE).write_bytes(slow_zone_file(net, zones, flows.bounds_s))
    for way, edges in groupby(zones, lambda edge: ".".join(edge.split(".")[:2])):
        own = {edge: zones[edge] for edge in edges}
        queued_h = sum(zone.queued_vehicle_h.sum() for zone in own.values())
        delay_h = queued_h + sum(zone.held_vehicle_h.sum() for zone in own.values())
        stops = [edge for edge, zone in own.items() if zone.stop_s.any()]
        print(f"{way}: {delay_h:,.0f} vehicle-hours, {queued_h:,.0f} in queues before", *stops)


def rebuild_background(scenario: str, net: Net) -> None:
    folder = HERE.parent / scenario
    settings = tomllib.loads((folder / "scenario.toml").read_text(encoding="utf-8"))
    time = settings["time"]
    begin_s = parse_clock(time["start"]) - 60 * time["warmup_min"]
    end_s = parse_clock(time["end"]) + DRAIN_S
    flows = read_link_flows(HERE / f"{PART_OF[scenario]}.flows.csv", begin_s, end_s)
    content = background_routes(net, flows)
    path = folder / settings["background"]["routes"][0]
    path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="*", metavar="SCENARIO", help="all of them by default")
    scenarios = parser.parse_args().scenarios or list(PART_OF)
    if unknown := set(scenarios) - set(PART_OF):
        parser.error(f"there is no {min(unknown)}; choose from {', '.join(PART_OF)}")
    table, nets = read_table(NETWORKS / "corridors.toml"), {}
    for part in sorted({PART_OF[scenario] for scenario in scenarios}):
        build_network(table, part, NETWORKS / NET_FILES[part])
        nets[part] = sumolib.net.readNet(str(NETWORKS / NET_FILES[part]))
    if "los-angeles" in nets:
        rebuild_slow_zones(nets["los-angeles"])
    for scenario in scenarios:
        rebuild_background(scenario, nets[PART_OF[scenario]])
        print(f"Rebuilt {scenario}.")


if __name__ == "__main__":
    main()
