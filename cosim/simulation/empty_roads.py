"""The user's SUMO files with no traffic in them, for a scale of 0.

SUMO's own scale cannot do it: at 0, it would drop the fleet too.
"""

import xml.etree.ElementTree as ET

from cosim.simulation.sumo_xml import xml_bytes
from cosim.simulation.traffic_files import FLOWS, INPUTS, SINGLES, TrafficFiles, unpacked

TRAFFIC_OPTIONS = ("route-files", "load-state")
"""The files of these hold nothing that empty roads need."""

_TRAVELLERS = (SINGLES | FLOWS) - {"interval"}  # which a rerouter has too


def emptied_additionals(traffic: TrafficFiles) -> tuple[str, dict[str, bytes]]:
    """The value for `additional-files`, and the copies that it needs beside the originals."""
    copies: dict[str, bytes] = {}

    def empty(name: str, *, is_calibrator: bool = False) -> str:
        # The user's copied files have no "+" in their names, so this cannot clash with them.
        copy = f"{name}+empty.xml"
        if copy in copies:
            return copy
        copies[copy] = b""  # A file may include itself.
        root = ET.parse(unpacked(traffic.contents[name])).getroot()
        clear(root, is_calibrator=is_calibrator)
        copies[copy] = xml_bytes(root)
        return copy

    def clear(element: ET.Element, *, is_calibrator: bool) -> None:
        is_calibrator |= element.tag == "calibrator"
        attribute = INPUTS.get(element.tag, "")
        if element.tag in ("include", "calibrator") and attribute in element.attrib:
            element.set(attribute, empty(element.attrib[attribute], is_calibrator=is_calibrator))
        if is_calibrator:
            element.attrib.pop("vehsPerHour", None)
        # A calibrator's flow may also set the road's speed, and that stays.
        element[:] = [
            child
            for child in element
            if child.tag not in _TRAVELLERS or (is_calibrator and "speed" in child.attrib)
        ]
        for child in element:
            clear(child, is_calibrator=is_calibrator)

    names = filter(None, traffic.options.get("additional-files", "").split(","))
    return ",".join(map(empty, names)), copies
