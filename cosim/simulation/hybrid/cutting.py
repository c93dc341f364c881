"""Cut the journeys of a whole network down to their stretches inside a region.

SUMO's cutRoutes.py does the like for a network that has itself been cut. Here the network stays
whole, so that its signals and its ids do, and a stretch may begin partway along an edge.
"""

import bisect
import functools
import gzip
import html
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cosim.simulation.hybrid.region import Region, Stretch
from cosim.simulation.sumo_xml import children_of, number_in

CUT_MARK = "+cut"
"""In the id of a vehicle that enters at the region's boundary."""

_OWN_ENTRY = ("departLane", "departPos", "departSpeed")
_ONLY_OUTPUT = ("started", "ended", "priorEdges", "priorEdgesLength", "exitTimes")


class CutTraffic(NamedTuple):
    """`kept_share` is of the distance that all the vehicles drove in the same hours."""

    route_file: bytes
    edges: tuple[str, ...]
    kept_share: float


def cut_journeys(
    journeys: bytes, types: Iterable[bytes], region: Region, begin_s: float, id_prefix: str
) -> CutTraffic:
    """A vehicle that is already inside at `begin_s` enters where it then is."""
    cutter = _Cutter(region, begin_s, id_prefix)
    listed = (x for x in children_of(journeys) if x.tag == "vehicle")
    vehicles = sorted(part for vehicle in listed for part in cutter.parts(vehicle))
    routes = (ET.Element("route", id=name, edges=edges) for edges, name in cutter.routes.items())
    lines = [
        b"<routes>",
        *types,
        *map(ET.tostring, routes),
        *(text.encode() for _, text in vehicles),
    ]
    content = gzip.compress(b"\n".join([*lines, b"</routes>\n"]), compresslevel=1, mtime=0)
    edges = sorted({edge for route in cutter.routes for edge in route.split()})
    return CutTraffic(content, tuple(edges), min(cutter.kept_m / max(cutter.driven_m, 1), 1.0))


class _Route(NamedTuple):
    edges: list[str]
    length_m: list[float]
    free_mps: list[float]
    stretches: list[Stretch]
    skipped: int


class _Cutter:
    def __init__(self, region: Region, begin_s: float, id_prefix: str) -> None:
        self._region, self._begin_s, self._id_prefix = region, begin_s, id_prefix
        self._route_of = functools.cache(self._read_route)
        self.routes: dict[str, str] = {}
        self.kept_m = self.driven_m = 0.0

    def parts(self, vehicle: ET.Element) -> Iterator[tuple[float, str]]:
        """Each with its time of entry."""
        *_, driven = vehicle.iter("route")
        route = self._route_of(driven.attrib["edges"])
        if float(vehicle.get("arrival", "inf")) <= self._begin_s:
            return
        self.driven_m += sum(route.length_m)
        if not (stretches := route.stretches):
            return
        exits_s = map(float, driven.get("exitTimes", "").split()[route.skipped :])
        times_s = [float(vehicle.attrib["depart"]), *(x for x in exits_s if x >= 0)]
        stops = vehicle.findall("stop") if times_s[0] >= self._begin_s else []
        if stops:  # A bus keeps to its whole timetable.
            stretches = [Stretch(0, 0.0, len(route.edges) - 1, route.length_m[-1])]
        for number, whole in enumerate(stretches):
            if entry := self._entry(whole, route, times_s):
                time_s, stretch = entry
                given = self._attributes(vehicle, number, route, stretch)
                yield time_s, _as_xml(given | {"depart": f"{time_s:.2f}"}, stops)

    def _read_route(self, text: str) -> _Route:
        """A zone's connector, which may come first or last, is no road."""
        roads, named = self._region.roads, text.split()
        edges = [edge for edge in named if edge in roads.link_of]
        links = [roads.link_of[edge] for edge in edges]
        return _Route(
            edges,
            roads.length_m[links].tolist(),
            roads.speed_limit_mps[links].tolist(),
            self._region.stretches(links) if links else [],
            skipped=named.index(edges[0]) if edges else 0,
        )

    def _entry(
        self, stretch: Stretch, route: _Route, times_s: list[float]
    ) -> tuple[float, Stretch] | None:
        """`times_s` holds when the vehicle entered each edge, as far as it got."""
        if (first := stretch.first) >= len(times_s):
            return None
        at_free_speed_s = times_s[first] + stretch.begin_m / route.free_mps[first]
        if (time_s := min([at_free_speed_s, *times_s[first + 1 : first + 2]])) >= self._begin_s:
            return time_s, stretch
        place = bisect.bisect_right(times_s, self._begin_s) - 1
        if place > stretch.last or place + 1 >= len(times_s):
            return None
        share = (self._begin_s - times_s[place]) / (times_s[place + 1] - times_s[place])
        if (place, at_m := share * route.length_m[place]) >= (stretch.last, stretch.end_m):
            return None
        return self._begin_s, stretch._replace(first=place, begin_m=at_m)

    def _attributes(
        self, whole: ET.Element, number: int, route: _Route, stretch: Stretch
    ) -> dict[str, str]:
        own = slice(stretch.first, stretch.last + 1)
        edges, is_own_start = " ".join(route.edges[own]), stretch[:2] == (0, 0.0)
        kept = ("id", "type", "speedFactor", *(_OWN_ENTRY if is_own_start else ()))
        given = {name: whole.attrib[name] for name in kept if name in whole.attrib}
        given["route"] = self.routes.setdefault(edges, f"{self._id_prefix}route{len(self.routes)}")
        if not is_own_start:
            given["id"] += f"{CUT_MARK}{number}"
            at_m = f"{stretch.begin_m:.1f}"
            given |= {"departLane": "best", "departPos": at_m, "departSpeed": "avg"}
        elif number_in(given.get("departSpeed")):  # The figure is meso's, and may not be safe.
            given["departSpeed"] = "avg"
        if (beyond_m := route.length_m[stretch.last] - stretch.end_m) > 1:
            given["arrivalPos"] = f"{stretch.end_m:.1f}"
        self.kept_m += sum(route.length_m[own]) - stretch.begin_m - beyond_m
        return given


def _as_xml(attributes: dict[str, str], stops: list[ET.Element]) -> str:
    """ElementTree would take longer over a city's vehicles than meso does."""
    own = " ".join(f'{name}="{html.escape(value)}"' for name, value in attributes.items())
    for stop in stops:
        stop.attrib = {name: x for name, x in stop.items() if name not in _ONLY_OUTPUT}
    return f"<vehicle {own}>{''.join(ET.tostring(x, 'unicode') for x in stops)}</vehicle>"
