"""A SUMO network as station matching sees it: freeways, ramps and streets, and where they lie.

Points and headings are complex numbers, x + iy.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from cosim.arrays import Floats
from cosim.detectors.names import has_word

Edge = Any  # sumolib has no type annotations

_FREEWAY_MPS = 22.0  # just under 50 mph and 80 km/h
_ROUTE_NUMBER = re.compile(r"\b(?:I|SR|CA|US|Route|Interstate)[- ]?(\d+)")
_MANAGED = "express ?lanes?|hov|fas ?trak|car ?pools?"


class Role(Enum):
    FREEWAY = "freeway"
    RAMP = "ramp"
    STREET = "street"


_TYPE_WORDS = {
    Role.RAMP: "(on|off|exit|entry|slip|motorway|freeway|trunk)?(link|ramp|connector)s?",
    Role.FREEWAY: "(motorway|freeway|trunk)s?",
    Role.STREET: "primary|secondary|tertiary|residential|unclassified|service|arterial|frontage",
}


@dataclass(frozen=True)
class Spot:
    """The point of an edge that is nearest to somewhere."""

    edge: Edge
    gap_m: float
    along_m: float
    heading: complex


class Roads:
    """The edges that cars may use."""

    def __init__(self, net: Any) -> None:
        self._net = net
        self.edges = [e for e in net.getEdges() if not e.isSpecial() and e.allows("passenger")]
        self.roles = _roles(self.edges)

    def project(self, lon_lat: tuple[float, float]) -> complex:
        return complex(*self._net.convertLonLat2XY(*lon_lat))

    def surrounds(self, point: complex, margin_m: float) -> bool:
        """Whether a point lies in the box around the network."""
        west, south, east, north = self._box
        x, y = point.real, point.imag
        return west - margin_m < x < east + margin_m and south - margin_m < y < north + margin_m

    def near(self, point: complex, reach_m: float) -> Iterator[Spot]:
        xy = np.array([point.real, point.imag])
        boxed = ((self._boxes[:, :2] - reach_m <= xy) & (xy <= self._boxes[:, 2:] + reach_m)).all(1)
        for index in np.flatnonzero(boxed):
            spot = _nearest_spot(self.edges[index], point)
            if spot and spot.gap_m <= reach_m:
                yield spot

    def linked(self, edge: Edge, role: Role, *, ahead: bool) -> list[Edge]:
        """The edges of one role that traffic reaches next, or comes from."""
        others = edge.getOutgoing() if ahead else edge.getIncoming()
        return [other for other in others if self.roles.get(other) is role]

    @cached_property
    def _box(self) -> list[float]:
        return [
            *self._boxes[:, :2].min(0, initial=np.inf),
            *self._boxes[:, 2:].max(0, initial=-np.inf),
        ]

    @cached_property
    def _boxes(self) -> Floats:
        shapes = [np.array(edge.getShape()) for edge in self.edges]
        return np.array([[*shape.min(0), *shape.max(0)] for shape in shapes]).reshape(-1, 4)


def route_numbers(edge: Edge) -> set[str]:
    """The signed routes that an edge says it carries, in OpenStreetMap's `ref` or in its name."""
    return {*re.findall(r"\d+", edge.getParam("ref", "")), *_ROUTE_NUMBER.findall(edge.getName())}


def is_managed(edge: Edge) -> bool:
    """Whether an edge is named as a carriageway of toll or carpool lanes."""
    return has_word(_MANAGED, f"{edge.getName()} {edge.getParam('ref', '')}")


def _nearest_spot(edge: Edge, point: complex) -> Spot | None:
    shape = np.array([complex(x, y) for x, y in edge.getShape()])
    steps = np.diff(shape)
    starts, steps = shape[:-1][steps != 0], steps[steps != 0]
    if not steps.size:
        return None
    shares = np.clip(((point - starts) / steps).real, 0, 1)
    gaps_m, lengths_m = np.abs(starts + shares * steps - point), np.abs(steps)
    best = gaps_m.argmin()
    along_m = lengths_m[:best].sum() + shares[best] * lengths_m[best]
    return Spot(edge, float(gaps_m[best]), float(along_m), steps[best] / lengths_m[best])


def _roles(edges: list[Edge]) -> dict[Edge, Role]:
    """By the name of the edge's type; where that says nothing, by speed and by branching."""
    by_type = {
        kind: next((role for role, words in _TYPE_WORDS.items() if has_word(words, kind)), None)
        for kind in {edge.getType() for edge in edges}
    }
    roles = {edge: role for edge in edges if (role := by_type[edge.getType()])}
    unnamed = {edge for edge in edges if edge not in roles}
    for edge in edges:
        roles.setdefault(edge, Role.FREEWAY if edge.getSpeed() >= _FREEWAY_MPS else Role.STREET)
    branches = [edge for edge in edges if edge in unnamed and _is_lesser_branch(edge, roles)]
    while branches:  # a ramp goes on until it meets another road
        ramp = branches.pop()
        roles[ramp] = Role.RAMP
        unnamed.discard(ramp)
        for node in (ramp.getFromNode(), ramp.getToNode()):
            if len(meeting := _meeting(node)) == 2:
                branches += [edge for edge in meeting if edge in unnamed]
    return roles


def _is_lesser_branch(edge: Edge, roles: dict[Edge, Role]) -> bool:
    """Whether an edge joins or leaves a greater freeway, where nothing else meets them."""

    def size(road: Edge) -> tuple[float, ...]:
        return road.getPriority(), road.getLaneNumber(), road.getSpeed()

    for node, side in (
        (edge.getToNode(), edge.getToNode().getIncoming()),
        (edge.getFromNode(), edge.getFromNode().getOutgoing()),
    ):
        others = [road for road in _meeting(node) if road is not edge]
        is_fork = len(others) == 2 and all(roles.get(road) is Role.FREEWAY for road in others)
        if is_fork and any(road in side and size(road) > size(edge) for road in others):
            return True
    return False


def _meeting(node: Any) -> list[Edge]:
    return [edge for edge in (*node.getIncoming(), *node.getOutgoing()) if not edge.isSpecial()]
