"""Plugs and charge during a simulation. SUMO has neither a queue for plugs nor a real battery."""

import math
from collections.abc import Callable, Container, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.energy.battery import discharge
from cosim.energy.by_speed import LinkRuns, energy_by_speed
from cosim.energy.charge_curve import charge_steps, charge_time_s
from cosim.energy.consumption import energy_used, idle_per_s
from cosim.network.graph import RoadGraph
from cosim.network.service import Charger
from cosim.scenario.gates import always_open
from cosim.scenario.profiles import Profiles
from cosim.scenario.truck_types import TruckType
from cosim.simulation.line import NOTICE_S, Line
from cosim.simulation.observation import Visit
from cosim.simulation.plan import Departure, Option, Stop
from cosim.simulation.recording import TruckRecord
from cosim.simulation.site_power import Draw, SitePower


class _Stretch(NamedTuple):
    at_free_speed: LinkRuns
    grade: Floats


class _Leg(NamedTuple):
    """The links up to a stop. In meso the plug is booked from the link at `booking_place` on."""

    stop: Stop
    charger: Charger
    stretch: _Stretch
    booking_place: int


class ChargerQueues:
    """Trucks take the first free plug, in their order of arrival."""

    def __init__(
        self,
        profiles: Profiles,
        graph: RoadGraph,
        chargers: Mapping[int, Charger],
        trucks: Mapping[str, Departure],
    ) -> None:
        self._lines = {x.node: Line(always_open(x.plugs)) for x in chargers.values()}
        self._sites = {x.node: SitePower(x.site_kw) for x in chargers.values()}
        self._profiles = profiles.trucks
        loaded = {truck: profiles.of(*x.option[:2]) for truck, x in trucks.items()}
        self._loaded = {
            truck: loaded[truck]
            for truck, (option, _) in trucks.items()
            if option.stops or (option.tour and loaded[truck].truck.has_battery)
        }
        self._legs: dict[str, list[_Leg]] = {}
        self._last_stretch: dict[str, tuple[_Stretch, int]] = {}  # And the place at its end.
        for truck in self._loaded:
            self._cut(graph, chargers, truck, trucks[truck].option)
        self._left_s: dict[str, float] = {}
        self._left_kwh: dict[str, float] = {}
        self._unbooked: dict[str, int] = {}
        self.visits: dict[str, list[Visit]] = {x: [] for x, legs in self._legs.items() if legs}
        for truck, departure in trucks.items():
            if not departure.option.follows_a_leg:
                self.set_out(truck, departure.time_s, loaded[truck].truck.initial_kwh)

    def set_out(self, truck: str, time_s: float, held_kwh: float | None) -> None:
        self._left_s[truck], self._left_kwh[truck] = time_s, held_kwh or 0.0
        if truck in self.visits:
            self._unbooked[truck] = len(self._legs[truck])

    def _cut(
        self, graph: RoadGraph, chargers: Mapping[int, Charger], truck: str, option: Option
    ) -> None:
        links, first = np.array(option.path), 0
        length_m, limit_mps = graph.length_m[links], graph.speed_limit_mps[links]
        free_s = length_m / np.minimum(limit_mps, self._loaded[truck].truck.max_speed_mps)
        reached_s = np.cumsum(free_s) - free_s

        def stretch(own: slice) -> _Stretch:
            runs = LinkRuns(0 * links[own], length_m[own], free_s[own], limit_mps[own])
            return _Stretch(runs, graph.grade[links[own]])

        self._legs[truck] = []
        for stop in option.stops:
            own = stretch(slice(first, first := stop.place + 1))
            place = int(np.searchsorted(reached_s, reached_s[stop.place] - NOTICE_S, "right")) - 1
            self._legs[truck].append(_Leg(stop, chargers[links[stop.place]], own, place))
        self._last_stretch[truck] = stretch(slice(first, None)), links.size - 1

    def free_s(self, truck: str) -> float:
        """When it sets out on its last leg. That is infinite until it is known."""
        visits = self.visits.get(truck)
        is_known = visits is None or (
            visits and visits[-1].place == self._legs[truck][-1].stop.place
        )
        return self._left_s[truck] if is_known else math.inf

    def arrive(
        self, truck: str, record: TruckRecord, stops_left: int, clock_s: float, step_s: float
    ) -> Visit:
        """In micro, a truck has parked. A teleport may have made it skip a stop."""
        used_kwh = self._used_in_micro(truck, record, step_s)
        used_kwh[-1:] = 0  # The last sample is the first one parked.
        return self._stop(truck, self._legs[truck][-stops_left], used_kwh, clock_s)

    def held_kwh(
        self, truck: str, record: TruckRecord, step_s: float, arrived_s: float, idle_s: float
    ) -> float | None:
        """At the end of a tour's leg, and after its gate. None for a truck with no battery."""
        if truck not in self._loaded:
            return None
        if record.speed_mps:
            used_kwh = self._used_in_micro(truck, record, step_s)
        else:
            stretch = self._last_stretch[truck][0]
            used_kwh = self._used_in_meso(truck, stretch, stretch.at_free_speed.time_s, arrived_s)
        idled_kwh = idle_s * idle_per_s(self._loaded[truck].truck)
        return self._after(truck, np.append(used_kwh, idled_kwh))

    def charge_inside(
        self, truck: str, charger: Charger, held_kwh: float, leave_kwh: float, from_s: float
    ) -> Visit:
        stop = Stop(self._last_stretch[truck][1], leave_kwh)
        return self._plug_in(self._loaded[truck].truck, charger, stop, held_kwh, from_s)

    def book_ahead(
        self,
        clock_s: float,
        unfinished: Container[str],
        place_of: Callable[[str], int],
        speed_factor_of: Callable[[str], float],
    ) -> Iterator[tuple[str, int, Visit]]:
        """Meso fixes a stop's length as the truck nears it, so the plug is booked just before.

        Yields each such truck, the stops that it has left from this one on, and its visit.
        """
        due = [x for x in self._unbooked if clock_s + NOTICE_S >= self._left_s[x]]
        for truck in due:
            leg = self._legs[truck][-(stops_left := self._unbooked[truck])]
            if truck not in unfinished:
                del self._unbooked[truck]
            elif max(place_of(truck), -1) >= leg.booking_place:
                runs, left_s = leg.stretch.at_free_speed, self._left_s[truck]
                paced_mps = runs.limit_mps * speed_factor_of(truck)
                paced_s = np.maximum(runs.time_s, runs.length_m / paced_mps)
                links_left = leg.stop.place + 1 - max(leg.booking_place, 0)
                arrive_s = max(clock_s, left_s) + float(paced_s[-links_left:].sum())
                used_kwh = self._used_in_meso(truck, leg.stretch, paced_s, arrive_s)
                yield truck, stops_left, self._stop(truck, leg, used_kwh, arrive_s)
                self._unbooked[truck] -= 1
                if stops_left == 1:
                    del self._unbooked[truck]

    def _used_in_micro(self, truck: str, record: TruckRecord, step_s: float) -> Floats:
        """Since it last set out."""
        speed_mps, entered_s = record.speeds_mps(), record.entered_s or 0.0
        accel_mps2 = np.nan_to_num(np.diff(speed_mps, prepend=np.nan)) / step_s
        used = energy_used(
            self._loaded[truck].truck, speed_mps, accel_mps2, record.grades(), step_s
        )
        return np.nan_to_num(used[max(round((self._left_s[truck] - entered_s) / step_s), 0) :])

    def _used_in_meso(
        self, truck: str, stretch: _Stretch, paced_s: Floats, arrive_s: float
    ) -> Floats:
        """Link times are known only afterwards, so the delay so far is spread over the stretch."""
        runs = stretch.at_free_speed
        time_s = paced_s * max((arrive_s - self._left_s[truck]) / paced_s.sum(), 1)
        driven = LinkRuns(runs.trip, runs.length_m, time_s, runs.limit_mps)
        return np.sum(
            [
                weight * energy_by_speed(self._profiles[row], driven, stretch.grade)
                for row, weight in self._loaded[truck].parts
            ],
            axis=0,
        )

    def _after(self, truck: str, used_kwh: Floats) -> float:
        battery_kwh = self._loaded[truck].truck.battery_kwh
        return float(discharge(np.append(used_kwh, 0), self._left_kwh[truck], battery_kwh)[-1])

    def _stop(self, truck: str, leg: _Leg, used_kwh: Floats, arrive_s: float) -> Visit:
        kind, held_kwh = self._loaded[truck].truck, self._after(truck, used_kwh)
        visit = self._plug_in(kind, leg.charger, leg.stop, held_kwh, arrive_s)
        self._left_s[truck] = arrive_s + visit.stood_s
        self._left_kwh[truck] = max(min(leg.stop.leave_kwh, kind.battery_kwh), held_kwh)
        self.visits[truck].append(visit)
        return visit

    def _plug_in(
        self, kind: TruckType, charger: Charger, stop: Stop, held_kwh: float, arrive_s: float
    ) -> Visit:
        full_kwh = max(min(stop.leave_kwh, kind.battery_kwh), held_kwh)
        start_s, charge_s, slowed_s, draw = arrive_s, 0.0, 0.0, Draw()
        if full_kwh > held_kwh:
            start_s = self._lines[charger.node].start_s(arrive_s)
            steps = charge_steps(kind, charger.power_kw, held_kwh, full_kwh)
            draw = self._sites[charger.node].draw(start_s, steps)
            charge_s = sum(span_s for span_s, _ in draw)
            alone_s = charge_time_s(kind, charger.power_kw, charger.site_kw, held_kwh, full_kwh)
            slowed_s = max(charge_s - alone_s, 0.0)
            self._lines[charger.node].serve_until(start_s + charge_s)
        queue_s = start_s - arrive_s
        stood_s = float(max(math.ceil(queue_s + charge_s), 1))
        times = (arrive_s, queue_s, charge_s)
        return Visit(stop.place, *times, full_kwh - held_kwh, stood_s, slowed_s, draw)
