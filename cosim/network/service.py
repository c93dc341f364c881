"""The service network: the user's nodes, placed on the roads."""

import functools
import math
from dataclasses import dataclass, field

from cosim.network.graph import RoadGraph, RoadPath
from cosim.network.net_file import read_road_graph
from cosim.network.places import Place
from cosim.network.placing import node_error, place_nodes
from cosim.network.timetable import Timetable
from cosim.scenario.scenario import Scenario


@dataclass(frozen=True)
class Charger:
    """It lies at the end of each link on which trucks reach its node."""

    node: str
    power_kw: float
    plugs: int
    site_kw: float = math.inf  # What all of them can put into batteries at once.


@dataclass(frozen=True, eq=False)
class ServiceNetwork:
    """A route is a road path. The nodes that it passes cut it into segments."""

    graph: RoadGraph
    places: dict[str, Place]
    chargers: dict[int, Charger]  # By link.
    timetable: Timetable = field(default_factory=Timetable)

    @functools.cached_property
    def node_links(self) -> dict[str, int]:
        return {node: place.link for node, place in self.places.items()}

    @functools.cached_property
    def charger_sites(self) -> list[Charger]:
        return list(dict.fromkeys(self.chargers.values()))

    @functools.cached_property
    def node_on(self) -> dict[int, str]:
        """The node that a truck passes on each link. A node's own road comes before its others."""
        places = list(reversed(self.places.items()))
        sides = {link: node for node, place in places for link in place.arriving}
        return sides | {place.link: node for node, place in places}

    def nodes_passed(self, path: RoadPath) -> dict[int, str]:
        """The nodes between a path's two ends, by position in the path."""
        inner = enumerate(path[1:-1], start=1)
        return {place: self.node_on[link] for place, link in inner if link in self.node_on}

    def span(self, origin: str, destination: str, path: RoadPath) -> tuple[float, float]:
        """How far along its first link a trip begins, and along its last it ends, as shares."""
        leaving, arriving = self.places[origin].leaving, self.places[destination].arriving
        begin, end = leaving.get(path[0], 0.0), arriving.get(path[-1], 1.0)
        return (begin, end) if len(path) > 1 or begin < end else (0.0, 1.0)


def build_service_network(scenario: Scenario) -> ServiceNetwork:
    """Place the nodes, and check that a truck can drive between each pair."""
    graph = read_road_graph(scenario.sumo.net, scenario.settings.fleet.vehicle_class)
    places = place_nodes(scenario, graph)
    return ServiceNetwork(graph, places, _chargers(scenario, places))


def _chargers(scenario: Scenario, places: dict[str, Place]) -> dict[int, Charger]:
    """Only under `en-route` do trucks stop at chargers."""
    chargers: dict[int, Charger] = {}
    charging = scenario.settings.charging
    for node in scenario.nodes if charging.policy == "en-route" else ():
        if not node.charger_kw:
            continue
        if other := chargers.get(link := places[node.id].link):
            problem = f"The chargers '{other.node}' and '{node.id}' lie on the same edge."
            raise node_error(node, scenario, problem, "Move one, or make them one node.")
        site_kw = (node.site_kw or math.inf) * charging.charger_efficiency
        chargers[link] = Charger(node.id, node.charger_kw, charging.plugs or node.plugs, site_kw)
    for charger in list(chargers.values()):
        for link in places[charger.node].arriving:
            chargers.setdefault(link, charger)
    return chargers
