"""Cars and other trucks for a span of the day, fitted hour by hour to a table of link flows."""

from collections.abc import Collection

import numpy as np
from sumolib.net import Net

from cosim.background.candidates import candidate_routes, signal_turns
from cosim.background.fit import Counts, fit_route_flows
from cosim.background.link_flows import LinkFlows
from cosim.background.route_file import RouteFlow
from cosim.errors import InputError, did_you_mean

# What one lane carries through a signal that it shares with cross traffic, by SUMO's letter for
# the turn. Without a limit, the fit would meet a freeway's count by jamming the streets beside it.
TURN_LIMIT_VPH = {"s": 800.0, "r": 600.0, "l": 300.0}
RAREST_FLOW_VPH = 0.1


def fit_traffic(
    net: Net, flows: LinkFlows, begin_s: int, end_s: int, local_edges: Collection[str] = ()
) -> list[RouteFlow]:
    """Times are seconds since midnight. Trips may begin and end on `local_edges`."""
    for link in flows.links:
        if not net.hasEdge(link):
            known = [edge.getID() for edge in net.getEdges()]
            raise InputError(f"The network has no edge '{link}'.", remedy=did_you_mean(link, known))
    candidates = candidate_routes(net, local_edges)
    limit_vph = {
        (source, target): lanes * TURN_LIMIT_VPH.get(letter.lower(), TURN_LIMIT_VPH["l"])
        for source, target, letter, lanes in signal_turns(net)
    }
    traffic = []
    for hour in range(begin_s // 3600, -(-end_s // 3600)):
        span_s = max(begin_s, hour * 3600), min(end_s, (hour + 1) * 3600)
        for vehicle_type, share in {
            "car": 1 - flows.truck_share,
            "truck": flows.truck_share,
        }.items():
            counts = Counts(flows.links, flows.flow_vph[:, hour % 24] * share, flows.weight)
            # The two types are fitted apart, so each gets its mean share of a turn.
            limits = {turn: limit * share.mean() for turn, limit in limit_vph.items()}
            flow_vph = fit_route_flows(candidates, counts, limits)
            traffic += [
                RouteFlow(candidates[index].edges, vehicle_type, *span_s, float(flow_vph[index]))
                for index in np.flatnonzero(flow_vph >= RAREST_FLOW_VPH)
            ]
    return traffic
