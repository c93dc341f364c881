import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.errors import InputError
from cosim.scenario.demand import Pair
from cosim.scenario.fleet import fleet_from_share, read_fleet
from cosim.scenario.nodes import Node, read_nodes

PAIRS = [Pair("A", "B", 3, 2), Pair("A", "C", 2, 3), Pair("B", "C", 1, 4)]


@given(st.lists(st.tuples(st.sampled_from("ABCDE"), st.integers(1, 500))), st.floats(0, 1))
def test_a_share_gives_each_container_a_truck_and_the_fleet_its_share(demand, share):
    fleet = fleet_from_share([Pair(origin, "Z", count, 1) for origin, count in demand], share)
    for origin in {origin for origin, _ in demand}:
        containers = sum(count for name, count in demand if name == origin)
        assert fleet[origin, "diesel"] + fleet[origin, "electric"] == containers
        assert 0 <= fleet[origin, "electric"] <= containers
        assert abs(fleet[origin, "electric"] - share * containers) < 1 + 1e-9
    electric = sum(count for (_, kind), count in fleet.items() if kind == "electric")
    assert abs(electric - share * sum(fleet.values())) <= 0.5 + 1e-9


def test_a_fleet_file_gives_both_types_at_each_origin_with_demand(saved):
    path = saved(
        "Origin;Truck type;Count\nA;Diesel;4\nA;diesel;3\nB;ELECTRIC;1\nC;diesel;9\nSum;;17"
    )
    assert read_fleet(path, PAIRS, "ABC") == {
        ("A", "diesel"): 7,
        ("A", "electric"): 0,
        ("B", "diesel"): 0,
        ("B", "electric"): 1,
    }


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("B,diesel,1\nA,diesel,2\nA,electric,2", "line 3: Too few trucks at 'A': 4 for 5.*add 1"),
        ("A,diesel,5", "line 1: Too few trucks at 'B': 0 for 1"),
        ("A,deisel,5", "line 2: .*Did you mean 'diesel'"),
        ("D,diesel,5", "line 2: There is no node 'D'"),
    ],
)
def test_fleet_errors(saved, rows, message):
    with pytest.raises(InputError, match=message):
        read_fleet(saved("origin,type,count\n" + rows), PAIRS, "ABC")


def test_nodes_are_placed_row_by_row_and_ids_stay_text(saved):
    path = saved(
        'ID;Edge;Longitude;Latitude;Note\n007;-1.50#0;;;"two\nlines"\n1e3;;-118,216;33,754\n'
    )
    assert read_nodes(path) == (
        Node("007", "-1.50#0", None, 2),
        Node("1e3", None, (-118.216, 33.754), 4),
    )


def test_a_charger_has_one_plug_unless_told_otherwise(saved):
    path = saved(
        'id,edge,Charger (kW),Plugs\nA,e,"1,200",4\nB,e,62.5 kW,\nC,e,,\nD,e,0,0\nE,e,NA,NA'
    )
    chargers = [(node.charger_kw, node.plugs) for node in read_nodes(path)]
    assert chargers == [(1200, 4), (62.5, 1), (0, 0), (0, 0), (0, 0)]


def test_na_beside_a_position_is_no_edge_and_totals_of_one_position_are_no_node(saved):
    path = saved("id,edge,lon,lat\nA,NA,1.5,2\nB,NA,NA,NA\nTotal,,1.5,2")
    assert read_nodes(path) == (Node("A", None, (1.5, 2), 2), Node("B", "NA", None, 3))


def test_remarks_in_another_code_page_do_no_harm(saved):
    path = saved("id,edge,note\nA,e,\u6e2f\u53e3\u7801\u5934".encode("gbk"))
    assert read_nodes(path) == (Node("A", "e", None, 2),)


def test_numbers_in_a_workbook_make_plain_ids(saved):
    assert read_nodes(saved({"A": [["id", "edge"], [31.0, -42]]})) == (Node("31", "-42", None, 2),)


def test_a_last_row_called_total_is_a_node_unless_it_holds_the_sums(saved):
    start = "id,lon,lat\nA,1.5,2\nB,2,3\nTotal,"
    assert [node.id for node in read_nodes(saved(start + "3.5,5"))] == ["A", "B"]
    assert [node.id for node in read_nodes(saved(start + "1.7,2.2"))] == ["A", "B", "Total"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,edge\nA,e\nA,f", "line 3: The node 'A' is already on line 2"),
        ("id,edge\nA,", "line 2: The node has no place"),
        ("id,edge\n,e", "line 2: The node has no id"),
        ("id,lon,lat\nA,33.7,-118.2", "line 2: .*swapped"),
        ("id,lon\nA,3", "line 1: There is no column 'lat'"),
        ("id,edge\n", "no nodes"),
        ("id,edge,charger_kw,plugs\nA,e,150,0", "line 2: The charger has zero plugs"),
        ("id,edge,charger_kw,plugs\nA,e,-150,2", "line 2: .*-150, is negative"),
        ("id,edge,charger_kw,plugs\nA,e,150000,2", "line 2: .*over 10,000 kW"),
        ("id,edge,charger_kw,plugs\nA,e,150,1.5", "line 2: .*not a whole number"),
        ("id,edge,charger_kw,plugs\nA,e,0,2", "line 2: .*plugs, but no power"),
        ("id,edge,charger_kwh\nA,e,150", "line 1: .*meant as 'charger_kw'"),
        ("id,edge\n\u041c\u043e\u0441\u0442,e".encode("cp1251"), "line 2: .*code page"),
        ("id,x,y\nA,1,2", "needs id,edge or id,lon,lat"),
    ],
)
def test_node_errors(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_nodes(saved(content))


def test_a_node_may_be_reached_and_left_by_different_edges(tmp_path):
    path = tmp_path / "nodes.csv"
    path.write_text(
        "id,edge,edge_in,edge_out,lon,lat\n"
        "both,,a,b,,\nmixed,a,NA,b,,\nsink,,a,,-118,33\nplaced,,,,-118,33\n"
    )
    assert [(n.edge, n.edge_in, n.edge_out, n.lon_lat) for n in read_nodes(path)] == [
        (None, "a", "b", None),
        ("a", None, "b", None),
        (None, "a", None, None),
        (None, None, None, (-118, 33)),
    ]
