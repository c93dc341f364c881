"""The plans that the search is compared with. None of them sees a simulation of the fleet."""

from collections.abc import Callable

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.alone import cheapest_alone, even_flows, ties_for_cheapest
from cosim.optimize.model.anchoring import anchor_on_background
from cosim.optimize.model.descent import descend
from cosim.optimize.options import OptionSet
from cosim.optimize.rounding import whole_trucks
from cosim.optimize.tours import methods as tours
from cosim.simulation.observation import Observation
from cosim.simulation.plan import Plan


def unbalanced(problem: Problem, without_fleet: Observation | None) -> Plan:
    """The paper's method one. Trucks spread over the slots that tie for cheapest."""
    options, objective = cheapest_alone(*anchor_on_background(problem, without_fleet))
    ties = ties_for_cheapest(options, own_usd := objective.own_costs_usd())
    flows = AssignmentProgram(options).solve(own_usd)
    return whole_trucks(options, options.spread(flows, options.span_s * ties))


def historical(problem: Problem, without_fleet: Observation | None) -> Plan:
    """The paper's method two: the least cost on BPR curves around the background flows."""
    model, reach = anchor_on_background(problem, without_fleet)
    return descend(model, reach, even_flows(model, reach)).plan


def even(problem: Problem, without_fleet: Observation | None) -> Plan:
    flows = even_flows(*anchor_on_background(problem, without_fleet))
    options = OptionSet(problem).extended(flows)
    return whole_trucks(options, options.flows_of(flows))


def navigation(problem: Problem, without_fleet: Observation | None) -> Plan:
    """What uncoordinated drivers do: leave evenly, and follow a live route planner."""
    plan = baseline("even", problem, without_fleet)
    return {option._replace(reroutes=option.can_leave_path): n for option, n in plan.items()}


_Baseline = Callable[[Problem, Observation | None], Plan]

# For single trips, and for tours.
BASELINES: dict[str, tuple[_Baseline | None, _Baseline]] = {
    "unbalanced": (unbalanced, tours.unbalanced),
    "historical": (historical, tours.historical),
    "even": (even, tours.dispatcher),
    "navigation": (navigation, navigation),
    "dispatcher": (None, tours.dispatcher),
    "free-flow": (None, tours.free_flow),
}


def check_baseline(name: str, problem: Problem) -> None:
    if name in BASELINES and not (problem.scenario.crews or BASELINES[name][0]):
        remedy = "Set fleet.tours = true, or choose another method."
        raise InputError(f"The method '{name}' plans tours.", remedy=remedy)


def baseline(name: str, problem: Problem, without_fleet: Observation | None) -> Plan:
    check_baseline(name, problem)
    for_trips, for_tours = BASELINES[name]
    method = for_trips if for_trips and not problem.scenario.crews else for_tours
    return method(problem, without_fleet)
