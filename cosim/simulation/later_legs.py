"""Keep a tour's later legs out of the route file, so that the bridge can send each off in turn."""

import xml.etree.ElementTree as ET
from collections.abc import Container
from typing import Any, NamedTuple

from cosim.simulation.sumo_xml import xml_bytes

ROUTING_MODE = "device.rerouting.mode"
_PLACING = ("departLane", "departPos", "departSpeed", "arrivalPos")


class Entry(NamedTuple):
    """A vehicle as the route file would have had it. Its route has its id."""

    attributes: dict[str, str]
    parameters: dict[str, str]

    def send(self, sumo: Any, depart_s: float) -> None:
        name, given = self.attributes["id"], self.attributes
        placing = {key: given[key] for key in _PLACING if key in given}
        sumo.vehicle.add(name, name, given["type"], f"{depart_s:.2f}", **placing)
        if "speedFactor" in given:
            sumo.vehicle.setSpeedFactor(name, float(given["speedFactor"]))
        for key, value in self.parameters.items():
            if key == ROUTING_MODE:  # TraCI takes no such parameter.
                sumo.vehicle.setRoutingMode(name, int(value))
            else:
                sumo.vehicle.setParameter(name, key, value)


def held_back(route_file: bytes, later: Container[str]) -> tuple[bytes, dict[str, Entry]]:
    """The file with only the routes and stops of those vehicles, and the rest of each."""
    routes, entries = ET.fromstring(route_file), {}
    for index, vehicle in enumerate(routes):
        if vehicle.tag == "vehicle" and (name := vehicle.attrib["id"]) in later:
            parameters = {x.attrib["key"]: x.attrib["value"] for x in vehicle.iter("param")}
            entries[name] = Entry(dict(vehicle.attrib), parameters)
            routes[index] = route = next(vehicle.iter("route"))
            route.set("id", name)
            route.extend(vehicle.findall("stop"))
    return xml_bytes(routes), entries
