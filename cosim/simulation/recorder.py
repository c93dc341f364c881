"""Step a running simulation through the TraCI API, and record the fleet."""

import time
from collections import Counter
from collections.abc import Iterable
from typing import Any, TextIO

from cosim.simulation.job import Job
from cosim.simulation.recording import Recording, TruckRecord
from cosim.simulation.traffic_log import TrafficLog

_INVALID = -1073741824  # TraCI's value for a vehicle that is not on the road.
_TICK_EVERY_S = 0.25
_LOOK_AT_ENTRIES_EVERY_S = 60
_QUEUE_TO_ENTER = 10  # Fewer wait by chance, when a platoon passes the place.
_COUNT_EVERY_S = 1  # Most delays that a truck causes last only seconds.


def record(sumo: Any, tc: Any, job: Job, ticks: TextIO) -> Recording:
    """Run until the last truck has left, or until the deadline. `tc` is TraCI's constants."""
    speed, road, slope = tc.VAR_SPEED, tc.VAR_ROAD_ID, tc.VAR_SLOPE
    departed, arrived = tc.VAR_DEPARTED_VEHICLES_IDS, tc.VAR_ARRIVED_VEHICLES_IDS
    teleported = tc.VAR_TELEPORT_STARTING_VEHICLES_IDS
    stopped = tc.VAR_STOP_STARTING_VEHICLES_IDS
    watched = (speed, road, slope) if job.with_slopes else (speed, road)
    sumo.simulation.subscribe((tc.VAR_TIME, departed, arrived, teleported, stopped))

    unfinished = set(job.trucks)
    trucks: dict[str, TruckRecord] = {}
    clock_s, step_s, next_tick = sumo.simulation.getTime(), sumo.simulation.getDeltaT(), 0.0
    present, deadline_s = [(clock_s, 0)], job.deadline_s
    backed_up, next_look_s = set[str](), clock_s + 2 * _LOOK_AT_ENTRIES_EVERY_S
    log = TrafficLog(sumo, job.logged_devices) if job.logged_devices else None

    def count(name: str) -> int:
        return int(sumo.simulation.getParameter("", f"stats.{name}"))

    def wait_for(stops_end_s: Iterable[float]) -> None:
        nonlocal deadline_s
        deadline_s = max([deadline_s, *(end_s + job.drain_s for end_s in stops_end_s)])

    while (unfinished or not job.trucks) and clock_s <= deadline_s:
        if job.stops:
            wait_for(job.stops.before_step(sumo, clock_s, unfinished))
        try:
            sumo.simulationStep()
        except sumo.TraCIException as error:
            if not job.controller:
                raise
            raise RuntimeError(f"{error} The controller must not remove a fleet truck.") from None
        events = sumo.simulation.getSubscriptionResults()
        if log:
            log.note_step()
        for truck in unfinished.intersection(events[departed]):
            trucks[truck] = TruckRecord(entered_s=clock_s)
            if job.is_micro and truck not in events[arrived]:
                sumo.vehicle.subscribe(truck, watched)
        for truck in unfinished.intersection(events[teleported]):
            trucks[truck].teleports.append(len(trucks[truck].speed_mps))
        ended = unfinished.intersection(events[arrived])
        unfinished.difference_update(ended)
        for truck, values in sumo.vehicle.getAllSubscriptionResults().items():
            if not job.is_micro or (samples := trucks.get(truck)) is None:
                continue  # A controller's subscription.
            if values[road] != samples.edges[-1][1]:
                samples.edges.append((len(samples.speed_mps), values[road]))
            samples.speed_mps.append(float("nan") if values[speed] == _INVALID else values[speed])
            if job.with_slopes:
                samples.slope_deg.append(0.0 if values[slope] == _INVALID else values[slope])
        if job.stops:
            standing = unfinished.intersection(events[stopped])
            wait_for(job.stops.after_step(sumo, clock_s, standing, trucks))
            unfinished.difference_update(job.stops.relay.arrive(ended, trucks, clock_s, step_s))
            wait_for([job.stops.relay.busy_until_s()])
        clock_s = events[tc.VAR_TIME]
        if job.controller:
            job.controller(sumo, clock_s)
            if sumo.simulation.getTime() != clock_s:
                raise RuntimeError("The controller stepped the simulation, which it must not do.")
        if clock_s >= present[-1][0] + _COUNT_EVERY_S:
            present.append((clock_s, count("vehicles.running") + count("vehicles.waiting")))
        if job.entry_mark and clock_s >= next_look_s:
            backed_up.update(_backed_up(sumo, job.entry_mark))
            next_look_s = clock_s + _LOOK_AT_ENTRIES_EVERY_S
        if time.monotonic() >= next_tick:
            print(clock_s, len(job.trucks) - len(unfinished), file=ticks, flush=True)
            next_tick = time.monotonic() + _TICK_EVERY_S
    unsent = job.stops.relay.unsent if job.stops else set()
    if job.stops:
        job.stops.write_into(trucks)
    return Recording(
        end_s=clock_s,
        step_s=step_s,
        trucks=trucks,
        present=present,
        entered=count("vehicles.inserted"),
        waiting=count("vehicles.waiting"),
        teleports=count("teleports.total"),
        discarded=unfinished.difference(
            unsent, sumo.vehicle.getLoadedIDList() if unfinished else ()
        ),
        backed_up=backed_up,
        traffic=log.entries() if log else None,
        unsent=unsent,
    )


def _backed_up(sumo: Any, mark: str) -> list[str]:
    waiting = (vehicle for vehicle in sumo.simulation.getPendingVehicles() if mark in vehicle)
    by_edge = Counter(sumo.vehicle.getRoute(vehicle)[0] for vehicle in waiting)
    return [edge for edge, count in by_edge.items() if count >= _QUEUE_TO_ENTER]
