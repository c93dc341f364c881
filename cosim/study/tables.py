"""The tables of a result."""

import numpy as np
import pandas as pd

from cosim.optimize.link_state import observe_links
from cosim.optimize.marginal_cost import fit_curves, marginal_costs
from cosim.optimize.outcome import Outcome
from cosim.optimize.problem import Problem
from cosim.simulation.plan import Plan


def plan_table(problem: Problem, plan: Plan) -> pd.DataFrame:
    rows = []
    for option, trucks in plan.items():
        begin_s, end_s = problem.intervals.bounds_s(option.interval)
        rows.append(
            {
                "origin": option.origin,
                "destination": option.destination,
                "type": option.truck_type,
                "depart_from_s": float(begin_s),
                "depart_to_s": float(end_s),
                "trucks": trucks,
                "distance_m": problem.graph.path_length_m(option.path),
                "via": " > ".join(problem.service.nodes_passed(option.path).values()),
                "edges": " ".join(problem.graph.edge_ids[link] for link in option.path),
            }
        )
    return pd.DataFrame(rows)


def links_table(outcome: Outcome) -> pd.DataFrame:
    """A row for each link and interval that had traffic, in one simulation."""
    problem, observation = outcome.problem, outcome.observation
    state = observe_links(problem, observation)
    link_costs = marginal_costs(problem, fit_curves(problem, observation), state)
    trucks = state.trucks.sum(0)
    link, interval = used = np.nonzero(state.vehicles + trucks)
    begin_s = problem.intervals.start_s + interval * float(problem.intervals.length_s)
    return pd.DataFrame(
        {
            "edge": np.array(problem.graph.edge_ids)[link],
            "begin_s": begin_s,
            "end_s": begin_s + state.duration_s[interval],
            "flow_veh_per_h": state.vehicles[used] * 3600 / state.duration_s[interval],
            "trucks": trucks[used].astype(int),
            "free_flow_time_s": problem.free_time_s[link],
            "time_s": state.time_s[used],
        }
        | {f"marginal_cost_{name}_usd": costs.cost_usd[used] for name, costs in link_costs.items()}
    )
