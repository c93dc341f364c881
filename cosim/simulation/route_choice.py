"""Keep the routes that flows draw from a distribution the same, whatever the fleet does.

SUMO draws them from the stream of random numbers that also serves overtaking in meso, and each
attempt to enter at a random lane, position or speed. Trucks change how many numbers those take.
"""

import copy
import math
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence

from cosim.simulation.flows import OF_FLOWS_ALONE, Timing
from cosim.simulation.sumo_xml import number_in

Choices = Sequence[tuple[str, float]]
"""Routes, each with its weight."""


def listed_choices(distribution: ET.Element) -> list[tuple[str, float]]:
    routes = distribution.get("routes", "").split()
    weights = [number_in(x) or 0.0 for x in distribution.get("probabilities", "").split()]
    return list(zip(routes, weights + [1.0] * len(routes), strict=False))


def choice_of(route: ET.Element, distribution_id: str, index: int) -> tuple[str, float]:
    """A route within a distribution, by the name that SUMO gives it."""
    name = route.get("refId") or route.get("id") or f"{distribution_id}#{index}"
    return name, number_in(route.get("probability", "1")) or 0.0


def with_routes_drawn_apart(
    flow: ET.Element, timing: Timing, scale: float, named: Mapping[str, Choices], begin_s: float
) -> list[ET.Element]:
    """The same traffic as one random flow for each route, or as listed vehicles."""
    own = flow.find("routeDistribution")
    # SUMO would thin listed vehicles by their order in the file, and so starve some flows.
    if (own is None and flow.get("route") not in named) or (scale != 1 and not timing.is_random):
        return [flow]
    if own is None:
        choices = named[flow.attrib["route"]]
    else:
        own.set("id", name := f"{flow.get('id')}+routes")
        flow[:] = [child for child in flow if child is not own]
        flow.set("route", name)
        routes = enumerate(own.findall("route"), len(listed := listed_choices(own)))
        choices = listed + [choice_of(route, name, index) for index, route in routes]
    parts = _split(flow, timing, choices) if timing.is_random else _listed(flow, timing, begin_s)
    return parts if own is None else [own, *parts]


def _split(flow: ET.Element, timing: Timing, choices: Choices) -> list[ET.Element]:
    total, parts = sum(weight for _, weight in choices), []
    for index, (route, weight) in enumerate(choices):
        if weight <= 0:
            continue
        per_s = weight / total / timing.gap_s
        is_poisson = "probability" not in flow.attrib
        part = copy.copy(flow)
        part.attrib = flow.attrib | {"id": f"{flow.get('id')}+{index}", "route": route}
        part.attrib |= {"period": f"exp({per_s!r})"} if is_poisson else {"probability": repr(per_s)}
        if timing.number is not None:
            part.set("number", str(round(timing.number * weight / total)))
        parts.append(part)
    return parts or [flow]


def _listed(flow: ET.Element, timing: Timing, begin_s: float) -> list[ET.Element]:
    if timing.gap_s <= 0:
        times_s = [timing.begin_s] * int(number_in(flow.get("number")) or 0)
    else:
        count = math.ceil(round((timing.last_s - timing.begin_s) / timing.gap_s, 6))
        times_s = [timing.begin_s + turn * timing.gap_s for turn in range(count)]
    shared = {name: x for name, x in flow.attrib.items() if name not in OF_FLOWS_ALONE}
    vehicles = []
    for index, time_s in enumerate(x for x in times_s if x >= begin_s):
        own = {"id": f"{flow.get('id')}.{index}", "depart": f"{time_s:.3f}"}
        vehicles.append(ET.Element("vehicle", shared | own))
        vehicles[-1].extend(flow)
    return vehicles
