"""Tell SUMO how long each truck stands for a server: at a charger, or before a full gate."""

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from cosim.simulation.charging import ChargerQueues
from cosim.simulation.gate_holds import GateHolds
from cosim.simulation.observation import Visit
from cosim.simulation.recording import TruckRecord
from cosim.simulation.relay import Relay


@dataclass(frozen=True)
class Stops:
    """Both of its steps yield the times until which trucks will now stand."""

    chargers: ChargerQueues
    gates: GateHolds
    relay: Relay
    is_micro: bool
    step_s: float

    def before_step(self, sumo: Any, clock_s: float, unfinished: Container[str]) -> Iterator[float]:
        yield from self.relay.send_off(sumo, clock_s, self.step_s)
        if not self.is_micro:
            asked = (sumo.vehicle.getRouteIndex, sumo.vehicle.getSpeedFactor)
            for booked in self.chargers.book_ahead(clock_s, unfinished, *asked):
                yield self._park(sumo, *booked)
        for truck, hold in self.gates.book_ahead(sumo, clock_s, unfinished, self.chargers.free_s):
            self.relay.note_hold(truck)
            if stops := len(sumo.vehicle.getStops(truck)):
                sumo.vehicle.setStopParameter(truck, stops - 1, "speed", "0")
                sumo.vehicle.setStopParameter(truck, stops - 1, "until", f"{hold.until_s:.0f}")
                yield hold.until_s

    def after_step(
        self,
        sumo: Any,
        clock_s: float,
        stopped: Iterable[str],
        records: Mapping[str, TruckRecord],
    ) -> Iterator[float]:
        for truck in sorted(stopped) if self.is_micro else ():
            left = self._charges_left(sumo, truck)
            if left > 0 and truck in self.chargers.visits:
                visit = self.chargers.arrive(truck, records[truck], left, clock_s, self.step_s)
                yield self._park(sumo, truck, left, visit)

    def write_into(self, records: Mapping[str, TruckRecord]) -> None:
        for truck, record in records.items():
            record.visits = self.chargers.visits.get(truck, [])
            record.hold = self.gates.holds.get(truck)
            record.stay = self.relay.stays.get(truck)

    def _charges_left(self, sumo: Any, truck: str) -> int:
        return len(sumo.vehicle.getStops(truck)) - (truck in self.gates)

    def _park(self, sumo: Any, truck: str, charges_left: int, visit: Visit) -> float:
        index = self._charges_left(sumo, truck) - charges_left
        sumo.vehicle.setStopParameter(truck, index, "duration", str(visit.stood_s))
        return visit.arrived_s + visit.stood_s
