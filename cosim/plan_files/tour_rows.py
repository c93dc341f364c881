"""The checks that make a table's legs a plan of tours, and the empty legs that it leaves out."""

import functools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from cosim.errors import InputError
from cosim.network.graph import RoadPath
from cosim.optimize.reach import Reach
from cosim.plan_files.rows import PlanRow, road_path, shortfall, with_stops
from cosim.plan_files.tour_crews import crews_of_trucks
from cosim.plan_files.tour_table import LegRow
from cosim.simulation.plan import Option, Plan, TourLeg


def checked_tours(reach: Reach, tours: Mapping[str, list[LegRow]], notes: list[str]) -> Plan:
    """Refuse, with its row, whatever misses the demand, the fleet or the roads."""
    builder, scenario = _Builder(reach), reach.problem.scenario
    crews = crews_of_trucks(scenario.crews, tours, notes)
    days = [(crews[x], builder.whole_day(crews[x], legs)) for x, legs in tours.items()]
    # In order of time, each leg can fill the window that closes first.
    loaded = [
        (x.expected_s or 0.0, truck, leg)
        for truck, (_, legs) in enumerate(days)
        for leg, x in enumerate(legs)
        if x.is_loaded
    ]
    pairs = {
        (truck, leg): builder.take_container(days[truck][1][leg])
        for _, truck, leg in sorted(loaded)
    }
    for pair, missing in zip(scenario.demand, builder.left, strict=True):
        if missing:
            raise InputError(
                shortfall(scenario, pair, missing),
                file=days[0][1][0].trip.file,
                remedy=f"Add {missing} loaded legs.",
            )
    return {x: 1 for truck, day in enumerate(days) for x in builder.options(truck, *day, pairs)}


class _Builder:
    def __init__(self, reach: Reach) -> None:
        self._reach, self._problem, self._scenario = reach, reach.problem, reach.problem.scenario
        self._costs = self._problem.free_flow_costs()[self._problem.slowest]
        self._path = functools.cache(self._cheapest_path)
        self.left = [pair.containers for pair in self._scenario.demand]
        self._pairs = defaultdict[tuple[str, str, bool, bool], list[int]](list)
        for number, pair in enumerate(self._scenario.pairs):
            self._pairs[pair.origin, pair.destination, bool(pair.containers), pair.calls].append(
                number
            )

    def whole_day(self, crew_number: int, legs: list[LegRow]) -> list[LegRow]:
        """A truck's legs from depot to depot, each with a time that is expected."""
        crew, day = self._scenario.crews[crew_number], list[LegRow]()
        for leg in [*legs, replace(legs[-1], origin=crew.depot)]:
            if (node := day[-1].destination if day else crew.depot) != leg.origin:
                trip = PlanRow(leg.trip.file, leg.trip.line, 1, None, 0, 0, ())
                day.append(LegRow(trip, node, leg.origin, is_loaded=False))
            day.append(leg)
        clock_s = crew.start_s
        for index, leg in enumerate(day := day[:-1]):
            clock_s = (
                max(clock_s, leg.not_before_s or 0.0) if leg.expected_s is None else leg.expected_s
            )
            day[index] = replace(leg, expected_s=float(round(clock_s)))
            clock_s += self._costs.along(self._route(leg), self._costs.start_s)[1]
            clock_s += self._scenario.dwell_s[leg.destination]
        return day

    def take_container(self, leg: LegRow) -> int:
        row, demand = leg.trip, self._scenario.demand
        trip = f"from '{leg.origin}' to '{leg.destination}'"
        pairs = self._pairs[leg.origin, leg.destination, True, True]
        if not pairs:
            raise row.error(f"The demand has no container {trip}.", "Set loaded to false.")
        if not (pairs := [x for x in pairs if row.payload_kg in (None, demand[x].payload_kg)]):
            problem = f"The demand has no payload of {row.payload_kg:,.0f} kg {trip}."
            raise row.error(problem, "Give a payload of the demand table, or none.")
        if not (pairs := [x for x in pairs if self.left[x]]):
            problem = f"It moves more containers {trip} than the demand asks for."
            raise row.error(problem, "Remove the leg, or set loaded to false.")

        def misfit(pair: int) -> tuple[bool, bool, float, float]:
            own, opens_s = demand[pair], self._problem.slots[pair][0][0]
            closes_s = math.inf if own.latest_s is None else own.latest_s
            outside_s = max(
                opens_s - (leg.expected_s or 0.0), (leg.expected_s or 0.0) - closes_s, 0
            )
            return (
                own.payload_kg != row.payload_kg,
                own.arrive_by_s != row.arrive_by_s,
                outside_s,
                closes_s,
            )

        self.left[best := min(pairs, key=misfit)] -= 1
        return best

    def options(
        self, truck: int, crew: int, legs: list[LegRow], pairs: Mapping[tuple[int, int], int]
    ) -> Iterator[Option]:
        own = self._scenario.crews[crew]
        for index, (leg, after) in enumerate(zip(legs, [*legs[1:], None], strict=True)):
            reloads = after is not None and after.is_loaded
            pair = pairs[truck, index] if leg.is_loaded else self._empty_pair(leg, reloads)
            self._check_charge(leg, own.truck_type, is_last=after is None)
            not_before_s = max(leg.not_before_s or 0.0, self._problem.slots[pair][0][0])
            if not index:
                not_before_s = max(not_before_s, own.start_s)
            depart_s = max(leg.expected_s or 0.0, not_before_s) if index else not_before_s
            place = TourLeg(
                truck, index, crew, float(not_before_s), reloads, leg.charge_to_kwh, after is None
            )
            option = Option(pair, own.truck_type, depart_s, depart_s, self._route(leg), tour=place)
            option = with_stops(self._reach, leg.trip, option)
            yield option._replace(reroutes=leg.trip.reroutes and option.can_leave_path)

    def _empty_pair(self, leg: LegRow, calls: bool) -> int:
        if not (pairs := self._pairs[leg.origin, leg.destination, False, calls]):
            raise leg.trip.error(
                f"It drives empty from '{leg.origin}' to '{leg.destination}'.",
                "An empty leg leads to the next container, a depot, or a charger with no gate.",
            )
        return pairs[0]

    def _check_charge(self, leg: LegRow, truck_type: str, *, is_last: bool) -> None:
        has_plugs = any(x.node == leg.destination for x in self._problem.service.charger_sites)
        can_charge = (
            has_plugs and self._scenario.truck_types[truck_type].has_battery and not is_last
        )
        if leg.charge_to_kwh and not can_charge:
            raise leg.trip.error(
                f"It charges at '{leg.destination}'.",
                "Only an electric truck charges, at a node with plugs, before another leg.",
            )

    def _route(self, leg: LegRow) -> RoadPath:
        places = self._problem.service.places
        trip = f"from '{leg.origin}' to '{leg.destination}'"
        if not leg.trip.edges:
            if not (path := self._path(leg.origin, leg.destination)):
                raise leg.trip.error(f"No road open to trucks leads {trip}.", "Change the leg.")
            return path
        path = road_path(self._problem, leg.trip)
        if (
            path[0] not in places[leg.origin].leaving
            or path[-1] not in places[leg.destination].arriving
        ):
            remedy = "A route begins on its origin's edge and ends on its destination's."
            raise leg.trip.error(f"Its edges do not lead {trip}.", remedy)
        return path

    def _cheapest_path(self, origin: str, destination: str) -> RoadPath:
        places = self._problem.service.places
        leaving, arriving = places[origin].leaving, places[destination].arriving
        return self._costs.cheapest_trips(leaving, [arriving], self._costs.start_s)[0]
