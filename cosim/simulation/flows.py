"""Write flows so that they mean what they meant under the user's own `begin` and `end`.

Those two options are the defaults of a flow's times, and a run sets both differently.
"""

import copy
import math
import xml.etree.ElementTree as ET
from collections.abc import Mapping
from typing import NamedTuple

from cosim.simulation.sumo_xml import number_in

SINGLES = {"vehicle", "trip", "person", "container"}
FLOWS = {"flow", "personFlow", "containerFlow"}
HOURLY = ("vehsPerHour", "personsPerHour", "containersPerHour", "perHour")
OF_FLOWS_ALONE = ("begin", "end", "number", "period", "probability", *HOURLY)
_DAY_S = 86_400.0  # How long SUMO runs a flow with no end at all.
_NEVER_S = 1e9


class Hours(NamedTuple):
    """The defaults of a flow's `begin` and `end`, from the sumocfg or an <interval> around it."""

    begin_s: float
    end_s: float | None

    def within(self, element: ET.Element) -> "Hours":
        begin_s, end_s = number_in(element.get("begin")), number_in(element.get("end"))
        return Hours(
            self.begin_s if begin_s is None else begin_s, self.end_s if end_s is None else end_s
        )


class Timing(NamedTuple):
    """`gap_s` is the mean time between departures. `number` is set where it ends the flow."""

    begin_s: float
    end_s: float
    gap_s: float
    is_random: bool
    number: float | None

    @property
    def last_s(self) -> float:
        by_number_s = math.inf if self.number is None else self.begin_s + self.number * self.gap_s
        return min(self.end_s, by_number_s)


def timing_of(flow: ET.Element, hours: Hours) -> Timing | None:
    """None for a flow that waits for a trigger, or that SUMO will refuse."""
    if any(number_in(flow.get(name, "0")) is None for name in ("begin", "end")):
        return None
    begin_s, end_s = hours.within(flow)
    number, period = number_in(flow.get("number")), flow.get("period", "")
    is_poisson = period.startswith("exp(")
    per_s = number_in(period[4:-1] if is_poisson else flow.get("probability"))
    hourly = next(filter(None, (number_in(flow.get(name)) for name in HOURLY)), None)
    gap_s = 1 / per_s if per_s else 3600 / hourly if hourly else number_in(period)
    if end_s is None:
        if flow.tag != "flow" and "probability" in flow.attrib and number is not None:
            return None
        end_s = _NEVER_S if gap_s and number is not None else begin_s + _DAY_S
    if not gap_s and number:
        gap_s, number = (end_s - begin_s) / number, None
    if gap_s is None or (gap_s <= 0 and end_s > begin_s):
        return None
    return Timing(begin_s, end_s, gap_s, bool(per_s), number)


def departs_s(element: ET.Element, hours: Hours) -> float | None:
    if element.tag in SINGLES:
        return number_in(element.get("depart"))
    if element.tag in FLOWS or element.tag == "interval":
        return number_in(element.get("begin", str(hours.begin_s)))
    return None


def sort_by_departure(root: ET.Element, hours: Hours) -> None:
    """Types and routes come first, since vehicles refer to them."""
    root[:] = sorted(root, key=lambda x: -math.inf if (at := departs_s(x, hours)) is None else at)


class FlowFitter(NamedTuple):
    """Fits flows to a run from `begin_s`. Plain SUMO would have begun at `own_begin_s`."""

    own_begin_s: float
    begin_s: float
    has_state: bool
    scale: float
    type_scales: Mapping[str, float]

    def scale_of(self, flow: ET.Element) -> float:
        return self.scale * self.type_scales.get(flow.get("type", "DEFAULT_VEHTYPE"), 1.0)

    def changes(self, flow: ET.Element, hours: Hours) -> bool:
        timing = timing_of(flow, hours)
        lacks_times = not {"begin", "end"} <= flow.attrib.keys()
        return timing is not None and (lacks_times or self._must_trim(flow, timing))

    def fitted(self, flow: ET.Element, hours: Hours) -> tuple[ET.Element, Timing] | None:
        """The flow with times of its own, or None if none of it is left."""
        flow, timing = copy.copy(flow), timing_of(flow, hours)
        assert timing is not None
        flow.attrib = dict(flow.attrib)
        if timing.end_s < timing.begin_s and "end" not in flow.attrib:
            return None
        if self._must_trim(flow, timing):
            timing = self._trim(flow, timing)
            if timing.last_s <= timing.begin_s:
                return None
        flow.set("begin", f"{timing.begin_s:.3f}")
        if timing.number is None:
            flow.set("end", f"{timing.end_s:.3f}")
        return flow, timing

    def _must_trim(self, flow: ET.Element, timing: Timing) -> bool:
        """Whether SUMO would go wrong in skipping the part before the run."""
        if timing.begin_s >= self.begin_s or timing.gap_s <= 0:
            return False
        if flow.tag != "flow":  # It would drop all of it.
            return timing.begin_s >= self.own_begin_s
        if self.has_state:  # The state knows how far the flow has got.
            return False
        # It counts what it skips against the flow's number unscaled, and by probability not at all.
        is_counted = timing.number is not None or not timing.is_random
        return is_counted and (self.scale_of(flow) != 1 or "probability" in flow.attrib)

    def _trim(self, flow: ET.Element, timing: Timing) -> Timing:
        gaps = (self.begin_s - timing.begin_s) / timing.gap_s
        if timing.is_random:
            if timing.number is None:
                return timing._replace(begin_s=self.begin_s)
            flow.set("number", str(left := max(round(timing.number - gaps), 0)))
            return timing._replace(begin_s=self.begin_s, number=left)
        # SUMO scales a flow of vehicles by its spacing, and a flow of people by copies.
        scale = (self.scale_of(flow) or 1.0) if flow.tag == "flow" else 1.0
        first_s = timing.begin_s + math.ceil(round(gaps * scale, 6)) * timing.gap_s / scale
        for name in ("number", *HOURLY):
            flow.attrib.pop(name, None)
        flow.set("period", f"{timing.gap_s:.6f}")
        return timing._replace(begin_s=first_s, end_s=timing.last_s, number=None)


def with_its_end(flow: ET.Element, timing: Timing) -> ET.Element:
    """SUMO refuses an end beside a rate and a number, but takes one from an <interval>."""
    if timing.number is None or "end" in flow.attrib:
        return flow
    interval = ET.Element("interval", begin=flow.attrib["begin"], end=f"{timing.end_s:.3f}")
    interval.append(flow)
    return interval
