"""Micro around the fleet, with the rest of the network in meso."""

import gzip
import xml.etree.ElementTree as ET

import pytest
from small_worlds import build_net, car_flow, replay, signal, two_roads, write_scenario

import cosim

HYBRID = {"simulation.score": "hybrid"}


def crossroads(folder, cross_per_h=300, green_s=27, **sections):
    """The fleet's street crosses a 6 km road at a signal. A third road lies far away."""
    nodes = {"a": (0, 0), "x": (600, 0, 'type="traffic_light"'), "b": (1200, 0)}
    nodes |= {"n": (600, 3000), "m": (600, 1000), "s": (600, -3000), "p": (5000, 0), "q": (9000, 0)}
    ends = {"in": "ax", "out": "xb", "upper": "nm", "lower": "mx", "onward": "xs", "far": "pq"}
    joins = [("lower", "onward"), ("in", "out")]
    build_net(
        folder,
        nodes,
        {name: (*pair, 1, 15) for name, pair in ends.items()},
        "".join(f'<connection from="{a}" to="{b}" fromLane="0" toLane="0"/>' for a, b in joins),
        signal("x", (green_s, "Gr"), (3, "yr"), (54 - green_s, "rG"), (3, "ry")),
    )
    cars = '<vType id="van" length="7"/>'
    for name, edges, per_h in (
        ("along", "in out", 300),
        ("across", "upper lower onward", cross_per_h),
        ("away", "far", 600),
    ):
        cars += car_flow(edges, per_h, end=1600, name=name).replace("<flow", '<flow type="van"')
    time = {"start": 600, "end": 1200, "interval_min": 10, "warmup_min": 10}
    return write_scenario(folder, [("A", "B", 20)], cars=cars, time=time, **sections)


def vehicles_of(run_folder):
    content = gzip.decompress((run_folder / "sumo/traffic+cut.rou.xml.gz").read_bytes())
    return {vehicle.get("id"): vehicle for vehicle in ET.fromstring(content).iter("vehicle")}


def test_it_costs_what_micro_does_with_only_the_traffic_that_meets_the_fleet(tmp_path):
    scenario = crossroads(tmp_path, simulation={"replications": 2, "traces": "all"})
    micro = cosim.solve(scenario, method="even")
    hybrid = cosim.evaluate(cosim.load(scenario, HYBRID), micro.plan, out=tmp_path / "out")
    assert hybrid.valid
    assert hybrid.total_cost_usd == pytest.approx(micro.total_cost_usd, rel=0.02)
    assert set(hybrid.traces["duration_s"]) == {1}
    assert hybrid.summary["fidelity"]["score"] == "hybrid"
    # An hour has 300 x 1.2 km along, 300 x 6 km across and 600 x 4 km away. 0.39 km across is kept.
    part = hybrid.summary["hybrid"]
    assert part["traffic_share"] == pytest.approx((360 + 117) / (360 + 1800 + 2400), abs=0.03)
    assert (part["edges_share"], part["boundary_queues"]) == (pytest.approx(4 / 6), [])
    flows = hybrid.links.query("begin_s == 600").set_index("edge")["flow_veh_per_h"]
    assert flows["far"] == pytest.approx(600, rel=0.25)

    kept = vehicles_of(tmp_path / "out")
    assert {name.partition(".")[0] for name in kept} == {"along", "across"}
    replayed, trips = replay(tmp_path / "out", tmp_path), hybrid.trips.iloc[:20]
    assert [float(replayed[x]["arrival"]) for x in trips["truck"]] == list(trips["arrive_s"])
    assert {x["vType"] for name, x in replayed.items() if name in kept} == {"van"}
    assert "Micro ran on 67% of the edges" in (tmp_path / "out/report.html").read_text()
    assert cosim.evaluate(tmp_path / "out", micro.plan).total_cost_usd == hybrid.total_cost_usd


def test_it_warns_of_a_queue_that_micro_has_beyond_its_boundary(tmp_path):
    """Cars that dawdle clear a signal more slowly in micro than meso knows."""
    scenario = crossroads(tmp_path, cross_per_h=500)
    cars = tmp_path / "cars.rou.xml"
    cars.write_text(cars.read_text().replace('length="7"', 'length="7" startupDelay="4"'))
    summary = cosim.solve(cosim.load(scenario, HYBRID)).summary
    assert "lower" in summary["hybrid"]["boundary_queues"]
    assert any("A queue reached the hybrid's boundary" in x for x in summary["warnings"])


def test_compared_plans_share_one_region_and_one_background(tmp_path):
    two_roads(tmp_path, green_s=40)
    cars = car_flow("in long out", 200) + car_flow("short", 200, name="local")
    scenario = cosim.load(write_scenario(tmp_path, cars=cars), HYBRID)
    plan = cosim.solve(scenario).plan
    plans = {
        "short": plan.assign(edges="in short short2 out"),
        "long": plan.assign(edges="in long out"),
    }
    compared = cosim.compare(scenario, methods=plans)
    compared.save(tmp_path / "out", report=False)
    short, long = (vehicles_of(tmp_path / "out" / name) for name in plans)
    assert [x.attrib for x in short.values()] == [x.attrib for x in long.values()]
    assert compared.results["long"].summary["hybrid"]["traffic_share"] == 1
    assert (compared.methods["background_delay_h"].abs() < 0.05).all()


def test_a_search_in_hybrid_begins_in_meso_and_a_study_runs_the_whole_network_once_a_seed(tmp_path):
    crossroads(
        tmp_path,
        simulation={"search": "hybrid", "score": "hybrid"},
        optimizer={"max_simulations": 2},
    )
    grid = '[grid]\n"fleet.electric_share" = [0.0, 1.0]'
    (tmp_path / "study.toml").write_text(f'scenario = "scenario.toml"\n{grid}')
    results = cosim.study(tmp_path / "study.toml", out=tmp_path / "out", jobs=1)
    assert list(results["status"]) == ["done", "done"]
    assert len(list(tmp_path.glob("out/.cosim/background/*.checkpoint"))) == 2
    summary = cosim.open_run(tmp_path / "out" / results["run"][0]).summary
    assert summary["fidelity"] == {"search": "hybrid", "score": "hybrid"}
    assert summary["simulations"]["other"] > 2


def test_trucks_that_reroute_get_the_whole_network_in_micro(tmp_path):
    summary = cosim.solve(cosim.load(crossroads(tmp_path), HYBRID), method="navigation").summary
    assert (summary["fidelity"]["score"], summary["hybrid"]) == ("micro", None)
    assert any("could leave any region" in warning for warning in summary["warnings"])
