"""The service network: the user's nodes, placed on the roads."""

import functools
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from cosim.arrays import Bools
from cosim.errors import InputError, did_you_mean
from cosim.network.graph import RoadGraph, RoadPath
from cosim.network.net_file import read_road_graph
from cosim.scenario.nodes import Node
from cosim.scenario.scenario import Scenario

_FARTHEST_ROAD_M = 1000
_WORTH_A_CONNECTED_ROAD_M = 200


@dataclass(frozen=True)
class Charger:
    """It lies at the end of its link."""

    node: str
    power_kw: float
    plugs: int


@dataclass(frozen=True, eq=False)
class ServiceNetwork:
    """A route is a road path. The nodes that it passes cut it into segments."""

    graph: RoadGraph
    node_links: dict[str, int]
    chargers: dict[int, Charger]  # By link.

    @functools.cached_property
    def _node_on(self) -> dict[int, str]:
        return {link: node for node, link in reversed(self.node_links.items())}

    def nodes_passed(self, path: RoadPath) -> dict[int, str]:
        """The nodes between a path's two ends, by position in the path."""
        inner = enumerate(path[1:-1], start=1)
        return {place: self._node_on[link] for place, link in inner if link in self._node_on}


def build_service_network(scenario: Scenario) -> ServiceNetwork:
    """Place the nodes, and check that a truck can drive between each pair."""
    graph = read_road_graph(scenario.sumo.net, scenario.settings.fleet.vehicle_class)
    node_links = {
        node.id: _link_by_name(node, graph, scenario)
        if node.lon_lat is None or node.edge is not None
        else _link_by_position(node, node.lon_lat, graph, scenario)
        for node in scenario.nodes
    }
    reach = functools.cache(lambda link: reachable(graph, link))
    for pair in scenario.pairs:
        first, last = node_links[pair.origin], node_links[pair.destination]
        if not reach(first)[last]:
            raise InputError(
                f"No road open to trucks leads from '{pair.origin}' (edge "
                f"'{graph.edge_ids[first]}') to '{pair.destination}' (edge "
                f"'{graph.edge_ids[last]}').",
                file=scenario.settings.demand.file,
                line=pair.line,
                remedy="Edges are one-way: move a node to another edge, or remove the pair.",
            )
    return ServiceNetwork(graph, node_links, _chargers(scenario, node_links))


def _chargers(scenario: Scenario, node_links: dict[str, int]) -> dict[int, Charger]:
    """Only under `en-route` do trucks stop at chargers."""
    chargers: dict[int, Charger] = {}
    charging = scenario.settings.charging
    for node in scenario.nodes if charging.policy == "en-route" else ():
        if not node.charger_kw:
            continue
        if other := chargers.get(node_links[node.id]):
            problem = f"The chargers '{other.node}' and '{node.id}' lie on the same edge."
            raise _node_error(node, scenario, problem, "Move one, or make them one node.")
        plugs = charging.plugs or node.plugs
        chargers[node_links[node.id]] = Charger(node.id, node.charger_kw, plugs)
    return chargers


def reachable(graph: RoadGraph, link: int, *, backward: bool = False) -> Bools:
    adjacency = graph.adjacency.T if backward else graph.adjacency
    found = np.zeros(graph.size, dtype=bool)
    found[csgraph.breadth_first_order(adjacency, link, return_predecessors=False)] = True
    return found


def _node_error(node: Node, scenario: Scenario, problem: str, remedy: str) -> InputError:
    return InputError(problem, file=scenario.settings.network.nodes, line=node.line, remedy=remedy)


def _link_by_name(node: Node, graph: RoadGraph, scenario: Scenario) -> int:
    edge = node.edge or ""
    if edge in graph.link_of:
        return graph.link_of[edge]
    if edge in graph.closed_edge_ids:
        problem = f"The edge '{edge}' of node '{node.id}' is closed to trucks."
        raise _node_error(node, scenario, problem, "Choose an edge that they may use.")
    problem = f"{scenario.sumo.net.name} has no edge '{edge}'."
    remedy = did_you_mean(edge, graph.edge_ids) or "Look its id up in netedit, or give lon,lat."
    raise _node_error(node, scenario, problem, remedy)


def _link_by_position(
    node: Node, lon_lat: tuple[float, float], graph: RoadGraph, scenario: Scenario
) -> int:
    if graph.projection is None:
        problem = f"{scenario.sumo.net.name} has no geographic projection to place lon,lat with."
        raise _node_error(node, scenario, problem, f"Give node '{node.id}' an edge.")
    with np.errstate(invalid="ignore"):  # A point far outside the projection is infinite.
        distances_m = graph.distances_m(graph.to_xy(*lon_lat))
    if not distances_m.min() <= _FARTHEST_ROAD_M:
        problem = f"Node '{node.id}' is over {_FARTHEST_ROAD_M} m from any road open to trucks."
        raise _node_error(node, scenario, problem, "Check that lon and lat are not swapped.")
    # The nearest road may be a stub that leads nowhere, with a through road just beside it.
    _, component = csgraph.connected_components(graph.adjacency, connection="strong")
    core = component == np.bincount(component).argmax()
    connected = np.ones(graph.size, dtype=bool)
    is_charger = node.charger_kw > 0
    if core.sum() > 1 and (is_charger or any(pair.origin == node.id for pair in scenario.pairs)):
        connected &= reachable(graph, int(core.argmax()), backward=True)
    if core.sum() > 1 and (
        is_charger or any(pair.destination == node.id for pair in scenario.pairs)
    ):
        connected &= reachable(graph, int(core.argmax()))
    return int((distances_m + _WORTH_A_CONNECTED_ROAD_M * ~connected).argmin())
