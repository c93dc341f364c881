"""The legs that a tour may drive with no container."""

from collections.abc import Sequence

from cosim.errors import InputError
from cosim.scenario.crews import Crew
from cosim.scenario.demand import Pair
from cosim.scenario.nodes import Node
from cosim.scenario.settings import Settings

MOST_EMPTY_LEGS = 10_000


def empty_legs(
    settings: Settings, demand: Sequence[Pair], crews: Sequence[Crew], nodes: Sequence[Node]
) -> tuple[Pair, ...]:
    """From wherever a truck can be empty: to each pick-up, and to each depot and open charger."""
    depots = [crew.depot for crew in crews]
    chargers = [
        node.id
        for node in nodes
        if settings.charging.policy == "en-route" and node.plugs and not node.gate_min
        if node.lon_lat or node.edge or (node.edge_in and node.edge_out)
    ]
    starts = dict.fromkeys([*depots, *(pair.destination for pair in demand), *chargers])
    ends = dict.fromkeys(
        [*((pair.origin, True) for pair in demand), *((x, False) for x in (*depots, *chargers))]
    )
    if (count := len(starts) * len(ends)) > MOST_EMPTY_LEGS:
        raise InputError(
            f"Tours could leave {len(starts):,} nodes empty for {len(ends):,} others. That is "
            f"{count:,} empty legs, and the limit is {MOST_EMPTY_LEGS:,}.",
            file=settings.demand.file,
            remedy="Make neighbouring nodes one.",
        )
    return tuple(
        Pair(start, end, containers=0, line=0, payload_kg=0.0, calls=calls)
        for start in starts
        for end, calls in ends
        if start != end
    )
