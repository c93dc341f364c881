"""Cars and other trucks for a span of the day, fitted hour by hour to a table of link flows."""

import math
from collections.abc import Collection
from itertools import pairwise

import numpy as np
from sumolib.net import Net

from cosim.arrays import Floats
from cosim.background.candidates import candidate_routes
from cosim.background.fit import Counts, Turn, fit_route_flows
from cosim.background.link_flows import LinkFlows
from cosim.background.route_file import RouteFlow
from cosim.errors import InputError, did_you_mean

# Cars an hour that one lane carries onto a ramp, or through a signal (by SUMO's letter for the
# turn). Without limits, the fit would meet a freeway's count by jamming the streets beside it.
RAMP_LIMIT_VPH = 1500.0
SIGNAL_LIMIT_VPH = {"s": 800.0, "r": 600.0, "l": 300.0}
CARS_PER_TRUCK = 2.5
TRUCKS_SHARE_OF_LIMIT = 0.8  # trucks are fitted first, and must leave the cars some room
RAREST_FLOW_VPH = 0.1

Limits = dict[Turn, float]


def fit_traffic(
    net: Net, flows: LinkFlows, begin_s: int, end_s: int, local_edges: Collection[str] = ()
) -> list[RouteFlow]:
    """Times are seconds since midnight. Trips may begin and end on `local_edges`."""
    for link in flows.links:
        if not net.hasEdge(link):
            known = [edge.getID() for edge in net.getEdges()]
            raise InputError(f"The network has no edge '{link}'.", remedy=did_you_mean(link, known))
    candidates = candidate_routes(net, local_edges)
    limit_vph = turn_limits_vph(net)
    truck_limit_vph = {
        turn: TRUCKS_SHARE_OF_LIMIT * limit / CARS_PER_TRUCK for turn, limit in limit_vph.items()
    }

    def fit(vehicle_type: str, hour: int, share: Floats, limits: Limits) -> list[RouteFlow]:
        counts = Counts(flows.links, flows.flow_vph[:, hour % 24] * share, flows.weight)
        flow_vph = fit_route_flows(candidates, counts, limits)
        span_s = max(begin_s, hour * 3600), min(end_s, (hour + 1) * 3600)
        return [
            RouteFlow(candidates[index].edges, vehicle_type, *span_s, float(flow_vph[index]))
            for index in np.flatnonzero(flow_vph >= RAREST_FLOW_VPH)
        ]

    traffic = []
    for hour in range(begin_s // 3600, math.ceil(end_s / 3600)):
        trucks = fit("truck", hour, flows.truck_share, truck_limit_vph)
        traffic += trucks + fit("car", hour, 1 - flows.truck_share, _left_by(trucks, limit_vph))
    return traffic


def turn_limits_vph(net: Net) -> Limits:
    limits = {}
    for edge in net.getEdges(withInternal=False):
        for target, lanes in edge.getOutgoing().items():
            if lanes[0].getTLSID():
                letter = lanes[0].getDirection().lower()
                lane_vph = SIGNAL_LIMIT_VPH.get(letter, SIGNAL_LIMIT_VPH["l"])
                limits[edge.getID(), target.getID()] = len(lanes) * lane_vph
            elif {edge.getType(), target.getType()} & {"ramp", "connector"}:
                limits[edge.getID(), target.getID()] = len(lanes) * RAMP_LIMIT_VPH
    return limits


def _left_by(trucks: list[RouteFlow], limit_vph: Limits) -> Limits:
    left_vph = dict(limit_vph)
    for flow in trucks:
        for turn in pairwise(flow.edges):
            if turn in left_vph:
                left_vph[turn] -= CARS_PER_TRUCK * flow.flow_vph
    return left_vph
