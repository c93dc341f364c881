"""The servers that one simulation's trucks must stand for."""

from collections.abc import Mapping

from cosim.simulation.charging import ChargerQueues
from cosim.simulation.gate_holds import Approach, GateHolds
from cosim.simulation.plan import Departure
from cosim.simulation.stops import Stops
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_xml import is_true, number_in


def stops_of(
    inputs: SumoInputs, trucks: Mapping[str, Departure], options: Mapping[str, str]
) -> Stops | None:
    """`options` are SUMO's. A gate with room for all needs no stop, and is served afterwards."""
    scenario, graph, approaches = inputs.scenario, inputs.graph, {}
    is_meso = is_true(options.get("mesosim"))
    for truck, (option, _) in trucks.items():
        if (gate := scenario.gate_of(option.pair)) and gate.room is not None:
            span = (0.0, 1.0) if is_meso else inputs.span(option)
            ends_m = graph.length_m[[option.path[0], option.path[-1]]] * span
            edges = tuple(graph.edge_ids[link] for link in option.path)
            kind = scenario.profiles.of(*option[:2]).truck
            approaches[truck] = Approach(gate, kind, edges, *ends_m.tolist())
    if not approaches and not any(departure.option.stops for departure in trucks.values()):
        return None
    segment_m = number_in(options["meso-edgelength"]) if is_meso else None
    return Stops(
        ChargerQueues(scenario.profiles, graph, inputs.chargers, trucks),
        GateHolds(graph, approaches, int(options["seed"]), segment_m),
        is_micro=not is_meso,
    )
