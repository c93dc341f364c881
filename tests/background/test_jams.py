"""Jams made from measured speeds: where they lie, how slow they are, and how their queues grow."""

import xml.etree.ElementTree as ET
from dataclasses import replace

import numpy as np
import pytest
import sumolib
from background.counted_worlds import link_flows
from small_worlds import build_net, observe, write_scenario

import cosim
from cosim.background.bottlenecks import CRAWL_SHARE, CYCLE_S, Road, breakdowns
from cosim.background.main_lines import main_lines, speeds_along
from cosim.background.route_file import RouteFlow, route_file
from cosim.background.slow_zones import SLOW_ZONES_FILE, slow_zone_file, slow_zones
from cosim.runs.prepare import prepare
from cosim.units import MPS_PER_MPH

LIMIT_MPS = 29
LENGTH_M = {"in": 600, "before": 500, "queue": 1000, "neck": 300, "out": 300}
ROUTE = " ".join(LENGTH_M)
CARS_VPH = 3000
JAM_MPH = {"in": 62, "before": 62, "queue": 32, "neck": 62, "out": 62}


def road(folder, length_m=LENGTH_M):
    ends_m = np.cumsum([0, *length_m.values()])
    nodes = {f"n{i}": (x, 0) for i, x in enumerate(ends_m)}
    edges = {name: (f"n{i}", f"n{i + 1}", 2, LIMIT_MPS) for i, name in enumerate(length_m)}
    return sumolib.net.readNet(str(build_net(folder, nodes, edges)))


def measured(speed_mph):
    flows = link_flows({edge: [CARS_VPH] for edge in speed_mph})
    return replace(flows, speed_mps=MPS_PER_MPH * np.array([[x] for x in speed_mph.values()]))


def cars(flow_vph=CARS_VPH):
    return [RouteFlow(tuple(LENGTH_M), "car", 0, 3600, flow_vph)]


def jam(folder, simulator, containers=1):
    """A scenario whose fleet sets out over three whole cycles, and its zones."""
    net, flows = road(folder), measured(JAM_MPH)
    zones = slow_zones(net, flows, cars())
    (folder / SLOW_ZONES_FILE).write_bytes(slow_zone_file(net, zones, flows.bounds_s))
    (folder / "bg.rou.xml").write_bytes(route_file(cars(), poisson=False))
    scenario = write_scenario(
        folder,
        [("A", "B", containers)],
        sumocfg=f'<additional-files value="{SLOW_ZONES_FILE}"/>',
        background={"routes": ["bg.rou.xml"]},
        time={"start": 450, "end": 1800, "interval_min": 22.5, "warmup_min": 7.5},
        simulation={"search": "meso", "score": simulator},
    )
    return scenario, zones


def simulate(folder, simulator, trucks):
    """Each edge's mean speed over the three cycles, and the fleet's traces."""
    scenario, _ = jam(folder, simulator, trucks)
    problem, _, seen = observe(scenario, {(ROUTE, "diesel"): trucks})
    vehicles, speed_mps = seen.link_vehicles[:, :5], seen.link_speed_mps[:, :5]
    mean_mps = vehicles.sum(axis=1) / np.nansum(vehicles / speed_mps, axis=1)
    return dict(zip(problem.graph.edge_ids, mean_mps, strict=True)), seen.trucks


def delay_s(speed_mps):
    return sum(LENGTH_M[edge] * (1 / speed_mps[edge] - 1 / LIMIT_MPS) for edge in LENGTH_M)


def test_speeds_are_interpolated_near_stations_and_unknown_far_from_them(tmp_path):
    net = road(tmp_path, {f"e{i}": 900 for i in range(16)})
    [line] = main_lines(net)
    speed_mph = speeds_along(line, measured({"e2": 20, "e4": 40, "e13": 58}))[:, 0] / MPS_PER_MPH
    unknown = np.nan
    assert speed_mph == pytest.approx(
        [unknown, 20, 20, 30, 40, 42, 44, 46, unknown, unknown, 52, 54, 56, 58, 58, unknown],
        nan_ok=True,
        abs=0.1,
    )


def test_a_ring_road_is_one_line_and_its_other_carriageway_another(tmp_path):
    nodes = {"a": (0, 0), "b": (2000, 0), "c": (1000, 1500)}
    edges = {x: (*x, 2, LIMIT_MPS) for x in ("ab", "bc", "ca", "ba", "cb", "ac")}
    lines = main_lines(sumolib.net.readNet(str(build_net(tmp_path, nodes, edges))))
    found = {frozenset(edge.getID() for edge in line) for line in lines}
    assert found == {frozenset({"ab", "bc", "ca"}), frozenset({"ba", "cb", "ac"})}


def test_a_stop_is_as_long_as_the_formula_for_a_red_light_says():
    """Its mean delay is r² (1 - c / y) (1 - c) / (2 C (1 - y)), if a share c passes at a crawl."""
    length_m, saturation, wanted_s = np.array([500.0, 3000, 300]), 0.6, 20.0
    two, flow = np.full(3, 2.0), np.full(3, saturation)
    delays_s, joining = np.array([0, wanted_s, 0]), np.array([saturation, 0, 0])
    line = Road(length_m, two, length_m / LIMIT_MPS, delays_s, two / 2, flow, joining)
    stops_s, queued_s = breakdowns(line, [2], CYCLE_S)
    share = (1 - CRAWL_SHARE / saturation) * (1 - CRAWL_SHARE) / (2 * CYCLE_S * (1 - saturation))
    assert queued_s[1] == pytest.approx(wanted_s, abs=1)
    assert queued_s[1] == pytest.approx(share * stops_s[2] ** 2, rel=0.02)


@pytest.mark.parametrize("simulator", ["meso", "micro"])
def test_the_queue_is_as_slow_as_measured_and_grows_when_trucks_join_it(tmp_path, simulator):
    alone, _ = simulate(tmp_path, simulator, 1)
    assert alone["queue"] / MPS_PER_MPH == pytest.approx(JAM_MPH["queue"], abs=8)
    assert min(alone["in"], alone["before"]) / MPS_PER_MPH > 50
    joined, trucks = simulate(tmp_path, simulator, 90)
    # 240 trucks an hour, each worth 1.5 to 3 cars. By the formula above, the queue's wait grows
    # by 15 to 150%, for a capacity of 2,200 to 2,600 cars a lane. A lower limit would add nothing.
    wait_s = delay_s(alone)
    assert 1.1 * wait_s < delay_s(joined) < 2.5 * wait_s
    assert all(x.arrived_s and not x.teleports and len(x.path) == len(LENGTH_M) for x in trucks)
    if simulator == "micro":  # Some stop and go, and the others meet no queue.
        slowest_mps = np.array([x.speed_mps[x.place >= 2].min() for x in trucks])
        assert (slowest_mps < 2).mean() > 0.25
        assert (slowest_mps > 12).mean() > 0.05


def test_a_jam_at_the_rim_and_one_with_no_room_for_a_queue_are_imposed(tmp_path):
    net = road(tmp_path)
    for edge, flow_vph in (("in", CARS_VPH), ("out", CARS_VPH), ("queue", 4400)):
        flows = measured(dict.fromkeys(LENGTH_M, 62) | {edge: 32})
        [(name, zone)] = slow_zones(net, flows, cars(flow_vph)).items()
        assert (name, zone.stop_s.any()) == (edge, False)
        if flow_vph == CARS_VPH:
            assert zone.held_mps / MPS_PER_MPH == pytest.approx(32, rel=0.1)
        else:  # At that speed, the lanes could not pass the flow.
            assert not zone.held_mps < 50 * MPS_PER_MPH


def test_the_signs_are_lifted_when_the_counts_end(tmp_path):
    jam(tmp_path, "meso")
    for sign in ET.parse(tmp_path / SLOW_ZONES_FILE).iter("variableSpeedSign"):
        times_s = [int(step.get("time")) for step in sign]
        assert times_s == sorted(set(times_s))
        assert (times_s[-1] <= 3600, sign[-1].get("speed")) == (True, "-1")


def test_the_optimiser_takes_a_breakdown_for_the_share_of_the_time_that_it_lasts(tmp_path):
    scenario, zones = jam(tmp_path, "meso")
    problem, _ = prepare(cosim.load(scenario))
    graph, stopped = problem.graph, zones["neck"].stop_s[0] / CYCLE_S
    now = problem.service.timetable.conditions(graph, np.arange(700.0, 1500, 50), CYCLE_S)
    limit_mps = now.speed_limit_mps[graph.step_link == graph.link_of["neck"]]
    assert limit_mps == pytest.approx(LIMIT_MPS * (1 - stopped), rel=0.1)
