"""Take the traffic out of an additional file, for a scale of 0.

SUMO's own scale cannot do it: at 0, it would drop the fleet too.
"""

import xml.etree.ElementTree as ET

from cosim.simulation.flows import FLOWS, SINGLES


def remove_traffic(element: ET.Element) -> None:
    is_calibrator = element.tag == "calibrator"
    # A calibrator's flow may also set the road's speed, and that stays.
    element[:] = [
        child
        for child in element
        if child.tag not in SINGLES | FLOWS or (is_calibrator and "speed" in child.attrib)
    ]
    for child in element:
        if is_calibrator:
            child.attrib.pop("vehsPerHour", None)
        remove_traffic(child)
