"""The product's own loop, on the analytic simulator, against answers that theory knows."""

import re
from collections import Counter

import cvxpy as cp
import numpy as np
import pytest

from cosim.costing.bpr import BprCurves
from cosim.costing.problem import Problem
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph, Turn
from cosim.network.places import on_edges
from cosim.network.service import ServiceNetwork
from cosim.network.signals import Way
from cosim.optimize.analytic import AnalyticSimulator
from cosim.optimize.loop import search
from cosim.optimize.progress import Progress
from cosim.scenario.demand import Pair
from cosim.scenario.nodes import Node
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings

SPEED_MPS = 20.0
PERIOD_S = 3_600_000  # So long that every trip falls in the first bin.
WIDE = frozenset(range(500))  # So many lanes that no queue forms.


def static_problem(roads, demand, fleet, /, payloads_kg=None, **sections):
    """Roads are (from, to, capacity in trucks, free seconds, alpha, beta). They come first."""
    zones = sorted({zone for ends in demand for zone in ends})
    links = [*roads, *((f"{zone}>", zone, 1, 1e-6, 0, 1) for zone in zones)]
    links += [(zone, f">{zone}", 1, 1e-6, 0, 1) for zone in zones]
    starts, ends, *columns = zip(*links, strict=True)
    capacity, free_s, alpha, beta = np.array(columns, dtype=float)
    turns = [
        Turn(
            source,
            target,
            0.0,
            SPEED_MPS,
            tuple(Way(lane, lane) for lane in WIDE),
            1.0,
            0.0,
            "major",
        )
        for source, end in enumerate(ends)
        for target, start in enumerate(starts)
        if start == end
    ]
    same = np.ones(len(links))
    graph = RoadGraph(
        edge_ids=tuple(map(str, range(len(links)))),
        junctions=np.zeros((len(links), 2)),
        closed_shapes_xy={},
        length_m=free_s * SPEED_MPS,
        speed_limit_mps=SPEED_MPS * same,
        open_lanes=(WIDE,) * len(links),
        grade=0 * same,
        shapes_xy=(),
        turns=tuple(turns),
        has_slopes=False,
        projection=None,
        offset_xy=(0, 0),
    )
    node_links = {f"{zone}>": starts.index(f"{zone}>") for zone in zones}
    node_links |= {f">{zone}": ends.index(f">{zone}") for zone in zones}
    places = {node: on_edges(link, link) for node, link in node_links.items()}
    given = {
        "network": {"net": "", "nodes": ""},
        "demand": {"file": ""},
        "time": {"start": 0, "end": 1, "interval_min": 5 * PERIOD_S / 60},
        "optimizer": {"truck_pce": 1, "gap_tolerance": 1e-4},
    }
    settings = Settings.model_validate(given | sections)
    pairs = [
        Pair(f"{a}>", f">{b}", trucks, 0, payload_kg=(payloads_kg or {}).get(b))
        for (a, b), trucks in demand.items()
    ]
    pools = {(f"{zone}>", name): trucks for (zone, name), trucks in fleet.items()}
    nodes = tuple(Node(name, None, None, 0) for name in places)
    scenario = Scenario("static", settings, None, None, nodes, tuple(pairs), pools, ())
    curves = BprCurves(free_s, capacity / PERIOD_S, alpha, beta)
    return Problem(scenario, ServiceNetwork(graph, places, {}), curves)


def solved(problem):
    found = search(problem, AnalyticSimulator(problem), Progress())
    assert found.stop_reason in {"gap", "noise"}
    return found


def road_flows(plan, roads, truck_type):
    flows = Counter()
    for option, trucks in plan.items():
        for link in option.path if option.truck_type == truck_type else ():
            flows[link] += trucks
    return np.array([flows[road] for road in range(len(roads))])


def total_time(roads, demand, vehicles_a_truck=1):
    """By the benchmark's own formula, from the plan that the loop finds."""
    demand = {ends: round(trips / vehicles_a_truck) for ends, trips in demand.items()}
    fleet = {(a, name): 10**6 * (name == "diesel") for a, _ in demand for name in TYPES}
    scaled = [(a, b, capacity / vehicles_a_truck, *rest) for a, b, capacity, *rest in roads]
    plan = solved(static_problem(scaled, demand, fleet, costs={"diesel_usd_per_l": 0})).plan
    assert sum(plan.values()) == sum(demand.values())
    flows = vehicles_a_truck * road_flows(plan, roads, "diesel")
    capacity, free, alpha, beta = np.array([road[2:] for road in roads], dtype=float).T
    return flows @ (free * (1 + alpha * (flows / capacity) ** beta))


TYPES = ("diesel", "electric")


def read_tntp(folder):
    lines = (folder / f"{folder.name}_net.tntp").read_text().splitlines()
    rows = [line.replace(";", " ").split() for line in lines if re.match(r"\s*\d", line)]
    roads = [(x[0], x[1], *map(float, (x[2], x[4], x[5], x[6]))) for x in rows]
    demand = {}
    for block in (folder / f"{folder.name}_trips.tntp").read_text().split("Origin")[1:]:
        for end, trips in re.findall(r"(\d+)\s*:\s*([\d.]+)", block):
            if float(trips):
                demand[block.split()[0], end] = float(trips)
    return roads, demand


def test_braess_gives_its_system_optimum_and_not_its_equilibrium_of_552(reference_data):
    assert total_time(*read_tntp(reference_data / "tntp" / "Braess")) == pytest.approx(498)


def test_sioux_falls_is_within_a_thousandth_of_its_system_optimum(reference_data):
    roads, demand = read_tntp(reference_data / "tntp" / "SiouxFalls")
    assert total_time(roads, demand, vehicles_a_truck=50) == pytest.approx(7_194_256, rel=0.001)


# A hybrid that costs more than an electric truck and less than a diesel.
HYBRID = {"like": "diesel", "mass_kg": 28_000, "fuel_l_per_kj": 7e-5}


@pytest.mark.parametrize(
    ("trucks", "payloads_kg"),
    [
        ({"diesel": 400, "electric": 150}, {}),
        ({"diesel": 400, "electric": 110, "hybrid": 170}, {}),
        ({"diesel": 400, "electric": 110, "hybrid": 170}, {"V": 30_000, "W": 0}),
    ],
    ids=["two types", "three types", "three types with payloads"],
)
def test_types_under_binding_fleet_limits_match_a_direct_convex_solve(trucks, payloads_kg):
    roads = [
        ("A", "M", 300, 200, 0.5, 2),
        ("A", "V", 150, 500, 0.3, 2),
        ("M", "V", 120, 150, 0.6, 2),
        ("M", "W", 200, 700, 0.4, 2),
        ("A", "W", 100, 1100, 0.2, 2),
    ]
    routes = [("V", [1]), ("V", [0, 2]), ("W", [4]), ("W", [0, 3])]
    demand, fleet = {("A", "V"): 260, ("A", "W"): 240}, {("A", x): trucks[x] for x in trucks}
    # These prices make a second of idling cost every type the same, which keeps the cost convex.
    sections = {"charging": {"full_charge_h": 0}, "truck_types": {"hybrid": HYBRID}}
    sections["fleet"] = {"accessories_kw": 36.504 * 0.95**0.5}
    problem = static_problem(roads, demand, fleet, payloads_kg, **sections)
    capacity, free_s, alpha, _ = np.array([road[2:] for road in roads], dtype=float).T
    uses = np.array([[road in route for road in range(5)] for _, route in routes])

    def usd_per_s(name, end, speed_mps):
        truck = problem.scenario.truck_types[name].carrying(payloads_kg.get(end))
        return 1 / 60 + (0.2 if name == "electric" else 1.3) * energy_used(
            truck, speed_mps, 0, 0, 1
        )

    driving_usd = [[usd_per_s(x, end, SPEED_MPS) for end, _ in routes] for x in trucks]
    idling_usd = [usd_per_s(name, "V", 0) for name in trucks]
    assert idling_usd == pytest.approx([idling_usd[0]] * len(trucks))

    def cost_usd(on_route):
        flows = cp.sum(on_route, axis=0) @ uses
        delay_s = (free_s * alpha * capacity) @ cp.power(flows / capacity, 3)
        return (
            cp.sum(cp.multiply(on_route, driving_usd * (uses @ free_s))) + idling_usd[0] * delay_s
        )

    on_route = cp.Variable((len(trucks), 4), nonneg=True)
    limits = [on_route[:, :2].sum() == 260, on_route[:, 2:].sum() == 240]
    limits.append(on_route.sum(axis=1) <= list(trucks.values()))
    least_usd = cp.Problem(cp.Minimize(cost_usd(on_route)), limits).solve(cp.CLARABEL)
    assert (limits[-1].dual_value[1:] > 0.5).all()

    found = solved(problem)
    flows = np.array([road_flows(found.plan, roads, name) for name in trucks])
    # The model expects a queue to stop some trucks, which costs a heavy one more. Here none stops,
    # so it breaks near ties between payloads wrongly, for a few cents a trip.
    share = 1e-3 if payloads_kg else 2e-4
    assert cost_usd(flows[:, [1, 2, 4, 3]]).value == pytest.approx(least_usd, rel=share)
    assert found.history[-1].best_cost_usd == pytest.approx(least_usd, rel=share)
    if not payloads_kg:
        assert flows == pytest.approx(on_route.value @ uses, abs=3)
