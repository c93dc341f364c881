"""Hold each truck against its plan: its type, its edges and where it ended."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from cosim.network.graph import RoadGraph
from cosim.network.timetable import Closure
from cosim.scenario.clock import format_clock
from cosim.scenario.type_names import PAYLOAD_MARK
from cosim.simulation.observation import TruckTrace
from cosim.simulation.plan import Departure, Option
from cosim.simulation.sumo_outputs import Journey

_LEAST_DRIVEN_SHARE = 0.95  # Lanes differ in length.
_ONE_STEP_M = 50  # The last step is not seen.
_REMOVED_BY = {
    "calibrator": "by a calibrator",
    "collision": "after a collision",
    "traci": "by the controller",
    "vaporizer": "by a vaporizer",
}


@dataclass(frozen=True, eq=False)
class PlanCheck:
    """For one simulation, which ran until `end_s`."""

    graph: RoadGraph
    closures: Sequence[Closure]
    id_prefix: str
    end_s: float

    def arrival_s(self, departure: Departure, journey: Journey) -> float | None:
        """None unless it reached its own destination. SUMO calls any end of a route an arrival."""
        destination = self.graph.edge_ids[departure.option.path[-1]]
        is_there = not journey.removal and journey.edges[-1:] == [destination]
        return journey.left_s if is_there else None

    def breach(self, departure: Departure, journey: Journey, teleports: int) -> str | None:
        """What SUMO did against the plan, in words that follow "3 of 10 trucks"."""
        planned = [self.graph.edge_ids[link] for link in departure.option.path]
        if journey.removal:
            if not journey.edges:
                return f"were discarded by SUMO before they could enter edge '{planned[0]}'"
            cause = _REMOVED_BY.get(journey.removal, "by SUMO")
            return f"were removed {cause} on edge '{journey.last_edge}'"
        if journey.edges and journey.edges != planned:
            cause = self._name(journey.rerouted_by)
            if journey.edges[-1] != planned[-1]:
                return f"had their trips cut short by {cause}, at edge '{journey.edges[-1]}'"
            if not self._may_leave_path(departure.option, journey):
                return f"were diverted from their planned routes by {cause}"
            planned = journey.edges
        # A controller that changes one of a truck's parameters gives it a copy of its type.
        own_type = self.id_prefix + departure.option.truck_type
        if (journey.vehicle_type or own_type).rsplit("@")[0].partition(PAYLOAD_MARK)[0] != own_type:
            return f"were changed into the vehicle type '{journey.vehicle_type}'"
        entries = zip(planned[1:], journey.exits_s, strict=False)
        if teleports and (closure := self._first_closure(entries)):
            return f"were teleported past {closure}"
        ahead = planned[len(journey.exits_s) + bool(journey.edges) :]
        if journey.left_s is None and (
            closure := self._first_closure((edge, self.end_s) for edge in ahead)
        ):
            return f"had not arrived, and could not pass {closure}"
        return None

    def shortcut(self, trace: TruckTrace, span: tuple[float, float]) -> str | None:
        """In micro, a controller can move a truck along its route for nothing."""
        if trace.arrived_s is None or trace.teleports:
            return None
        first_m, last_m = self.graph.length_m[[trace.path[0], trace.path[-1]]]
        route_m = self.graph.path_length_m(trace.path) - span[0] * first_m - (1 - span[1]) * last_m
        driven_m = float(np.nansum(trace.speed_mps * trace.duration_s))
        is_short = driven_m < _LEAST_DRIVEN_SHARE * route_m - _ONE_STEP_M
        return "were moved along their routes by the controller" if is_short else None

    def _may_leave_path(self, option: Option, journey: Journey) -> bool:
        """Only the user's controller changes a route through TraCI."""
        is_meant = option.reroutes or journey.rerouted_by.startswith("traci")
        on_our_roads = all(map(self.graph.link_of.__contains__, journey.edges))
        return is_meant and option.can_leave_path and on_our_roads

    def _name(self, reason: str) -> str:
        """SUMO gives the id of a rerouter, or the name of a device."""
        if reason.startswith("traci"):
            return "the controller"
        if not reason or reason.startswith("device."):
            return f"SUMO's {reason}" if reason else "SUMO"
        return f"rerouter '{reason.removeprefix(self.id_prefix)}'"

    def _first_closure(self, entries: Iterable[tuple[str, float]]) -> str | None:
        for edge, time_s in entries:
            shut = [
                x
                for x in self.closures
                if x.bars and x.edge == edge and x.begin_s <= time_s < x.end_s
            ]
            lanes = {closure.lane for closure in shut}
            if None in lanes or len(lanes) >= self.graph.lanes[self.graph.link_of[edge]]:
                first = shut[0]
                until = f" to {format_clock(first.end_s)}" if first.end_s < float("inf") else ""
                return (
                    f"edge '{edge}', which rerouter '{first.rerouter}' closes to them from "
                    f"{format_clock(first.begin_s)}{until}"
                )
        return None
