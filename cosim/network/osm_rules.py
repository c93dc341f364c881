"""Which of OpenStreetMap's ways are roads, who may drive on them, and their usual size."""

import re
import xml.etree.ElementTree as ET
from collections.abc import Mapping
from typing import NamedTuple


class _Class(NamedTuple):
    lanes: int  # Each way.
    speed_kmh: float
    priority: int


# For roads with no such tags. SUMO's own are rural: 100 km/h on a city's main street.
_CLASSES = {
    "motorway": _Class(3, 105, 14),
    "trunk": _Class(2, 70, 13),
    "primary": _Class(2, 60, 12),
    "secondary": _Class(2, 55, 11),
    "tertiary": _Class(1, 50, 10),
    "motorway_link": _Class(1, 65, 9),
    "trunk_link": _Class(1, 50, 8),
    "primary_link": _Class(1, 45, 7),
    "secondary_link": _Class(1, 45, 6),
    "tertiary_link": _Class(1, 40, 5),
    "unclassified": _Class(1, 40, 4),
    "residential": _Class(1, 30, 3),
    "service": _Class(1, 20, 1),
}
_FOR_BOTH, _NO_TRUCKS, _TRUCKS_ONLY = "", "no_trucks_", "trucks_only_"
_ALLOWED = {
    _FOR_BOTH: "passenger delivery bus truck trailer",
    _NO_TRUCKS: "passenger delivery bus",
    _TRUCKS_ONLY: "truck trailer",
}
_TOO_SMALL = ("parking_aisle", "drive-through", "emergency_access", "alley")
_GENERAL_ACCESS = ("motor_vehicle", "vehicle", "access")  # The more specific tag wins.
_BARRED = ("no", "agricultural", "forestry", "emergency", "military", "psv", "bus")
# A terminal's roads are private, but the fleet has business there.
_FOR_VISITORS = ("private", "customers", "delivery", "permit")
_TRUCK_TONNES, _TRUCK_HEIGHT_M = 36, 4.0
_TONNES = {"": 1, "t": 1, "st": 0.907, "lt": 1.016, "kg": 1e-3, "lbs": 4.536e-4}
_METRES = {"": 1, "m": 1, "ft": 0.3048}


def for_netconvert(tags: Mapping[str, str], *, residential: bool) -> dict[str, str] | None:
    """A road's tags, or None for any other way.

    netconvert reads neither truck bans nor limits, so they become part of the road's type.
    """
    kind = tags.get("highway")
    if kind not in _CLASSES or tags.get("area") == "yes" or tags.get("service") in _TOO_SMALL:
        return None
    if kind == "residential" and not residential:
        return None
    for_cars, for_trucks = (
        next((tags[key] for key in (own, *_GENERAL_ACCESS) if key in tags), "yes")
        for own in ("motorcar", "hgv")
    )
    cars = kind != "service" and for_cars not in (*_BARRED, *_FOR_VISITORS)
    trucks = for_trucks not in _BARRED and not _is_too_tight(tags)
    if not (cars or trucks):
        return None
    users = _FOR_BOTH if cars and trucks else _NO_TRUCKS if cars else _TRUCKS_ONLY
    settled = (*_GENERAL_ACCESS, "motorcar", "service", "railway")
    return {key: x for key, x in tags.items() if key not in settled} | {"highway": users + kind}


def bans_trucks(tags: Mapping[str, str]) -> bool:
    """Of the tags that `for_netconvert` gave."""
    return tags["highway"].startswith(_NO_TRUCKS)


def type_file() -> bytes:
    root = ET.Element("types")
    for kind, usual in _CLASSES.items():
        for users, allowed in _ALLOWED.items():
            ET.SubElement(
                root,
                "type",
                id=f"highway.{users}{kind}",
                numLanes=str(usual.lanes),
                speed=f"{usual.speed_kmh / 3.6:.2f}",
                priority=str(usual.priority),
                oneway=str(kind.startswith("motorway")).lower(),
                allow=allowed,
            )
    return ET.tostring(root)


def _is_too_tight(tags: Mapping[str, str]) -> bool:
    weights = ("maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv")
    return any(_limit(tags.get(key, ""), _TONNES) < _TRUCK_TONNES for key in weights) or (
        _limit(tags.get("maxheight", ""), _METRES) < _TRUCK_HEIGHT_M
    )


def _limit(text: str, units: Mapping[str, float]) -> float:
    """A word such as "default" or "none" is no limit."""
    if feet := re.fullmatch(r"(\d+)' ?(?:(\d+)\")?", text):
        return 0.3048 * int(feet[1]) + 0.0254 * int(feet[2] or 0)
    found = re.fullmatch(r"(\d+(?:[.,]\d{1,2})?) ?([a-z]*)", text)
    if not found or found[2] not in units:
        return float("inf")
    return float(found[1].replace(",", ".")) * units[found[2]]
