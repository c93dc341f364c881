"""Load the fleet so that SUMO makes the same other traffic with any plan, and with none.

SUMO reads its route files in shared batches, timed by the next departure in any of them, and what
it draws at random depends on those batches. It reads an included file whole, however. So the fleet
is included, and followed by a departure that never comes, and then it times no batch.

SUMO also picks the vehicles that a scale drops or doubles by counting all that it has loaded.
Stand-ins, which are loaded and discarded, bring the fleet to the same count each time.
"""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterable
from fractions import Fraction

from cosim.simulation.sumo_xml import xml_bytes
from cosim.simulation.traffic_files import TRUCK_ROUTES
from cosim.simulation.truck_routes import without_devices

# The user's copied files have no "+" in their names, so these cannot clash with them.
FLEET_LOADER, _WHOLE_FLEET = "trucks+loader.rou.xml", "trucks+whole.rou.xml"
_NEVER_S = "1000000000"
_SHARE_RESOLUTION = 1000  # SUMO's own.
_LONGEST_CYCLE = 20_000


def count_stand_ins(trucks: int, containers: int, shares: Iterable[float]) -> int:
    """`shares` are the scales and the like that SUMO deals out by count.

    Each is dealt in a cycle. With the fleet filling whole cycles, the others get what they would
    get in plain SUMO.
    """
    fractions = [Fraction(round(x * _SHARE_RESOLUTION), _SHARE_RESOLUTION) for x in shares]
    cycles = [max(x.numerator, x.denominator) for x in fractions if x.denominator > 1]
    if not cycles:
        return 0
    cycle = min(math.lcm(*cycles), _LONGEST_CYCLE)
    return math.ceil(max(trucks, containers) / cycle) * cycle - trucks


def loader_files(
    stand_ins: int, any_edge: str, id_prefix: str, devices: Iterable[str]
) -> dict[str, bytes]:
    name = f"{id_prefix}stand-in"
    loader, whole = ET.Element("routes"), ET.Element("routes")
    ET.SubElement(loader, "include", href=_WHOLE_FLEET)
    ET.SubElement(whole, "include", href=TRUCK_ROUTES)
    # With no deviation and no devices, it draws no random number.
    discarded = ET.SubElement(whole, "vType", id=name, vClass="ignoring", scale="0", speedDev="0")
    discarded.extend(without_devices(devices))
    ET.SubElement(whole, "route", id=name, edges=any_edge)
    for index in range(stand_ins):
        ET.SubElement(whole, "vehicle", id=f"{name}{index}", type=name, route=name, depart=_NEVER_S)
    ET.SubElement(
        whole, "flow", id=name, type=name, route=name, begin=_NEVER_S, end=_NEVER_S, number="1"
    )
    return {FLEET_LOADER: xml_bytes(loader), _WHOLE_FLEET: xml_bytes(whole)}
