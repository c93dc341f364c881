"""Read a SUMO route file, made by any tool, as a plan."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from sumolib.miscutils import parseTime

from cosim.errors import InputError
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.text import read_bytes
from cosim.study.plan_rows import PlanRow

_ELECTRIC_CLASSES = ("energy", "mmpevem", "zero")


@dataclass
class _Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["_Element"] = field(default_factory=list)

    def all(self, tag: str) -> list["_Element"]:
        """At any depth below it."""
        below = [found for child in self.children for found in child.all(tag)]
        return [child for child in self.children if child.tag == tag] + below


def read_route_file(path: Path) -> list[PlanRow]:
    """Only routes, departure times, stops and types are taken. The trucks are the scenario's."""
    root = _parse(path)
    types = {x.attributes.get("id"): _truck_type(x) for x in root.all("vType")}
    routes = {x.attributes.get("id"): x for x in root.all("route") + root.all("routeDistribution")}
    rows = []
    for vehicle in root.all("vehicle") + root.all("trip") + root.all("flow"):
        given = vehicle.attributes
        route = routes.get(given["route"]) if "route" in given else _chosen_route(vehicle)
        if route is not None and route.tag != "route":
            route = _chosen_route(route)
        if route is not None and "refId" in route.attributes:
            route = routes.get(route.attributes["refId"])
        if route is None:
            problem = f"The {vehicle.tag} '{given.get('id')}' has no route."
            raise InputError(
                problem, file=path, line=vehicle.line, remedy="Route it with duarouter."
            )
        stops = [x.attributes for x in route.children + vehicle.children if x.tag == "stop"]
        name = given.get("type", "")
        rows += [
            PlanRow(
                file=path,
                line=vehicle.line,
                trucks=1,
                truck_type=types.get(name) or _type_named(name),
                begin_s=depart_s,
                end_s=depart_s,
                edges=tuple(route.attributes.get("edges", "").split()),
                charge_edges=tuple(
                    x.get("edge") or x.get("lane", "").rpartition("_")[0] for x in stops
                ),
            )
            for depart_s in _departures_s(vehicle, path)
        ]
        if len(rows) > MOST_TRUCKS:
            problem = f"It holds more than the limit of {MOST_TRUCKS:,} trucks."
            remedy = "Leave out the background traffic."
            raise InputError(problem, file=path, line=vehicle.line, remedy=remedy)
    return rows


def _chosen_route(parent: _Element) -> _Element | None:
    """Of alternatives, the one that the router chose last, or else the likeliest."""
    for child in parent.children:
        if child.tag == "routeDistribution":
            return _chosen_route(child)
    routes = [child for child in parent.children if child.tag == "route"]
    last = parent.attributes.get("last", "")
    if last.isdecimal() and int(last) < len(routes):
        return routes[int(last)]
    return max(routes, key=lambda x: _number(x.attributes.get("probability")) or 0, default=None)


def _type_named(name: str) -> str | None:
    return next((kind for kind in ("electric", "diesel") if kind in name.casefold()), None)


def _truck_type(vehicle_type: _Element) -> str | None:
    if named := _type_named(vehicle_type.attributes.get("id", "")):
        return named
    if emission_class := vehicle_type.attributes.get("emissionClass", "").casefold():
        is_electric = emission_class.startswith(_ELECTRIC_CLASSES) or "bev" in emission_class
        return "electric" if is_electric else "diesel"
    return None


def _number(text: str | None) -> float | None:
    try:
        value = parseTime(text) if text else None
    except ValueError:
        return None
    return value if value is not None and math.isfinite(value) else None


def _departures_s(vehicle: _Element, path: Path) -> list[float]:
    given = {name: _number(text) for name, text in vehicle.attributes.items()}
    if vehicle.tag != "flow" and (depart_s := given.get("depart")) is not None:
        return [round(depart_s, 2)]
    begin_s, end_s, number = given.get("begin") or 0.0, given.get("end"), given.get("number")
    hourly = given.get("vehsPerHour") or given.get("perHour")
    period_s = given.get("period") or (hourly and 3600 / hourly)
    is_random = "probability" in given or "exp" in vehicle.attributes.get("period", "")
    if number and end_s is not None and not period_s:
        period_s = (end_s - begin_s) / number
    elif period_s and end_s is not None and not number:
        number = math.ceil((end_s - begin_s) / period_s)
    if vehicle.tag != "flow" or is_random or period_s is None or not (number or 0) > 0:
        raise InputError(
            f"The {vehicle.tag} '{vehicle.attributes.get('id')}' has no fixed departure time.",
            file=path,
            line=vehicle.line,
            remedy="Give a vehicle a depart, or a flow a begin, an end and a number.",
        )
    count = int(min(number or 0, MOST_TRUCKS + 1))  # One too many is enough to be refused.
    return [round(begin_s + turn * period_s, 2) for turn in range(count)]


def _parse(path: Path) -> _Element:
    """ElementTree would lose the line numbers."""
    parser, open_elements = expat.ParserCreate(), [_Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = _Element(tag, attributes, parser.CurrentLineNumber)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: open_elements.pop()
    try:
        parser.Parse(read_bytes(path), True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError(
            f"This is not valid XML: {error}.",
            file=path,
            line=getattr(error, "lineno", None),
            remedy="Correct it, so that plain sumo reads it.",
        ) from None
    return open_elements[0]
