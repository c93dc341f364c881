"""Which routes are open to the trucks of a slot.

A rerouter anywhere on the way turns a truck aside if a road ahead is closed at that moment. So a
road must be open from the truck's departure until the truck has passed it.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.costing.problem import Problem
from cosim.costing.slots import Slot
from cosim.network.timetable import Closure
from cosim.simulation.plan import Option

# A truck must be due this much sooner than a road closes, since no two trips take the same time.
_SLACK_SHARE, _SLACK_S = 0.2, 30.0

Caught = Mapping[tuple[int, Closure], float]
"""By first link and closure: the earliest departure that a simulation showed to be too late."""


@dataclass(frozen=True, eq=False)
class Openings:
    """`time_s` is what each movement is expected to take."""

    problem: Problem
    time_s: Floats
    caught_s: Caught = field(default_factory=dict)

    def shut_during(self, slot: Slot) -> frozenset[int]:
        return frozenset(
            step
            for step, closures in self.problem.shut_steps.items()
            if any(x.begin_s <= slot[1] and slot[0] < x.end_s for x in closures)
        )

    def first_closed(self, option: Option, stood_s: float = 0.0) -> tuple[int, Closure] | None:
        """The first step that may be shut to one of the option's trucks, and why."""
        if not (shut := self.problem.shut_steps):
            return None
        steps = self.problem.graph.steps_along(option.path)
        taken_s = stood_s + np.cumsum(self.time_s[steps].clip(min=0))
        for step, time_s in zip(steps, (1 + _SLACK_SHARE) * taken_s + _SLACK_S, strict=True):
            for closure in shut.get(step, ()):
                caught_s = self.caught_s.get((option.path[0], closure), np.inf)
                too_late_s = min(closure.begin_s - time_s, caught_s)
                if too_late_s <= option.end_s and option.begin_s < closure.end_s:
                    return step, closure
        return None


def caught_by_closures(outcome: Outcome, earlier: Caught) -> Caught:
    """Add the trucks that left before a closure on their route, and did not drive that route."""
    caught_s, problem = dict(earlier), outcome.problem
    for trace in outcome.observation.trucks if problem.shut_steps else ():
        option, left_s = trace.departure
        if trace.path == option.path and trace.arrived_s is not None and not trace.teleports:
            continue
        for step in problem.graph.steps_along(option.path):
            for closure in problem.shut_steps.get(step, ()):
                if left_s < closure.begin_s < (trace.arrived_s or outcome.observation.end_s):
                    key = option.path[0], closure
                    caught_s[key] = min(caught_s.get(key, np.inf), left_s)
    return caught_s
