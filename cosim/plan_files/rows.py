"""A plan as a file gives it, and the checks that make it a plan for a scenario."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from cosim.costing.problem import Problem
from cosim.errors import InputError, did_you_mean
from cosim.network.graph import RoadPath
from cosim.optimize.reach import Reach
from cosim.scenario.clock import format_clock
from cosim.scenario.demand import Pair
from cosim.scenario.scenario import Scenario
from cosim.simulation.plan import Option, Plan, Stop


@dataclass(frozen=True)
class PlanRow:
    """What a file leaves unsaid is None, and is worked out from the scenario."""

    file: Path
    line: int
    trucks: int
    truck_type: str | None
    begin_s: float
    end_s: float
    edges: tuple[str, ...]
    ends: tuple[str, str] | None = None
    charge_edges: tuple[str, ...] = ()
    leave_kwh: tuple[float, ...] | None = None
    reroutes: bool = False
    payload_kg: float | None = None
    arrive_by_s: float | None = None

    def error(self, problem: str, remedy: str) -> InputError:
        return InputError(problem, file=self.file, line=self.line, remedy=remedy)


def checked_plan(reach: Reach, rows: list[PlanRow]) -> Plan:
    """Refuse, with its row, whatever misses the demand, the fleet or the roads."""
    problem, plan = reach.problem, Counter[Option]()
    scenario = problem.scenario
    paths = {row: road_path(problem, row) for row in rows}
    left = [pair.containers for pair in scenario.pairs]
    pools, untyped = Counter(scenario.fleet), []
    # Taken in order of time, each row can fill the window that closes first, and the deadline
    # that comes first. Rows that name no payload or deadline take what the others leave.
    unnamed = {row: (row.payload_kg is None) + (row.arrive_by_s is None) for row in rows}
    for row in sorted(rows, key=lambda row: (unnamed[row], row.begin_s, row.end_s)):
        for number, trucks in _fill_demand(problem, row, paths[row], left):
            option = Option(number, row.truck_type or "", row.begin_s, row.end_s, paths[row])
            is_free = option.can_leave_path and not row.charge_edges
            option = option._replace(reroutes=row.reroutes and is_free)
            if row.truck_type is None:
                untyped += [option] * trucks
                continue
            pool = scenario.pairs[number].origin, row.truck_type
            pools[pool] -= trucks
            if pools[pool] < 0:
                raise row.error(
                    f"It takes more {pool[1]} trucks than the {scenario.fleet.get(pool, 0)} "
                    f"at '{pool[0]}'.",
                    "Give some trips to another type, or change the fleet.",
                )
            plan[with_stops(reach, row, option)] += trucks
    for pair, missing in zip(scenario.pairs, left, strict=True):
        if missing:
            raise InputError(
                shortfall(scenario, pair, missing),
                file=rows[0].file,
                line=max(
                    (x.line for x in rows if x.ends == (pair.origin, pair.destination)),
                    default=None,
                ),
                remedy=f"Add {missing} trucks.",
            )
    plan.update(_dealt_types(problem, untyped, pools))
    return dict(sorted(plan.items()))


def shortfall(scenario: Scenario, pair: Pair, missing: int) -> str:
    return (
        f"It moves {pair.containers - missing} of the {pair.containers} containers from "
        f"'{pair.origin}' to '{pair.destination}' ({scenario.settings.demand.file.name}, "
        f"line {pair.line})."
    )


def road_path(problem: Problem, row: PlanRow) -> RoadPath:
    graph = problem.graph
    if not row.edges:
        raise row.error("It has no route.", "List its edges, with spaces between them.")
    for edge in row.edges:
        if edge in graph.closed_edge_ids:
            raise row.error(f"The edge '{edge}' is closed to trucks.", "Route around it.")
        if edge not in graph.link_of:
            remedy = did_you_mean(edge, graph.edge_ids) or "Use the scenario's own network."
            raise row.error(f"The network has no edge '{edge}'.", remedy)
    for edge, after in pairwise(row.edges):
        if graph.link_of[after] not in graph.turns_from[graph.link_of[edge]]:
            raise row.error(
                f"No turn that is open to trucks leads from '{edge}' to '{after}'.",
                "Route around it.",
            )
    return tuple(graph.link_of[edge] for edge in row.edges)


def pairs_served(problem: Problem, row: PlanRow, path: RoadPath) -> list[int]:
    return [
        pair
        for pair in problem.pairs_between.get((path[0], path[-1]), ())
        if row.ends
        in (None, (problem.scenario.pairs[pair].origin, problem.scenario.pairs[pair].destination))
        and row.payload_kg in (None, problem.scenario.pairs[pair].payload_kg)
    ]


def _fill_demand(
    problem: Problem, row: PlanRow, path: RoadPath, left: list[int]
) -> list[tuple[int, int]]:
    """The pairs that a row's trucks serve, and how many each. `left` is counted down."""
    trip = f"from edge '{row.edges[0]}' to edge '{row.edges[-1]}'"
    pairs = pairs_served(problem, row, path)
    if not pairs and pairs_served(problem, replace(row, payload_kg=None), path):
        raise row.error(
            f"The demand has no payload of {row.payload_kg:,.0f} kg {trip}.",
            "Give a payload of the demand table, or none.",
        )
    if not pairs:
        named = f" for '{row.ends[0]}' to '{row.ends[1]}'" if row.ends else ""
        remedy = "A route begins on its origin's edge and ends on its destination's."
        raise row.error(f"The demand has no trip {trip}{named}.", remedy)
    windows = {pair: (problem.slots[pair][0][0], problem.slots[pair][-1][1]) for pair in pairs}
    in_time = [x for x in pairs if windows[x][0] <= row.begin_s <= row.end_s <= windows[x][1]]
    if not in_time:
        allowed = " or ".join(" to ".join(map(format_clock, x)) for x in windows.values())
        raise row.error(
            f"It leaves from {format_clock(row.begin_s)} to {format_clock(row.end_s)}, and trips "
            f"{trip} may leave from {allowed}.",
            "Move it inside.",
        )
    filled, trucks = [], row.trucks
    due_s = {pair: problem.scenario.pairs[pair].arrive_by_s or math.inf for pair in in_time}
    # A plan for other deadlines is still a plan, so a row's own only comes first.
    for pair in sorted(
        in_time, key=lambda x: (due_s[x] != (row.arrive_by_s or due_s[x]), windows[x][1], due_s[x])
    ):
        if taken := min(trucks, left[pair]):
            filled.append((pair, taken))
            left[pair], trucks = left[pair] - taken, trucks - taken
    if trucks:
        raise row.error(
            f"It sends more trucks {trip} than the demand asks for.", f"Remove {trucks}."
        )
    return filled


def with_stops(reach: Reach, row: PlanRow, option: Option) -> Option:
    problem, places = reach.problem, list[int]()
    for edge in row.charge_edges:
        if (
            not problem.loaded(option).truck.has_battery
            or problem.graph.link_of.get(edge) not in problem.service.chargers
        ):
            raise row.error(
                f"It stops on edge '{edge}'.",
                'Only an electric truck stops, at a charger, under charging.policy = "en-route".',
            )
        first = places[-1] + 1 if places else 0
        if edge not in row.edges[first:-1]:
            raise row.error(f"Its route does not go on past '{edge}'.", "Remove the stop.")
        places.append(row.edges.index(edge, first))
    leave_kwh = row.leave_kwh or [0.0] * len(places)
    option = option._replace(stops=tuple(map(Stop, places, leave_kwh)))
    return option if row.leave_kwh else reach.with_charges(option)


def _dealt_types(
    problem: Problem, options: list[Option], pools: dict[tuple[str, str], int]
) -> list[Option]:
    """Trucks of no stated type take turns, in the proportions that their origin has left."""
    dealt, typed = defaultdict[tuple[str, str], int](int), []
    for option in options:
        origin = problem.scenario.pairs[option.pair].origin
        own = [(origin, name) for name in problem.scenario.truck_types if pools[origin, name]]
        pool = min(own, key=lambda pool: (dealt[pool] + 0.5) / pools[pool])
        dealt[pool] += 1
        typed.append(option._replace(truck_type=pool[1]))
    return typed
