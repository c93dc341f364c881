"""The vehicles that a saved state has loaded but not yet sent out, and its running flows."""

import xml.etree.ElementTree as ET

from cosim.simulation.sumo_xml import number_in

_NOT_YET = 1e15  # SUMO saves the departure of a vehicle that has had none as the end of time.
_PROGRESS = ("state", "distance", "pos", "speed", "angle", "posLat", "waitingTime", "next", "done")


def is_to_come(element: ET.Element) -> bool:
    if element.tag != "vehicle":
        return element.tag == "flowState"
    _, departure, *_ = *element.get("state", "").split(), "", ""
    return (number_in(departure) or 0.0) > _NOT_YET


def as_demand(saved: ET.Element) -> ET.Element:
    """A saved vehicle or flow as a route file has it."""
    dropped = (*_PROGRESS, "index")
    own = {x: y for x, y in saved.items() if x not in dropped and not x.startswith("lcState")}
    demand = ET.Element("flow" if saved.tag == "flowState" else "vehicle", own)
    demand.extend(x for x in saved if x.tag in ("stop", "param"))
    return demand
