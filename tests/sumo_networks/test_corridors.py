"""Small corridor tables, built by netconvert and driven in SUMO."""

import xml.etree.ElementTree as ET

import pytest
import sumolib
from pyproj import Geod

from cosim.background.route_file import RouteFlow, route_file
from cosim.errors import InputError
from cosim.sumo_tools import run_program
from sumo_networks.corridors.build import build_network
from sumo_networks.corridors.table import read_table

TABLE = """
[parts.all]
[parts.south]
roads = ["a"]
between = { a = ["south", "cut"] }

[places]
south = { at = [-118.2, 33.77] }
street = { at = [-118.2, 33.78], kind = "ramps" }
cut = { at = [-118.2, 33.79] }
cross = { at = [-118.2, 33.80], kind = "system", ramp_lanes = 3, two_lanes = ["a.n > b.e", "a.s > b.e"], through_lanes = { "b.e" = 2 } }
north = { at = [-118.2, 33.81] }
west = { at = [-118.212, 33.80] }
diamond = { at = [-118.18, 33.80], kind = "diamond", over = "b" }
east = { at = [-118.17, 33.80] }
c-south = { at = [-118.18, 33.795] }
c-north = { at = [-118.18, 33.805] }

[roads.a]
name = "A"
kind = "freeway"
directions = ["n", "s"]
course = ["south", "street", "cut", "cross", "north"]
lanes = { south = [4, 3] }
speed_mph = { south = 65 }

[roads.b]
name = "B"
kind = "freeway"
directions = ["e", "w"]
course = ["west", "cross", "diamond", "east"]
lanes = { west = 2, cross = 4 }
speed_mph = { west = 65 }

[roads.c]
name = "C"
kind = "arterial"
directions = ["n", "s"]
course = ["c-south", "diamond", "c-north"]
lanes = { c-south = 2 }
speed_mph = { c-south = 35 }
"""  # noqa: E501


def build(folder, part="all", text=TABLE):
    (folder / "table.toml").write_text(text)
    build_network(read_table(folder / "table.toml"), part, folder / "net.xml")
    return sumolib.net.readNet(str(folder / "net.xml"))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corridors")
    return folder, build(folder)


def path(net, start, end):
    edges, _ = net.getShortestPath(net.getEdge(start), net.getEdge(end), vClass="trailer")
    return tuple(edge.getID() for edge in edges or ())


def test_a_road_has_its_length_on_the_globe_and_its_lanes_by_direction(built):
    _, net = built
    length_m = sum(net.getEdge(edge).getLength() for edge in path(net, "a.n.south", "a.n.cross"))
    assert length_m == pytest.approx(Geod(ellps="WGS84").inv(-118.2, 33.77, -118.2, 33.81)[2], 0.01)
    assert [net.getEdge(f"a.{way}.street").getLaneNumber() for way in "ns"] == [4, 3]
    lon, lat = net.convertXY2LonLat(*net.getEdge("a.n.south").getShape()[0])
    assert (lon, lat) == pytest.approx((-118.2, 33.77), abs=2e-4)


def test_roads_join_by_their_ramps_and_nobody_turns_round(built):
    _, net = built
    assert "b.e.diamond.off" in path(net, "a.n.street.on", "c.s.diamond")
    assert "a.n.cross.to.b.e" in path(net, "a.n.south", "b.e.diamond")
    assert not path(net, "a.n.south", "a.s.street")
    assert not net.getEdge("a.n.street.off").getOutgoing()


def test_a_part_ends_where_it_is_cut_and_the_whole_has_no_seam_there(built, tmp_path):
    assert not build(tmp_path, "south").getEdge("a.n.street").getOutgoing()
    assert not built[1].hasEdge("a.n.cut")


def test_two_lanes_of_a_connector_carry_more_than_one_could_through_a_merge(built):
    folder, net = built
    flows = [
        RouteFlow(path(net, "a.s.north", "b.e.cross"), "car", 0, 600, 500),
        RouteFlow(path(net, "a.n.cross.to.b.e", "b.e.cross"), "car", 0, 600, 2700),
    ]
    (folder / "r.xml").write_bytes(route_file(flows, poisson=False))
    run_program("sumo", "-n", "net.xml", "-r", "r.xml", "--tripinfo", "t.xml", cwd=folder)
    trips = list(ET.parse(folder / "t.xml").iter("tripinfo"))
    assert len(trips) == pytest.approx(3200 / 6, abs=2)
    assert max(float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in trips) < 45


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"street", "cut"', '"stret", "cut"', "Did you mean 'street'"),
        (', over = "b"', "", "needs 'over'"),
        ("lanes = { west = 2, ", "lanes = { ", "at its first place"),
        ("[-118.2, 33.78]", "[-118.2, 33.794]", "leave only"),
    ],
)
def test_a_mistake_in_the_table_is_named(tmp_path, old, new, message):
    text = TABLE.replace(old, new).replace("33.79] }", "33.796] }")
    with pytest.raises(InputError, match=message):
        build(tmp_path, text=text)
