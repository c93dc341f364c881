"""What a step from one simulation to the next plan gives the loop."""

from typing import NamedTuple

from cosim.simulation.plan import Plan


class Proposal(NamedTuple):
    """`gap` is the share of the cost thought left to gain. A reason says that it is too little."""

    plan: Plan
    gap: float
    stop_reason: str | None
