"""The plans that the search is compared with. None of them sees a simulation of the fleet."""

from collections.abc import Callable

from cosim.costing.problem import Problem
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.alone import cheapest_alone, even_flows, ties_for_cheapest
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.descent import descend
from cosim.optimize.model.evidence import records_without_fleet
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.servers import Servers
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.rounding import whole_trucks
from cosim.simulation.observation import Observation
from cosim.simulation.plan import Plan


def unbalanced(problem: Problem, without_fleet: Observation | None) -> Plan:
    """The paper's method one. Trucks spread over the slots that tie for cheapest."""
    options, objective = cheapest_alone(*_in_background(problem, without_fleet))
    ties = ties_for_cheapest(options, own_usd := objective.own_costs_usd())
    flows = AssignmentProgram(options).solve(own_usd)
    return whole_trucks(options, options.spread(flows, options.span_s * ties))


def historical(problem: Problem, without_fleet: Observation | None) -> Plan:
    """The paper's method two: the least cost on BPR curves around the background flows."""
    model, reach = _in_background(problem, without_fleet)
    return descend(model, reach, even_flows(model, reach)).plan


def even(problem: Problem, without_fleet: Observation | None) -> Plan:
    flows = even_flows(*_in_background(problem, without_fleet))
    options = OptionSet(problem).extended(flows)
    return whole_trucks(options, options.flows_of(flows))


def navigation(problem: Problem, without_fleet: Observation | None) -> Plan:
    """What uncoordinated drivers do: leave evenly, and follow a live route planner."""
    plan = even(problem, without_fleet)
    return {option._replace(reroutes=option.can_leave_path): n for option, n in plan.items()}


BASELINES: dict[str, Callable[[Problem, Observation | None], Plan]] = {
    "unbalanced": unbalanced,
    "historical": historical,
    "even": even,
    "navigation": navigation,
}


def _in_background(problem: Problem, without_fleet: Observation | None) -> tuple[LinkModel, Reach]:
    return anchor(Servers(problem), records_without_fleet(problem, without_fleet), queues=False)
