"""Files past a limit are refused before they are parsed, and the manual states each limit."""

import io
import zipfile
from pathlib import Path

import pytest

from cosim.errors import InputError
from cosim.plan_files.route_file import read_route_file
from cosim.scenario import limits, toml_text
from cosim.scenario.demand import read_demand
from cosim.studies.study_file import MOST_POINTS
from cosim.tables import grids, text
from cosim.tables import table as tables

NODES = [f"n{number}" for number in range(1500)]
HEADER = "origin,destination,containers\n"


def workbook(part, elements):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr(part, b"<c/>" * elements)
    return content.getvalue()


def matrix(rows, filled):
    lines = (f"{node}{',1' * filled}\n" for node in NODES[:rows])
    return f"origin,{','.join(NODES)}\n{''.join(lines)}".encode()


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        (lambda: (HEADER + "n0,n1,1\n" * 200_001).encode(), "200,000 rows"),
        (lambda: matrix(rows=1500, filled=1), "2,000,000 cells"),
        (lambda: matrix(rows=140, filled=1500), "200,000 pairs"),
        (lambda: workbook("xl/worksheets/sheet1.xml", 5_000_001), "5,000,000 XML elements"),
        (lambda: workbook("xl/styles.xml", 500_001), "500,000 XML elements"),
    ],
)
def test_a_demand_table(tmp_path, content, limit):
    (tmp_path / "demand").write_bytes(content())
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_demand(tmp_path / "demand", NODES)


@pytest.mark.parametrize(
    ("element", "times", "limit"),
    [
        ("<a/>", 5_000_001, "5,000,000 XML elements"),
        ("<vehicle/>", 100_001, "100,000 trucks"),
        ('<flow end="1e300" period="1e-300"><route edges="a"/></flow>', 1, "100,000 trucks"),
    ],
)
def test_a_route_file(tmp_path, element, times, limit):
    (tmp_path / "plan.xml").write_text(f"<routes>{element * times}</routes>")
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_route_file(tmp_path / "plan.xml")


def test_deep_nesting_does_not_overflow_the_stack(tmp_path):
    (tmp_path / "plan.xml").write_text("<a>" * 5000 + "</a>" * 5000)
    assert read_route_file(tmp_path / "plan.xml") == []


def test_a_toml_file():
    with pytest.raises(InputError, match="limit of 2,000,000 characters"):
        toml_text.parse_toml("#" * 2_000_001, Path("scenario.toml"))


def test_the_manual_states_every_limit():
    page = (Path(__file__).resolve().parents[2] / "docs/limits.md").read_text(encoding="utf-8")
    stated = [f"{MOST_POINTS:,}", f"{grids.LONGEST_LINE:,}"]
    for module in (grids, limits, tables, text, toml_text):
        for name, value in vars(module).items():
            if name.startswith("MOST_") and name.endswith("BYTES"):
                stated.append(f"{value // 10**9} GB" if value >= 10**9 else f"{value // 10**6} MB")
            elif name.startswith("MOST_"):
                stated.append(f"{value:,}")
    assert [limit for limit in stated if f"| {limit} |" not in page] == []
