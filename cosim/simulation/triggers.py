"""Calibrators and rerouters: what steers traffic leaves the fleet alone, and closures bind it."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator

from cosim.network.timetable import Closure
from cosim.simulation.sumo_xml import is_true, number_in
from cosim.simulation.truck_routes import FLEET_TYPES

TRIGGERS = {"calibrator", "rerouter"}
CLOSINGS = {"closingReroute", "closingLaneReroute"}


def spare_the_fleet(
    root: ET.Element, other_types: Iterable[str], vehicle_class: str, id_prefix: str
) -> None:
    """Limit each trigger to the other types. One that closes roads gets a twin for the fleet.

    A closed lane needs no twin: it bars its classes whatever the types, and the rerouter would
    only send trucks by the fastest route, although theirs is still open.
    """
    others = " ".join(sorted(other_types))
    for parent in list(root.iter()):
        for trigger in [x for x in parent if x.tag in TRIGGERS and not x.get("vTypes", "").strip()]:
            trigger.set("vTypes", others)
            names = {"id": id_prefix + trigger.get("id", ""), "vTypes": id_prefix + FLEET_TYPES}
            twin = ET.Element("rerouter", trigger.attrib | names)
            for interval in trigger.iter("interval"):
                if closings := [x for x in interval if _sends_round(x, vehicle_class)]:
                    ET.SubElement(twin, "interval", interval.attrib).extend(closings)
            if len(twin):
                parent.append(twin)


def _sends_round(action: ET.Element, vehicle_class: str) -> bool:
    is_for_all = not action.get("allow") and not action.get("disallow")
    return action.tag == "closingReroute" and (is_for_all or _bars(action, vehicle_class))


def closures_to(vehicle_class: str, root: ET.Element) -> Iterator[Closure]:
    """A loaded simulation cannot be asked: a closing that names no class changes no permission."""
    for rerouter in root.iter("rerouter"):
        for interval in rerouter.iter("interval"):
            begin_s, end_s = number_in(interval.get("begin")), number_in(interval.get("end"))
            hours = (max(begin_s or 0.0, 0.0), math.inf if end_s is None or end_s < 0 else end_s)
            for closing in (x for x in interval if x.tag in CLOSINGS):
                bars = _bars(closing, vehicle_class)
                if bars or (_sends_round(closing, vehicle_class) and _acts_on_all(rerouter)):
                    yield Closure(rerouter.get("id", ""), *_edge_and_lane(closing), *hours, bars)


def _edge_and_lane(closing: ET.Element) -> tuple[str, int | None]:
    edge, _, lane = (name := closing.get("id", "")).rpartition("_")
    is_lane = closing.tag == "closingLaneReroute" and lane.isdecimal()
    return (edge, int(lane)) if is_lane else (name, None)


def _acts_on_all(rerouter: ET.Element) -> bool:
    is_off = is_true(rerouter.get("off")) or number_in(rerouter.get("probability")) == 0
    return not is_off and not rerouter.get("vTypes", "").strip()


def _bars(closing: ET.Element, vehicle_class: str) -> bool:
    names = {vehicle_class, "all"}
    if allowed := closing.get("allow", "").split():
        return names.isdisjoint(allowed)
    if barred := closing.get("disallow", "").split():
        return not names.isdisjoint(barred)
    return closing.tag == "closingLaneReroute"
