"""Write the fleet as a SUMO route file."""

import xml.etree.ElementTree as ET
from collections.abc import Callable, Iterable, Mapping

from cosim.network.graph import RoadGraph
from cosim.scenario.scenario import Scenario
from cosim.scenario.truck_types import TruckType
from cosim.scenario.type_names import PAYLOAD_MARK, type_colors
from cosim.simulation.later_legs import ROUTING_MODE
from cosim.simulation.meso_pace import speed_factor
from cosim.simulation.motion import motion_of
from cosim.simulation.observation import Hold, TruckTrace
from cosim.simulation.plan import Departure, Option
from cosim.simulation.sumo_xml import xml_bytes

FLEET_TYPES = "fleet"
"""After the id prefix, the name by which a rerouter can refer to all of the fleet's types."""

WAIT_AT_CLOSURES = "8"  # The routing mode in which a closure for some hours is no route error.
REROUTE_PERIOD_S = 60
_LIVE_REROUTING = {
    "has.rerouting.device": "true",
    "device.rerouting.period": str(REROUTE_PERIOD_S),
    ROUTING_MODE: "0",  # It knows of closures.
}
GATE_STOP = "gate"
_ANY_SPEED_MPS = "1000"
_UNTIL_ENDED_S = 86_400


def truck_route_file(
    trucks: Mapping[str, Departure],
    graph: RoadGraph,
    scenario: Scenario,
    id_prefix: str,
    traffic_scale: float,
    seen: Mapping[str, TruckTrace],
    span_of: Callable[[Option], tuple[float, float]],
    devices: Iterable[str] = (),
    *,
    for_meso: bool = False,
) -> bytes:
    """A stop lasts as long as it was `seen` to. Before a simulation, the bridge is to end it."""
    routes, step_s = ET.Element("routes"), scenario.sumo.step_s
    colors, vehicle_class = type_colors(scenario.truck_types), scenario.settings.fleet.vehicle_class
    by_id = {id_prefix + name: kind for name, kind in scenario.truck_types.items()}
    for option, _ in trucks.values():
        loaded = scenario.profiles.of(option.pair, option.truck_type)
        by_id[id_prefix + _type_id(scenario, option)] = loaded.truck
    for type_id, kind in by_id.items():
        color = ",".join(map(str, bytes.fromhex(colors[kind.name][1:])))
        routes.append(_vehicle_type(type_id, kind, vehicle_class, color, traffic_scale, step_s))
        routes[-1].extend(without_devices(devices))
        if for_meso:
            routes[-1].set("tau", f"{motion_of(kind, step_s).headway_factor:.2f}")
    names = " ".join(vehicle_type.attrib["id"] for vehicle_type in routes)
    ET.SubElement(routes, "vTypeDistribution", id=id_prefix + FLEET_TYPES, vTypes=names)
    # SUMO skips a vehicle that is listed after a later one, and leaves it out of its counts.
    for truck, (option, time_s) in sorted(trucks.items(), key=lambda item: item[1].time_s):
        begin, end = span_of(option)
        vehicle = ET.SubElement(
            routes,
            "vehicle",
            id=truck,
            type=id_prefix + _type_id(scenario, option),
            depart=f"{time_s:.2f}",
            departLane="best",
            departPos=f"{round(begin * graph.length_m[option.path[0]], 2):g}",
            departSpeed="max",
        )
        if for_meso:
            motion = motion_of(by_id[vehicle.attrib["type"]], step_s)
            vehicle.set("speedFactor", f"{speed_factor(graph, option.path, motion):.3f}")
        if end < 1:
            vehicle.set("arrivalPos", f"{end * graph.length_m[option.path[-1]]:.2f}")
        ET.SubElement(vehicle, "route", edges=" ".join(graph.edge_ids[x] for x in option.path))
        for key, value in _LIVE_REROUTING.items() if option.reroutes else ():
            ET.SubElement(vehicle, "param", key=key, value=value)
        visits, hold = (seen[truck].visits, seen[truck].hold) if truck in seen else ((), None)
        stood_s = {visit.place: visit.stood_s for visit in visits}
        for stop in option.stops:
            ET.SubElement(
                vehicle,
                "stop",
                edge=graph.edge_ids[option.path[stop.place]],
                duration=f"{stood_s.get(stop.place, _UNTIL_ENDED_S):.0f}",
                parking="true",
            )
        if (gate := scenario.gate_of(option.pair)) and gate.room is not None:
            vehicle.append(_gate_stop(vehicle, graph.edge_ids[option.path[-1]], hold, for_meso))
    return xml_bytes(routes)


def _gate_stop(vehicle: ET.Element, edge: str, hold: Hold | None, for_meso: bool) -> ET.Element:
    """One with a speed is a waypoint. Meso has none, but loses no time by an empty stop."""
    stop = ET.Element("stop", edge=edge, actType=GATE_STOP, friendlyPos="true")
    if "arrivalPos" in vehicle.attrib:
        stop.set("endPos", vehicle.attrib["arrivalPos"])
    if hold:
        stop.set("until", f"{hold.until_s:.0f}")
    else:
        stop.attrib |= {"duration": "0"} if for_meso else {"speed": _ANY_SPEED_MPS}
    return stop


def without_devices(devices: Iterable[str]) -> list[ET.Element]:
    """The parameters that keep a type out of SUMO's draw for these devices, and for rerouting."""
    names = sorted({"rerouting", *devices})
    return [ET.Element("param", key=f"has.{name}.device", value="false") for name in names]


def _type_id(scenario: Scenario, option: Option) -> str:
    """A payload changes how a truck pulls away, so each has a vehicle type of its own."""
    payload_kg = scenario.pairs[option.pair].payload_kg
    return option.truck_type + ("" if payload_kg is None else f"{PAYLOAD_MARK}{payload_kg:.0f}kg")


def _vehicle_type(
    type_id: str,
    truck: TruckType,
    vehicle_class: str,
    color: str,
    traffic_scale: float,
    step_s: float,
) -> ET.Element:
    motion = motion_of(truck, step_s)
    vehicle_type = ET.Element(
        "vType",
        id=type_id,
        vClass=vehicle_class,
        guiShape="truck/semitrailer",
        color=color,
        length=f"{truck.length_m:g}",
        mass=f"{truck.mass_kg:.0f}",
        maxSpeed=f"{truck.max_speed_mps:.4f}",
        carFollowModel="Krauss",
        accel=f"{truck.max_accel_mps2:g}",
        decel=f"{truck.decel_mps2:g}",
        # A constant acceleration would ask four times the engine's power at freeway speed.
        speedTable=" ".join(f"{speed:.3f}" for speed in motion.speeds_mps),
        maxAccelProfile=" ".join(f"{accel:.4f}" for accel in motion.accels_mps2),
        # Random dawdling is real acceleration to a power model, and costs diesel the most.
        sigma="0",
        speedDev="0",
        actionStepLength=f"{step_s:g}",  # A sumocfg's default describes the other drivers.
        # Entering behind a queue, a truck can come a few centimetres inside its minimum gap.
        # SUMO would call that a collision and teleport it.
        collisionMinGapFactor="0",
        # Past a junction, cars take each gap in a queue before it is as long as a truck.
        jmIgnoreKeepClearTime="90",
    )
    if traffic_scale != 1:  # SUMO's scale option would multiply the fleet too.
        vehicle_type.set("scale", repr(1 / traffic_scale))
    ET.SubElement(vehicle_type, "param", key=ROUTING_MODE, value=WAIT_AT_CLOSURES)
    return vehicle_type
