"""Note each vehicle of a running simulation as it enters, with all that SUMO chose for it."""

import math
import sys
from collections.abc import Sequence
from typing import Any, NamedTuple


class Entry(NamedTuple):
    """The route of a vehicle that has not entered may be no more than its two ends."""

    due_step: int
    turn: int  # Of those that are due in one step, SUMO first tries the one that it made first.
    depart_s: float
    has_entered: bool
    name: str
    vehicle_type: str
    speed_factor: float
    route_id: str
    edges: str
    devices: tuple[str, ...]
    reroute_period_s: float


class TrafficLog:
    def __init__(self, sumo: Any, devices: Sequence[str]) -> None:
        self._sumo, self._devices = sumo, devices
        self._entries: list[Entry] = []
        self._turns: dict[str, int] = {}
        self._made = 0
        self._begin_s, self._step_s = sumo.simulation.getTime(), sumo.simulation.getDeltaT()
        self._from_state = set(sumo.vehicle.getIDList())
        self.note_step()

    def note_step(self) -> None:
        simulation = self._sumo.simulation
        for name in simulation.getLoadedIDList():
            self._turns[name], self._made = self._made, self._made + 1
        if entered := simulation.getDepartedIDList():
            gone = set(simulation.getArrivedIDList())
            for name in (x for x in entered if x not in gone and x not in self._from_state):
                self._note(name, self._sumo.vehicle.getDeparture(name), has_entered=True)

    def entries(self) -> list[Entry]:
        """In the order of entry that they ask for, with those that still wait."""
        for name in self._sumo.simulation.getPendingVehicles():
            self._note(name, self._sumo.simulation.getTime(), has_entered=False)
        return sorted(self._entries)

    def _note(self, name: str, clock_s: float, *, has_entered: bool) -> None:
        vehicle = self._sumo.vehicle
        devices = tuple(
            x for x in self._devices if vehicle.getParameter(name, f"has.{x}.device") == "true"
        )
        has_router = "rerouting" in devices
        period = vehicle.getParameter(name, "device.rerouting.period") if has_router else 0
        depart_s = round(clock_s - vehicle.getDepartDelay(name), 3)
        entry = Entry(
            due_step=math.ceil(round((depart_s - self._begin_s) / self._step_s, 6)),
            depart_s=depart_s,
            has_entered=has_entered,
            turn=self._turns.pop(name, 0),
            name=name,
            # A device that changes a vehicle's type gives it a copy, named type@vehicle.
            vehicle_type=sys.intern(vehicle.getTypeID(name).removesuffix(f"@{name}")),
            speed_factor=vehicle.getSpeedFactor(name),
            route_id=vehicle.getRouteID(name),
            edges=sys.intern(" ".join(vehicle.getRoute(name))),
            devices=devices,
            reroute_period_s=float(period),
        )
        self._entries.append(entry)
