"""Read a SUMO route file, made by any tool, as a plan."""

import functools
import math
import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from sumolib.miscutils import parseTime

from cosim.errors import InputError
from cosim.plan_files.rows import PlanRow
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.trucks import BUILT_IN_TYPES
from cosim.scenario.type_names import PAYLOAD_MARK, type_of_vehicle
from cosim.simulation.truck_routes import GATE_STOP
from cosim.tables.text import count_elements, read_bytes, refuse_too_many_elements

_REROUTING = {"key": "has.rerouting.device", "value": "true"}
_PAYLOAD = re.compile(rf"{re.escape(PAYLOAD_MARK)}(\d{{1,6}})kg$")
_VEHICLES = ("vehicle", "trip", "flow")


@dataclass(slots=True)
class _Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["_Element"] = field(default_factory=list)


def read_route_file(path: Path, types: Collection[str] = BUILT_IN_TYPES) -> list[PlanRow]:
    """Only routes, times, stops, types and payloads are taken. The trucks are the scenario's."""
    by_tag = _parse(path)
    emits = {x.attributes.get("id"): x.attributes.get("emissionClass", "") for x in by_tag["vType"]}
    type_of = functools.cache(lambda name: type_of_vehicle(name, emits.get(name, ""), types))
    routes = {x.attributes.get("id"): x for x in by_tag["route"] + by_tag["routeDistribution"]}
    rows = []
    for vehicle in (x for tag in _VEHICLES for x in by_tag[tag]):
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
        stops = [stop for stop in stops if stop.get("actType") != GATE_STOP]
        name, edges = given.get("type", ""), tuple(route.attributes.get("edges", "").split())
        charge_edges = tuple(x.get("edge") or x.get("lane", "").rpartition("_")[0] for x in stops)
        payload = _PAYLOAD.search(name)
        rows += [
            PlanRow(
                file=path,
                line=vehicle.line,
                trucks=1,
                truck_type=type_of(name),
                begin_s=depart_s,
                end_s=depart_s,
                edges=edges,
                charge_edges=charge_edges,
                reroutes=any(x.attributes == _REROUTING for x in vehicle.children),
                payload_kg=float(payload[1]) if payload else None,
            )
            for depart_s in _departures_s(vehicle, path)
        ]
        _check_trucks(len(rows), path, vehicle.line)
    return rows


def _check_trucks(count: int, path: Path, line: int) -> None:
    if count > MOST_TRUCKS:
        problem = f"It holds more than the limit of {MOST_TRUCKS:,} trucks."
        raise InputError(problem, file=path, line=line, remedy="Leave out the background traffic.")


def _chosen_route(parent: _Element) -> _Element | None:
    """Of alternatives, the one that the router chose last, or else the likeliest."""
    parent = next((x for x in parent.children if x.tag == "routeDistribution"), parent)
    routes = [child for child in parent.children if child.tag == "route"]
    last = parent.attributes.get("last", "")
    if last.isdecimal() and int(last) < len(routes):
        return routes[int(last)]
    return max(routes, key=lambda x: _number(x.attributes.get("probability")) or 0, default=None)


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
        number = math.ceil(min(max((end_s - begin_s) / period_s, 0), MOST_TRUCKS + 1))
    if vehicle.tag != "flow" or is_random or period_s is None or not (number or 0) > 0:
        raise InputError(
            f"The {vehicle.tag} '{vehicle.attributes.get('id')}' has no fixed departure time.",
            file=path,
            line=vehicle.line,
            remedy="Give a vehicle a depart, or a flow a begin, an end and a number.",
        )
    count = int(min(number or 0, MOST_TRUCKS + 1))  # One too many is enough to be refused.
    return [round(begin_s + turn * period_s, 2) for turn in range(count)]


def _parse(path: Path) -> dict[str, list[_Element]]:
    """The elements of each tag, at any depth. ElementTree would lose the line numbers."""
    content, by_tag = read_bytes(path), defaultdict[str, list[_Element]](list)
    refuse_too_many_elements(count_elements(content), path)
    parser, open_elements = expat.ParserCreate(), [_Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag == "flow" and open_elements[-1].tag == "interval":  # It lends its begin and end.
            around = open_elements[-1].attributes
            attributes = {x: around[x] for x in ("begin", "end") if x in around} | attributes
        element = _Element(tag, attributes, parser.CurrentLineNumber)
        by_tag[tag].append(element)
        if tag in _VEHICLES:  # A city's traffic is refused before it fills the memory.
            _check_trucks(len(by_tag[tag]), path, element.line)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: open_elements.pop()
    try:
        parser.Parse(content, True)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError(
            f"This is not valid XML: {error}.",
            file=path,
            line=getattr(error, "lineno", None),
            remedy="Correct it, so that plain sumo reads it.",
        ) from None
    return by_tag
