"""A carriageway's own links, with the extra lanes that its ramps need."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from cosim.errors import InputError
from sumo_networks.corridors.carriageways import Carriageway
from sumo_networks.corridors.interchanges import Passage
from sumo_networks.corridors.links import Link

# A loaded truck gains speed slowly, and needs this much room to find a gap.
ACCELERATION_LANE_M = {"freeway": 450.0, "arterial": 150.0, "gate": 150.0}
DECELERATION_LANE_M = {"freeway": 300.0, "arterial": 100.0, "gate": 100.0}
SHORTEST_PLAIN_M = 250.0  # with less between them, the extra lanes join as an auxiliary lane
SHORTEST_STRETCH_M = 100.0


def mainline_links(way: Carriageway, passages: dict[str, Passage]) -> Iterator[Link]:
    """`passages` holds this carriageway's passage of each of its places."""
    for here, there in pairwise(way.places):
        passage = passages[here]
        if passage.through_lanes:
            start = (passage.arrive_node, passage.arrive_m)
            end = (passage.leave_node, passage.leave_m)
            yield _link(way, here, f"{here}.through", start, end, passage.through_lanes)
        yield from _stretch(way, here, there, passage, passages[there])


def _stretch(
    way: Carriageway, here: str, there: str, behind: Passage, ahead: Passage
) -> Iterator[Link]:
    start, end = (behind.leave_node, behind.leave_m), (ahead.arrive_node, ahead.arrive_m)
    length_m = ahead.arrive_m - behind.leave_m
    if length_m < SHORTEST_STRETCH_M:
        raise InputError(
            f"'{here}' and '{there}' leave only {length_m:.0f} m of {way.id} between them.",
            remedy="Lower their reach_m, or make them one place.",
        )
    lanes = way.lanes[here]
    merging = max(lanes, behind.through_lanes + behind.entrance_lanes)
    diverging = max(lanes, ahead.through_lanes + ahead.exit_lanes)
    merge_m = ACCELERATION_LANE_M[way.road.kind] if merging > lanes else 0
    diverge_m = DECELERATION_LANE_M[way.road.kind] if diverging > lanes else 0
    if length_m < merge_m + diverge_m + SHORTEST_PLAIN_M:
        yield _link(way, here, here, start, end, max(merging, diverging))
        return
    if merge_m:
        drop = (f"{way.id}.{here}.narrow", behind.leave_m + merge_m)
        yield _link(way, here, f"{here}.accel", start, drop, merging)
        start = drop
    if diverge_m:
        gain = (f"{way.id}.{there}.widen", ahead.arrive_m - diverge_m)
        yield _link(way, here, here, start, gain, lanes)
        widened = _link(way, here, f"{here}.decel", gain, end, diverging)
        yield replace(widened, exit_lanes=ahead.exit_lanes)
    else:
        yield _link(way, here, here, start, end, lanes)


def _link(
    way: Carriageway,
    place: str,
    label: str,
    start: tuple[str, float],
    end: tuple[str, float],
    lanes: int,
) -> Link:
    """`start` and `end` are each a node and its distance along the carriageway."""
    return Link(
        id=f"{way.id}.{label}",
        start=start[0],
        end=end[0],
        line=way.line.piece(start[1], end[1]),
        lanes=lanes,
        speed_mps=way.speed_mps[place],
        kind=way.road.kind,
        name=way.road.name,
        road=way.road_id,
    )
