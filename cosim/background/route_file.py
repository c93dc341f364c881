"""Write background traffic as a SUMO route file."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

# With SUMO's default dawdling (sigma 0.5) and gap acceptance, freeways jam below the flows that
# PeMS records on them. Californian drivers do not keep right, and they pass on either side.
_DRIVER = {"sigma": "0.2", "lcAssertive": "2", "lcKeepRight": "0", "lcOvertakeRight": "1"}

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


@dataclass(frozen=True)
class RouteFlow:
    edges: tuple[str, ...]
    vehicle_type: str  # a key of VEHICLE_TYPES
    begin_s: int
    end_s: int
    flow_vph: float


def write_route_file(flows: Iterable[RouteFlow], path: Path) -> None:
    """Arrivals are Poisson, so each seed gives other traffic. Every id begins with `bg`."""
    # SUMO drops a flow that begins before the one above it.
    ordered = sorted(flows, key=lambda flow: (flow.begin_s, flow.vehicle_type, flow.edges))
    routes = sorted({flow.edges for flow in ordered})
    route_ids = {edges: f"bg-route{number}" for number, edges in enumerate(routes)}
    root = ElementTree.Element("routes")
    for name, attributes in VEHICLE_TYPES.items():
        ElementTree.SubElement(root, "vType", {"id": f"bg-{name}", **attributes})
    for edges, route_id in route_ids.items():
        ElementTree.SubElement(root, "route", id=route_id, edges=" ".join(edges))
    for number, flow in enumerate(ordered):
        attributes = {
            "id": f"bg{number}",
            "type": f"bg-{flow.vehicle_type}",
            "route": route_ids[flow.edges],
            "begin": str(flow.begin_s),
            "end": str(flow.end_s),
            "period": f"exp({flow.flow_vph / 3600:.6f})",
        }
        ElementTree.SubElement(root, "flow", attributes | _DEPARTURE)
    ElementTree.indent(root, space="")
    text = ElementTree.tostring(root, encoding="unicode")
    path.write_text(text + "\n", encoding="utf-8", newline="\n")
