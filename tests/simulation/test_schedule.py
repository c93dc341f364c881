import xml.etree.ElementTree as ET

from hypothesis import given
from hypothesis import strategies as st
from small_worlds import straight_road, write_scenario

import cosim
from cosim.network.net_file import read_road_graph
from cosim.scenario.clock import Intervals
from cosim.simulation.plan import Departure, Option, schedule
from cosim.simulation.truck_routes import truck_route_file

INTERVALS = Intervals(start_s=100, end_s=1600, length_s=600)
options = st.builds(
    lambda pair, truck_type, interval, path: Option(
        pair, truck_type, *INTERVALS.bounds_s(interval), path
    ),
    st.integers(0, 1),
    st.sampled_from(["diesel", "electric"]),
    st.integers(0, 2),
    st.sampled_from([(0, 1), (0, 2), (3,)]),
)


@given(st.dictionaries(options, st.integers(1, 400)))
def test_every_truck_leaves_once_inside_its_interval(plan):
    departures = schedule(plan)
    assert len(departures) == sum(plan.values())
    assert departures == schedule(dict(reversed(plan.items())))
    for option, time_s in departures:
        assert option.begin_s <= time_s < option.end_s


def test_routes_from_one_gate_take_turns():
    left, right = (Option(0, "diesel", 100, 700, path) for path in [(0, 1), (0, 2)])
    assert schedule({left: 2, right: 2}) == [
        (left, 175),
        (right, 325),
        (left, 475),
        (right, 625),
    ]


def test_the_route_file_is_sorted_whatever_it_is_given(tmp_path):
    graph = read_road_graph(straight_road(tmp_path), "truck")
    scenario, option = cosim.load(write_scenario(tmp_path)), Option(0, "diesel", 0, 900, (0,))
    trucks = {name: Departure(option, time_s) for name, time_s in [("x", 900), ("y", 5), ("z", 70)]}
    routes = ET.fromstring(
        truck_route_file(trucks, graph, scenario, "cosim.", 1, {}, lambda option: (0, 1))
    )
    assert [vehicle.get("id") for vehicle in routes.iter("vehicle")] == ["y", "z", "x"]
