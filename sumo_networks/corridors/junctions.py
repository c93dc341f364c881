"""Which lane leads to which: at signals, and where links merge, fork or change width."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from sumo_networks.corridors.geometry import LANE_WIDTH_M, turn_rad
from sumo_networks.corridors.links import Connection, Link

TURN_LANES_M = 120.0
SHORTEST_REMAINDER_M = 80.0
STRAIGHT_RAD = math.radians(30)
_RAMPS = ("ramp", "connector")


@dataclass(frozen=True)
class _Turn:
    target: Link
    lanes: int
    is_left: bool
    is_straight: bool


def signal_approach(link: Link, outgoing: list[Link]) -> tuple[list[Link], list[Connection]]:
    """Widen the end of a link so that each turn has lanes of its own."""
    turns = _turns(link, outgoing)
    lanes = sum(turn.lanes for turn in turns)
    if any(turn.is_straight for turn in turns):
        left_pockets = sum(turn.lanes for turn in turns if turn.is_left)
    else:
        left_pockets = max(lanes - link.lanes, 0) // 2
    split_m = link.line.length_m - TURN_LANES_M
    if lanes == link.lanes:
        pieces = [link]
    else:
        split_m = max(split_m, min(SHORTEST_REMAINDER_M, link.line.length_m / 2))
        node = f"{link.id}.flare"
        line = link.line.piece(split_m, link.line.length_m, -left_pockets * LANE_WIDTH_M)
        wide = replace(link, id=f"{link.id}.turn", start=node, line=line, lanes=lanes)
        pieces = [
            replace(link, end=node, line=link.line.piece(0, split_m)),
            replace(wide, left_pockets=left_pockets),
        ]
    targets = [
        (turn.target.id, lane + (turn.target.lanes - turn.lanes if turn.is_left else 0))
        for turn in turns
        for lane in range(turn.lanes)
    ]
    return pieces, [Connection(pieces[-1].id, lane, *to) for lane, to in enumerate(targets)]


def _turns(link: Link, outgoing: list[Link]) -> list[_Turn]:
    """The ways on from a link, from right to left."""
    heading = link.line.heading(link.line.length_m)
    angle_rad = {target.id: turn_rad(heading, target.line.heading(0)) for target in outgoing}
    # No U-turns, and no leaving a freeway only to join it again.
    targets = [
        target
        for target in sorted(outgoing, key=lambda target: angle_rad[target.id])
        if target.road != link.road
        or (link.kind != "ramp" and abs(angle_rad[target.id]) < math.pi / 2)
    ]
    ahead = [target for target in targets if target.road == link.road] or [
        target for target in targets if abs(angle_rad[target.id]) < STRAIGHT_RAD
    ]
    turns = []
    for target in targets:
        is_straight = target in ahead[:1]
        wanted = link.lanes if is_straight else 1 if ahead else 2
        is_left = not is_straight and angle_rad[target.id] > 0
        turns.append(_Turn(target, min(wanted, target.lanes), is_left, is_straight))
    return turns


def side_by_side(incoming: list[Link], outgoing: list[Link]) -> list[Connection]:
    """Join lanes from the left, so that lanes open and end on the right."""
    incoming = sorted(incoming, key=lambda link: link.end_rank)
    outgoing = sorted(outgoing, key=lambda link: link.start_rank)
    sources = [(link.id, lane) for link in incoming for lane in range(link.lanes)]
    targets = [(link.id, lane) for link in outgoing for lane in range(link.lanes)]
    if len(incoming) > 1 and len(sources) > len(targets):
        pairs = _overlapping(incoming, outgoing[0])
        return [Connection(link.id, lane, outgoing[0].id, to) for link, lane, to in pairs]
    if len(outgoing) > 1 and len(targets) > len(sources) and incoming[0].kind in _RAMPS:
        pairs = _overlapping(outgoing, incoming[0])
        return [Connection(incoming[0].id, of, link.id, lane) for link, lane, of in pairs]
    opened = len(targets) - len(sources) - outgoing[-1].left_pockets
    # The lane beside an exit may take it too. Else a wide exit would carry what one lane feeds it.
    feeders = [index - opened + (index < outgoing[0].exit_lanes) for index in range(len(targets))]
    return [
        Connection(*sources[min(max(feeder, 0), len(sources) - 1)], *target)
        for feeder, target in zip(feeders, targets, strict=True)
    ]


def _overlapping(branches: list[Link], stem: Link) -> Iterator[tuple[Link, int, int]]:
    """Each branch's lanes, with the stem's lane for each, where the branches have more in all.

    Branches share lanes with their neighbours. Two lanes of one branch on one lane of the stem
    would halve what it carries.
    """
    shared = 0
    for index, branch in enumerate(branches):
        first = round(max(stem.lanes - branch.lanes, 0) * index / (len(branches) - 1))
        for lane in range(branch.lanes):
            shared = max(shared, min(first + lane, stem.lanes - 1))  # so that no two cross
            yield branch, lane, shared
