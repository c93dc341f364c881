"""Put the user's nodes on the roads, so that a truck can drive between each pair."""

import functools
from collections.abc import Iterable

import numpy as np
from scipy.sparse import csgraph

from cosim.arrays import Bools
from cosim.errors import InputError, did_you_mean
from cosim.network.geometry import nearest_points
from cosim.network.graph import RoadGraph
from cosim.network.places import Place, beside_road, on_edges
from cosim.scenario.demand import Pair
from cosim.scenario.nodes import Node
from cosim.scenario.scenario import Scenario

_FARTHEST_ROAD_M = 1000
_WORTH_A_CONNECTED_ROAD_M = 200
_FAR_M = 150
_MOVE_IT = "Its trips begin and end there. If that is wrong, put it on the road that serves it."


def place_nodes(scenario: Scenario, graph: RoadGraph) -> dict[str, Place]:
    """A position takes the nearest road, and moves on where a trip cannot be made from there."""
    placer = _Placer(scenario, graph)
    for roads_for in (placer.connected, placer.joined_to_partners):
        for pair in scenario.demand:
            for name in (pair.origin, pair.destination):
                if not placer.is_joined(pair):
                    placer.move(name, roads_for(name))
    for pair in scenario.demand:
        if not placer.is_joined(pair):
            raise _not_joined(scenario, graph, pair, placer.places)
    return placer.places


def placing_cautions(graph: RoadGraph, places: dict[str, Place]) -> list[str]:
    cautions = []
    for node, place in places.items():
        nearer = [
            f"The edge '{found[0]}', {found[1]:,.0f} m away, {fault}."
            for found, fault in (
                (place.nearer_closed, "is closed to trucks"),
                (place.nearer_unconnected, "is not connected to the other nodes"),
            )
            if found
        ]
        if place.distance_m is not None and (nearer or place.distance_m > _FAR_M):
            edge = graph.edge_ids[place.link]
            moved = f"Node '{node}' is placed {place.distance_m:,.0f} m away, on edge '{edge}'."
            cautions.append(" ".join([moved, *(nearer or [_MOVE_IT])]))
    return cautions


def node_error(node: Node, scenario: Scenario, problem: str, remedy: str) -> InputError:
    return InputError(problem, file=scenario.settings.network.nodes, line=node.line, remedy=remedy)


class _Placer:
    def __init__(self, scenario: Scenario, graph: RoadGraph) -> None:
        self._scenario, self._graph = scenario, graph
        self._nodes = {node.id: node for node in scenario.nodes}
        self._origins = {pair.origin for pair in scenario.pairs}
        self._destinations = {pair.destination for pair in scenario.pairs}
        self._reachable = functools.cache(self._search)
        self.places = {
            node.id: self._by_position(node) if node.lon_lat else self._by_name(node)
            for node in scenario.nodes
        }

    def is_joined(self, pair: Pair) -> bool:
        leaving, arriving = self.places[pair.origin].leaving, self.places[pair.destination].arriving
        onward = self._reached_from(x for link in leaving for x in self._graph.turns_from[link])
        return any(onward[link] or leaving.get(link, 1) < share for link, share in arriving.items())

    def connected(self, name: str) -> Bools:
        """The links on which trucks can come from the bulk of the network, and go to it."""
        is_charger = self._nodes[name].charger_kw > 0
        connected = np.ones(self._graph.size, dtype=bool)
        if self._core is not None and (is_charger or name in self._origins):
            connected &= self._reachable(self._core, backward=True)
        if self._core is not None and (is_charger or name in self._destinations):
            connected &= self._reachable(self._core, backward=False)
        return connected

    def joined_to_partners(self, name: str) -> Bools:
        joined = np.ones(self._graph.size, dtype=bool)
        for pair in self._scenario.demand:
            if pair.origin == name:
                joined &= self._reached_from(self.places[pair.destination].arriving, backward=True)
            if pair.destination == name:
                joined &= self._reached_from(self.places[pair.origin].leaving)
        return joined

    def move(self, name: str, allowed: Bools) -> None:
        if not (lon_lat := self._nodes[name].lon_lat) or allowed[self.places[name].link]:
            return
        near = nearest_points(self._graph.shapes_xy, point_xy := self._graph.to_xy(*lon_lat))
        distance_m = np.where(allowed, near.distance_m, np.inf)
        if distance_m.min() <= _FARTHEST_ROAD_M:
            self.places[name] = beside_road(self._graph, point_xy, int(distance_m.argmin()), near)

    @functools.cached_property
    def _core(self) -> int | None:
        """A link of the largest part in which each link can be reached from every other."""
        _, component = csgraph.connected_components(self._graph.adjacency, connection="strong")
        core = component == np.bincount(component).argmax()
        return int(core.argmax()) if core.sum() > 1 else None

    def _search(self, link: int, *, backward: bool) -> Bools:
        adjacency = self._graph.adjacency.T if backward else self._graph.adjacency
        found = np.zeros(self._graph.size, dtype=bool)
        found[csgraph.breadth_first_order(adjacency, link, return_predecessors=False)] = True
        return found

    def _reached_from(self, links: Iterable[int], *, backward: bool = False) -> Bools:
        found = np.zeros(self._graph.size, dtype=bool)
        for link in links:
            found |= self._reachable(link, backward=backward)
        return found

    def _by_name(self, node: Node) -> Place:
        edge_in, edge_out = node.edge_in or node.edge, node.edge_out or node.edge
        for edge, column, is_needed in (
            (edge_in, "edge_in", node.id in self._destinations or node.charger_kw),
            (edge_out, "edge_out", node.id in self._origins),
        ):
            if is_needed and edge is None:
                verb = "arrive at" if column == "edge_in" else "leave"
                problem = f"Trucks {verb} node '{node.id}', which has no {column}."
                raise node_error(node, self._scenario, problem, "Give it one.")
        return on_edges(*(self._link(node, x) if x else None for x in (edge_in, edge_out)))

    def _link(self, node: Node, edge: str) -> int:
        graph, scenario = self._graph, self._scenario
        if edge in graph.link_of:
            return graph.link_of[edge]
        if edge in graph.closed_edge_ids:
            problem = f"The edge '{edge}' of node '{node.id}' is closed to trucks."
            raise node_error(node, scenario, problem, "Choose an edge that they may use.")
        problem = f"{scenario.sumo.net.name} has no edge '{edge}'."
        remedy = did_you_mean(edge, graph.edge_ids) or "Look its id up in netedit, or give lon,lat."
        raise node_error(node, scenario, problem, remedy)

    def _by_position(self, node: Node) -> Place:
        graph, scenario = self._graph, self._scenario
        if graph.projection is None or node.lon_lat is None:
            net = scenario.sumo.net.name
            problem = f"{net} has no geographic projection to place lon,lat with."
            raise node_error(node, scenario, problem, f"Give node '{node.id}' an edge.")
        with np.errstate(invalid="ignore"):  # A point far outside the projection is infinite.
            near = nearest_points(graph.shapes_xy, point_xy := graph.to_xy(*node.lon_lat))
        if not near.distance_m.min() <= _FARTHEST_ROAD_M:
            problem = f"Node '{node.id}' is over {_FARTHEST_ROAD_M} m from any road open to trucks."
            remedy = (
                "Move it to a road on the map, or use a map that has its access road. If it should "
                "be on the map, check that lon and lat are not swapped."
            )
            raise node_error(node, scenario, problem, remedy)
        # The nearest road may be a stub that leads nowhere, with a through road just beside it.
        detour_m = _WORTH_A_CONNECTED_ROAD_M * ~self.connected(node.id)
        return beside_road(graph, point_xy, int((near.distance_m + detour_m).argmin()), near)


def _not_joined(
    scenario: Scenario, graph: RoadGraph, pair: Pair, places: dict[str, Place]
) -> InputError:
    origin, destination = places[pair.origin], places[pair.destination]
    first = origin.link if origin.link in origin.leaving else next(iter(origin.leaving))
    return InputError(
        f"No road open to trucks leads from '{pair.origin}' (edge '{graph.edge_ids[first]}') to "
        f"'{pair.destination}' (edge '{graph.edge_ids[destination.link]}').",
        file=scenario.settings.demand.file,
        line=pair.line,
        remedy="Edges are one-way: move a node to another edge, or remove the pair.",
    )
