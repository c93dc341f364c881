import gzip
from datetime import datetime, time, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.errors import InputError
from cosim.scenario.demand import Pair, read_demand
from cosim.scenario.shares import scale_counts

NODES = ["Pier A", "Cañón", "007", "NA"]
HEADER = "origin,destination,containers\n"
WINDOWED = "origin,destination,containers,earliest,latest\n"
CLEAN = HEADER + "Pier A,Cañón,1200\n007,NA,35\n"

FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "one stray byte": CLEAN.encode().replace("ñ".encode(), b"\xf1"),
    "old mac": CLEAN.replace("\n", "\r"),
    "separate accents": CLEAN.replace("ñ", "n\u0303").replace(" ", "\xa0"),
    "thousands comma": CLEAN.replace("1200", '"1,200"'),
    "thousands point": "sep=;\n" + CLEAN.replace(",", ";").replace("1200", "1.200"),
    "decimal comma": CLEAN.replace(",", ";").replace("1200", "1 200,0"),
    "spaces": 'origin  destination containers\n"Pier A"  Cañón  1.2e3\n007  NA  35.0\n',
    "markdown": "|From|To|Demand|\n|---|---|--:|\n|Pier A|Cañón|1200|\n|007|NA|35|\n",
    "title, gaps, total": "Demand, by pair\n\n,ORIGIN , Destination,Containers (day),\n,,,-,\n"
    ",Pier A,Cañón,1200,\n,,,,\n# a remark, with a comma\n,007,NA,35,\n,Total,,1235,\n",
    "index, repeats, zeros": ",origin,destination,containers,earliest\n0,Pier A,Cañón,1000,\n"
    "1,007,NA,35,\n2,NA,NA,0,\n3,pier a,Cañón,200,\n",
    "gzipped": gzip.compress(CLEAN.encode()),
    "from R": '"","origin","destination","containers","latest"\n"1","Pier A","Cañón",1200,NA\n'
    '"2","007","NA",35,NA\n',
    "row of units": CLEAN.replace("containers\n", "containers\n-,-,TEU\n"),
    "full-width letters": CLEAN.replace("NA", "\uff2e\uff21"),
    "matrix": ",Cañón,NA\nPier A,1200,\n007,-,35\n",
    "matrix, totals": "Containers from port to yard\nfrom/to;CAÑÓN;NA;Total;Remarks\n"
    "Pier A;1200;0;1200;busy\n007;0;35;35\nGrand Total;1200;35;1235\n",
    "matrix, index": ",origin,Cañón,NA\n0,Pier A,1200,0\n1,007,0,35\n",
    "matrix, labels last": "NA,Cañón,origin\n0,1200,Pier A\n35,0,007\n",
    "matrix, no corner": "Cañón\tNA\nPier A\t1200\t0\n007\t0\t35\n",
    "matrix, pivoted": "destination,Cañón,NA\norigin,,\nPier A,1200,0\n007,0,35\n",
    "workbook": {
        "Notes": [["Made in May"]],
        "Demand": [["Title"], [], [None, "Cañón", "NA"], ["Pier A", 1200.0], ["007", None, 35]],
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_like_the_clean_file(saved, form):
    pairs = read_demand(saved(FORMS[form]), NODES)
    read = [(pair.origin, pair.destination, pair.containers) for pair in pairs]
    assert read == [("Pier A", "Cañón", 1200), ("007", "NA", 35)]


def test_numeric_ids_are_told_from_an_index_and_from_counts(saved):
    path = saved(",origin,1,2\n1,2,2,0\n2,1,0,1\n")
    assert read_demand(path, ["1", "2"]) == (Pair("2", "1", 2, 2), Pair("1", "2", 1, 3))


def test_a_node_may_be_called_total_and_case_may_tell_nodes_apart(saved):
    path = saved(",a,A,Total\nTotal,1,2,0\na,0,0,3\n")
    assert read_demand(path, ["a", "A", "Total"]) == (
        Pair("Total", "a", 1, 2),
        Pair("Total", "A", 2, 2),
        Pair("a", "Total", 3, 3),
    )


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        (HEADER + "\nPeir A,NA,1\n", 3, "Did you mean 'Pier A'"),
        (HEADER + "007,NA,-1\n", 2, "negative"),
        (HEADER + "007,NA,1.5\n", 2, "not a whole number"),
        (HEADER + "007,NA,1e300\n", 2, "too large"),
        (HEADER + "007,NA,nan\n", 2, "not a number"),
        (HEADER + "007,NA,\n", 2, "empty"),
        (HEADER + "007,NA,1,200\n", 2, "4 cells"),
        (HEADER + "NA,NA,1\n", 2, "to itself"),
        (HEADER + "007,NA,0\n", 1, "no containers"),
        (HEADER + '007,"NA,1\n007,NA,1\n', 2, "never ends"),
        ("origin;destination;containers\n007;NA;1.234\n", 2, "could mean 1.234 or 1234"),
        (WINDOWED + "007,NA,1,,\n007,NA,1,09:00,08:59\n", 3, "08:59, is before the earliest"),
        (WINDOWED + "007,NA,1,7.30,\n", 2, "not a time"),
        (WINDOWED + "007,NA,1,0730,\n", 2, "not a time"),
        (WINDOWED + "007,NA,1,,07:61\n", 2, "not a time"),
        (WINDOWED + "007,NA,1,-60,\n", 2, "not a time"),
        ("from,to,count,latest (h)\n007,NA,1,9\n", 2, "not a time"),
        ("from,to,count,latest arrival\n007,NA,1,09:00\n", 1, "not understood"),
        ("from,to,count,earlist\n007,NA,1,09:00\n", 1, "meant as 'earliest'"),
        ("origin,destinaton,containers\n007,NA,1\n", 1, "no column 'destination'"),
        ("origin,to,count,Count\n007,NA,1,2\n", 1, "More than one column"),
        ("007,NA,1\n007,Pier A,2\n", 1, "not a header"),
        (",Peir A,NA\n007,1,2\n", 1, "Did you mean 'Pier A'"),
        (",NA\n007,1\nPeir A,2\n", 3, "Did you mean 'Pier A'"),
        (",NA\nPeir A,2\n", 2, "Did you mean 'Pier A'"),
        ("destination,NA\n007,1\n", 1, "rows are destinations"),
        ("", 1, "empty"),
        ({"A": [[], [None, "NA"], ["007", "=1+1"]]}, 3, "formula"),
        ({name: [[None, "NA"], ["007", 1]] for name in "AB"}, None, "'A' and 'B'"),
        (b"PK\x03\x04 cut short", None, "not a readable .xlsx"),
    ],
)
def test_errors_give_the_file_the_line_and_a_remedy(saved, content, line, message):
    path = saved(content)
    with pytest.raises(InputError, match=message) as caught:
        read_demand(path, NODES)
    assert (caught.value.file, caught.value.line) == (path, line)
    assert caught.value.remedy


def test_each_window_of_a_pair_stands_alone(saved):
    rows = "007,NA,1,07:30,\n007,NA,2,,\n007,NA,4,27000,\n007,NA,8,0,25:00\n"
    assert read_demand(saved(WINDOWED + rows), NODES) == (
        Pair("007", "NA", 5, 2, 27_000, None),
        Pair("007", "NA", 2, 3, None, None),
        Pair("007", "NA", 8, 5, 0, 90_000),
    )


@pytest.mark.parametrize(
    ("cell", "hours"),
    [
        *[(cell, 13.5) for cell in ("13:30:00", "1:30 PM", "1:30p.m.", "13h30", "48,600", 48600)],
        ("12 am", 0),
        (time(13, 30), 13.5),
        (timedelta(hours=25.5), 25.5),
        (datetime(1900, 1, 1, 1, 30), 25.5),
    ],
)
def test_spellings_of_a_window(saved, cell, hours):
    path = saved({"A": [["From", "To", "Count", "Latest departure"], ["007", "NA", 1, cell]]})
    assert read_demand(path, NODES)[0].latest_s == 3600 * hours


def test_scaling_keeps_the_total_and_drops_emptied_pairs(saved):
    path = saved(HEADER + "007,NA,1\nNA,007,1\nPier A,NA,1\nNA,Pier A,1\n")
    assert [pair.containers for pair in read_demand(path, NODES, 0.5)] == [1, 1]
    with pytest.raises(InputError, match="leaves none of the 4"):
        read_demand(path, NODES, 0.1)


@given(st.dictionaries(st.text(max_size=3), st.integers(0, 5000)), st.integers(0, 3000))
def test_rounding_is_fair_to_each_count_and_right_in_total(counts, thousandths):
    scaled, exact = scale_counts(counts, thousandths / 1000), Fraction(thousandths, 1000)
    assert abs(sum(scaled.values()) - exact * sum(counts.values())) <= 0.5
    assert all(abs(scaled[key] - exact * count) < 1 for key, count in counts.items())
    assert scale_counts(dict(reversed(counts.items())), thousandths / 1000) == scaled
