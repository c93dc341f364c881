"""Copies of the user's SUMO files that are safe to run: sorted, and with no outputs."""

import gzip
import math
import re
import xml.etree.ElementTree as ET
import zlib
from dataclasses import dataclass, field
from pathlib import Path

from cosim.background.route_file import ASSUMED_PARAM
from cosim.errors import InputError
from cosim.paths import user_path
from cosim.scenario.limits import check_sumo_file_size
from cosim.scenario.sumocfg import SumoConfig
from cosim.simulation.flows import Hours, departs_s, sort_by_departure, timing_of
from cosim.simulation.route_choice import choice_of, listed_choices
from cosim.simulation.state_vehicles import is_to_come
from cosim.simulation.sumo_xml import elements_of, is_true, number_in, unpacked, xml_bytes

_DETECTORS = (
    "e1Detector inductionLoop instantInductionLoop e2Detector laneAreaDetector e3Detector "
    "entryExitDetector edgeData laneData routeProbe vTypeProbe"
)
_OUTPUTS = dict.fromkeys(_DETECTORS.split(), "file") | {
    "calibrator": "output",
    "timedEvent": "dest",
}
_OUTPUT_PARAMS = {"file", "device.ssm.file", "device.toc.file"}
_INPUTS = dict.fromkeys(("rerouter", "variableSpeedSign", "calibrator"), "file") | {
    "include": "href",
    "edgeData": "edgesFile",
    "laneData": "edgesFile",
}
_DEFAULT_TYPES = [f"DEFAULT_{x}TYPE" for x in ("VEH", "PED", "BIKE", "TAXI", "RAIL", "CONTAINER")]
_ENTRY_CHOICES = ("departLane", "departPos", "departPosLat", "departSpeed")
_TRIGGERED = {"triggered", "containerTriggered"}
_PEOPLE = {"person", "personFlow", "container", "containerFlow"}
_SUMO_DEFAULT_HOURS = Hours(0.0, None)


@dataclass
class TrafficFiles:
    """The copies by name, the SUMO options that name them, and what they showed."""

    contents: dict[str, bytes] = field(default_factory=dict)
    options: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    first_departure_s: float = math.inf
    last_departure_s: float = -math.inf
    hours: Hours = _SUMO_DEFAULT_HOURS
    tags: dict[str, set[str]] = field(default_factory=dict)  # Those in each file.
    type_scales: dict[str, float] = field(default_factory=dict)
    route_choices: dict[str, list[tuple[str, float]]] = field(default_factory=dict)
    is_assumed: bool = False  # Some of it was made up, and rests on no counts.
    has_random_entries: bool = False
    has_rides: bool = False  # Vehicles that wait for a passenger, or that serve a line.
    even_flows: set[tuple[str, str]] = field(default_factory=set)  # Each one's route and type.
    _unrouted: int = 0
    _type_distributions: set[str] = field(default_factory=set)
    _flow_routes: set[str] = field(default_factory=set)
    _id_prefixes: set[str] = field(default_factory=set)
    _names: dict[Path, str] = field(default_factory=dict)

    @property
    def has_traffic(self) -> bool:
        return math.isfinite(self.last_departure_s)

    @property
    def has_calibrators(self) -> bool:
        return any("calibrator" in tags for tags in self.tags.values())

    @property
    def has_flows_with_choices(self) -> bool:
        return not self._flow_routes.isdisjoint(self.route_choices)

    @property
    def has_trips(self) -> bool:
        """Vehicles or flows that leave it to SUMO to find their route."""
        return self._unrouted > 0

    @property
    def has_people(self) -> bool:
        return any(tags & _PEOPLE for tags in self.tags.values())

    @property
    def vehicle_types(self) -> set[str]:
        """All that a vehicle or a person outside the fleet can have."""
        return {*self.type_scales, *_DEFAULT_TYPES} - self._type_distributions

    @property
    def id_prefix(self) -> str:
        """A start for the fleet's ids that none of the user's has."""
        prefix = "cosim"
        while prefix in self._id_prefixes:
            prefix += "_"
        return f"{prefix}."

    def add(self, path: Path) -> str:
        """Copy a file as it is, and return the copy's name."""
        if path in self._names:
            return self._names[path]
        check_sumo_file_size(path)
        name = re.sub(r"[^A-Za-z0-9._-]", "_", path.name)
        while name.casefold() in {taken.casefold() for taken in (*self._names.values(), *_OURS)}:
            name = f"_{name}"
        self._names[path] = name
        self.contents[name] = path.read_bytes()
        return name

    def add_xml(self, path: Path, *, is_routes: bool) -> str:
        """Copy a file safely, with any that it refers to, and return the copy's name."""
        if path in self._names:
            return self._names[path]
        name = self.add(path)
        content = self.contents[name]
        is_sorted, names_files = self._scan(path, name)
        must_sort = is_routes and not is_sorted
        if must_sort or names_files:
            root = ET.parse(unpacked(content)).getroot()
            for element in root.iter():
                self._redirect(element, path, is_routes)
            if must_sort:
                sort_by_departure(root, self.hours)
                self.notes.append(
                    f"{path.name} is not sorted by departure, so SUMO would skip vehicles; "
                    "a sorted copy is used."
                )
            plain = xml_bytes(root)
            self.contents[name] = gzip.compress(plain, mtime=0) if name.endswith(".gz") else plain
        return name

    def _scan(self, path: Path, name: str) -> tuple[bool, bool]:
        is_sorted, names_files, latest_s = True, False, -math.inf
        tags = self.tags[name] = set()
        try:
            for element, parents in elements_of(self.contents[name]):
                tags.add(element.tag)
                names_files |= _output_of(element) is not None
                names_files |= _INPUTS.get(element.tag) in element.attrib
                self._note_definition(element, parents)
                self._note_routing(element, parents)
                if not parents or parents[0].tag == "snapshot":
                    continue
                if len(parents) == 1 and (at_s := departs_s(element, self.hours)) is not None:
                    is_sorted &= at_s >= latest_s
                    latest_s = max(latest_s, at_s)
                if len(parents) == 1 or parents[-1].tag == "interval":
                    self._note_departures(element, self.hours.within(parents[-1]))
        except (ET.ParseError, EOFError, OSError, zlib.error, LookupError, ValueError) as error:
            raise InputError(
                f"This is not valid XML: {error}.",
                file=path,
                line=error.position[0] if isinstance(error, ET.ParseError) else None,
                remedy="Correct it, so that plain sumo reads it.",
            ) from None
        return is_sorted, names_files

    def _note_definition(self, element: ET.Element, parents: list[ET.Element]) -> None:
        tag, name, around = element.tag, element.get("id", ""), parents[-1] if parents else element
        if name.startswith("cosim"):
            self._id_prefixes.add(name.partition(".")[0])
        if tag == "vType":
            scale = number_in(element.get("scale"))
            self.type_scales[name] = 1.0 if scale is None else scale
        elif tag == "param" and element.get("key") == ASSUMED_PARAM:
            self.is_assumed |= is_true(element.get("value"))
        elif tag == "vTypeDistribution":
            self._type_distributions.add(name)
        elif tag == "routeDistribution" and (name or around.tag == "flow"):
            self.route_choices[name] = listed_choices(element)
            if around.tag == "flow":
                self._flow_routes.add(name)
        elif tag == "route" and around.tag == "routeDistribution" and "id" in around.attrib:
            choices = self.route_choices.setdefault(around.attrib["id"], [])
            choices.append(choice_of(element, around.attrib["id"], len(choices)))
        elif tag in ("vehicle", "trip", "flow"):
            self.has_random_entries |= any("random" in element.get(x, "") for x in _ENTRY_CHOICES)
            if tag == "flow" and "route" in element.attrib:
                self._flow_routes.add(element.attrib["route"])

    def _note_routing(self, element: ET.Element, parents: list[ET.Element]) -> None:
        around = parents[-1] if parents else element
        if is_true(element.get("reroute")):
            self._unrouted += around.tag != "snapshot" or is_to_come(element)
        if element.tag in ("route", "routeDistribution"):
            self._unrouted -= _names_no_route(around)
            if element.tag == "routeDistribution" and _is_even_flow(around):
                self.even_flows.add((element.get("id", ""), around.get("type", _DEFAULT_TYPES[0])))
        elif element.tag in ("vehicle", "trip", "flow") and around.tag != "calibrator":
            self._unrouted += _names_no_route(element)
            self.has_rides |= "line" in element.attrib or element.get("depart") in _TRIGGERED
            if _is_even_flow(element) and "route" in element.attrib:
                self.even_flows.add(
                    (element.attrib["route"], element.get("type", _DEFAULT_TYPES[0]))
                )

    def _note_departures(self, element: ET.Element, hours: Hours) -> None:
        if element.tag not in ("vehicle", "trip", "flow"):
            return
        if (first_s := departs_s(element, hours)) is not None:
            timing = timing_of(element, hours) if element.tag == "flow" else None
            self.first_departure_s = min(self.first_departure_s, first_s)
            self.last_departure_s = max(self.last_departure_s, timing.last_s if timing else first_s)

    def _redirect(self, element: ET.Element, path: Path, is_routes: bool) -> None:
        if output := _output_of(element):
            element.set(output, "NUL")
        attribute = _INPUTS.get(element.tag, "")
        if attribute in element.attrib:
            other = user_path(element.attrib[attribute].replace("\\", "/"), path.parent).resolve()
            if not other.is_file():
                raise InputError(
                    f"Its <{element.tag}> names {other}, and there is no such file.",
                    file=path,
                    remedy="Correct the path, which is relative to this file.",
                )
            is_xml = attribute != "edgesFile"
            name = self.add_xml(other, is_routes=is_routes) if is_xml else self.add(other)
            element.set(attribute, name)


TRUCK_ROUTES, REPLAY_CONFIG, BACKGROUND_CONFIG = _OURS = (
    "trucks.rou.xml",
    "replay.sumocfg",
    "background.sumocfg",
)


def copy_traffic_files(config: SumoConfig) -> TrafficFiles:
    own_begin_s = number_in(config.options.get("begin")) or 0.0
    copies = TrafficFiles(hours=Hours(own_begin_s, config.end_s))
    for option, paths in config.files.items():
        if option in {"route-files", "additional-files", "load-state"}:
            names = [copies.add_xml(path, is_routes=option == "route-files") for path in paths]
        else:
            names = [copies.add(path) for path in paths]
        copies.options[option] = ",".join(names)
    return copies


def _names_no_route(element: ET.Element) -> bool:
    is_vehicle = element.tag in ("vehicle", "trip", "flow") and "id" in element.attrib
    return is_vehicle and "route" not in element.attrib


def _is_even_flow(element: ET.Element) -> bool:
    is_random = "probability" in element.attrib or element.get("period", "").startswith("exp(")
    return element.tag == "flow" and not is_random


def _output_of(element: ET.Element) -> str | None:
    if element.tag == "param":
        return "value" if element.get("key") in _OUTPUT_PARAMS else None
    attribute = _OUTPUTS.get(element.tag)
    return attribute if attribute in element.attrib else None
