"""The pages as headless Chromium shows them."""

import shutil

import pytest

WIDE, NARROW = 1280, 360

CUT_OFF_TEXT = """() => [...document.querySelectorAll("svg text")].filter(text => {
    const own = text.getBoundingClientRect(), frame = text.closest("svg").getBoundingClientRect();
    return own.left < frame.left - 1 || own.right > frame.right + 1
        || own.top < frame.top - 1 || own.bottom > frame.bottom + 1;
}).map(text => text.textContent)"""
IDS = "() => [...document.querySelectorAll('[id]')].map(x => x.id)"


@pytest.fixture(params=["run", "invalid run", "comparison", "study"])
def folder(request, compared, gridlocked, studied):
    folders = {"run": compared[0] / "cosim", "invalid run": gridlocked[0], "study": studied}
    return folders.get(request.param, compared[0])


def test_a_page_stands_alone_and_fits_a_desk_and_a_phone(tab, visit, folder, tmp_path):
    shutil.copy(folder / "report.html", tmp_path)
    said, asked = visit(tmp_path)
    tab.evaluate("document.querySelectorAll('details').forEach(x => x.open = true)")
    for width in (WIDE, NARROW):
        tab.set_viewport_size({"width": width, "height": 800})
        assert tab.evaluate("document.documentElement.scrollWidth") <= width
        assert tab.evaluate(CUT_OFF_TEXT) == []
    assert tab.locator("figure svg").count() >= 4
    ids = tab.evaluate(IDS)
    assert len(set(ids)) == len(ids)  # Or one plot would be clipped by another's frame.
    assert (said, asked) == ([], [(tmp_path / "report.html").as_uri()])


def test_a_page_that_asks_for_something_would_be_noticed(visit, tmp_path):
    (tmp_path / "report.html").write_text('<img src="absent.png"><script>absent()</script>')
    said, asked = visit(tmp_path)
    assert any("absent is not defined" in line for line in said)
    assert (tmp_path / "absent.png").as_uri() in asked


def test_a_run_shows_every_plot_and_its_names_stay_text(tab, visit, compared, names):
    visit(compared[0] / "cosim")
    assert tab.locator("figure h3").all_inner_texts() == [
        *("Truck flows", "Congestion", "Departures", "Cost by part", "Convergence", "Emissions"),
        *("Speed", "Charge", "Queues", "Load"),
    ]
    assert tab.locator("b, i").count() == 0
    assert tab.title().startswith("<i>R&D")
    assert set(names) <= set(tab.locator("td").all_text_contents())
    assert set(names) <= set(tab.locator("[aria-label='Truck flows'] text").all_text_contents())
    assert set(names[2:]) <= set(tab.locator("[aria-label='Queues'] text").all_text_contents())


def test_an_invalid_run_says_so_and_why_before_any_figure(tab, visit, gridlocked):
    tab.set_viewport_size({"width": NARROW, "height": 800})
    visit(gridlocked[0])
    assert "invalid" in tab.inner_text("h1")
    assert "$" not in tab.inner_text("h1")
    assert "on edge 'mid'" in tab.inner_text(".faults")
    assert tab.locator(".faults").bounding_box()["y"] < tab.locator(".figures").bounding_box()["y"]


def test_a_moved_comparison_leads_to_each_methods_page(tab, visit, compared, tmp_path):
    visit(shutil.copytree(compared[0], tmp_path / "moved #1"))
    assert tab.locator("a").all_inner_texts() == ["cosim", "unbalanced", "historical", "even"]
    tab.click("a:text('even')")
    tab.wait_for_url((tmp_path / "moved #1/even/report.html").as_uri())
    assert tab.title().endswith("plan by even")


def test_a_study_says_what_failed_and_what_is_still_to_come(tab, visit, studied):
    visit(studied)
    assert tab.inner_text("h1").startswith("Over 4 valid of 8 points, total cost runs from $")
    assert "failed. No road leads to <b>A&B</b>." in tab.inner_text(".faults")
    assert "3 points had not run" in tab.inner_text(".warnings")
    assert tab.locator("tbody tr").count() == 8
    assert tab.locator("b").count() == 0
