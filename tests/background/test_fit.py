"""The fit's parts, against answers worked out by hand."""

import xml.etree.ElementTree as ET
from itertools import pairwise

import numpy as np
import pytest
import sumolib
from background.counted_worlds import freeway, link_flows
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import build_net, straight_road, two_roads

from cosim.background.candidates import candidate_routes
from cosim.background.fit import Counts, Limits, fit_route_flows, incidence
from cosim.background.link_flows import read_link_flows
from cosim.background.route_file import RouteFlow, route_file
from cosim.background.sampling import thin
from cosim.background.traffic import fit_traffic
from cosim.errors import InputError
from cosim.results.calibration_table import geh
from cosim.sumo_tools import run_program


def load_vph(traffic, edge, vehicle_type="car"):
    return sum(f.flow_vph for f in traffic if edge in f.edges and f.vehicle_type == vehicle_type)


def read(path):
    return sumolib.net.readNet(str(path))


def test_geh():
    assert geh(np.array([1100.0, 0.0]), np.array([900.0, 0.0])) == pytest.approx([40**0.5, 0])


def test_two_counts_outvote_a_third_where_least_squares_would_average():
    counts = Counts(incidence("abc", ["abc"]), np.array([1000.0, 1000, 2000]), np.ones(3))
    [flow_vph] = fit_route_flows(
        counts, np.array([1333.0]), Limits(incidence([], ["a"]), np.ones(0))
    )
    assert flow_vph == pytest.approx(1000, rel=0.02)


def test_a_limit_sends_the_rest_of_a_count_another_way():
    routes = ["ab", "ac"]
    counts = Counts(incidence("a", routes), np.array([1000.0]), np.ones(1))
    limits = Limits(incidence("b", routes), np.array([200.0]))
    assert fit_route_flows(counts, np.array([900.0, 100]), limits) == pytest.approx(
        [200, 800], abs=20
    )


@given(st.lists(st.just(0.0) | st.floats(1e-3, 1e3), min_size=1, max_size=200), st.integers(1, 50))
def test_thinning_keeps_the_sum(values, budget):
    values = np.array(values)
    kept, stands_for = thin(values, budget)
    assert len(kept) == min(budget, np.count_nonzero(values))
    assert values[kept] @ stands_for == pytest.approx(values.sum())


def test_no_trip_begins_or_ends_amid_a_freeway(tmp_path):
    routes = candidate_routes(read(freeway(tmp_path)), "passenger", ["t3"], [])
    assert {route.edges[0] for route in routes} == {"m0", *(f"on{i}" for i in range(1, 7))}
    assert {route.edges[-1] for route in routes} == {"m6", *(f"off{i}" for i in range(1, 7))}


def test_a_count_on_the_slower_of_two_roads_is_met(tmp_path):
    flows = link_flows({"in": [1000], "long": [800]})
    traffic = fit_traffic(read(two_roads(tmp_path, detour_m=1500)), flows, [])
    assert [load_vph(traffic, edge) for edge in ("long", "short")] == pytest.approx(
        [800, 200], abs=20
    )


def test_cars_make_up_a_count_where_trucks_are_banned(tmp_path):
    nodes = {name: (1000 * i, 0) for i, name in enumerate("abc")}
    nodes |= {name: (1000 * i, 500) for i, name in enumerate("xyz")}
    edges = {name: (*name, 2, 25) for name in ("ab", "bc", "xy")}
    net = build_net(tmp_path, nodes, edges | {"yz": ("y", "z", 2, 25, 'allow="passenger"')})
    traffic = fit_traffic(read(net), link_flows({"bc": [1000], "yz": [1000]}, truck_share=0.1), [])
    loads_vph = [
        load_vph(traffic, edge, kind) for edge in ("bc", "yz") for kind in ("car", "truck")
    ]
    assert loads_vph == pytest.approx([900, 100, 1000, 0], abs=5)


def test_vehicles_leave_early_enough_to_be_counted_on_time(tmp_path):
    """The station is 450 s from the entry, and its flow rises by 200 every 900 s."""
    net = read(straight_road(tmp_path, length_m=4500, speed_mps=20))
    traffic = fit_traffic(net, link_flows({"out": [200, 400, 600, 800]}, 900), [])
    assert [flow.flow_vph for flow in traffic] == pytest.approx([300, 500, 700, 800], rel=0.01)


def test_a_grid_with_no_rim_gets_drivable_trips_that_meet_its_counts(tmp_path):
    options = [
        "--grid",
        "--grid.number=4",
        "--grid.length=400",
        "--tls.guess",
        "-o",
        "grid.net.xml",
    ]
    run_program("netgenerate", *options, cwd=tmp_path)
    net, counts = (
        read(tmp_path / "grid.net.xml"),
        {"B1B2": 500, "B2C2": 300, "C1B1": 80, "A0B0": 400},
    )
    streets = [edge.getID() for edge in net.getEdges()]
    traffic = fit_traffic(net, link_flows({edge: [n] for edge, n in counts.items()}), streets)
    assert {edge: load_vph(traffic, edge) for edge in counts} == pytest.approx(counts, rel=0.03)
    for flow in traffic:
        assert all(b in a.getOutgoing() for a, b in pairwise(map(net.getEdge, flow.edges)))


@pytest.mark.parametrize(("poisson", "tolerance"), [(False, 2), (True, 80)])
def test_sumo_inserts_the_fitted_volume_however_rare_each_route(tmp_path, poisson, tolerance):
    straight_road(tmp_path, lanes=2)
    rates_vph = {("in", "mid", "out"): 700.0, ("mid",): 3.0, ("mid", "out"): 1.0}
    flows = [
        RouteFlow(edges, "car", begin_s, begin_s + 300, vph)
        for edges, vph in rates_vph.items()
        for begin_s in range(0, 3600, 300)
    ]
    (tmp_path / "r.xml").write_bytes(route_file(flows, poisson=poisson))
    run_program("sumo", "-n", "roads.net.xml", "-r", "r.xml", "--tripinfo", "t.xml", cwd=tmp_path)
    lanes = [trip.get("departLane") for trip in ET.parse(tmp_path / "t.xml").iter("tripinfo")]
    assert len(lanes) == pytest.approx(704, abs=tolerance)
    assert poisson or sum(lane.startswith("mid") for lane in lanes) == 4


def test_a_bad_row_of_link_flows_is_named(tmp_path):
    hours = ",".join(f"h{hour:02d}" for hour in range(24))
    text = f"link,basis,source,truck_share,{hours}\nmid,guessed,me,0.1{',5' * 24}\n"
    (tmp_path / "flows.csv").write_text(text)
    with pytest.raises(InputError, match="link 'mid'"):
        read_link_flows(tmp_path / "flows.csv", 0, 3600)
