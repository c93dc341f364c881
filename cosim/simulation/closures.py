"""Read which roads and lanes the user's rerouters close to the fleet, and when.

A loaded simulation cannot be asked: a closure that names no vehicle classes changes no permission.
"""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping

from sumolib.miscutils import parseTime

from cosim.network.timetable import Closure
from cosim.simulation.traffic_files import TrafficFiles, unpacked

_TRUE = {"1", "yes", "true", "on", "x", "t"}


def read_closures(traffic: TrafficFiles, vehicle_class: str) -> list[Closure]:
    names = filter(None, traffic.options.get("additional-files", "").split(","))
    return [
        closure
        for name in names
        for rerouter in _find(_root(traffic.contents, name), "rerouter", traffic.contents)
        for closure in _closures(rerouter, traffic.contents, vehicle_class)
    ]


def _root(files: Mapping[str, bytes], name: str) -> ET.Element:
    return ET.parse(unpacked(files[name])).getroot()


def _find(
    parent: ET.Element, tag: str, files: Mapping[str, bytes], within: tuple[str, ...] = ()
) -> Iterator[ET.Element]:
    """The elements of a tag at any depth, in the files that are included too."""
    name = {"include": parent.get("href"), "rerouter": parent.get("file")}.get(parent.tag)
    children = [(child, within) for child in parent]
    if name and name not in within:
        children.append((_root(files, name), (*within, name)))
    for child, names in children:
        yield from [child] if child.tag == tag else _find(child, tag, files, names)


def _closures(
    rerouter: ET.Element, files: Mapping[str, bytes], vehicle_class: str
) -> Iterator[Closure]:
    for interval in _find(rerouter, "interval", files):
        begin_s, end_s = (_seconds(interval.get(name)) for name in ("begin", "end"))
        span_s = max(begin_s, 0.0), math.inf if end_s < 0 else end_s
        for closing in _find(interval, "closingReroute", files):
            is_barred = _bars(closing, vehicle_class)
            if _turns_trucks_away(rerouter) if is_barred is None else is_barred:
                yield Closure(rerouter.get("id", ""), closing.get("id", ""), None, *span_s)
        for closing in _find(interval, "closingLaneReroute", files):
            edge, _, lane = closing.get("id", "").rpartition("_")
            if _bars(closing, vehicle_class) is not False and lane.isdecimal():
                yield Closure(rerouter.get("id", ""), edge, int(lane), *span_s)


def _bars(closing: ET.Element, vehicle_class: str) -> bool | None:
    """None if it names no classes."""
    if allowed := closing.get("allow", "").split():
        return {vehicle_class, "all"}.isdisjoint(allowed)
    if disallowed := closing.get("disallow", "").split():
        return not {vehicle_class, "all"}.isdisjoint(disallowed)
    return None


def _turns_trucks_away(rerouter: ET.Element) -> bool:
    """The types that a user's rerouter lists are never the fleet's."""
    is_off = rerouter.get("off", "").casefold() in _TRUE
    return not (is_off or rerouter.get("vTypes") or _seconds(rerouter.get("probability")) == 0)


def _seconds(text: str | None) -> float:
    """-1 where there is none, as in SUMO, which itself reports a number that it cannot read."""
    try:
        return -1.0 if (value := parseTime(text or "-1")) is None else float(value)
    except ValueError:
        return -1.0
