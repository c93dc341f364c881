"""The ramp that a station counts. PeMS puts it at the position of its mainline station."""

from cosim.detectors.roads import Edge, Roads, Role, Spot

RAMP_REACH_M = 500.0


def ramps_beside(roads: Roads, spot: Spot, *, entering: bool) -> list[tuple[float, Edge]]:
    """The street ramps that join or leave the carriageway near a spot, by their distance."""
    found: dict[Edge, float] = {}
    for edge, start_m in _stretch(roads, spot).items():
        gore_m = abs(start_m if entering else start_m + edge.getLength())
        for ramp in roads.linked(edge, Role.RAMP, ahead=not entering):
            if gore_m <= RAMP_REACH_M and not _reaches_a_freeway(roads, ramp, ahead=not entering):
                found[ramp] = min(gore_m, found.get(ramp, gore_m))
    return sorted(((gap_m, ramp) for ramp, gap_m in found.items()), key=lambda pair: pair[0])


def _stretch(roads: Roads, spot: Spot) -> dict[Edge, float]:
    """The carriageway's edges within reach, with how far past the spot each one starts."""
    starts_m = {spot.edge: -spot.along_m}
    for ahead in (True, False):
        unvisited = [spot.edge]
        while unvisited:
            edge = unvisited.pop()
            end_m = starts_m[edge] + edge.getLength() if ahead else starts_m[edge]
            if abs(end_m) > RAMP_REACH_M:
                continue
            for other in roads.linked(edge, Role.FREEWAY, ahead=ahead):
                turns_back = (
                    other.getToNode() is edge.getFromNode()
                    and other.getFromNode() is edge.getToNode()
                )
                if other not in starts_m and not turns_back:
                    # The junction between them is no part of either edge's length.
                    first, second = (edge, other) if ahead else (other, edge)
                    gap_m = abs(complex(*first.getShape()[-1]) - complex(*second.getShape()[0]))
                    starts_m[other] = end_m + gap_m if ahead else end_m - gap_m - other.getLength()
                    unvisited.append(other)
    return starts_m


def _reaches_a_freeway(roads: Roads, ramp: Edge, *, ahead: bool) -> bool:
    """Whether a ramp also carries traffic between freeways, as connectors and collectors do."""
    seen, unvisited = {ramp}, [ramp]
    while unvisited:
        edge = unvisited.pop()
        if roads.linked(edge, Role.STREET, ahead=ahead):
            continue
        if roads.linked(edge, Role.FREEWAY, ahead=ahead):
            return True
        further = [
            other for other in roads.linked(edge, Role.RAMP, ahead=ahead) if other not in seen
        ]
        seen.update(further)
        unvisited += further
    return False
