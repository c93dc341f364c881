"""Write background traffic as a SUMO route file."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from xml.etree import ElementTree

ASSUMED_PARAM = "cosim.assumed"

# With SUMO's default dawdling (sigma 0.5) and gap acceptance, freeways jam below the flows that
# PeMS records on them. Californian drivers do not keep right, and they pass on either side.
_DRIVER = {"sigma": "0.2", "lcAssertive": "2", "lcKeepRight": "0", "lcOvertakeRight": "1"}
# Planning lanes further ahead takes much of micro's time, and changes little.
_DRIVER["lcStrategicLookahead"] = "1000"

VEHICLE_TYPES = {
    "car": {
        "vClass": "passenger",
        "length": "4.8",
        "minGap": "2",
        "speedFactor": "normc(1.03,0.07,0.85,1.25)",
        **_DRIVER,
    },
    # Three axles or more, loaded or empty. The state limits them to 55 mph; many go a little over.
    "truck": {
        "vClass": "trailer",
        "length": "19",
        "accel": "1",
        "maxSpeed": "26",
        "speedFactor": "normc(1,0.04,0.9,1.1)",
        **_DRIVER,
    },
}

# "avg" joins the stream at its own speed. "max" would wait for a gap that a full road never has.
_DEPARTURE = {"departLane": "best", "departSpeed": "avg"}
# On a busy entry, the lane that is "best" for the next exit cannot take all who want it.
_BUSY_ENTRY_VPH = 2500.0
_GOLDEN_RATIO = (1 + 5**0.5) / 2


@dataclass(frozen=True)
class RouteFlow:
    edges: tuple[str, ...]
    vehicle_type: str  # a key of VEHICLE_TYPES
    begin_s: int
    end_s: int
    flow_vph: float


def route_file(flows: Iterable[RouteFlow], *, poisson: bool, assumed: bool = False) -> bytes:
    """Every id begins with `bg`.

    Poisson arrivals make each seed another day with the same mean. Without them, a route's
    vehicles are evenly spaced, and every seed has the volumes that were fitted.
    Traffic that is `assumed` says so in the file, so that the mark goes wherever the file goes.
    """
    ordered = sorted(flows, key=lambda flow: (flow.edges, flow.vehicle_type, flow.begin_s))
    routes = dict.fromkeys(flow.edges for flow in ordered)
    route_ids = {edges: f"bg-route{number}" for number, edges in enumerate(routes)}
    root = ElementTree.Element("routes")
    for name, attributes in VEHICLE_TYPES.items():
        kind = ElementTree.SubElement(root, "vType", {"id": f"bg-{name}", **attributes})
        if assumed:
            ElementTree.SubElement(kind, "param", key=ASSUMED_PARAM, value="true")
    for edges, route_id in route_ids.items():
        ElementTree.SubElement(root, "route", id=route_id, edges=" ".join(edges))
    entering_vph: dict[tuple[str, int], float] = defaultdict(float)
    for flow in ordered:
        entering_vph[flow.edges[0], flow.begin_s] += flow.flow_vph
    timed = _poisson(ordered) if poisson else _evenly_spaced(ordered)
    # SUMO drops a flow that begins before the one above it.
    for number, (flow, timing) in enumerate(sorted(timed, key=lambda x: float(x[1]["begin"]))):
        names = {"id": f"bg{number}", "type": f"bg-{flow.vehicle_type}"}
        names["route"] = route_ids[flow.edges]
        element = ElementTree.SubElement(root, "flow", names | timing | _DEPARTURE)
        is_busy = entering_vph[flow.edges[0], flow.begin_s] > _BUSY_ENTRY_VPH
        if is_busy and flow.vehicle_type == "car":
            element.set("departLane", "free")
    ElementTree.indent(root, space="")
    return ElementTree.tostring(root, encoding="utf-8") + b"\n"


def _poisson(flows: list[RouteFlow]) -> Iterator[tuple[RouteFlow, dict[str, str]]]:
    for flow in flows:
        period = f"exp({flow.flow_vph / 3600:.6f})"
        yield flow, {"begin": str(flow.begin_s), "end": str(flow.end_s), "period": period}


def _evenly_spaced(flows: list[RouteFlow]) -> Iterator[tuple[RouteFlow, dict[str, str]]]:
    """The fraction of a vehicle that an interval leaves over is carried into the next."""
    for index, (_, own) in enumerate(groupby(flows, lambda f: (f.edges, f.vehicle_type))):
        due = index * _GOLDEN_RATIO % 1  # Else every route's first vehicle would leave at once.
        for flow in own:
            period_s = 3600 / flow.flow_vph
            first_s = flow.begin_s + (1 - due) * period_s
            number, due = divmod(due + (flow.end_s - flow.begin_s) / period_s, 1)
            if number:
                timing = {"begin": f"{first_s:.0f}", "period": f"{period_s:.3f}"}
                yield flow, timing | {"number": f"{number:.0f}"}
