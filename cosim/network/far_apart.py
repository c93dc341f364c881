"""Pick example origins and destinations on any network."""

import numpy as np
from scipy.sparse import csgraph

from cosim.network.graph import RoadGraph

_ROOM_FOR_A_TRUCK_M = 60
_CANDIDATES = 200


def far_apart_links(graph: RoadGraph) -> tuple[list[int], list[int]]:
    """Up to two origins and two destinations on main roads, every pair joined and far apart."""
    # Long, wide and fast links first: a truck fits on them, and they are no driveways.
    by_size = np.lexsort(
        (-graph.lanes * graph.speed_limit_mps, graph.length_m < _ROOM_FOR_A_TRUCK_M)
    )
    roomy = int((graph.length_m >= _ROOM_FOR_A_TRUCK_M).sum())
    for candidates in (by_size[: min(roomy, _CANDIDATES)], by_size[: 5 * _CANDIDATES]):
        if not candidates.size:
            continue
        time_s = csgraph.dijkstra(graph.adjacency, indices=candidates)[:, candidates]
        time_s[np.isinf(time_s)] = 0
        if time_s.any():
            break
    else:
        return [], []
    # The origin that reaches the most, rather than the longest detour in the network.
    origin = int(time_s.sum(axis=1).argmax())
    middles = np.array([graph.shapes_xy[link].mean(axis=0) for link in candidates])
    apart_m = np.linalg.norm(middles[:, None] - middles, axis=2) + 1
    joined_m = apart_m * (time_s > 0)
    origins, destinations = [origin], [int(joined_m[origin].argmax())]
    room = np.minimum(joined_m[origin], apart_m[destinations[0]])
    room[destinations] = 0
    if room.any():
        destinations.append(int(room.argmax()))
    room = np.minimum(joined_m[:, destinations].min(axis=1), apart_m[origin])
    room[origins] = 0
    if room.any():
        origins.append(int(room.argmax()))
    return candidates[origins].tolist(), candidates[destinations].tolist()
