"""The map to explore, driven as a reader would, and judged by its pixels and its readout."""

import dataclasses
import json
import re
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from gate_worlds import with_gate
from small_worlds import build_net, car_flow, straight_road, write_csv, write_scenario
from tour_worlds import with_tours

import cosim
from cosim.report.explorer import data
from cosim.report.layout import Page, Section

NAME = "</script><b>&amp; <!--"
DIESEL, ELECTRIC, LNG = "#d95f02", "#1b9e77", "#7570b3"
FREE, SLOWEST, OURS, THEIRS = "#a9c7dd", "#67001f", "#0072b2", "#e69f00"
WIDE, NARROW = 1280, 360

PIXELS = """async ([layer, color]) => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const canvas = document.getElementById(layer), frame = canvas.getBoundingClientRect();
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data, width } = copy.getImageData(0, 0, canvas.width, canvas.height), found = [];
    const rgb = [1, 3, 5].map(i => parseInt(color.slice(i, i + 2), 16));
    for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] > 120 && rgb.every((x, j) => Math.abs(x - data[i + j]) < 6)) {
            found.push(frame.x + i / 4 % width + 0.5, frame.y + Math.floor(i / 4 / width) + 0.5);
        }
    }
    return JSON.stringify(found);
}"""
READOUT = """async () => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const box = document.getElementById("map-readout");
    const [title, note, ...rows] = box.hidden ? [] : box.children;
    return title ? Object.fromEntries([["title", title.textContent], ["note", note.textContent],
        ...rows.map(row => [...row.children].map(x => x.textContent))]) : {};
}"""


class Map:
    def __init__(self, tab):
        self.tab = tab

    def pixels(self, color, layer="roads"):
        """Where that colour shows, in the window's coordinates."""
        return np.reshape(json.loads(self.tab.evaluate(PIXELS, [f"map-{layer}", color])), (-1, 2))

    def middle(self, color, layer="roads"):
        return np.median(self.pixels(color, layer), axis=0)

    def read(self, point=None):
        if point is not None:
            self.tab.mouse.move(*point)
        return self.tab.evaluate(READOUT)

    def show(self, view):
        self.tab.check(f"[value={view}]")

    def go_to(self, time_s):
        self.tab.locator("#map-time").fill(str(time_s))


@pytest.fixture
def explore(tab, visit, tmp_path):
    """Opens a page with the map alone. Nothing may reach the console, or be asked for."""
    heard = []

    def open_map(results, against=None, width=WIDE):
        section = Section("Map", explorer=data.explorer(results, against))
        (tmp_path / "report.html").write_text(Page("", "", "", "", [section]).html(), "utf-8")
        tab.set_viewport_size({"width": width, "height": 1100})
        heard[:] = visit(tmp_path)
        return Map(tab)

    yield open_map
    assert (heard[0], set(heard[1])) == ([], {(tmp_path / "report.html").as_uri()})


@pytest.fixture(scope="module")
def street(tmp_path_factory):
    """Six trucks of three types drive 1,200 m east at 15 m/s to a gate. Cars crawl west.

    They leave 50 s apart from 25 s on, and the gate's one lane takes 120 s for each.
    """
    folder = tmp_path_factory.mktemp("street")
    slow = '<vType id="DEFAULT_VEHTYPE" maxSpeed="3" sigma="0" speedDev="0"/>'
    scenario = with_gate(
        folder,
        6,
        {"gate_min": 2},
        cars=slow + car_flow("back", per_hour=120),
        fleet={"file": "fleet.csv"},
        truck_types={"lng": {"like": "diesel"}},
    )
    fleet = [("A", "diesel", 3), ("A", "electric", 2), ("A", "lng", 1)]
    write_csv(folder / "fleet.csv", [("origin", "type", "count"), *fleet])
    name = 'name="{}"'.format(NAME.replace("&", "&amp;").replace("<", "&lt;"))
    edges = {"in": ("a", "b", 1, 15), "mid": ("b", "c", 1, 15, name), "out": ("c", "d", 1, 15)}
    nodes = {x: (400 * i, 0) for i, x in enumerate("abcd")}
    build_net(folder, nodes, edges | {"back": ("c", "b", 1, 15, name)})
    return cosim.solve(scenario)


@pytest.mark.parametrize("width", [WIDE, NARROW])
def test_each_direction_has_its_own_side_and_figures_and_a_name_stays_text(explore, street, width):
    shown = explore({"cosim": street}, width=width)
    shown.show("congestion")
    (x, west_y), (_, east_y) = shown.middle(SLOWEST), shown.middle(FREE)
    assert 1 < east_y - west_y < 10
    west, east = shown.read((x, west_y)), shown.read((x, east_y))
    assert west["title"] == east["title"] == NAME
    assert re.fullmatch(r"back · westbound · 39\d m · free flow 54 km/h", west["note"])
    assert int(west["Share of free-flow speed"][:-1]) == pytest.approx(100 * 3 / 15, abs=3)
    assert east["note"].startswith("mid · eastbound")
    assert [x["Trucks, whole run"] for x in (west, east)] == ["0", "6"]
    assert shown.tab.locator("b").count() == 0
    assert shown.tab.evaluate("document.documentElement.scrollWidth") <= width


def test_a_flow_has_a_band_for_each_type_and_a_type_can_be_hidden(explore, street):
    shown = explore({"cosim": street})
    figures = shown.read(shown.middle(DIESEL))
    assert [figures[f"· {x}"] for x in ("diesel", "electric", "lng")] == ["3", "2", "1"]
    assert shown.middle(DIESEL)[1] < shown.middle(ELECTRIC)[1] < shown.middle(LNG)[1]
    shown.tab.get_by_label("diesel").uncheck()
    assert (len(shown.pixels(DIESEL)), len(shown.pixels(LNG)) > 0) == (0, True)


def test_mouse_keys_and_fingers_pan_and_zoom(explore, street):
    shown = explore({"cosim": street})
    tab = shown.tab
    shown.show("congestion")

    def ends():
        x = shown.pixels(SLOWEST)[:, 0]
        return np.array([x.min(), x.max()])

    home, (x, y) = ends(), shown.middle(SLOWEST)

    def assert_moved(right, zoom=1.0, about=x):
        assert ends() == pytest.approx(about + zoom * (home - about) + right, abs=3)
        tab.locator("#map-top").press("0")

    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x + 70, y)
    tab.mouse.up()
    assert_moved(70)
    tab.mouse.move(home[0], y)
    tab.mouse.wheel(0, -200)
    assert_moved(0, 1.6, about=home[0])
    tab.keyboard.press("ArrowRight")
    assert shown.read()["title"] == NAME  # The keyboard reads what lies in the middle.
    assert_moved(-40)
    tab.keyboard.press("-")
    assert_moved(0, 1 / 1.6)

    screen = tab.context.new_cdp_session(tab)

    def touch(*steps):
        for kind, offsets in zip(
            ("touchStart", "touchMove", "touchEnd"), (*steps, ()), strict=True
        ):
            points = [{"x": x + dx, "y": y, "id": i} for i, dx in enumerate(offsets)]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    touch([0], [-60])
    assert_moved(-60)
    touch([-40, 40], [-80, 80])
    assert_moved(0, 2)
    tab.touchscreen.tap(x, y + 12)
    assert shown.read()["note"].startswith("mid")


def test_the_slider_plays_the_trucks_and_the_gates_queue(explore, street):
    shown = explore({"cosim": street})
    road = shown.pixels(DIESEL)[:, 0]
    color = {"diesel": DIESEL, "electric": ELECTRIC, "lng": LNG}[street.trips["type"][0]]
    shown.go_to(25 + 40)  # The first truck is halfway, and the second has yet to leave.
    truck = shown.middle(color, "top")
    assert (truck[0] - road.min()) / np.ptp(road) == pytest.approx(0.5, abs=0.03)
    assert shown.read(truck)["title"] == street.trips["truck"][0]
    # They arrive at 105, 155, 205 s and so on, and are served from 105, 225 and 345 s on.
    shown.go_to(270)
    gate = shown.read((road.max() - 2, truck[1] - 4))
    assert (gate["title"], gate["Fleet trucks here after a trip"]) == ("B", "3")
    assert float(gate["Mean queue of all fleets"]) == pytest.approx((15 + 2 * 45) / 60, abs=0.11)
    assert len(shown.pixels("#b3261e", "top")) > 100
    shown.tab.select_option("#map-pace", "1800")
    shown.tab.click("#map-play")
    shown.tab.locator("#map-clock", has_text="00:13:4").wait_for()  # 105 + 6 * 120 s.
    shown.tab.locator("#map-play", has_text="Play").wait_for()


def test_a_truck_stands_at_a_charger_and_its_queue_is_counted(explore, run):
    first = run.charges[run.charges["seed"] == run.summary["seeds"]["score"][0]]
    waited = first.loc[first["queue_s"].idxmax()]
    own, time_s = first[first["charger"] == waited.charger], 5 * (waited.arrive_s // 5 + 1)
    waiting = ((own["arrive_s"] <= time_s) & (time_s < own["arrive_s"] + own["queue_s"])).sum()
    shown = explore({"cosim": run})
    diamonds = shown.pixels(ELECTRIC, "top")
    shown.go_to(int(time_s))
    readouts = [shown.read(diamonds[i]) for i in (0, -1)]
    [figures] = (x for x in readouts if x["title"] == waited.charger)
    assert (figures["Waiting for a plug"], figures["Charging"]) == (str(waiting), "1")
    held = json.loads(shown.tab.text_content("#map-data"))
    [(*_, route, steps_s)] = (x for x in held["plans"][0]["trips"] if x[0] == waited.truck)
    stop = held["routes"][route].index(-1)
    assert sum(steps_s[: stop + 1]) == waited.arrive_s
    assert steps_s[stop + 1] == pytest.approx(waited.queue_s + waited.charge_s, abs=10)


def test_a_comparison_shows_where_two_plans_differ(explore, run):
    def going_north(trucks):
        edges = ["in north north2 out"] * trucks + ["in south south2 out"] * (12 - trucks)
        return dataclasses.replace(run, paths=run.paths.assign(edges=edges))

    shown = explore({NAME: going_north(9), "even": going_north(9), "few": going_north(2)}, "few")
    north, south = (shown.pixels(color) for color in (OURS, THEIRS))
    assert north[:, 1].mean() < south[:, 1].mean()
    assert shown.read(north[len(north) // 2])["Trucks, whole run"] == "9 | 2"
    assert shown.read(south[len(south) // 2])["Trucks, whole run"] == "3 | 10"
    assert "differ on 4 of their 6 roads" in shown.tab.inner_text("#map-key")
    assert f"more under {NAME}" in shown.tab.inner_text("#map-key")
    shown.tab.select_option("#map-against", "even")
    assert len(shown.pixels(OURS)) == len(shown.pixels(THEIRS)) == 0


def test_a_comparison_says_when_no_truck_is_driving(explore, tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path, time={"end": 1200, "interval_min": 5})
    rows = [("A", "B", 1, "00:00", "00:05"), ("A", "B", 1, "00:15", "00:20")]
    header = "origin", "destination", "containers", "earliest", "latest"
    write_csv(tmp_path / "demand.csv", [header, *rows])
    result = cosim.solve(scenario, method="even")
    shown = explore({"one": result, "other": result}, "other")
    shown.go_to(750)
    shown.read()  # Waits for the next frame.
    assert "No truck of either plan enters a road" in shown.tab.inner_text("#map-key")


def test_a_tour_is_one_truck_that_drives_loaded_stops_and_returns_empty(explore, tmp_path):
    tours = with_tours(
        tmp_path,
        [("A", "D", 1)],
        [("A", "diesel", 1)],
        {"D": {"dwell_min": 5}},
        time={"end": 1800},
        simulation={"score": "meso"},
    )
    result = cosim.solve(tours)
    there, back = result.trips.itertuples()
    shown = explore({"cosim": result})
    seen = []
    for time_s in (there.depart_s + 75, there.arrive_s + 150, back.depart_s + 75):
        shown.go_to(5 * round(time_s / 5))
        truck = shown.pixels(DIESEL, "top")
        figures = shown.read(truck.mean(axis=0)) if len(truck) else {}
        seen.append([figures.get(x) for x in ("title", "note", "To")])
    loaded, empty = [there.truck, "diesel · loaded", "D"], [there.truck, "diesel · empty", "A"]
    assert seen == [loaded, [None] * 3, empty]


def test_a_folder_of_format_1_shows_its_plan_and_says_that_no_trucks_move(explore, tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "runs/format_1", tmp_path / "old")
    shown = explore({"cosim": cosim.open_run(folder)})
    shown.go_to(60)
    figures = shown.read(shown.middle(DIESEL))
    assert (figures["title"], figures["· diesel"], figures["· electric"]) == ("mid", "2", "2")
    assert figures["All vehicles an hour"] == "312"
    assert "no trucks move" in shown.tab.inner_text("#map-help")


def test_a_large_run_is_thinned_to_the_bound_and_its_flows_stay_whole(explore, street, monkeypatch):
    def copied(table):
        return pd.concat([table.assign(truck=table["truck"] + f".{i}") for i in range(100)])

    large = dataclasses.replace(street, trips=copied(street.trips), paths=copied(street.paths))
    monkeypatch.setattr(data, "MOST_BYTES", 15_000)
    shown = explore({"cosim": large})
    assert len(shown.tab.text_content("#map-data")) <= 15_000
    assert "one moving truck in" in shown.tab.inner_text("#map-help")
    assert shown.read(shown.middle(DIESEL))["Trucks, whole run"] == "600"


def test_joined_intervals_keep_the_slowest_speed_and_the_mean_flow(explore, street, monkeypatch):
    rows = {"begin_s": [0.0, 300], "end_s": [300.0, 600], "time_s": [10.0, 50]}
    rows |= {"flow_veh_per_h": [100.0, 300], "trucks": [1, 2]}
    links = pd.DataFrame({"edge": "mid", "free_flow_time_s": 10.0} | rows)
    monkeypatch.setattr(data, "_ROAD_PERIODS", 3)
    shown = explore({"cosim": dataclasses.replace(street, links=links)})
    shown.go_to(0)
    figures = shown.read(shown.middle(DIESEL))
    names = ("Trucks, 00:00 to 00:10", "Share of free-flow speed", "All vehicles an hour")
    assert [figures[x] for x in names] == ["3", "20%", "200"]
    assert "3 busiest of 4 roads and the intervals joined 2" in shown.tab.inner_text("#map-help")
