"""Small congested scenarios whose best plan brute force can find, in four kinds and any size."""

import itertools
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from small_worlds import build_net, car_flow, links, straight_road, two_roads, write_scenario

import cosim
from cosim.costing.outcome import Outcome
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option, schedule
from cosim.simulation.sumo_simulator import SumoSimulator

UNTIL_S = 6000
DEFAULTS = {"optimizer": {"max_simulations": 8}, "fleet": {"electric_share": 0}}


@dataclass(frozen=True)
class Case:
    """For each pair, `choices` lists the (edges, interval) that its trucks may take."""

    scenario: Path
    choices: list[list[tuple[str, int]]]


def _write(folder, demand, minutes, cars, intervals=1, nodes=None):
    time = {"start": 300, "end": 300 + 60 * minutes * intervals, "interval_min": minutes}
    time["warmup_min"] = 5
    return write_scenario(folder, demand, nodes, cars=cars, time=time, **DEFAULTS)


def _lanes(*joins):
    return "".join(
        f'<connection from="{a}" to="{b}" fromLane="{i}" toLane="{j}"/>' for a, b, i, j in joins
    )


def signal_case(folder, trucks, minutes, green_s, cars_per_h, detour_m):
    two_roads(folder, green_s, detour_m)
    cars = car_flow("in short short2 out", cars_per_h, end=UNTIL_S)
    scenario = _write(folder, [("A", "B", trucks)], minutes, cars)
    return Case(scenario, [[("in short short2 out", 0), ("in long out", 0)]])


def lane_drop_case(folder, trucks, minutes, speed_mps, cars_per_h, detour_m):
    """The cars join the short road from a side road, and two lanes then become one."""
    nodes = {"a": (0, 0), "b": (300, 0), "s": (600, 0), "x": (300, 150), "n": (1600, 0)}
    nodes |= {"c": (2000, 0), "d": (2300, 0)}
    bend = f'shape="300,0 600,-{detour_m} 1700,-{detour_m} 2000,0"'
    edges = {
        "in": ("a", "b", 2, speed_mps),
        "link": ("b", "s", 1, speed_mps),
        "side": ("x", "s", 1, speed_mps),
        "wide": ("s", "n", 2, speed_mps),
        "narrow": ("n", "c", 1, speed_mps),
        "long": ("b", "c", 1, speed_mps, bend),
        "out": ("c", "d", 2, speed_mps),
    }
    joins = [("in", "long", 0, 0), ("in", "link", 1, 0), ("link", "wide", 0, 0)]
    joins += [("side", "wide", 0, 1), ("wide", "narrow", 1, 0)]
    joins += [("long", "out", 0, 0), ("narrow", "out", 0, 1)]
    build_net(folder, nodes, edges, _lanes(*joins))
    cars = car_flow("side wide narrow out", cars_per_h, end=UNTIL_S)
    scenario = _write(folder, [("A", "B", trucks)], minutes, cars)
    return Case(scenario, [[("in link wide narrow out", 0), ("in long out", 0)]])


def merge_case(folder, trucks, minutes, speed_mps, cars_per_h, detours_m):
    """Two pairs' short roads zip into one lane. Each has a way round of its own."""
    nodes = {"m": (1400, 0, 'type="zipper"'), "c": (1900, 0), "d": (2200, 0)}
    edges = {"shared": ("m", "c", 1, speed_mps), "out": ("c", "d", 3, speed_mps)}
    joins = [("shared", "out", 0, 1)]
    for name, side, detour_m in zip("NS", (1, -1), detours_m, strict=True):
        nodes |= {f"a{name}": (0, 200 * side), f"b{name}": (300, 200 * side)}
        far = side * (200 + detour_m)
        bend = f'shape="300,{200 * side} 600,{far} 1600,{far} 1900,0"'
        edges[f"in{name}"] = (f"a{name}", f"b{name}", 2, speed_mps)
        edges[f"short{name}"] = (f"b{name}", "m", 1, speed_mps)
        edges[f"long{name}"] = (f"b{name}", "c", 1, speed_mps, bend)
        outer = int(side > 0)
        joins += [(f"in{name}", f"long{name}", outer, 0), (f"long{name}", "out", 0, 2 * outer)]
        joins += [(f"in{name}", f"short{name}", 1 - outer, 0), (f"short{name}", "shared", 0, 0)]
    build_net(folder, nodes, edges, _lanes(*joins))
    cars = car_flow("shortN shared out", cars_per_h, end=UNTIL_S)
    demand = [("N", "B", trucks[0]), ("S", "B", trucks[1])]
    scenario = _write(folder, demand, minutes, cars, nodes={"N": "inN", "S": "inS", "B": "out"})
    return Case(
        scenario, [[(f"in{x} short{x} shared out", 0), (f"in{x} long{x} out", 0)] for x in "NS"]
    )


def peak_case(folder, trucks, minutes, green_s, cars_per_h):
    """One road with a signal, and a flow of cars for each of three intervals."""
    phases = [(green_s, "G"), (4, "y"), (56 - green_s, "r")]
    straight_road(folder, length_m=800, speed_mps=17, phases=phases)
    times_s = [0, 300 + 60 * minutes, 300 + 120 * minutes, 300 + 180 * minutes, UNTIL_S]
    cars = "".join(
        car_flow(per_hour=per_hour, begin=begin, end=end, name=f"cars{begin}")
        for per_hour, (begin, end) in zip(
            [*cars_per_h, min(cars_per_h)], itertools.pairwise(times_s), strict=True
        )
    )
    scenario = _write(folder, [("A", "B", trucks)], minutes, cars, intervals=3)
    return Case(scenario, [[("in mid out", interval) for interval in range(3)]])


def grid_case(folder, trucks, minutes, control, cars_per_h, block_m, lanes, speed_mps, size=3):
    """Streets that cross at signals, with cars along each. Four pairs of trucks cross the town.

    `control` is the signals' type. There are too many routes to list for brute force.
    """
    inner = range(1, size + 1)
    streets = [[(x, y) for x in range(size + 2)] for y in inner]
    streets += [[(x, y) for y in range(size + 2)] for x in inner]
    streets += [street[::-1] for street in streets]
    nodes, edges, routes = {}, {}, []
    for street in streets:
        names = [f"{x}{y}" for x, y in street]
        for name, (x, y) in zip(names, street, strict=True):
            light = 'type="traffic_light"' if x in inner and y in inner else ""
            nodes[name] = (x * block_m, y * block_m, light)
        own = {f"{a}-{b}": (a, b, lanes, speed_mps) for a, b in itertools.pairwise(names)}
        edges |= own
        routes.append(list(own))
    build_net(folder, nodes, edges, options=["--tls.default-type", control])
    cars = "".join(
        car_flow(" ".join(route), cars_per_h, end=UNTIL_S, name=f"cars{route[0]}")
        for route in routes
    )
    ends = {"W": routes[0][0], "S": routes[size][0], "E": routes[size - 1][-1]}
    ends["N"] = routes[2 * size - 1][-1]
    demand = [(origin, destination, trucks // 4) for origin in "WS" for destination in "EN"]
    return Case(_write(folder, demand, minutes, cars, intervals=2, nodes=ends), [])


class BruteForce:
    """Splits are tuples: for each pair, the trucks on each of its choices but the last."""

    def __init__(self, case, seeds):
        self.case, self.seeds, self.costs_usd = case, seeds, {}
        self.problem, inputs = prepare(cosim.load(case.scenario))
        self.simulator = SumoSimulator(inputs)
        self.containers = [pair.containers for pair in self.problem.scenario.pairs]
        self.owner = [pair for pair, own in enumerate(case.choices) for _ in own[1:]]

    def plan(self, split):
        plan = {}
        for pair, choices in enumerate(self.case.choices):
            own = [n for n, owner in zip(split, self.owner, strict=True) if owner == pair]
            for (edges, interval), trucks in zip(
                choices, [*own, self.containers[pair] - sum(own)], strict=True
            ):
                slot = self.problem.intervals.bounds_s(interval)
                plan[Option(pair, "diesel", *slot, links(self.problem, edges))] = trucks
        return {option: trucks for option, trucks in plan.items() if trucks}

    def score(self, plan, seeds):
        observations = self.simulator.observe(schedule(plan), seeds)
        return [Outcome(self.problem, plan, seen).cost_usd for seen in observations]

    def cost_usd(self, split):
        if min(self.plan(split).values()) < 0:
            return float("inf")
        if split not in self.costs_usd:
            self.costs_usd[split] = fmean(self.score(self.plan(split), self.seeds))
        return self.costs_usd[split]

    def best_split(self, parts, refinements):
        """The whole grid in so many parts, and then ever finer grids around its best point."""
        sizes = [self.containers[pair] for pair in self.owner]
        axes = [[round(size * n / parts) for n in range(parts + 1)] for size in sizes]
        best = min(itertools.product(*axes), key=self.cost_usd)
        for level in range(1, refinements + 1):
            steps = [max(round(size / parts / 2**level), 1) for size in sizes]
            axes = [(n, n - step, n + step) for n, step in zip(best, steps, strict=True)]
            best = min(itertools.product(*axes), key=self.cost_usd)
        return best
