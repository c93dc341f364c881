"""SUMO scenarios as people have them. Each is searched, and then replayed in plain SUMO."""

import gzip

import pytest
from small_worlds import build_net, car_flow, command, replay, write_scenario

import cosim

ZONES = '<taz id="west" edges="in"/><taz id="east" edges="out"/>'
MIX = (
    '<vTypeDistribution id="mix"><vType id="diesel" probability="3"/>'
    '<vType id="electric" length="12" vClass="bus" probability="1"/></vTypeDistribution>'
)
TRIPS = "".join(f'<trip id="{n}" depart="{9 * n}" from="in" to="out"/>' for n in range(10))


def crossing(folder, *options):
    nodes = {"a": (0, 0), "b": (400, 0, 'type="traffic_light"'), "c": (800, 0), "n": (400, 300)}
    edges = {"in": ("a", "b", 2, 15), "out": ("b", "c", 2, 15), "side": ("n", "b", 1, 15)}
    return build_net(folder, nodes, edges | {"back": ("b", "a", 1, 15)}, options=options)


def flow(attributes, begin=0):
    return f'<flow id="f" begin="{begin}" end="{begin + 90}" number="10" {attributes}/>'


FORMS = {
    "trips": {"routes": [TRIPS]},
    "several route files": {"routes": [TRIPS, flow('from="side" to="out"')], "cars": 20},
    "zones": {"routes": [flow('fromTaz="west" toTaz="east"')], "additional": ZONES},
    "junctions": {
        "routes": [flow('fromJunction="a" toJunction="c"')],
        "options": '<junction-taz value="true"/>',
    },
    "type distribution": {"routes": [flow('type="mix" from="in" to="out"')], "additional": MIX},
    "vehicles in an additional file": {"routes": [""], "additional": TRIPS},
    "tenths of a second": {"options": '<step-length value="0.1"/>'},
    "ballistic, with reaction times": {
        "options": '<step-length value="0.25"/><default.action-step-length value="1"/>'
    },
    "sublanes": {"options": '<lateral-resolution value="0.8"/>'},
    "late begin": {
        "routes": [flow('from="in" to="out"', begin=90_000)],
        "options": '<begin value="1:01:00:00"/>',
        "time": {"start": "25:00", "end": "25:05"},
    },
    "left-hand traffic": {"netconvert": ["--lefthand"]},
    "no internal links": {"netconvert": ["--no-internal-links"]},
    "actuated signals": {"netconvert": ["--tls.default-type", "actuated"]},
    "crossings": {"netconvert": ["--sidewalks.guess", "--crossings.guess"]},
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_the_run_is_valid_and_plain_sumo_repeats_it(tmp_path, form):
    crossing(tmp_path, *form.get("netconvert", ()))
    names = []
    for number, routes in enumerate(form.get("routes", [TRIPS])):
        names.append(f"{number}.rou.xml")
        (tmp_path / names[-1]).write_text(f"<routes>{routes}</routes>")
    (tmp_path / "more.xml").write_text(f"<additional>{form.get('additional', '')}</additional>")
    options = f'<route-files value="{", ".join(names)}"/><additional-files value="more.xml"/>'
    scenario = write_scenario(
        tmp_path,
        sumocfg=options + form.get("options", ""),
        time=form.get("time", {}),
        optimizer={"max_simulations": 1},
    )
    result = cosim.solve(scenario)
    result.save(tmp_path / "run", report=False)
    assert result.valid
    assert result.summary["background"]["entered"] == form.get("cars", 10)
    assert result.trips["distance_m"].to_numpy() == pytest.approx(800, abs=25)
    arrivals = replay(tmp_path / "run", tmp_path)
    for trip in result.trips.itertuples():
        assert float(arrivals[trip.truck]["arrival"]) == trip.arrive_s


def test_a_gzipped_scenario_from_windows_goes_from_init_to_a_comparison_report(tmp_path):
    city = tmp_path / "Città, 2024"
    net = crossing(city / "data")
    (city / "data/my net.net.xml.gz").write_bytes(gzip.compress(net.read_bytes()))
    cars = f"<routes>{car_flow('in out', end=400)}</routes>"
    (city / "data/cars.rou.xml.gz").write_bytes(gzip.compress(cars.encode()))
    (city / "city.sumocfg").write_text(
        '<configuration>\r\n<net-file value="data\\my net.net.xml.gz"/>\r\n'
        '<route-files value="data\\cars.rou.xml.gz"/></configuration>',
        encoding="utf-8-sig",
    )
    assert command("init", "mine", "--sumocfg", "city.sumocfg", cwd=city).returncode == 0
    (city / "mine/nodes.csv").write_text("id;edge\nport;in\nyard;out\n")
    (city / "mine/demand.csv").write_text("from;to;containers\nport;yard;3\n")
    ran = command("compare", "mine", "--out", "out", "--set=simulation.replications=1", cwd=city)
    assert ran.returncode == 0, ran.stderr
    assert "historical" in (city / "out/report.html").read_text(encoding="utf-8")
