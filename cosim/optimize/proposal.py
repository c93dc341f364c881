"""What the loop asks of a way to step from one simulation to the next plan."""

from typing import NamedTuple, Protocol

from cosim.optimize.outcome import Outcome
from cosim.simulation.plan import Plan


class Proposal(NamedTuple):
    """`gap` is the share of the cost thought left to gain. A reason says that it is too little."""

    plan: Plan
    gap: float
    stop_reason: str | None


class Stepper(Protocol):
    def first_plan(self) -> Plan: ...

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal: ...
