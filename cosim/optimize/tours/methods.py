"""The plans of tours that need no simulation of the fleet, and the check that there is one."""

from dataclasses import replace

import numpy as np

from cosim.arrays import Ints
from cosim.costing.problem import Problem
from cosim.optimize.model.anchoring import anchor, anchor_on_background
from cosim.optimize.model.delays import light_traffic_delay_s
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.servers import Servers
from cosim.optimize.reach import Reach
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.descent import TourPlanner
from cosim.optimize.tours.dispatcher import best_of, dispatch, dispatch_fewest
from cosim.optimize.tours.follow import follow
from cosim.optimize.tours.plans import plan_of
from cosim.optimize.tours.prices import UNTRIED, LegPrices, Margins
from cosim.optimize.tours.refusals import refuse_impossible, refuse_unfit
from cosim.optimize.tours.routes import Routes
from cosim.optimize.tours.rules import rules_of
from cosim.optimize.tours.traffic import Settled, Traffic
from cosim.simulation.observation import Observation
from cosim.simulation.plan import Plan


def dispatcher(problem: Problem, without_fleet: Observation | None) -> Plan:
    traffic, prices = _alone(*anchor_on_background(problem, without_fleet))
    tours, left = dispatch_fewest(prices)
    if left.any():  # The nearest job can lead a battery into a corner.
        tours = _optimised(TourPlanner(traffic), prices)
    return _plan(traffic, prices, tours)


def free_flow(problem: Problem, without_fleet: Observation | None) -> Plan:
    """It knows the signals and the gates' usual queues, but no traffic."""
    traffic, prices = _alone(*_on_empty_roads(problem, with_signals=True))
    return _plan(traffic, prices, _optimised(TourPlanner(traffic), prices))


def unbalanced(problem: Problem, without_fleet: Observation | None) -> Plan:
    traffic, prices = _alone(*anchor_on_background(problem, without_fleet))
    return _plan(traffic, prices, _optimised(TourPlanner(traffic), prices))


def historical(problem: Problem, without_fleet: Observation | None) -> Plan:
    planner = planner_for(*anchor_on_background(problem, without_fleet))
    return settled_plan(planner.traffic, first_tours(planner))


def usual_prices(problem: Problem, without_fleet: Observation | None) -> LegPrices:
    """What the baselines know."""
    return _alone(*anchor_on_background(problem, without_fleet))[1]


def planner_for(model: LinkModel, reach: Reach) -> TourPlanner:
    return TourPlanner(_alone(model, reach)[0])


def first_tours(planner: TourPlanner) -> Settled:
    """From the better of the dispatcher's tours, and those that ignore the fleet's own queues."""
    traffic = planner.traffic
    prices = traffic.prices(traffic.empty, marginal=False)
    dispatched, left = dispatch_fewest(prices)
    starts = [
        _optimised(planner, prices, (dispatched, left)),
        *([] if left.any() else [dispatched]),
    ]
    held = min(map(planner.settle, starts), key=lambda settled: settled.usd)
    traffic.find_routes(held.response)
    return planner.descend(held, np.zeros(len(held.tours)))


def settled_plan(traffic: Traffic, settled: Settled) -> Plan:
    return plan_of(traffic.problem, traffic.rules, traffic.routes, settled.followed)


def check_tours(problem: Problem) -> None:
    """On empty roads, with no wait at any signal and no margin."""
    (model, reach), rules = _on_empty_roads(problem, with_signals=False), rules_of(problem)
    traffic = Traffic(model, reach, rules, Routes(problem, rules), Margins(0.0, 0.0))
    traffic.routes.add_cheapest(problem.free_flow_costs(), reach.openings)
    prices = traffic.prices(traffic.empty, marginal=False)
    refuse_impossible(problem, prices)
    tours, left = dispatch(prices, traffic.rules.crews.trucks)
    if left.any() or follow(prices, tours).end.broken.any():
        tours = _optimised(TourPlanner(traffic), prices, (tours, left))
        refuse_unfit(problem, prices, tours)


def _optimised(
    planner: TourPlanner, prices: LegPrices, dispatched: tuple[Tours, Ints] | None = None
) -> Tours:
    """Never worse than the dispatcher's tours, which the search for columns starts from."""
    dispatched = dispatched or dispatch(prices, prices.rules.crews.trucks)
    tours, left = best_of(prices, [planner.cheapest(prices, dispatched[0]), dispatched])
    if left.any():
        refuse_unfit(planner.traffic.problem, prices, tours)
    return tours


def _alone(model: LinkModel, reach: Reach) -> tuple[Traffic, LegPrices]:
    """With a narrower margin of energy, if the wide one would leave a container behind."""
    rules = rules_of(reach.problem)
    traffic = Traffic(model, reach, rules, Routes(reach.problem, rules), UNTRIED)
    traffic.find_routes(traffic.empty, marginal=False)
    prices = traffic.prices(traffic.empty, marginal=False)
    if rules.crews.battery_kwh.any() and dispatch(prices, rules.crews.trucks)[1].any():
        traffic.margins = UNTRIED._replace(energy=0.0)
    return traffic, traffic.prices(traffic.empty, marginal=False)


def _plan(traffic: Traffic, prices: LegPrices, tours: Tours) -> Plan:
    return plan_of(traffic.problem, traffic.rules, traffic.routes, follow(prices, tours))


def _on_empty_roads(problem: Problem, *, with_signals: bool) -> tuple[LinkModel, Reach]:
    model, reach = anchor(servers := Servers(problem), queues=False)
    delay_s = light_traffic_delay_s(servers) * ~problem.movements.is_stop * with_signals
    return replace(model, offset_s=0 * model.offset_s + delay_s[:, None]), reach
