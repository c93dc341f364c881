"""A plan gives the same trucks however another program wrote it."""

import gzip

import pytest
from small_worlds import straight_road, write_csv, write_scenario

import cosim
from cosim.plan_files.route_file import read_route_file
from cosim.plan_files.table_file import read_plan_table
from cosim.runs.prepare import place_on_roads
from cosim.tables.grids import split_grids

ROW = {"origin": "A", "destination": "B", "type": "electric", "trucks": 4, "edges": "in mid out"}
ROUTE = '<route id="r" edges="in mid out"/>'


def read_plan_csv(problem, path):
    return read_plan_table(problem, path, split_grids(path.read_bytes(), path), [])


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forms")
    straight_road(folder, length_m=200)
    return cosim.load(write_scenario(folder), {"fleet.electric_share": 1})


@pytest.fixture
def read(scenario, tmp_path):
    def read_row(time_column="depart_from_s", time="60", **cells):
        row = ROW | {time_column: time} | cells
        write_csv(tmp_path / "plan.csv", [row, row.values()])
        [read_back] = read_plan_csv(place_on_roads(scenario), tmp_path / "plan.csv")
        return read_back

    return read_row


@pytest.mark.parametrize(
    ("column", "cell", "time_s"),
    [
        ("depart_from_s", "7.25", 7.25),
        ("Depart (s)", "12.00", 12),
        ("depart_s", "12.500", 12.5),
        ("depart_s", "25,200", 25_200),
        ("depart", "25612.5", 25_612.5),
        ("depart", "07:30", 27_000),
    ],
)
def test_a_departure_need_not_be_a_whole_second(read, column, cell, time_s):
    assert read(column, cell).begin_s == time_s


@pytest.mark.parametrize(
    ("column", "cell"), [("depart", "7.30"), ("depart_s", "0730"), ("depart (min)", "90.5")]
)
def test_a_departure_that_may_not_be_seconds_is_refused(read, column, cell):
    with pytest.raises(cosim.InputError, match="is not a time"):
        read(column, cell)


@pytest.mark.parametrize("cell", ["in,mid,out", "in > mid > out", "['in', 'mid', 'out']"])
def test_edges_as_other_programs_list_them(read, cell):
    assert read(edges=cell).edges == ("in", "mid", "out")


@pytest.mark.parametrize(
    ("edges", "levels", "expected"),
    [
        ("NA", "NA", ((), None)),
        ("[]", "[]", ((), None)),
        ("mid", "1,200", (("mid",), (1200,))),
        ("mid", "1,200.50", (("mid",), (1200.5,))),
        ("in mid", "300,25 410,5", (("in", "mid"), (300.25, 410.5))),
        ("['in', 'mid']", "[300.25, 410.5]", (("in", "mid"), (300.25, 410.5))),
    ],
)
def test_stops_to_charge(read, edges, levels, expected):
    row = read(charge_edges=edges, charge_to_kwh=levels)
    assert (row.charge_edges, row.leave_kwh) == expected


@pytest.mark.parametrize("column", ["depart_too_s", "charge_edge", "charge_kwh"])
def test_a_misspelt_optional_column_is_not_dropped(read, column):
    with pytest.raises(cosim.InputError, match=f"'{column}' is not understood"):
        read(**{column: "100"})


def test_a_plan_has_a_limit_on_its_trucks(read):
    with pytest.raises(cosim.InputError, match="the limit is 100,000"):
        read(trucks=100_001)


def test_a_flow_takes_its_times_from_its_interval(tmp_path):
    flow = (
        '<interval begin="100" end="200"><flow id="f" route="r" number="2" period="5"/></interval>'
    )
    (tmp_path / "plan.xml").write_text(f"<routes>{ROUTE}{flow}</routes>")
    assert [row.begin_s for row in read_route_file(tmp_path / "plan.xml")] == [100, 105]


def test_the_plan_written_for_a_route_file_can_be_read_back(scenario, tmp_path):
    flow = '<flow id="f" route="r" begin="0" end="50" number="4"/>'
    (tmp_path / "plan.gz").write_bytes(gzip.compress(f"<routes>{ROUTE}{flow}</routes>".encode()))
    cosim.evaluate(scenario, tmp_path / "plan.gz").save(tmp_path / "run", report=False)
    rows = read_plan_csv(place_on_roads(scenario), tmp_path / "run/plan.csv")
    assert [row.begin_s for row in rows] == [0, 12.5, 25, 37.5]
