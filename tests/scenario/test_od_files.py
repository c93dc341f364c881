"""SUMO's own formats of demand."""

import gzip
import xml.etree.ElementTree as ET
from collections import Counter

import pytest

from cosim.errors import InputError
from cosim.scenario.demand import read_demand
from cosim.sumo_tools import run_program

NODES = ["quay", "rail", "007"]
TAZ = """<?xml version="1.0" encoding="UTF-8"?>
<!-- made by hand -->
<data>
  <interval id="truck" begin="7:30:00" end="29700">
    <tazRelation from="quay" to="rail" count="14"/>
    <tazRelation from="007" to="quay" count="6.0"/>
  </interval>
</data>
"""
LISTED = "$OR;D2\n* From-Time To-Time\n7.30 8.15\n* Factor\n2.00\nquay rail 7\n007 quay 3.00\n"
MATRIX = (
    "$VR\n7.30 8.15\n0.5\n* Zones\n3\nquay rail\n007\n"
    "* quay\n0 28\n0\n* rail\n0 0 0\n* 007\n12 0 0\n"
)


def read(path, **options):
    notes = []
    pairs = read_demand(path, NODES, notes=notes, **options)
    return [(x.origin, x.destination, x.containers, x.earliest_s, x.latest_s) for x in pairs], notes


@pytest.mark.parametrize("text", [TAZ, LISTED, MATRIX])
@pytest.mark.parametrize(
    "pack",
    [
        str.encode,
        lambda text: gzip.compress(text.encode()),
        lambda text: ("\n" + text).replace("\n", "\r\n").encode("utf-16"),
    ],
)
def test_each_format_gives_the_same_demand(saved, text, pack):
    expected = [("quay", "rail", 14, 27_000, 29_700), ("007", "quay", 6, 27_000, 29_700)]
    assert read(saved(pack(text))) == (expected, [])


@pytest.mark.parametrize(("text", "option"), [(TAZ, "-z"), (LISTED, "-d"), (MATRIX, "-d")])
def test_od2trips_reads_them_alike(saved, tmp_path, text, option):
    zones = "".join(f'<taz id="{name}" edges="{name}"/>' for name in NODES)
    (tmp_path / "zones.xml").write_text(f"<tazs>{zones}</tazs>")
    path = saved(text)
    run_program("od2trips", "-n", "zones.xml", option, path, "-o", "trips.xml", cwd=tmp_path)
    trips = list(ET.parse(tmp_path / "trips.xml").iter("trip"))
    pairs, _ = read(path)
    assert Counter((x.get("from"), x.get("to")) for x in trips) == {x[:2]: x[2] for x in pairs}
    assert all(pairs[0][3] <= float(x.get("depart")) < pairs[0][4] for x in trips)


def test_each_interval_is_a_window_and_what_is_not_used_is_named(saved):
    later = (
        '<interval id="van" begin="0:9:0:0" end="36000">'
        '<tazRelation from="quay" to="rail" count="2" speed="9"/></interval></data>'
    )
    pairs, notes = read(saved(TAZ.replace("</data>", later)))
    assert pairs[-1] == ("quay", "rail", 2, 32_400, 36_000)
    assert "attributes are not used: 'speed'" in notes[0]
    assert "types are not used: 'truck', 'van'" in notes[1]


def test_a_models_fractions_keep_their_total_and_its_diagonal_is_left_out(saved):
    cells = "quay rail 1.4\nrail quay 1.4\nrail 007 1.2\nrail rail 5\n"
    path = saved(f'$OMR;D3\n* Mode\n4\n0.00 24.00\n1\n{cells}$NAMES\nquay "The long quay"\n')
    pairs, notes = read(path)
    assert sum(pair[2] for pair in pairs) == 4
    assert "within a zone are left out: 5" in notes[0]
    assert "rounded" in notes[1]
    assert [pair[2] for pair in read(path, scale=10)[0]] == [14, 14, 12]


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (TAZ.replace('"rail"', '"rial"'), 5, "no node 'rial'. Did you mean 'rail'"),
        (TAZ.replace('count="14"', 'trips="14"'), 5, "has no 'count'"),
        (TAZ.replace('"14"', '"-1"'), 5, "not an amount"),
        (TAZ.replace("7:30:00", "7:30"), 4, "not a time"),
        (TAZ.replace("</interval>", ""), 8, "XML is broken"),
        (TAZ.replace("tazRelation", "edgeRelation"), None, "'edgeRelation'"),
        (LISTED.replace("7.30", "7.5"), 3, "half past seven"),
        (LISTED.replace("8.15", "7.30"), 3, "ends as or before"),
        (LISTED.replace("3.00", "3,000"), 7, "decimal point"),
        (LISTED.replace("007 quay", "007"), 7, "an origin, a destination"),
        (LISTED.replace("$OR", "$ON"), 1, "is not read"),
        ("$OR\n7.00 8.00\n", None, "ends before the factor"),
        (MATRIX.replace("12 0 0", "12 0"), 14, "3 zones, and 2 entries"),
        (MATRIX + "1 2 3\n", 15, "more rows"),
        (MATRIX.replace("\n3\n", "\n1415\n"), 5, "limit of 2,000,000 cells"),
        pytest.param(LISTED + "quay rail 1\n" * 200_000, None, "limit of 200,000", id="too many"),
    ],
)
def test_errors_give_the_line_and_a_remedy(saved, text, line, message):
    with pytest.raises(InputError, match=message) as caught:
        read(saved(text))
    assert caught.value.line == line
    assert caught.value.remedy
