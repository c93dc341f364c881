from datetime import date
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import sumolib
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.detectors.matching import OUTSIDE, match_stations
from cosim.detectors.measured import measured_links
from cosim.detectors.roads import Roads
from cosim.detectors.stations import Kind, Station, read_stations
from cosim.errors import InputError
from cosim.sumo_tools import run_program

HARBOR = Path(__file__).parents[2] / "sumo_networks" / "los_angeles" / "harbor.net.xml"
MPH = 0.44704

# An east-west freeway, in metres. Westward it has an off-ramp, an on-ramp and a frontage road.
NODES = {
    **{f"w{n}": (x, 15) for n, x in enumerate((3000, 1800, 1200, 0))},
    **{"e0": (0, -15), "e1": (3000, -15), "f0": (3000, 60), "f1": (1500, 60), "f2": (0, 60)},
}
EDGES = {
    "before": ("w0", "w1", "motorway"),
    "through": ("w1", "w2", "motorway"),
    "after": ("w2", "w3", "motorway"),
    "opposite": ("e0", "e1", "motorway"),
    "off": ("w1", "f1", "motorway_link"),
    "on": ("f1", "w2", "motorway_link"),
    "frontage": ("f0", "f1", "secondary"),
    "frontage2": ("f1", "f2", "secondary"),
}
LANES_AND_SPEED = {"motorway": (3, 29), "motorway_link": (1, 23), "secondary": (2, 18)}


def lon_lat(x, y):
    return -118.2 + x / 92_600, 33.8 + y / 110_900


def build(folder, *, typed=True, projected=True):
    places = {name: lon_lat(*xy) if projected else xy for name, xy in NODES.items()}
    nodes = [f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in places.items()]
    edges = [
        f'<edge id="{name}" from="{start}" to="{end}" type="{kind if typed else len(kind)}"/>'
        for name, (start, end, kind) in EDGES.items()
    ]
    types = [
        f'<type id="{kind if typed else len(kind)}" numLanes="{lanes}" speed="{speed}"/>'
        for kind, (lanes, speed) in LANES_AND_SPEED.items()
    ]
    words = ["-o", folder / "net.xml", *["--proj.utm"] * projected]
    for name, items in (("node", nodes), ("edge", edges), ("type", types)):
        (folder / name).write_text(f"<{name}s>{''.join(items)}</{name}s>")
        words += [f"--{name}-files", folder / name]
    run_program("netconvert", *words)
    return sumolib.net.readNet(str(folder / "net.xml"), withInternal=True)


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    return build(tmp_path_factory.mktemp("net"))


def station(name, kind, x, y, bearing_deg=270.0, **others):
    return Station(name, Kind(kind), lon_lat(x, y), bearing_deg, **others)


def match(net, *stations, pins=None):
    return match_stations(net, {one.id: one for one in stations}, pins)


@pytest.mark.parametrize("typed", [True, False])
def test_a_count_lands_on_its_own_road_though_another_is_nearer(tmp_path, typed):
    stations = [
        station("on the far side", "ML", 2500, -20),
        station("on the frontage road", "ML", 500, 60),
        station("on the ramp", "ML", 1400, 48),
        station("eastward", "ML", 1500, 20, 90.0),
        station("entering", "OR", 1400, 15),
        station("leaving", "FR", 1400, 15),
        station("street", "CH", 2500, 62),
    ]
    edges = match(build(tmp_path, typed=typed), *stations).edges
    expected = ["before", "after", "through", "opposite", "on", "off", "frontage"]
    assert [edges[one.id] for one in stations] == expected


@pytest.mark.parametrize(
    ("kind", "role"),
    [
        ("Blinker Road", "street"),
        ("Trunkey", "street"),
        ("onRamp", "ramp"),
        ("offramp", "ramp"),
        ("highway.trunk", "freeway"),
    ],
)
def test_an_edge_type_counts_by_whole_words(net, monkeypatch, kind, role):
    edge = net.getEdge("frontage2")
    monkeypatch.setattr(edge, "getType", lambda: kind)
    assert Roads(net).roles[edge].value == role


def test_postmiles_give_the_heading_of_a_road_signed_another_way(net):
    stations = [
        station(f"{bearing}@{x}", "ML", x, 0, bearing, route="405", postmile=30 - x / 1609)
        for bearing in (0.0, 180.0)
        for x in (500, 2500)
    ]
    assert list(match(net, *stations).edges.values()) == ["after", "before", "opposite", "opposite"]


@pytest.mark.parametrize(
    ("lost", "reason"),
    [
        (station("a", "ML", 1500, 5000), OUTSIDE),
        (Station("a", Kind.MAINLINE), "no coordinates"),
        (station("a", "ML", 500, 130), "no freeway within"),
        (station("a", "ML", 500, 15, 0.0), "runs its way"),
        (station("a", "OR", 1400, -15, 90.0), "no on-ramp"),
        (station("a", "FF", 1400, 15), "which connector"),
        (station("a", "HV", 500, 15), "no mainline station"),
        (station("a", "CH", 500, 0, None), "could count"),
    ],
)
def test_a_station_in_doubt_is_listed_with_the_reason_and_can_be_pinned(net, lost, reason):
    assert reason in match(net, lost).unmatched["a"]
    assert match(net, lost, pins={"a": "on"}).edges == {"a": "on"}


def test_two_stations_for_one_ramp_are_both_left_out(net):
    matching = match(net, station("a", "OR", 1400, 15), station("b", "OR", 1300, 15))
    assert (matching.edges, list(matching.unmatched)) == ({}, ["a", "b"])


def test_a_misspelt_pin_gets_the_nearest_edge(net):
    with pytest.raises(InputError, match="Did you mean 'through'"):
        match(net, pins={"a": "thruogh"})


def test_a_network_with_no_projection_needs_pins(tmp_path):
    plain, stations = build(tmp_path, projected=False), [station(n, "ML", 500, 15) for n in "ab"]
    with pytest.raises(InputError, match="no geographic projection"):
        match(plain, *stations)
    matching = match(plain, *stations, pins={"a": "after"})
    assert (matching.edges, list(matching.unmatched)) == ({"a": "after"}, ["b"])


@pytest.fixture
def measure(net, saved):
    """Measures rows of station,time,interval_s,flow,speed_mph,observed_pct from 07:00 to 09:00."""

    def run(rows, y=15, **options):
        lines = ["ID\tFwy\tDir\tDistrict\tLatitude\tLongitude\tType"] + [
            "{0}\t91\tW\t7\t{3}\t{2}\t{1}".format(name, kind, *lon_lat(x, y))
            for name, kind, x in (("1", "ML", 500), ("2", "HV", 500), ("3", "FF", 500))
        ]
        counts = saved("station,time,interval_s,flow,speed_mph,observed_pct\n" + rows)
        options = {"begin_s": 7 * 3600, "end_s": 9 * 3600} | options
        return measured_links(net, saved("\n".join(lines), "meta.txt"), [counts], **options)

    return run


def test_flows_and_speeds_by_hand(measure):
    links = measure(
        "1,07:00,1800,1000,60,100\n1,07:30,1800,500,20,80\n2,07:00,3600,300,70,100\n"
        "1,08:00,1800,900,50,100\n1,08:30,1800,5,5,79\n2,08:00,3600,200,70,100\n"
        "3,07:00,3600,1,1,100\n4,07:00,3600,1,1,100\n"
    )
    assert (links.stations, links.edges) == (("1",), ("after",))
    assert links.flow_vph.tolist() == [[1500 + 300, 1800 + 200]]
    assert links.speed_mps[0] == pytest.approx([1500 / (1000 / 60 + 500 / 20) * MPH, 50 * MPH])
    assert list(links.unmatched) == ["3", "4"]
    assert "1 of the 6 rows" in links.notes[0]


def test_a_missing_hov_count_is_not_zero(measure):
    mainline = "1,07:00,3600,1000,,\n1,08:00,3600,2000,,\n"
    partly = measure(mainline + "2,07:00,3600,100,,\n2,08:00,3600,,,\n")
    np.testing.assert_array_equal(partly.flow_vph, [[1100, np.nan]])
    assert "intervals from 08:00" in partly.notes[-1]
    wholly = measure(mainline)
    assert wholly.flow_vph.tolist() == [[1000, 2000]]
    assert "for want of their HOV counts: 1." in wholly.notes[-1]


def test_the_typical_day_is_of_working_days_unless_dates_are_chosen(measure):
    flows = {2: 1000, 3: 1200, 4: 300, 6: 500}  # Tuesday, Wednesday, Independence Day, Saturday
    rows = "".join(f"1,2024-07-0{day} 07:00,7200,{2 * n},,\n" for day, n in flows.items())
    assert measure(rows).flow_vph.tolist() == [[1100, 1100]]
    assert measure(rows, dates=[date(2024, 7, 6)]).flow_vph.tolist() == [[500, 500]]
    with pytest.raises(InputError, match=r"no counts for 2024-07-05.*2024-07-02"):
        measure(rows, dates=[date(2024, 7, 5)])


@pytest.mark.parametrize(
    ("days", "flow_vph", "is_noted"),
    [
        (["07-04"], 100, True),
        (["07-04", "07-06"], 100, True),
        (["07-04", "09-02"], 150, True),
        (["07-03"], 100, False),
    ],
)
def test_holidays_are_used_only_aloud(measure, days, flow_vph, is_noted):
    links = measure("".join(f"1,2024-{x} 07:00,7200,{200 * n},,\n" for n, x in enumerate(days, 1)))
    assert links.flow_vph[0, 0] == flow_vph
    assert any("federal holidays, so those of 2024-07-04" in x for x in links.notes) == is_noted


@settings(max_examples=20)
@given(
    flows=st.lists(st.integers(0, 9000), min_size=24, max_size=24),
    begin_s=st.integers(0, 86_400),
    interval_s=st.integers(300, 20_000),
)
def test_any_intervals_over_24_hours_hold_every_vehicle(
    net, tmp_path_factory, flows, begin_s, interval_s
):
    path = tmp_path_factory.getbasetemp() / "day.csv"
    path.write_text("hour,1\n" + "".join(f"{hour},{flow}\n" for hour, flow in enumerate(flows)))
    links = measured_links(
        net, None, [path], begin_s, begin_s + 86_400, interval_s, (), {"1": "on"}
    )
    assert links.flow_vph[0] @ np.diff(links.bounds_s) / 3600 == pytest.approx(sum(flows))


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("1,02:00,3600,9,,\n", {}, "miss the simulated hours, 07:00 to 09:00.*02:00 to 03:00"),
        ("1,07:00,3600,9,,0\n", {}, "1 of the 1 rows are under 80% observed"),
        ("1,07:00,3600,,60,\n", {}, "no flows"),
        ("1,07:00,3600,9,,\n", {"y": 500_000}, r"\(district 7\) lies within the network"),
        ("400000,07:00,3600,9,,\n", {}, r"\(district 7\) include none .*'400000'"),
        ("3,07:00,3600,9,,\n", {}, "such as '3', is matched"),
    ],
)
def test_counts_that_give_no_flow_say_why(measure, rows, options, message):
    with pytest.raises(InputError, match=message):
        measure(rows, **options)


@pytest.fixture(scope="module")
def district(reference_data):
    return read_stations(reference_data / "pems" / "d07_text_meta_2023_12_22.txt")


def test_real_station_lists(reference_data, district):
    assert (len(district), sum(s.lon_lat is None for s in district.values())) == (4888, 5)
    listed = read_stations(reference_data / "pems" / "exports" / "web_station_list_I880N.xlsx")
    assert {(s.route, s.bearing_deg) for s in listed.values()} == {("880", 0)}
    assert sum(s.kind is Kind.MAINLINE for s in listed.values()) == 106


def test_harbor_stations_land_on_the_road_that_the_edge_id_names(district):
    edges = match_stations(sumolib.net.readNet(str(HARBOR)), district).edges
    assert len(edges) > 90
    for name, edge in edges.items():
        one, (road, direction, *_, part) = district[name], edge.split(".")
        assert road.strip("isr") == one.route or (road, one.route) == ("sr103", "47")
        assert direction == "nesw"[int(one.bearing_deg) // 90]
        assert {"on": Kind.ON_RAMP, "off": Kind.OFF_RAMP}.get(part, Kind.MAINLINE) is one.kind


def test_openstreetmap_carriageways_lead_from_each_station_to_the_next(reference_data, district):
    net = sumolib.net.readNet(str(reference_data / "roads" / "la_port_default.net.xml.gz"))
    edges = match_stations(net, district).edges
    mainline = sorted(
        (district[name] for name in edges if district[name].kind is Kind.MAINLINE),
        key=lambda s: (s.route, s.bearing_deg, s.postmile * (1 if s.bearing_deg < 180 else -1)),
    )
    assert len(mainline) >= 349
    for one, after in pairwise(mainline):
        start, end = net.getEdge(edges[one.id]), net.getEdge(edges[after.id])
        assert "link" not in start.getType()
        if (one.route, one.bearing_deg) == (after.route, after.bearing_deg) and one.route != "47":
            path, _ = net.getShortestPath(start, end)
            between_m = sum(edge.getLength() for edge in path[1:-1])
            assert between_m < 1609 * abs(after.postmile - one.postmile) + 200, (one, after)


def test_two_real_days_average_as_pandas_has_it(reference_data, net):
    files = sorted((reference_data / "pems").glob("i710_flow_*"))
    days = pd.concat(pd.read_csv(file, index_col=0, parse_dates=True) for file in files)
    hourly_vph = 12 * days.groupby(days.index.hour).mean()
    links = measured_links(net, None, files, 0, 86_400, pins=dict.fromkeys(days, "on"))
    assert links.flow_vph == pytest.approx(hourly_vph.to_numpy().T)
