"""Each column of a user's table is read, or named as unused."""

import numpy as np
import pytest

from cosim.energy.rate_table import MODES, read_rates
from cosim.errors import InputError
from cosim.scenario.demand import read_demand
from cosim.scenario.fleet import read_fleet
from cosim.scenario.nodes import read_nodes
from cosim.scenario.trace import read_trace

NODES = ["A", "B", "D"]
LIST = "origin,destination,containers"


def demand(path):
    notes = []
    pairs = read_demand(path, NODES, notes=notes)
    return [(x.containers, x.earliest_s, x.latest_s) for x in pairs], notes


@pytest.mark.parametrize(
    ("text", "window"),
    [
        ("O,D,containers\nA,B,9", (None, None)),
        ("from_zone,to_zone,loads\nA,B,9", (None, None)),
        ("origin,B,D,Total\nA,0,9,9", (None, None)),
        (f",{LIST},empty\n0,A,B,9,", (None, None)),
        (f"{LIST},departure_time\nA,B,9,06:30", (23_400, 23_400)),
        (f"{LIST},Start Time,End Time\nA,B,9,06:30,7:00", (23_400, 25_200)),
        (f"{LIST},earliest_s,latest\nA,B,9,8,25", (8, 25)),
    ],
)
def test_synonyms_in_the_demand(saved, text, window):
    assert demand(saved(text)) == ([(9, *window)], [])


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (f"{LIST},weight_t,customer\nA,B,9,20,ACME", "columns 'weight_t', 'customer' are"),
        (f"{LIST},start\nA,B,9,north gate", "column 'start' is"),
        (f"{LIST},trucks\nA,B,9,4", "column 'trucks' is"),
        (f"{LIST},latest,departure\nA,B,9,,06:30", "column 'departure' is"),
        ("origin,B,D,remark\nA,9,0,reefers", "column 'remark' is"),
    ],
)
def test_other_columns_of_the_demand_are_named(saved, text, named):
    assert demand(saved(text)) == ([(9, None, None)], [f"table: The {named} not used."])


@pytest.mark.parametrize("column", ["earliest", "latest", "departure_time"])
def test_a_bare_hour_is_refused(saved, column):
    with pytest.raises(InputError, match=r"line 2: .* hours or seconds. Write 06:00"):
        demand(saved(f"{LIST},{column}\nA,B,9,6"))


@pytest.mark.parametrize("rows", ["A,B,9", "A,B,9\nB,A,4", "x,y,9"])
def test_an_unknown_header_is_named(saved, rows):
    with pytest.raises(InputError, match=r"line 2: .*'von', 'nach', 'Anzahl' are not understood"):
        demand(saved(f"Week 12\nvon,nach,Anzahl\n{rows}"))


def test_nodes(saved):
    notes = []
    text = "id,edge,lon,lat,charger_kw,connectors,owner\nA,e,1,2,150,5,city\nB,,1,2,,,\n"
    assert read_nodes(saved(text), notes)[0].plugs == 5
    assert notes == [
        "table: The position is not used where an edge is given: 'A'.",
        "table: The column 'owner' is not used.",
    ]
    assert read_nodes(saved("id,edge,charger_kw,connectors\nA,e,150,CCS"), notes)[0].plugs == 1
    assert notes[-1] == "table: The column 'connectors' is not used."


def test_fleet(saved):
    notes, pairs = [], read_demand(saved(f"{LIST}\nA,B,9"), NODES)
    text = "origin,type,count,battery_kwh\nA,electric,9,600\nD,diesel,2,\n"
    read_fleet(saved(text), pairs, NODES, notes)
    assert notes == [
        "table: The column 'battery_kwh' is not used.",
        "table: The trucks at 'D' have no containers to move.",
    ]


def test_rates(saved):
    rows = "".join(f"{mode},10,1,2\n" for mode in MODES)
    rates = read_rates(saved(f"mode,divisor,nox_g_per_h,nh3_g_per_h\n{rows}"))
    assert rates.notes == ("table: The column 'nh3_g_per_h' is not used.",)


def trace(saved, column, rows):
    lines = (",".join(map(str, row)) for row in rows)
    return read_trace(saved("\n".join([f"time_s,speed_mps,{column}", *lines])))


@pytest.mark.parametrize(("column", "metres"), [("elevation_m", 1), ("Altitude (ft)", 0.3048)])
def test_elevation_gives_the_grade(saved, column, metres):
    climb = trace(saved, column, [(n, 15, "" if n == 7 else 0.3 * n / metres) for n in range(40)])
    assert climb.grade == pytest.approx(0.02)
    assert climb.notes == ()


def test_heights_in_whole_metres_give_a_smooth_grade_and_the_whole_climb(saved):
    climb = trace(saved, "ele_m", [(n, 5, round(0.1 * n)) for n in range(501)])
    assert climb.grade[20:-20] == pytest.approx(0.02, abs=0.005)
    assert np.sum(climb.grade * 5) == pytest.approx(50, rel=0.02)


def test_nothing_is_climbed_at_rest_or_in_a_gap(saved):
    rows = [(n, 0, 10 + (-1) ** n) for n in range(10)] + [(n, 2, 10) for n in range(10, 30)]
    rows += [(n, 2, 300) for n in range(900, 920)]
    assert trace(saved, "elevation_m", rows).grade == pytest.approx(0)


@pytest.mark.parametrize("column", ["altitude", "elevation_gain_m", "rpm"])
def test_what_is_no_elevation_with_a_unit_is_named(saved, column):
    level = trace(saved, column, [(n, 15, n) for n in range(9)])
    assert not level.grade.any()
    assert level.notes == (f"table: The column '{column}' is not used.",)


def test_a_stated_grade_beats_the_elevation(saved):
    climb = trace(saved, "grade_pct,elevation_m", [(n, 15, 1, n) for n in range(9)])
    assert climb.grade == pytest.approx(0.01)
    assert climb.notes == ("table: The column 'elevation_m' is not used.",)


def test_a_cliff_is_refused(saved):
    with pytest.raises(InputError, match="too steep"):
        trace(saved, "elevation_m", [(n, 15, 500 * (n > 20)) for n in range(40)])
