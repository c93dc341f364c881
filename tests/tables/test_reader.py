import gzip
import io
import zipfile
from contextlib import suppress
from dataclasses import astuple

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.energy.consumption import trace_energy
from cosim.energy.rate_table import MODES, read_rates
from cosim.errors import InputError
from cosim.scenario.demand import Pair, read_demand
from cosim.scenario.fleet import read_fleet
from cosim.scenario.nodes import read_nodes
from cosim.scenario.trace import read_trace
from cosim.scenario.truck_types import built_in_types
from cosim.tables.numerals import parse_numbers
from cosim.tables.text import MOST_BYTES, read_text


def test_text_comes_back_plain(saved):
    assert read_text(saved('a = "é"\r\nb = 1\r\n'.encode("utf-16"))) == 'a = "é"\nb = 1\n'


def test_a_file_that_cannot_be_read_says_why(saved, tmp_path):
    with pytest.raises(InputError, match="not text"):
        read_text(saved(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"))
    with pytest.raises(InputError, match=r"does not exist\. Did you mean 'table'"):
        read_text(tmp_path / "tabel")
    with pytest.raises(InputError, match="folder"):
        read_text(tmp_path)


@pytest.mark.parametrize(
    ("texts", "values"),
    [
        (["1,234", "0,5"], [{1.234}, {0.5}]),
        (["1,234", "0.5"], [{1234}, {0.5}]),
        (["1.234", "1.234.567"], [{1234}, {1234567}]),
        (["1.200", "35"], [{1200}, {35}]),
        (["1.200", "35.000"], [{1.2, 1200}, {35, 35000}]),
        (["1,234", "0,5", "0.5"], [{1.234, 1234}, {0.5}, {0.5}]),
        (["1'234.5", "(2)", "3-", "\uff14"], [{1234.5}, {-2}, {-3}, {4}]),
        (["", "-", "1_0", "1e999", "1,2,3", "12 34"], [set()] * 6),
    ],
)
def test_a_columns_other_numbers_settle_the_decimal_mark(texts, values):
    assert parse_numbers(texts, counts=True, point_usual=False) == values


def far_corners():
    book = openpyxl.Workbook()
    for row in range(1, 400):
        book.active.cell(row, 16_384, 1)
    book.save(content := io.BytesIO())
    return content.getvalue()


def zipped_zeros():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/sharedStrings.xml", bytes(MOST_BYTES + 1))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        (lambda: gzip.compress(b"1" * 10**6) * 5000, "50 MB"),  # 5 GB unpacked
        (zipped_zeros, "50 MB"),
        (lambda: "id,edge\n" * 1_000_001, "1,000,000 lines"),
        (lambda: "id,edge\n" + "a," * 100_001, "200,000 characters"),
        (far_corners, "5,000,000 cells"),
    ],
)
def test_a_file_beyond_a_limit_is_refused(saved, content, limit):
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_nodes(saved(content()))


def read_in_every_way(path):
    """Each reader gives sound values or an InputError."""
    with suppress(InputError):
        for pair in read_demand(path, ["A", "B"]):
            assert pair.containers > 0
            assert pair.latest_s is None or 0 <= (pair.earliest_s or 0) <= pair.latest_s
    with suppress(InputError):
        assert min(read_fleet(path, [Pair("A", "B", 1, 1)], ["A", "B"]).values()) >= 0
    with suppress(InputError):
        for node in read_nodes(path):
            assert (node.edge is None) != (node.lon_lat is None)
            assert (node.charger_kw > 0) == (node.plugs > 0)
    with suppress(InputError):
        assert np.isfinite(astuple(trace_energy(read_trace(path), built_in_types()))).all()
    with suppress(InputError):
        read_rates(path)


SAMPLES = [
    "origin,to,count,earliest,latest\nA,B,2,07:30,09:00\nB,A,1,,36000",
    ",A,B\nA,0,3\nB,2,0",
    "origin,type,count\nA,diesel,3\nA,electric,1",
    "id,edge,lon,lat,charger_kw,plugs\nA,e,,,150,2\nB,,-118.2,33.8,,",
    "time_h,mph,grade\n0,0,0\n1,5,0.01\n2,0,0\n3,9,0",
    "time,mph,slope_deg\n2024-01-31 07:00:00,3,1\n2024-01-31 07:00:01,4,2",
    "mode,divisor,nox_g_per_h" + "".join(f"\n{mode},10,5" for mode in MODES),
]
CELLS = ["A", "B", "", "0", "1", "-1", "1.234", "1e308", "1e-320", "Total", "(s)", "-", '"', "#"]
CELLS += ["NA", "1:00:00", "1/2/24 1:00", "5%", ";", "\t", "\n", "origin", "²", "=1"]
PLACES = st.integers(0, 10**4)


def as_workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([int(cell) if cell.isdigit() else cell or None for cell in row])
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.filterwarnings("error::RuntimeWarning")
@settings(max_examples=300)
@given(
    sample=st.sampled_from(SAMPLES),
    edits=st.lists(
        st.tuples(PLACES, PLACES, st.sampled_from(CELLS) | st.text(max_size=2)), max_size=5
    ),
    lines=st.integers(1, 30),
    separator=st.sampled_from(",;\t "),
)
def test_any_cells_are_read_or_refused(tmp_path_factory, sample, edits, lines, separator):
    rows = [line.split(",") for line in sample.split("\n")[:lines]]
    for line, column, cell in edits:
        row = rows[line % len(rows)]
        column %= len(row) + 1
        row[column : column + 1] = [cell]
    path = tmp_path_factory.getbasetemp() / "fuzzed"
    path.write_bytes("\n".join(map(separator.join, rows)).encode())
    read_in_every_way(path)


@settings(max_examples=100)
@given(
    sample=st.sampled_from(SAMPLES),
    pack=st.sampled_from(["utf-8", "utf-16", "utf-32", "gzip", "xlsx"]),
    edits=st.lists(st.tuples(PLACES, st.integers(0, 9), st.binary(max_size=4)), max_size=3),
)
def test_any_damage_to_the_bytes_is_read_or_refused(tmp_path_factory, sample, pack, edits):
    if pack == "xlsx":
        content = as_workbook(line.split(",") for line in sample.split("\n"))
    else:
        content = gzip.compress(sample.encode(), mtime=0) if pack == "gzip" else sample.encode(pack)
    for place, cut, junk in edits:
        place %= len(content) + 1
        content = content[:place] + junk + content[place + cut :]
    path = tmp_path_factory.getbasetemp() / "fuzzed"
    path.write_bytes(content)
    read_in_every_way(path)
