"""Write the vehicles of a simulation with no fleet as a list, which the fleet cannot change.

SUMO routes a trip by the speeds at its departure, and no file can give a route to one vehicle of a
flow. So flows are written out. That shifts the random draws of every other vehicle, so all are
listed, each with the type, speed factor and devices that it drew.
"""

import gzip
import io
import itertools
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from xml.sax.saxutils import quoteattr

from cosim.simulation.flows import FLOWS, OF_FLOWS_ALONE, SINGLES, Hours, timing_of
from cosim.simulation.state_vehicles import as_demand, is_to_come
from cosim.simulation.sumo_xml import children_of, elements_of, number_in
from cosim.simulation.traffic_log import Entry
from cosim.simulation.triggers import CLOSINGS
from cosim.simulation.truck_routes import WAIT_AT_CLOSURES

# The user's copied files have no "+" in their names, so these cannot clash with them.
LISTED_VEHICLES, _DEFAULT_TYPES_FILE = "traffic+listed.rou.xml.gz", "traffic+types.add.xml"
_STATE_FILE, _NO_LINE = "traffic+state.xml.gz", "-"
_VEHICLES = {"vehicle", "trip", "flow"}
_TIMED = {*SINGLES, *FLOWS, "interval"}
_NOT_VEHICLES = {"pedestrian", "container"}
_DEFAULT_CLASSES = {
    "DEFAULT_VEHTYPE": "passenger",
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_RAILTYPE": "rail",
}
_PLACES = [
    "from",
    "to",
    "viaJunctions",
    *(f"{end}Junction" for end in ("from", "to")),
    *(f"{end}{kind}" for end in ("from", "to", "via") for kind in ("XY", "LonLat")),
]


@dataclass(frozen=True, eq=False)
class TrafficLister:
    """`options` name the files, among `contents`, that the simulation with no fleet ran."""

    contents: Mapping[str, bytes]
    options: Mapping[str, str]
    tags: set[str]
    own_types: set[str]
    devices: Sequence[str]
    has_people: bool

    def vehicles(self, entries: Sequence[Entry]) -> bytes:
        """A packed route file. A calibrator's vehicles are left out, since it makes them anew."""
        wanted = {name for entry in entries for name in self._sources_of(entry.name)}
        sources: dict[tuple[bool, str], bytes] = {}  # As text, which takes a fifth of the memory.
        stops: dict[str, list[ET.Element]] = {}
        for element in self._elements():
            name = element.get("id", "")
            if self._is_listed(element):
                if (key := (element.tag == "flow", name)) in wanted:
                    sources[key] = ET.tostring(element)
            elif element.tag == "route" and (own := element.findall("stop")):
                stops[name] = own
        packed = io.BytesIO()
        with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1, mtime=0) as file:
            file.write(b"<routes>\n")
            for entry, is_ahead in zip(entries, _ahead_of_earlier(entries), strict=True):
                if text := next(filter(None, map(sources.get, self._sources_of(entry.name))), None):
                    vehicle = self._vehicle(ET.fromstring(text), entry, stops)
                    if is_ahead:  # SUMO takes a vehicle out of order only if it has a line.
                        vehicle.attrib.setdefault("line", _NO_LINE)
                    file.write(ET.tostring(vehicle) + b"\n")
            file.write(b"</routes>\n")
        return packed.getvalue()

    def the_rest(self) -> tuple[dict[str, str], dict[str, bytes]]:
        """The options and files that load the list, and all else that the user's files hold."""
        files: dict[str, bytes] = {}
        routes, additional = (
            [self._without_vehicles(name, files) for name in self._named_by(option)]
            for option in ("route-files", "additional-files")
        )
        if self._scale != 1:
            types = ET.Element("additional")
            for name in sorted(_DEFAULT_CLASSES.keys() - self.own_types):
                self._unscale(ET.SubElement(types, "vType", id=name, vClass=_DEFAULT_CLASSES[name]))
            files[_DEFAULT_TYPES_FILE] = ET.tostring(types)
            additional.insert(0, _DEFAULT_TYPES_FILE)
        routes.append(LISTED_VEHICLES)
        options = {"route-files": ",".join(routes), "additional-files": ",".join(additional)}
        if state := self.options.get("load-state"):
            options["load-state"], files[_STATE_FILE] = _STATE_FILE, self._state_on_the_road(state)
        return options, files

    def _state_on_the_road(self, name: str) -> bytes:
        """A saved state without the traffic that is still to come, which the list holds."""
        content, own_routes, routes_in_use = self.contents[name], set(), set()
        for saved in children_of(content):
            if not self._is_listed_in_state(saved):
                routes_in_use.add(saved.get("route"))
            elif saved.tag == "vehicle":
                own_routes.add(f"!{saved.get('id')}")
        own_routes -= routes_in_use  # Left behind, each would take the place of the listed one.
        snapshot, _ = next(elements_of(content))
        own = "".join(f" {x}={quoteattr(y)}" for x, y in snapshot.items() if "{" not in x)
        parts = [f"<snapshot{own}>".encode()]
        for saved in children_of(content):
            if saved.tag == "delay":
                # SUMO would skip the listed vehicles that it had read by then.
                saved.set("loaderTime", "-1")
            elif saved.tag == "vType":
                self._unscale(saved)
            is_left_behind = saved.tag == "route" and saved.get("id") in own_routes
            if not (is_left_behind or self._is_listed_in_state(saved)):
                parts.append(ET.tostring(saved))
        return gzip.compress(b"".join([*parts, b"</snapshot>\n"]), compresslevel=1, mtime=0)

    def _is_listed_in_state(self, saved: ET.Element) -> bool:
        return is_to_come(saved) and self._is_listed(as_demand(saved))

    @property
    def _scale(self) -> float:
        return float(self.options["scale"])

    def _named_by(self, option: str) -> list[str]:
        return [name for name in self.options[option].split(",") if name]

    def _is_listed(self, element: ET.Element) -> bool:
        """Not one that waits for a passenger, or whose timetable people plan their trips by."""
        start = element.get("begin" if element.tag == "flow" else "depart", "0")
        is_timed = start == "begin" or number_in(start) is not None
        is_service = self.has_people and "line" in element.attrib
        return element.tag in _VEHICLES and is_timed and not is_service

    def _sources_of(self, name: str) -> Iterator[tuple[bool, str]]:
        """What may have made a vehicle, and whether that is a flow. A scale numbers its copies."""
        yield False, name
        yield True, name.rpartition(".")[0]
        suffix = self.options.get("scale-suffix", ".")
        for digits in range(1, len(name) - len(name.rstrip("0123456789")) + 1):
            if name[:-digits].endswith(suffix):
                yield False, name[:-digits].removesuffix(suffix)

    def _elements(self) -> Iterator[ET.Element]:
        """A route file comes after the saved state, since it describes a vehicle better."""
        if state := self.options.get("load-state"):
            for saved in children_of(self.contents[state]):
                if is_to_come(saved) or saved.tag == "route":
                    yield saved if saved.tag == "route" else as_demand(saved)
        names = [*self._named_by("additional-files"), *self._named_by("route-files")]
        for name in names:
            for element in children_of(self.contents[name]):
                yield from element if element.tag == "interval" else [element]
                includes = {x.get("href", "") for x in element.iter("include")}
                names += sorted(includes & self.contents.keys() - set(names))

    def _without_vehicles(self, name: str, files: dict[str, bytes]) -> str:
        if (copy_name := f"{name}+rest.xml") in files:
            return copy_name
        files[copy_name] = b""  # A file may include itself.
        # SUMO reads a route file only as far as its next departure, so definitions go first.
        definitions: list[bytes] = []
        travellers: list[bytes] = []
        for element in children_of(self.contents[name]):
            if element.tag == "interval":
                element[:] = [x for x in element if not self._is_listed(x)]
            elif element.tag == "include" and element.get("href") in self.contents:
                element.set("href", self._without_vehicles(element.attrib["href"], files))
            for vehicle_type in element.iter("vType"):
                self._unscale(vehicle_type)
            if not self._is_listed(element):
                (travellers if element.tag in _TIMED else definitions).append(ET.tostring(element))
        files[copy_name] = b"\n".join([b"<routes>", *definitions, *travellers, b"</routes>\n"])
        return copy_name

    def _unscale(self, vehicle_type: ET.Element) -> None:
        """The list is scaled already. People and containers are not on it."""
        if "id" in vehicle_type.attrib and vehicle_type.get("vClass") not in _NOT_VEHICLES:
            vehicle_type.set("scale", repr(1 / self._scale))

    def _vehicle(
        self, vehicle: ET.Element, entry: Entry, stops: Mapping[str, list[ET.Element]]
    ) -> ET.Element:
        if vehicle.tag == "flow":
            _move_timetable(vehicle, int(entry.name.rpartition(".")[2]))
            vehicle.attrib = {x: y for x, y in vehicle.items() if x not in OF_FLOWS_ALONE}
        vehicle.attrib |= {
            "id": entry.name,
            "depart": f"{entry.depart_s:.3f}",
            "speedFactor": repr(entry.speed_factor),
        }
        if entry.vehicle_type != vehicle.get("type", "DEFAULT_VEHTYPE"):
            vehicle.set("type", entry.vehicle_type)
        params = {f"has.{x}.device": str(x in entry.devices).lower() for x in self.devices}
        has_route = "route" in vehicle.attrib or vehicle.find(".//route") is not None
        vehicle.tag = "vehicle" if has_route or entry.has_entered else "trip"
        if entry.has_entered:
            vehicle.attrib.pop("reroute", None)
        if entry.has_entered or vehicle.get("route", "").startswith("!"):
            _give_route(vehicle, entry, stops)
        if "rerouting" in entry.devices:
            params["device.rerouting.period"] = f"{entry.reroute_period_s:g}"
            if entry.has_entered and not entry.reroute_period_s:
                params["device.rerouting.pre-period"] = "0"
                if self.tags & CLOSINGS:  # Held up by the fleet, it may enter after a road shuts.
                    params["device.rerouting.mode"] = WAIT_AT_CLOSURES
        vehicle[:] = [x for x in vehicle if x.tag != "param" or x.get("key") not in params]
        vehicle.extend(ET.Element("param", key=key, value=x) for key, x in params.items())
        return vehicle


def _ahead_of_earlier(entries: Sequence[Entry]) -> list[bool]:
    earliest_s = [*itertools.accumulate((x.depart_s for x in reversed(entries)), min)][::-1]
    return [x.depart_s > first_s for x, first_s in zip(entries, earliest_s, strict=True)]


def _give_route(vehicle: ET.Element, entry: Entry, stops: Mapping[str, list[ET.Element]]) -> None:
    """SUMO begins the id of a route with "!" where it is a vehicle's or a flow's own."""
    is_replaced = "!var#" in entry.route_id
    named, own = vehicle.attrib.pop("route", ""), list(vehicle.iter("route"))
    vehicle[:] = [x for x in vehicle if x.tag not in ("route", "routeDistribution")]
    for place in _PLACES:
        vehicle.attrib.pop(place, None)
    if not entry.route_id.startswith("!"):
        vehicle.set("route", entry.route_id)
    elif len(own) == 1 and "edges" in own[0].attrib and not is_replaced:
        own[0].attrib.pop("id", None)
        vehicle.insert(0, own[0])
    else:
        route = ET.Element("route", edges=entry.edges)
        taken = [x for x in own if len(own) == 1 or x.get("edges") == entry.edges]
        route.extend(taken[0].findall("stop") if taken else stops.get(named, []))
        vehicle.insert(0, route)


def _move_timetable(flow: ET.Element, turn: int) -> None:
    """A flow's stops give the times of its first vehicle. SUMO spaces the rest without a scale."""
    timing = timing_of(flow, Hours(0.0, None))
    by_s = turn * timing.gap_s if timing and not timing.is_random else 0.0
    for stop in flow.findall("stop"):
        for name in ("until", "arrival"):
            if (time_s := number_in(stop.get(name))) is not None:
                stop.set(name, f"{time_s + by_s:.3f}")
