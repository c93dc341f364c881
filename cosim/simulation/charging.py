"""Plugs and charge during a simulation. SUMO has neither a queue for plugs nor a real battery."""

import math
from collections.abc import Callable, Container, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.energy.battery import discharge
from cosim.energy.by_speed import LinkRuns, energy_by_speed
from cosim.energy.charge_curve import charge_steps, charge_time_s
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph
from cosim.network.service import Charger
from cosim.scenario.gates import always_open
from cosim.scenario.profiles import Profiles
from cosim.simulation.line import NOTICE_S, Line
from cosim.simulation.observation import Visit
from cosim.simulation.plan import Departure, Stop
from cosim.simulation.recording import TruckRecord
from cosim.simulation.site_power import Draw, SitePower


class _Leg(NamedTuple):
    """The links up to a stop. In meso the plug is booked from the link at `booking_place` on."""

    stop: Stop
    charger: Charger
    at_free_speed: LinkRuns
    grade: Floats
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
        stopping = {truck: x for truck, x in trucks.items() if x.option.stops}
        self._profiles = profiles.trucks
        self._loaded = {truck: profiles.of(*x.option[:2]) for truck, x in stopping.items()}
        self._legs = {
            truck: list(self._cut(graph, chargers, x, self._loaded[truck].truck.max_speed_mps))
            for truck, x in stopping.items()
        }
        self._left_s = {truck: departure.time_s for truck, departure in trucks.items()}
        self._left_kwh = {truck: x.truck.initial_kwh for truck, x in self._loaded.items()}
        self._unbooked = {truck: len(legs) for truck, legs in self._legs.items()}
        self.visits: dict[str, list[Visit]] = {truck: [] for truck in stopping}

    def _cut(
        self,
        graph: RoadGraph,
        chargers: Mapping[int, Charger],
        departure: Departure,
        top_mps: float,
    ) -> Iterator[_Leg]:
        links, first = np.array(departure.option.path), 0
        length_m, limit_mps = graph.length_m[links], graph.speed_limit_mps[links]
        free_s = length_m / np.minimum(limit_mps, top_mps)
        reached_s = np.cumsum(free_s) - free_s
        for stop in departure.option.stops:
            own = slice(first, first := stop.place + 1)
            runs = LinkRuns(0 * links[own], length_m[own], free_s[own], limit_mps[own])
            place = int(np.searchsorted(reached_s, reached_s[stop.place] - NOTICE_S, "right")) - 1
            charger = chargers[links[stop.place]]
            yield _Leg(stop, charger, runs, graph.grade[links[own]], place)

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
        speed_mps, entered_s = record.speeds_mps(), record.entered_s or 0.0
        accel_mps2 = np.nan_to_num(np.diff(speed_mps, prepend=np.nan)) / step_s
        used = energy_used(
            self._loaded[truck].truck, speed_mps, accel_mps2, record.grades(), step_s
        )
        first = max(round((self._left_s[truck] - entered_s) / step_s), 0)
        used[-1:] = 0  # The last sample is the first one parked.
        return self._plug_in(
            truck, self._legs[truck][-stops_left], np.nan_to_num(used[first:]), clock_s
        )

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
                runs, left_s = leg.at_free_speed, self._left_s[truck]
                paced_mps = runs.limit_mps * speed_factor_of(truck)
                paced_s = np.maximum(runs.time_s, runs.length_m / paced_mps)
                links_left = leg.stop.place + 1 - max(leg.booking_place, 0)
                arrive_s = max(clock_s, left_s) + float(paced_s[-links_left:].sum())
                # Link times are known only afterwards, so the delay so far is spread over the leg.
                time_s = paced_s * max((arrive_s - left_s) / paced_s.sum(), 1)
                driven = LinkRuns(runs.trip, runs.length_m, time_s, runs.limit_mps)
                used_kwh = np.sum(
                    [
                        weight * energy_by_speed(self._profiles[row], driven, leg.grade)
                        for row, weight in self._loaded[truck].parts
                    ],
                    axis=0,
                )
                yield truck, stops_left, self._plug_in(truck, leg, used_kwh, arrive_s)
                self._unbooked[truck] -= 1
                if stops_left == 1:
                    del self._unbooked[truck]

    def _plug_in(self, truck: str, leg: _Leg, used_kwh: Floats, arrive_s: float) -> Visit:
        kind, charger = self._loaded[truck].truck, leg.charger
        levels_kwh, _ = discharge(np.append(used_kwh, 0), self._left_kwh[truck], kind.battery_kwh)
        held_kwh = float(levels_kwh[-1])
        full_kwh = max(min(leg.stop.leave_kwh, kind.battery_kwh), held_kwh)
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
        self._left_s[truck], self._left_kwh[truck] = arrive_s + stood_s, full_kwh
        times = (arrive_s, queue_s, charge_s)
        visit = Visit(leg.stop.place, *times, full_kwh - held_kwh, stood_s, slowed_s, draw)
        self.visits[truck].append(visit)
        return visit
