"""Rebuild the bundled networks and their background traffic from the tables beside them.

Usage: python demand/los_angeles/rebuild.py
"""

import tomllib
from pathlib import Path

import sumolib

from cosim.background.link_flows import read_link_flows
from cosim.background.route_file import RouteFlow, write_route_file
from cosim.background.traffic import fit_traffic
from cosim.network.corridors.build import build_network
from cosim.network.corridors.table import read_table

HERE = Path(__file__).resolve().parent
NETWORKS = HERE.parents[1] / "sumo_networks" / "los_angeles"
SCENARIOS = ["harbor", "harbor-peak"]
DRAIN_S = 2 * 3600


def seconds(clock: str) -> int:
    hours, minutes = map(int, clock.split(":"))
    return 3600 * hours + 60 * minutes


def background_traffic(scenario: str) -> list[RouteFlow]:
    folder = HERE.parent / scenario
    settings = tomllib.loads((folder / "scenario.toml").read_text(encoding="utf-8"))
    net = sumolib.net.readNet(str(folder / settings["network"]["net"]))
    flows = read_link_flows(HERE / "link_flows.csv")
    # Trips from and to the side streets, which the network leaves out.
    local_edges = {link for link in flows.links if net.getEdge(link).getType() == "arterial"}
    time = settings["time"]
    begin_s = seconds(time["start"]) - 60 * time["warmup_min"]
    return fit_traffic(net, flows, begin_s, seconds(time["end"]) + DRAIN_S, local_edges)


def main() -> None:
    table = read_table(NETWORKS / "corridors.toml")
    for part in table.parts:
        print(part, build_network(table, part, NETWORKS / f"{part}.net.xml"), end="")
    for scenario in SCENARIOS:
        traffic = background_traffic(scenario)
        write_route_file(traffic, HERE.parent / scenario / "background.rou.xml")
        print(scenario, f"has {len(traffic)} background flows.")


if __name__ == "__main__":
    main()
