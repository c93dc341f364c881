"""Which edge each station counts. A station in doubt is left out, with the reason."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pyproj import Geod

from cosim.detectors.headings import Heading, station_headings
from cosim.detectors.ramps import RAMP_REACH_M, ramps_beside
from cosim.detectors.roads import Roads, Role, Spot, is_managed, route_numbers
from cosim.detectors.stations import Kind, Station
from cosim.errors import InputError, did_you_mean

REACH_M = 80.0
OUTSIDE = "it lies outside the network"

_EARTH = Geod(ellps="WGS84")
_HOV_REACH_M = 100.0
_CLEARLY_NEARER_M = {Role.STREET: 10.0, Role.RAMP: 100.0}
_RAMPS = {Kind.ON_RAMP: "on-ramp", Kind.OFF_RAMP: "off-ramp"}


@dataclass
class Matching:
    """Each station is in one of the three."""

    edges: dict[str, str] = field(default_factory=dict)
    """The id of the edge whose whole flow a station counts, with its HOV stations."""
    mainline_of: dict[str, str] = field(default_factory=dict)
    """The station in `edges` to which an HOV station adds."""
    unmatched: dict[str, str] = field(default_factory=dict)
    """Why a station has no edge, as a clause such as `OUTSIDE`."""


class _NoMatchError(Exception):
    """Holds the reason."""


def match_stations(
    net: Any, stations: Mapping[str, Station], pins: Mapping[str, str] | None = None
) -> Matching:
    """Match stations to the edges of a sumolib network by position, direction and type.

    `pins` gives a station its edge, and overrides the stations file. An empty edge leaves it out.
    """
    pinned = {name: s.edge for name, s in stations.items() if s.edge} | dict(pins or {})
    _check_pins(net, pinned)
    matching = Matching(edges={name: edge for name, edge in pinned.items() if edge})
    matching.unmatched = {name: "it is pinned to no edge" for name in pinned if not pinned[name]}
    loose = [station for name, station in stations.items() if name not in pinned]
    if net.hasGeoProj() and loose:
        _match_by_position(Roads(net), stations, loose, matching)
    elif matching.edges or not loose:
        reason = "it is not pinned, and the network has no projection"
        matching.unmatched |= {station.id: reason for station in loose}
    else:
        raise InputError(
            "The network has no geographic projection, so stations cannot be placed on it.",
            remedy="Pin each station to its edge, in a column 'edge' of the stations file; or "
            "use a network that netconvert built from longitudes and latitudes.",
        )
    _add_hov_to_mainlines(stations, pinned, matching)
    return matching


def _check_pins(net: Any, pinned: Mapping[str, str]) -> None:
    for name, edge in pinned.items():
        if edge and (not net.hasEdge(edge) or net.getEdge(edge).isSpecial()):
            known = (other.getID() for other in net.getEdges() if not other.isSpecial())
            raise InputError(
                f"The station '{name}' is pinned to '{edge}', and the network has no such edge.",
                remedy=did_you_mean(edge, known) or "Look its id up in netedit or sumo-gui.",
            )


def _match_by_position(
    roads: Roads, stations: Mapping[str, Station], loose: list[Station], matching: Matching
) -> None:
    points = {name: roads.project(s.lon_lat) for name, s in stations.items() if s.lon_lat}
    # Stations a little way outside still show the heading of those inside.
    points = {name: point for name, point in points.items() if roads.surrounds(point, 3000)}
    headings = station_headings(stations, points)
    on_ramp = defaultdict(list)
    for station in loose:
        try:
            if station.lon_lat is None:
                raise _NoMatchError("it has no coordinates")
            if station.id not in points or not roads.surrounds(points[station.id], REACH_M):
                raise _NoMatchError(OUTSIDE)
            edge = _edge(roads, station, points[station.id], headings.get(station.id))
        except _NoMatchError as reason:
            matching.unmatched[station.id] = str(reason)
            continue
        matching.edges[station.id] = edge
        if station.kind in _RAMPS:
            on_ramp[edge].append(station.id)
    # They may count two real ramps that the network draws as one, or the same ramp twice.
    for edge, names in on_ramp.items():
        for name in names if len(names) > 1 else ():
            del matching.edges[name]
            matching.unmatched[name] = f"it is one of {len(names)} stations for the ramp '{edge}'"


def _edge(roads: Roads, station: Station, point: complex, heading: Heading | None) -> str:
    if station.kind in (Kind.CONNECTOR, Kind.COLLECTOR):
        raise _NoMatchError("its position does not show which connector or collector it counts")
    spots = sorted(roads.near(point, REACH_M), key=lambda spot: spot.gap_m)
    if station.kind is Kind.ROAD:
        return _road(roads, spots, station, heading).edge.getID()
    spot = _carriageway(roads, spots, station, heading)
    if station.kind not in _RAMPS:
        return spot.edge.getID()
    ramps = ramps_beside(roads, spot, entering=station.kind is Kind.ON_RAMP)
    if not ramps:
        raise _NoMatchError(
            f"the network has no {_RAMPS[station.kind]} for streets alone within {RAMP_REACH_M:g} m"
        )
    if len(ramps) > 1 and ramps[1][0] - ramps[0][0] < _CLEARLY_NEARER_M[Role.RAMP]:
        raise _NoMatchError(f"it could count '{ramps[0][1].getID()}' or '{ramps[1][1].getID()}'")
    return ramps[0][1].getID()


def _carriageway(
    roads: Roads, spots: list[Spot], station: Station, heading: Heading | None
) -> Spot:
    spots = [s for s in spots if roads.roles[s.edge] is Role.FREEWAY and not is_managed(s.edge)]
    if not spots:
        raise _NoMatchError(f"the network has no freeway within {REACH_M:g} m")
    if heading is None:
        raise _NoMatchError("it has no direction")
    return _facing(_on_route(spots, station), heading)[0]


def _road(roads: Roads, spots: list[Spot], station: Station, heading: Heading | None) -> Spot:
    """For a station of no stated type, only a clear lead in distance tells roads apart."""
    if not spots:
        raise _NoMatchError(f"the network has no road within {REACH_M:g} m")
    best, *others = _facing(_on_route(spots, station), heading)
    for other in others:
        follows = other.edge in (*best.edge.getOutgoing(), *best.edge.getIncoming())
        goes_on = follows and Heading(best.heading, 45).admits(other.heading)
        is_same_road = goes_on and roads.roles[other.edge] is roads.roles[best.edge]
        if other.gap_m - best.gap_m < _CLEARLY_NEARER_M[Role.STREET] and not is_same_road:
            raise _NoMatchError(f"it could count '{best.edge.getID()}' or '{other.edge.getID()}'")
    return best


def _on_route(spots: list[Spot], station: Station) -> list[Spot]:
    """The spots on edges that name the station's route; failing those, on edges that name none."""
    if not station.route:
        return spots
    named = [spot for spot in spots if station.route in route_numbers(spot.edge)]
    if found := named or [spot for spot in spots if not route_numbers(spot.edge)]:
        return found
    raise _NoMatchError(f"no road within {REACH_M:g} m is route {station.route}")


def _facing(spots: list[Spot], heading: Heading | None) -> list[Spot]:
    if found := [spot for spot in spots if heading is None or heading.admits(spot.heading)]:
        return found
    raise _NoMatchError(f"no carriageway within {REACH_M:g} m runs its way")


def _add_hov_to_mainlines(
    stations: Mapping[str, Station], pinned: Mapping[str, str], matching: Matching
) -> None:
    mainlines = [
        s for name, s in stations.items() if s.kind is Kind.MAINLINE and name in matching.edges
    ]
    for name, hov in stations.items():
        if hov.kind is not Kind.HOV or pinned.get(name) == "":
            continue
        if name in pinned:
            partners = [s for s in mainlines if matching.edges[s.id] == pinned[name]]
        else:
            partners = [
                s
                for s in mainlines
                if (s.route, s.bearing_deg) == (hov.route, hov.bearing_deg)
                and _apart_m(s, hov) <= _HOV_REACH_M
            ]
        if partners:
            matching.mainline_of[name] = min(partners, key=lambda s: _apart_m(s, hov)).id
            matching.edges.pop(name, None)
            matching.unmatched.pop(name, None)
        elif name not in pinned and name in matching.edges:
            del matching.edges[name]
            matching.unmatched[name] = "it counts an HOV lane, with no mainline station beside it"


def _apart_m(one: Station, other: Station) -> float:
    if not (one.lon_lat and other.lon_lat):
        return math.inf
    return _EARTH.inv(*one.lon_lat, *other.lon_lat)[2]
