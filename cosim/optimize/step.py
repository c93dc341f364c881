"""What the loop asks of a way to get from one simulation to the next plan."""

from typing import NamedTuple, Protocol

from cosim.costing.outcome import Outcome
from cosim.optimize.trials import Trials
from cosim.simulation.plan import Plan


class Proposal(NamedTuple):
    """`gap` is the share of the cost thought left to gain. A reason says that it is too little."""

    plan: Plan
    gap: float
    stop_reason: str | None


class Step(Protocol):
    def first_plan(self) -> Plan: ...

    def prefers(self, outcome: Outcome, best: Outcome) -> bool:
        """Whether a new outcome replaces the best so far."""

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal: ...

    def conclude(self, best: Outcome, stop_reason: str, trials: Trials) -> tuple[Plan, str]:
        """The search's answer and why it stopped, after any last use of the budget."""
