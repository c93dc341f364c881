"""`cosim init` with a map or a bare network."""

import bz2
import gzip
import json
import re
import shutil
import sys
import xml.etree.ElementTree as ET
from collections import Counter

import osmium
import pytest
from small_maps import lon_lat, osm_text, town
from small_worlds import files_in, straight_road, write_csv

import cosim
from cosim.cli import app
from cosim.network import osm_file
from cosim.network.from_osm import net_from_osm
from cosim.network.osm_rules import for_netconvert
from cosim.report.comparison_page import comparison_page
from cosim.report.study_page import study_page
from cosim.results import study_folder
from cosim.runs.check import describe
from cosim.runs.starter import init_from_roads
from cosim.runs.starter_tables import OwnTables

TOWN = osm_text(town())
ASSUMED = "background traffic is assumed"


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    (folder / "town.osm").write_text(TOWN, encoding="utf-8")
    places = [("pier", *lon_lat(-0.9, 0)), ("yard", *lon_lat(2.9, 0))]
    write_csv(folder / "places.csv", [("name", "lon", "lat"), *places])
    init_from_roads(folder / "mine", folder / "town.osm", OwnTables(folder / "places.csv"))
    return folder / "mine"


@pytest.fixture
def init(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(app.signal, "signal", lambda *_: None)

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["cosim", "init", "new", *map(str, words)])
        with pytest.raises(SystemExit) as ended:
            app.main()
        return ended.value.code, "".join(capsys.readouterr())

    return run


def roads_of(net):
    edges = ET.fromstring(gzip.decompress(net)).iter("edge")
    return {edge.get("id"): edge for edge in edges if not edge.get("function")}


def test_trucks_leave_by_the_private_road_avoid_the_ban_and_are_told_what_is_assumed(started):
    quick = {"simulation.replications": 1, "time.end": "07:02", "time.warmup_min": 2}
    comparison = cosim.compare(cosim.load(started, quick), methods=["even", "unbalanced"])
    result = comparison.results["even"]
    assert result.valid
    assert result.summary["background"]["entered"] > 0
    assert set(result.plan["edges"]) == {"1 3 4"}
    assert result.summary["background_assumed"]
    assert comparison.methods["background_assumed"].all()
    assert ASSUMED in comparison_page(comparison, started)

    out = started.parent / "study"
    result.save(out / "runs/key", report=False)
    assert ASSUMED in describe(cosim.load(out / "runs/key"))["warnings"][0]
    (out / "runs/key/times.json").write_text('{"wall_s": 1, "cpu_s": 1}')
    row = {"scenario": "town", "method": "even"} | study_folder.finished_cells(out, "key")
    study_folder.write_index(out, "town", [])
    study_folder.write_results(out, [row])
    shutil.rmtree(out / "runs")
    assert ASSUMED in study_page(study_folder.open_study(out).results, [], "town", out)


def test_the_roads_keep_their_tags_and_the_rest_is_left_out(started):
    roads = roads_of((started / "roads.net.xml.gz").read_bytes())
    assert {name.lstrip("-") for name in roads} == {"1", "2", "3", "4", "5"}
    assert roads["2"].get("name") == "Rue d'Été"
    assert float(roads["3"].find("lane").get("speed")) == pytest.approx(30 * 0.44704, abs=0.01)
    assert [len(roads[name].findall("lane")) for name in "24"] == [2, 1]


def test_no_street_gets_more_than_its_stated_load(started):
    routes = ET.fromstring(gzip.decompress((started / "assumed.rou.xml.gz").read_bytes()))
    edges = {route.get("id"): route.get("edges").split() for route in routes.iter("route")}
    load_vph = Counter()
    for flow in routes.iter("flow"):
        for edge in edges[flow.get("route")]:
            load_vph[edge.lstrip("-"), edge] += 3600 * float(flow.get("period")[4:-1])
    most_vph = {"2": 500, "3": 500, "4": 250, "5": 60}
    assert load_vph
    assert all(load <= most_vph[way] + 0.1 for (way, _), load in load_vph.items())


def test_a_network_under_the_wrong_flag_starts_and_no_file_names_this_machine(
    init, tmp_path, started
):
    code, said = init("--osm", straight_road(tmp_path))
    assert code == 0
    assert "is a SUMO network, so it is taken as --net" in said
    assert cosim.load(tmp_path / "new").containers
    for content in [*files_in(tmp_path / "new").values(), *files_in(started).values()]:
        text = gzip.decompress(content) if content[:2] == b"\x1f\x8b" else content
        assert tmp_path.parent.name.encode() not in text
        assert b"site-packages" not in text


def test_counts_take_the_place_of_assumed_traffic(init, tmp_path, started, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    write_csv(tmp_path / "stations.csv", [("id", "edge"), ("s", "2")])
    rows = [("s", f"2025-03-04 {hour:02}:00", 200) for hour in range(6, 11)]
    write_csv(tmp_path / "counts.csv", [("station", "time", "flow"), *rows])
    files = ("--counts", "counts.csv", "--stations", "stations.csv")
    assert init("--net", started / "roads.net.xml.gz", *files)[0] == 0
    understood = describe(cosim.load(tmp_path / "new"))
    assert understood["background"]
    assert ASSUMED not in json.dumps(understood)


@pytest.mark.parametrize("form", ["gz", "bz2", "pbf", "overpass"])
def test_every_form_of_a_map_gives_the_same_network(form, started, tmp_path):
    path = tmp_path / "download"
    if form == "pbf":
        with osmium.SimpleWriter(tmp_path / "town.pbf") as writer:
            for each in osmium.FileProcessor(started.parent / "town.osm"):
                writer.add(each)
        (tmp_path / "town.pbf").rename(path)
    elif form == "overpass":  # It lists the nodes last.
        nodes = "".join(re.findall("<node.*", TOWN))
        path.write_bytes(re.sub("<node.*", "", TOWN).replace("</osm>", f"{nodes}</osm>").encode())
    else:
        path.write_bytes({"gz": gzip, "bz2": bz2}[form].compress(TOWN.encode()))
    net, _ = net_from_osm(path, residential=True, left_hand=False)
    assert net == (started / "roads.net.xml.gz").read_bytes()


def test_a_banned_turn_is_kept_and_residential_streets_can_go(tmp_path):
    members = [("way", 1, "from"), ("node", 2, "via"), ("way", 3, "to")]
    ban = "".join('<member type="{}" ref="{}" role="{}"/>'.format(*x) for x in members)
    ban += '<tag k="type" v="restriction"/><tag k="restriction" v="no_left_turn"/>'
    text = osm_text(town(), f'<relation id="1">{ban}</relation>')
    (tmp_path / "town.osm").write_bytes(text.encode())
    net, _ = net_from_osm(tmp_path / "town.osm", residential=False, left_hand=True)
    assert "5" not in roads_of(net)
    assert b'from="-3" to="-1"' in gzip.decompress(net)
    assert b'from="1" to="3"' not in gzip.decompress(net)
    assert b'lefthand="true"' in gzip.decompress(net)


@pytest.mark.parametrize(
    ("tags", "kind"),
    [
        ({"hgv": "destination"}, "primary"),
        ({"maxweight": "7.5"}, "no_trucks_primary"),
        ({"maxweight": "6000 lbs"}, "no_trucks_primary"),
        ({"maxweight": "40 st"}, "primary"),
        ({"maxheight": "12'6\""}, "no_trucks_primary"),
        ({"maxheight": "14'"}, "primary"),
        ({"maxheight": "default"}, "primary"),
        ({"access": "no", "hgv": "designated"}, "trucks_only_primary"),
        ({"motor_vehicle": "no"}, None),
        ({"highway": "service", "service": "parking_aisle"}, None),
    ],
)
def test_who_may_use_a_road(tags, kind):
    found = for_netconvert({"highway": "primary"} | tags, residential=True)
    assert (found and found["highway"]) == kind


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TOWN.encode()[:900], "truncated"),
        (gzip.compress(TOWN.encode())[:200], "truncated"),
        (bz2.compress(TOWN.encode())[:200], "truncated"),
        (osm_text(town()[5:6]).encode(), "no roads"),
        (re.sub("<node.*", "", TOWN).encode(), "no positions"),
        (osm_text(town(), "<remark> runtime error: Timed out. </remark>").encode(), "Timed out"),
        (gzip.compress(TOWN.encode() + b" " * 10**6), "limit of 1 MB"),
        (osm_text(town() * 3).encode(), "limit of 10 roads"),
        (b"<!DOCTYPE html><html></html>", "a web page"),
        (b'{"type": "FeatureCollection"}', "--nodes"),
        (b"", "empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_map_is_refused_and_nothing_is_written(init, tmp_path, monkeypatch, content, message):
    monkeypatch.setattr(osm_file, "MOST_XML_BYTES", 10**6)
    monkeypatch.setattr(osm_file, "MOST_ROADS", 10)
    (tmp_path / "map").write_bytes(content)
    code, said = init("--osm", "map")
    assert code == 2
    assert message in said
    assert not (tmp_path / "new").exists()


def test_a_map_named_as_the_network_of_a_scenario_is_recognised(started):
    with pytest.raises(cosim.InputError, match="init DIR --osm"):
        cosim.load(started, {"network.net": started.parent / "town.osm"})
