"""Write SUMO's XML files."""

import xml.etree.ElementTree as ET
from collections.abc import Mapping


def xml_bytes(root: ET.Element) -> bytes:
    ET.indent(root, "    ")
    return ET.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"


def sumocfg_bytes(options: Mapping[str, str]) -> bytes:
    root = ET.Element("configuration")
    for name, value in options.items():
        if value:
            ET.SubElement(root, name, value=value)
    return xml_bytes(root)
