from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.errors import InputError
from cosim.scenario.demand import read_demand
from cosim.scenario.fleet import read_fleet
from cosim.scenario.nodes import read_nodes
from cosim.scenario.numerals import parse_numbers
from cosim.scenario.text import read_text
from cosim.scenario.trace import read_trace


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


HEADERS = ["origin,to,count", ",A,B", "origin,type,count", "id,lon,lat", "time,mph,grade", "A,B"]
CELLS = [
    *["A", "B", "", "0", "1", "2", "-1", "1.234", "1e308", "diesel", "Total", "(s)", "-", '"', "#"],
    *["1:00:00", "1/2/24 1:00", "5%", ";", "\t", "origin", "²"],
]


@settings(max_examples=250)
@given(
    header=st.sampled_from(HEADERS),
    rows=st.lists(st.lists(st.sampled_from(CELLS) | st.text(max_size=2), max_size=4), max_size=4),
    separator=st.sampled_from(",;\t "),
)
def test_any_text_is_read_or_refused_without_a_traceback(tmp_path_factory, header, rows, separator):
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_bytes("\n".join(map(separator.join, [header.split(","), *rows])).encode())
    for read in (
        lambda path: read_demand(path, ["A", "B"]),
        lambda path: read_fleet(path, [], ["A", "B"]),
        read_nodes,
        read_trace,
    ):
        with suppress(InputError):
            read(path)
