"""The servers that one simulation's trucks must stand for."""

from collections.abc import Mapping
from itertools import zip_longest

from cosim.simulation.charging import ChargerQueues
from cosim.simulation.gate_holds import Approach, GateHolds
from cosim.simulation.later_legs import held_back
from cosim.simulation.plan import Departure
from cosim.simulation.relay import Handover, Relay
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
            begin_m, end_m = (graph.length_m[[option.path[0], option.path[-1]]] * span).tolist()
            edges = tuple(graph.edge_ids[link] for link in option.path)
            kind = scenario.profiles.of(*option[:2]).truck
            approaches[truck] = Approach(gate, kind, edges, begin_m, end_m, option.follows_a_leg)
    if not approaches and not any(x.option.stops or x.option.tour for x in trucks.values()):
        return None
    segment_m = number_in(options["meso-edgelength"]) if is_meso else None
    seed, step_s = int(options["seed"]), scenario.sumo.step_s
    chargers = ChargerQueues(scenario.profiles, graph, inputs.chargers, trucks)
    gates, entries = GateHolds(graph, approaches, seed, segment_m), {}
    if later := {truck for truck, x in trucks.items() if x.option.follows_a_leg}:
        routes = inputs.truck_routes([*trucks.values()], (), "meso" if is_meso else "micro")
        entries = held_back(routes, later)[1]
    while_loading = scenario.settings.charging.while_loading
    relay = Relay(_handovers(inputs, trucks), entries, chargers, gates, seed, while_loading)
    return Stops(chargers, gates, relay, not is_meso, step_s)


def _handovers(inputs: SumoInputs, trucks: Mapping[str, Departure]) -> dict[str, Handover]:
    scenario, names, handovers = inputs.scenario, list(trucks), {}
    sites = {site.node: site for site in inputs.service.charger_sites}
    for truck, onward in zip_longest(names, names[1:]):
        option = trucks[truck].option
        if tour := option.tour:
            next_leg = None if tour.is_last else trucks[onward].option.tour
            handovers[truck] = Handover(
                gate=scenario.gate_of(option.pair),
                dwell_s=scenario.dwell_after_s(option.pair, tour.reloads),
                charger=sites.get(scenario.pairs[option.pair].destination),
                charge_to_kwh=tour.charge_to_kwh,
                onward=onward if next_leg else None,
                not_before_s=next_leg.not_before_s if next_leg else 0.0,
            )
    return handovers
