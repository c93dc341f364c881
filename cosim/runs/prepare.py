"""Read and check all of a scenario's inputs, without simulating."""

from dataclasses import replace

from cosim.costing.problem import Problem
from cosim.energy.consumption import try_power_model
from cosim.energy.rate_table import Rates
from cosim.network.service import build_service_network
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.range_check import check_open, check_range
from cosim.optimize.time_check import check_deadlines, check_gates
from cosim.optimize.tours.methods import check_tours
from cosim.plan_files.given import plan_to_start_from
from cosim.results.emissions import emission_rates
from cosim.runs.background_routes import background_files
from cosim.scenario.scenario import Scenario
from cosim.simulation.hybrid.simulator import check_hybrid
from cosim.simulation.plan import Plan
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.survey_run import road_timetable


def place_on_roads(scenario: Scenario) -> Problem:
    """Check that every trip has a road, and a truck that can drive it."""
    for truck in scenario.profiles.trucks:
        try_power_model(truck)
    problem = Problem(scenario, build_service_network(scenario))
    check_deadlines(problem)
    check_gates(problem)
    if scenario.crews:
        check_tours(problem)
    else:
        check_range(prior_reach(problem))
    return problem


def prepare(scenario: Scenario) -> tuple[Problem, SumoInputs]:
    """Also ask SUMO for the roads' timetable, which takes the traffic's files."""
    service, time = place_on_roads(scenario).service, scenario.settings.time
    inputs = SumoInputs(scenario, service, background_files(scenario))
    check_hybrid(inputs)
    timetable = road_timetable(inputs)
    graph = timetable.usual_graph(service.graph, time.start, time.end)
    problem = Problem(scenario, replace(service, graph=graph, timetable=timetable))
    if problem.shut_steps:
        check_open(prior_reach(problem))
    if timetable.programs and not scenario.crews:  # Other signals mean other stops.
        check_range(prior_reach(problem))
    return problem, replace(inputs, service=problem.service)


def rates_and_warm_start(problem: Problem) -> tuple[Rates, Plan | None, list[str]]:
    """The inputs that only a run needs, and warnings about how they were read.

    A check reads them too, to find their faults early.
    """
    rates, earlier = emission_rates(problem.settings), problem.settings.optimizer.warm_start
    notes = list(rates.notes)
    plan = plan_to_start_from(prior_reach(problem), earlier, notes) if earlier else None
    return rates, plan, notes
