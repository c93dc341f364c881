"""The manual says what the code does."""

import re
import runpy
from pathlib import Path

import pytest
from small_worlds import straight_road, write_scenario

import cosim
from cosim.results.glossary import COMPARISON_TABLES, RUN_TABLES, SUMMARY

ROOT = Path(__file__).resolve().parents[2]
PAGES = [
    *(ROOT / name for name in ("README.md", "NOTICE.md", "demand/README.md")),
    *sorted([*ROOT.glob("docs/*.md"), *ROOT.glob("cosim/*/README.md")]),
]


def test_the_generated_pages_are_up_to_date():
    for path, text in runpy.run_path(ROOT / "docs/generate.py")["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run: python docs/generate.py"


def test_the_glossary_names_every_output_and_nothing_else(tmp_path):
    straight_road(tmp_path, length_m=200)
    comparison = cosim.compare(write_scenario(tmp_path))
    result = comparison.results["cosim"]
    result.save(tmp_path / "run", report=False)
    assert {path.stem for path in (tmp_path / "run").glob("*.csv")} == set(RUN_TABLES)
    assert list(result.summary) == list(SUMMARY)
    for owner, tables in ((result, RUN_TABLES), (comparison, COMPARISON_TABLES)):
        for name, (_, columns) in tables.items():
            assert list(getattr(owner, name).columns) == list(columns)


def test_every_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in cosim.__all__ if f"`{name}" not in page] == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"
