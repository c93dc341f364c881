"""How carriageways pass a place, and the ramps that join them there.

Every interchange is schematic: each carriageway has at most one exit, before the centre, and one
entrance, after it. A diamond's ramps meet the cross road at a single signal. Elsewhere an exit
forks into one connector for each movement, and connectors join again before the entrance.
"""

from dataclasses import dataclass, replace

from cosim.units import MPS_PER_MPH
from sumo_networks.corridors.carriageways import Carriageway
from sumo_networks.corridors.geometry import LANE_WIDTH_M, Line, curve, turn_rad
from sumo_networks.corridors.links import Link
from sumo_networks.corridors.table import Place

REACH_M = {"ramps": 250.0, "diamond": 250.0, "cloverleaf": 250.0, "system": 450.0}
RAMP_SPEED_MPH = {"ramps": 45, "diamond": 40, "cloverleaf": 35, "system": 50}
RAMP_CLEARANCE_M = 14.0  # between a ramp and the lanes beside it
SIGNAL_SETBACK_M = 20.0
FORK_SHARE = 0.6  # of the reach, from the centre


@dataclass(frozen=True)
class Passage:
    """One carriageway at one place: where the stretch before ends and the one after begins."""

    arrive_node: str
    arrive_m: float
    leave_node: str
    leave_m: float
    through_lanes: int = 0
    exit_lanes: int = 0
    entrance_lanes: int = 0


@dataclass(frozen=True)
class Interchange:
    passages: dict[str, Passage]  # by carriageway
    ramps: list[Link]
    has_signal: bool = False


@dataclass(frozen=True)
class _Movement:
    source: Carriageway
    target: Carriageway
    lanes: int


def lay_out_place(name: str, place: Place, ways: list[Carriageway]) -> Interchange:
    if place.kind == "ramps":
        return _open_ended(name, place, ways)
    roads = {way.road_id for way in ways}
    # A part may leave out the other road, and the interchange with it.
    if place.kind == "plain" or len(roads) == 1:
        return Interchange({w.id: _at_grade(w, name, f"{name}.{w.side}") for w in ways}, [])
    if place.kind in ("signal", "diamond"):
        return _signalised(name, place, ways)
    return _free_flowing(name, place, ways)


def _at_grade(way: Carriageway, name: str, node: str) -> Passage:
    return Passage(node, way.distance_m[name], node, way.distance_m[name])


def _separated(way: Carriageway, name: str, place: Place, exits: int, entrances: int) -> Passage:
    reach_m = place.reach_m or REACH_M[place.kind]
    through_lanes = 0
    if way.arrives_at(name) and way.leaves(name):
        narrower = min(way.lanes[way.before(name)], way.lanes[name])
        through_lanes = place.through_lanes.get(way.id, narrower)
    centre_m, prefix = way.distance_m[name], f"{way.id}.{name}"
    return Passage(
        f"{prefix}.diverge",
        centre_m - reach_m,
        f"{prefix}.merge",
        centre_m + reach_m,
        through_lanes,
        exits,
        entrances,
    )


def _open_ended(name: str, place: Place, ways: list[Carriageway]) -> Interchange:
    """Ramps to a street that the table leaves out: trips end and begin on them."""
    passages, ramps = {}, []
    for way in ways:
        ends = f"{way.id}.{name}.out", f"{way.id}.{name}.in"
        passages[way.id], own = _street_ramps(way, name, place, *ends)
        ramps += own
    return Interchange(passages, ramps)


def _signalised(name: str, place: Place, ways: list[Carriageway]) -> Interchange:
    passages, ramps = {}, []
    for way in ways:
        if way.road_id == place.over:
            passages[way.id], own = _street_ramps(way, name, place, name, name)
            ramps += own
        else:
            passages[way.id] = _at_grade(way, name, name)
    return Interchange(passages, ramps, has_signal=True)


def _street_ramps(
    way: Carriageway, name: str, place: Place, exit_node: str, entrance_node: str
) -> tuple[Passage, list[Link]]:
    passage = _separated(way, name, place, int(way.arrives_at(name)), int(way.leaves(name)))
    ramps = []
    if passage.exit_lanes:
        ramps.append(_exit(way, name, place, passage, exit_node, SIGNAL_SETBACK_M))
    if passage.entrance_lanes:
        ramps.append(_entrance(way, name, place, passage, entrance_node, SIGNAL_SETBACK_M))
    return passage, ramps


def _free_flowing(name: str, place: Place, ways: list[Carriageway]) -> Interchange:
    movements = [
        _Movement(source, target, _connector_lanes(place, f"{source.id} > {target.id}"))
        for source in ways
        for target in ways
        if source.road_id != target.road_id and source.arrives_at(name) and target.leaves(name)
        if place.movements is None or f"{source.id} > {target.id}" in place.movements
    ]
    fork_m = FORK_SHARE * (place.reach_m or REACH_M[place.kind])
    passages, exits, entrances = {}, {}, {}
    for way in ways:
        leaving = _ramp_lanes(place, [move.lanes for move in movements if move.source is way])
        joining = _ramp_lanes(place, [move.lanes for move in movements if move.target is way])
        passage = passages[way.id] = _separated(way, name, place, leaving, joining)
        if leaving:
            exits[way.id] = _exit(way, name, place, passage, f"{way.id}.{name}.fork", fork_m)
        if joining:
            node = f"{way.id}.{name}.join"
            entrances[way.id] = _entrance(way, name, place, passage, node, fork_m)
    connectors = [
        _connector(m, name, exits[m.source.id], entrances[m.target.id]) for m in movements
    ]
    return Interchange(passages, [*exits.values(), *connectors, *entrances.values()])


def _connector_lanes(place: Place, movement: str) -> int:
    return 3 if movement in place.three_lanes else 2 if movement in place.two_lanes else 1


def _ramp_lanes(place: Place, connector_lanes: list[int]) -> int:
    if place.kind == "system":
        return min(sum(connector_lanes), place.ramp_lanes)
    return max(connector_lanes, default=0)


def _exit(
    way: Carriageway, name: str, place: Place, passage: Passage, node: str, short_m: float
) -> Link:
    line = _beside(way, passage, passage.arrive_m, way.distance_m[name] - short_m)
    ramp = _ramp(way, name, place, "off", line, passage.exit_lanes)
    return replace(ramp, start=passage.arrive_node, end=node, start_rank=-1)


def _entrance(
    way: Carriageway, name: str, place: Place, passage: Passage, node: str, past_m: float
) -> Link:
    line = _beside(way, passage, passage.leave_m, way.distance_m[name] + past_m)
    ramp = _ramp(way, name, place, "on", Line(line.points[::-1]), passage.entrance_lanes)
    return replace(ramp, start=node, end=passage.leave_node, end_rank=-1)


def _beside(way: Carriageway, passage: Passage, gore_m: float, far_m: float) -> Line:
    """A line that starts against the through lanes and eases away from them."""
    width_m = passage.through_lanes * LANE_WIDTH_M
    clear_m = width_m + (RAMP_CLEARANCE_M if passage.through_lanes else 0)
    eased_m = gore_m + max(-90, min(90, 0.8 * (far_m - gore_m)))
    offsets = [(gore_m, width_m), (eased_m, clear_m), (far_m, clear_m)]
    return Line(tuple(way.line.point(at_m, right_m) for at_m, right_m in offsets))


def _ramp(way: Carriageway, name: str, place: Place, role: str, line: Line, lanes: int) -> Link:
    return Link(
        id=f"{way.id}.{name}.{role}",
        start="",
        end="",
        line=line,
        lanes=lanes,
        speed_mps=RAMP_SPEED_MPH[place.kind] * MPS_PER_MPH,
        kind="connector" if place.kind == "system" else "ramp",
        name=f"{way.road.name} {way.direction.upper()} {role}-ramp",
        road=way.road_id,
    )


def _connector(movement: _Movement, name: str, off: Link, on: Link) -> Link:
    start, leaving = off.line.points[-1], off.line.heading(off.line.length_m)
    end, arriving = on.line.points[0], on.line.heading(0)
    source, target = movement.source, movement.target
    return replace(
        off,
        id=f"{source.id}.{name}.to.{target.id}",
        start=off.end,
        end=on.start,
        line=curve(start, leaving, end, arriving),
        lanes=movement.lanes,
        name=f"{source.road.name} {source.direction.upper()} to "
        f"{target.road.name} {target.direction.upper()}",
        start_rank=turn_rad(leaving, end - start),
        end_rank=turn_rad(end - start, arriving),
    )
