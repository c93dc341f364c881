"""When a report is written, `cosim report`, and routes as GeoJSON."""

import gzip
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
import pytest
from small_worlds import command, files_in, straight_road, write_scenario

import cosim
from cosim.cli.report import report
from cosim.report import routes_geojson
from cosim.report.layout import Page

FORMAT_1 = Path(__file__).parents[1] / "runs/format_1"


def test_the_command_writes_the_same_page_anywhere_and_in_any_style(run_folder, tmp_path):
    before = files_in(run_folder)
    (run_folder / "report.html").unlink()
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\nfont.size: 30\nsavefig.bbox: tight")
    ran = command("report", run_folder, cwd=tmp_path)
    assert (ran.returncode, ran.stdout, ran.stderr) == (0, f"Wrote {run_folder}/report.html\n", "")
    assert files_in(run_folder) == before


def test_a_folder_of_format_1_gets_a_report_though_its_network_is_packed(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "old")
    net = folder / "sumo/roads.net.xml"
    net.write_bytes(gzip.compress(net.read_bytes()))
    report(folder)
    assert 'aria-label="Truck flows"' in (folder / "report.html").read_text("utf-8")


def test_a_study_draws_one_page_and_links_the_points_that_are_given_theirs(tmp_path, monkeypatch):
    straight_road(tmp_path, length_m=200)
    write_scenario(tmp_path)
    grid = '[grid]\n"fleet.electric_share" = [0.0, 1.0]\nmethod = ["even"]'
    (tmp_path / "study.toml").write_text(f'scenario = "scenario.toml"\n{grid}')
    out = tmp_path / "out"
    with ThreadPoolExecutor(1) as executor:
        results = cosim.study(tmp_path / "study.toml", out=out, jobs=1, executor=executor)
    assert list(out.rglob("*.html")) == [out / "report.html"]
    page = (out / "report.html").read_text("utf-8")
    assert 'aria-label="Total cost by fleet.electric_share"' in page
    assert f"${results['total_cost_usd'].max():.2f}.</h1>" in page
    monkeypatch.setattr("cosim.report.layout.Chart.svg", "")
    report(out / results["run"][0])
    report(out)
    page = (out / "report.html").read_text("utf-8")
    assert [f'href="./{run}/report.html"' in page for run in results["run"]] == [True, False]


def test_a_report_that_fails_loses_no_result_and_leaves_no_stale_page(
    run, run_folder, monkeypatch, caplog
):
    monkeypatch.setattr(Page, "html", lambda self: 1 / 0)
    run.save(run_folder, overwrite=True)
    assert cosim.open_run(run_folder).summary == run.summary
    assert not (run_folder / "report.html").exists()
    assert f"To try again: cosim report {run_folder}" in caplog.text


def test_a_users_own_report_html_is_not_replaced(run, tmp_path):
    (tmp_path / "report.html").write_text("mine")
    with pytest.raises(cosim.InputError, match=r"would replace report\.html"):
        run.save(tmp_path, overwrite=True)
    with pytest.raises(cosim.InputError, match="no finished run, comparison or study"):
        report(tmp_path)
    assert files_in(tmp_path) == {"report.html": b"mine"}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("summary.json", '{"format_version": 99}', "format_version 99"),
        ("summary.json", '{"format_version": 1}', "the report needs: method"),
        ("links.csv", None, r"lacks links\.csv"),
        ("scenario.toml", "[time", r"scenario\.toml cannot be read"),
        ("sumo/roads.net.xml", "<net><edge", r"roads\.net\.xml cannot be read"),
        ("sumo/roads.net.xml", None, r"lacks sumo/roads\.net\.xml"),
    ],
)
def test_a_damaged_folder_is_refused_and_keeps_its_page(run_folder, name, content, message):
    (run_folder / name).unlink()
    if content:
        (run_folder / name).write_text(content)
    before = files_in(run_folder)
    with pytest.raises(cosim.InputError, match=message):
        report(run_folder)
    assert files_in(run_folder) == before


def test_routes_lie_where_the_network_was_drawn(run):
    features = routes_geojson(run)["features"]
    rows = pd.DataFrame(x["properties"] for x in features)
    pd.testing.assert_frame_equal(rows.astype(run.plan.dtypes), run.plan)
    for feature in features:
        lon_lat, row = np.array(feature["geometry"]["coordinates"]), feature["properties"]
        np.testing.assert_allclose(lon_lat[[0, -1]], [(-118.25, 33.8), (-118.187, 33.8)], atol=1e-4)
        assert (lon_lat[:, 1].max() > 33.805) == ("north" in row["edges"])
        length_m = pyproj.Geod(ellps="WGS84").line_length(*lon_lat.T)
        assert length_m == pytest.approx(row["distance_m"], rel=0.01)


def test_the_command_exports_routes_and_replaces_no_file_unasked(run, run_folder, tmp_path):
    path = tmp_path / "routes.geojson"
    path.write_text("mine")
    with pytest.raises(cosim.InputError, match="--overwrite"):
        report(run_folder, geojson=path)
    assert path.read_text() == "mine"
    report(run_folder, geojson=path, overwrite=True)
    assert json.loads(path.read_bytes()) == routes_geojson(run)


def test_a_comparison_is_asked_which_methods_routes_to_export(compared, tmp_path):
    with pytest.raises(cosim.InputError, match=r"Name one method's folder inside"):
        report(compared[0], geojson=tmp_path / "routes.geojson")


def test_a_network_without_a_projection_has_no_geojson(gridlocked, tmp_path):
    with pytest.raises(cosim.InputError, match="no projection"):
        report(gridlocked[0], geojson=tmp_path / "routes.geojson")
    assert files_in(tmp_path) == {}
