"""Send each leg of a tour off when the one before it is done: gate, time inside and charge."""

import functools
import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from cosim.network.service import Charger
from cosim.scenario.gates import Gate
from cosim.simulation.charging import ChargerQueues
from cosim.simulation.gate_holds import GateHolds
from cosim.simulation.gate_queue import GateQueue
from cosim.simulation.later_legs import Entry
from cosim.simulation.observation import Stay
from cosim.simulation.recording import TruckRecord


@dataclass(frozen=True)
class Handover:
    """What follows one leg. `onward` is the next leg's vehicle, and None after the last."""

    gate: Gate | None
    dwell_s: float
    charger: Charger | None
    charge_to_kwh: float
    onward: str | None
    not_before_s: float


class Relay:
    def __init__(
        self,
        handovers: Mapping[str, Handover],
        entries: Mapping[str, Entry],
        chargers: ChargerQueues,
        gates: GateHolds,
        seed: int,
        while_loading: bool,
    ) -> None:
        """`handovers` are by vehicle, in the plan's order. Without tours there are none."""
        self._handovers, self._entries, self._seed = handovers, entries, seed
        self._chargers, self._holds, self._while_loading = chargers, gates, while_loading
        self._number = {truck: number for number, truck in enumerate(handovers)}
        self._places_s: dict[str, list[float]] = defaultdict(list)  # Taken by trucks on the road.
        self._due: list[tuple[float, int, str, float, float | None]] = []
        self.stays: dict[str, Stay] = {}
        self.unsent = set(entries)

    @functools.cached_property
    def _queues(self) -> dict[str, GateQueue]:
        """Made in the worker, since a queue cannot be pickled."""
        gates = {x.gate.node: x.gate for x in self._handovers.values() if x.gate}
        return {node: GateQueue(gate, self._seed) for node, gate in gates.items()}

    def note_hold(self, truck: str) -> None:
        if (handover := self._handovers.get(truck)) and handover.gate:
            self._places_s[handover.gate.node].append(self._holds.holds[truck].joined_s)

    def arrive(
        self,
        trucks: Iterable[str],
        records: Mapping[str, TruckRecord],
        clock_s: float,
        step_s: float,
    ) -> Iterator[str]:
        """Yields the legs that will never begin, since their truck found a gate shut for good."""
        for truck in sorted(
            filter(self._number.__contains__, trucks), key=self._number.__getitem__
        ):
            handover, joined_s, inside_s = self._handovers[truck], clock_s, clock_s
            if handover.gate:
                joined_s = self._place_s(truck, handover.gate, clock_s)
                turn = self._queues[handover.gate.node].join(joined_s, clock_s)
                inside_s = turn.start_s + turn.service_s
            self.stays[truck] = Stay(joined_s, clock_s)
            if inside_s == math.inf:
                yield from self._after(truck)
            elif handover.onward:
                record = records.get(truck) or TruckRecord(entered_s=None)
                kwh = self._chargers.held_kwh(truck, record, step_s, clock_s, inside_s - clock_s)
                done_s = inside_s + handover.dwell_s
                plug_s = inside_s if self._while_loading else done_s
                heapq.heappush(self._due, (plug_s, self._number[truck], truck, done_s, kwh))

    def send_off(self, sumo: Any, clock_s: float, step_s: float) -> Iterator[float]:
        """Trucks plug in in the order of the clock. Yields when each will leave."""
        while self._due and self._due[0][0] < clock_s + step_s:
            plug_s, _, truck, ready_s, kwh = heapq.heappop(self._due)
            handover, charge = self._handovers[truck], None
            if handover.charger and kwh is not None and handover.charge_to_kwh > kwh:
                wanted = (handover.charger, kwh, handover.charge_to_kwh, plug_s)
                charge = self._chargers.charge_inside(truck, *wanted)
                kwh = min(kwh + charge.charged_kwh, handover.charge_to_kwh)
                ready_s = max(ready_s, plug_s + charge.queue_s + charge.charge_s)
            left_s = float(math.ceil(max(ready_s, handover.not_before_s, clock_s)))
            self.stays[truck] = self.stays[truck]._replace(charge=charge, left_s=left_s)
            assert handover.onward
            self._entries[handover.onward].send(sumo, left_s)
            self.unsent.remove(handover.onward)
            self._chargers.set_out(handover.onward, left_s, kwh)
            self._holds.watch(handover.onward)
            yield left_s

    def busy_until_s(self) -> float:
        """A truck that waits inside must not be taken for stuck."""
        return self._due[0][0] if self._due else -math.inf

    def _place_s(self, truck: str, gate: Gate, clock_s: float) -> float:
        """Trucks that pass each other on the road change places in the queue."""
        places_s = self._places_s[gate.node]
        if truck not in self._holds.holds:
            places_s.append(clock_s)
        places_s.remove(first_s := min(places_s))
        return min(first_s, clock_s)

    def _after(self, truck: str) -> Iterator[str]:
        while onward := self._handovers[truck].onward:
            yield (truck := onward)
