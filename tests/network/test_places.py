"""Nodes that are given by a position, or by an edge for each direction."""

import pytest
from small_worlds import build_net, replay, two_roads, write_csv, write_scenario

import cosim
from cosim.runs.check import describe

LON, LAT = -118.2, 33.8
M_A_DEGREE_EAST, M_A_DEGREE_NORTH = 92_570, 110_920


def lon_lat(x_m, y_m):
    return LON + x_m / M_A_DEGREE_EAST, LAT + y_m / M_A_DEGREE_NORTH


def town(folder, places, more_nodes=None, more_edges=None, **sections):
    """A two-way street from x = 0 to 4 km, with a crossroads at 2 km, and turns at its ends."""
    corners = {"w": (0, 0), "x": (2000, 0), "e": (4000, 0), "n": (2000, 900), "s": (2000, -900)}
    nodes = {name: lon_lat(*xy) for name, xy in (corners | (more_nodes or {})).items()}
    edges = {ends: (*ends, 1, 20) for arm in "wens" for ends in (f"{arm}x", f"x{arm}")}
    turns = "".join(
        f'<connection from="x{arm}" to="{arm}x" fromLane="0" toLane="0"/>' for arm in "wens"
    )
    build_net(folder, nodes, edges | (more_edges or {}), turns, options=["--proj.utm"])
    scenario = write_scenario(folder, **{"fleet": {"electric_share": 0}} | sections)
    rows = [(name, *lon_lat(x, y), *more) for name, (x, y, *more) in places.items()]
    header = ("id", "lon", "lat", "charger_kw", "plugs")
    write_csv(folder / "nodes.csv", [header[: len(rows[0])], *rows])
    return scenario


@pytest.mark.parametrize("north_m", [8, -8])
@pytest.mark.parametrize(("from_m", "to_m", "edges"), [(500, 3000, "wx xe"), (1500, 400, "xw")])
def test_a_trip_runs_between_the_positions_on_either_side(tmp_path, north_m, from_m, to_m, edges):
    result = cosim.solve(town(tmp_path, {"A": (from_m, north_m), "B": (to_m, -north_m)}))
    length_m = abs(to_m - from_m)
    assert list(result.plan["edges"]) == [edges]
    assert list(result.plan["distance_m"]) == pytest.approx([length_m], abs=5)
    assert list(result.trips["distance_m"]) == pytest.approx([length_m] * 4, abs=25)
    result.save(tmp_path / "out", report=False)
    driven_m = [float(x["routeLength"]) for x in replay(tmp_path / "out", tmp_path).values()]
    assert driven_m == pytest.approx([length_m] * 4, abs=5)


def test_meso_bills_the_same_stretch_as_micro(tmp_path):
    scenario = town(tmp_path, {"A": (1500, 8), "B": (300, 8)})
    micro, meso = (
        cosim.solve(cosim.load(scenario, {"simulation.score": x})) for x in ("micro", "meso")
    )
    assert list(meso.trips["time_s"]) == pytest.approx([1200 / 20] * 4, abs=2)
    assert meso.total_cost_usd == pytest.approx(micro.total_cost_usd, rel=0.05)


def test_the_links_table_gives_a_whole_links_time_where_trucks_drove_part_of_it(tmp_path):
    links = cosim.solve(town(tmp_path, {"A": (1500, 8), "B": (300, 8)})).links
    assert list(links["time_s"]) == pytest.approx([2000 / 20] * len(links), abs=3)


@pytest.mark.parametrize(
    ("to", "edge"), [((2000, 800), "xn"), ((2000, -800), "xs"), ((90, 0), "xw")]
)
def test_a_node_at_a_junction_is_left_by_any_of_its_roads(tmp_path, to, edge):
    result = cosim.solve(town(tmp_path, {"A": (2012, 5), "B": to}))
    assert list(result.plan["edges"]) == [edge]


def test_a_destination_behind_the_origin_on_a_one_way_road_is_reached_round_the_block(tmp_path):
    ring = {"ep": ("e", "p", 1, 20), "pq": ("p", "q", 1, 20), "qe": ("q", "e", 1, 20)}
    corners = {"p": (5000, 500), "q": (5000, -500)}
    result = cosim.solve(town(tmp_path, {"A": (5000, -200), "B": (5000, 200)}, corners, ring))
    assert list(result.plan["edges"]) == ["pq qe ep pq"]


def test_a_plan_that_takes_the_worse_side_is_still_scored(tmp_path):
    scenario = town(tmp_path, {"A": (500, 8), "B": (3000, -8)})
    header = ("origin", "destination", "type", "depart_from_s", "depart_to_s", "trucks", "edges")
    write_csv(tmp_path / "plan.csv", [header, ("A", "B", "diesel", 0, 300, 4, "xw wx xe")])
    trips = cosim.evaluate(scenario, tmp_path / "plan.csv").trips
    assert list(trips["distance_m"]) == pytest.approx([500 + 3000] * 4, abs=30)


def test_a_charger_serves_both_directions_from_one_row_of_plugs(tmp_path):
    places = {"A": (100, 8, "", ""), "B": (3900, 8, "", ""), "C": (1985, 5, 50, 1)}
    scenario = town(
        tmp_path,
        places,
        demand=[("A", "B", 1), ("B", "A", 1)],
        fleet={"electric_share": 1},
        charging={"policy": "en-route", "battery_kwh": 100, "initial_soc": 0.155},
    )
    result = cosim.solve(scenario)
    assert sorted(result.plan["charge_edges"]) == ["ex", "wx"]
    assert result.chargers[["visits", "peak_plugs"]].to_numpy().tolist() == [[2, 1]]
    assert result.charges["queue_s"].max() > 0


def test_a_node_beside_a_road_that_leads_nowhere_moves_to_one_that_does(tmp_path):
    stub = {"p": (500, 400), "q": (1500, 400)}, {"stub": ("p", "q", 1, 30)}
    understood = describe(cosim.load(town(tmp_path, {"A": (1000, 390), "B": (3000, 0)}, *stub)))
    assert understood["nodes"]["A"] == "xw"
    assert understood["places"]["A"]["distance_m"] == pytest.approx(390, abs=5)
    assert any("'stub', 8 m away, is not connected" in x for x in understood["warnings"])


def test_check_says_when_a_nearer_road_is_closed_to_trucks(tmp_path):
    lane = {"p": (500, 300), "q": (1500, 300)}, {"lane": ("p", "q", 1, 5, 'allow="delivery"')}
    understood = describe(cosim.load(town(tmp_path, {"A": (1000, 300), "B": (3000, 0)}, *lane)))
    [warning] = [x for x in understood["warnings"] if x.startswith("Node")]
    assert warning.startswith("Node 'A' is placed 29")
    assert warning.endswith("The edge 'lane', 2 m away, is closed to trucks.")


def test_check_says_what_it_means_that_a_position_is_far_from_its_road(tmp_path):
    understood = describe(cosim.load(town(tmp_path, {"A": (1000, 300), "B": (3000, 0)})))
    [warning] = [x for x in understood["warnings"] if x.startswith("Node")]
    assert warning.startswith("Node 'A' is placed 29")
    assert "Its trips begin and end there" in warning


def test_a_position_far_from_every_road_is_refused(tmp_path):
    with pytest.raises(cosim.InputError, match=r"line 3: Node 'B' is over 1000 m"):
        cosim.load(town(tmp_path, {"A": (0, 0), "B": (0, 50_000)}))


def test_trucks_arrive_on_edge_in_and_leave_on_edge_out(tmp_path):
    scenario = town(tmp_path, {"A": (0, 0)}, demand=[("A", "B", 1), ("B", "A", 1)])
    rows = [("id", "edge_in", "edge_out"), ("A", "xw", "wx"), ("B", "xn", "nx")]
    write_csv(tmp_path / "nodes.csv", rows)
    assert list(cosim.solve(scenario).plan["edges"]) == ["wx xn", "nx xw"]


def test_an_origin_needs_an_edge_to_leave_on(tmp_path):
    two_roads(tmp_path)
    scenario = write_scenario(tmp_path)
    write_csv(tmp_path / "nodes.csv", [("id", "edge_in"), ("A", "in"), ("B", "out")])
    with pytest.raises(
        cosim.InputError, match="line 2: Trucks leave node 'A', which has no edge_o"
    ):
        cosim.load(scenario)
