"""What ramps and signals can carry.

Without limits, the fit would meet a freeway's count by jamming the streets beside it.
"""

from collections.abc import Mapping

from sumolib.net import Net
from sumolib.net.edge import Edge

# Cars an hour that a lane carries onto a ramp, or through a signal (by SUMO's letter for a turn).
RAMP_LIMIT_VPH = 1500.0
SIGNAL_LIMIT_VPH = {"s": 800.0, "r": 600.0, "l": 300.0}
HEADROOM = 1.5  # over a measured flow, in which a truck counted as one car

Turn = tuple[str, str]


def turn_limits_vph(net: Net, measured_vph: Mapping[str, float]) -> dict[Turn, float]:
    """A limit is only a rule of thumb, so it gives way to the flow measured on a link."""
    limits = {}
    for edge in net.getEdges(withInternal=False):
        for target, lanes in edge.getOutgoing().items():
            if lanes[0].getTLSID():
                letter = lanes[0].getDirection().lower()
                lane_vph, witnesses = (
                    SIGNAL_LIMIT_VPH.get(letter, SIGNAL_LIMIT_VPH["l"]),
                    [edge, target],
                )
            elif witnesses := [end for end in (edge, target) if is_ramp(end)]:
                lane_vph = RAMP_LIMIT_VPH
            else:
                continue
            seen_vph = max(measured_vph.get(end.getID(), 0.0) for end in witnesses)
            limits[edge.getID(), target.getID()] = max(len(lanes) * lane_vph, HEADROOM * seen_vph)
    return limits


def is_ramp(edge: Edge) -> bool:
    """By the edge types of the corridor builder and of OpenStreetMap."""
    kind = edge.getType() or ""
    return kind in ("ramp", "connector") or kind.endswith("_link")
