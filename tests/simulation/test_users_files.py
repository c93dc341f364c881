"""A user's SUMO files describe the traffic, cannot corrupt the result, and are left alone."""

import gzip

import pytest
from small_worlds import (
    car_flow,
    command,
    files_in,
    replay,
    straight_road,
    write_scenario,
)

import cosim
from cosim.runs.check import describe
from cosim.sumo_tools import run_program


def cars_at(*times, name="car"):
    return "".join(
        f'<vehicle id="{name}{n}" depart="{time}"><route edges="in mid out"/></vehicle>'
        for n, time in enumerate(times)
    )


def test_an_unsorted_route_file_loses_no_vehicle(tmp_path):
    straight_road(tmp_path, lanes=2)
    result = cosim.solve(write_scenario(tmp_path, cars=cars_at(250, 10, 120, 5)))
    assert result.summary["background"]["entered"] == 4
    assert any("not sorted" in warning for warning in result.summary["warnings"])


def test_options_that_would_corrupt_the_result_are_overridden_aloud(tmp_path):
    city = tmp_path / "a city, près d'ici"
    straight_road(city, lanes=2)
    (city / "all cars.rou.xml.gz").write_bytes(
        gzip.compress(f"<routes>{car_flow()}</routes>".encode())
    )
    (city / "loops.add.xml").write_text('<additional><include href="more.add.xml"/></additional>')
    (city / "more.add.xml").write_text(
        f'<additional><inductionLoop id="d" lane="mid_0" pos="9" period="60" file="{city}/d.xml"/>'
        "</additional>"
    )
    options = (
        '<r value="all cars.rou.xml.gz"/><additional value="loops.add.xml"/><end value="50"/>'
        '<random value="true"/><max-depart-delay value="0"/><step-length value="0.5"/>'
        '<summary-output value="summary.xml"/><output-prefix value="x"/><log value="log.txt"/>'
        '<human-readable-time value="true"/><mesosim value="true"/>'
    )
    scenario = write_scenario(city, sumocfg=options)
    before = files_in(city)
    first, second = cosim.solve(scenario, out=tmp_path / "run"), cosim.solve(scenario)
    arrivals = replay(tmp_path / "run", tmp_path)
    assert files_in(city) == before
    assert first.valid
    assert first.summary["background"]["entered"] > 30
    assert first.trips.equals(second.trips)
    for trip in first.trips.itertuples():
        assert float(arrivals[trip.truck]["arrival"]) == trip.arrive_s
    assert (first.trips["arrive_s"] % 1 == 0.5).any()
    said = " ".join(first.summary["warnings"])
    assert all(word in said for word in ("end", "random", "max-depart-delay", "summary-output"))


@pytest.mark.parametrize(
    ("own", "ours", "cars"), [(1, 0, 0), (3, 1, 30), (1, 0.3, 3), (0.5, 4, 20)]
)
def test_scaling_the_background_leaves_the_fleet_whole(tmp_path, own, ours, cars):
    straight_road(tmp_path, lanes=2)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 10)],
        cars=cars_at(*range(10)),
        sumocfg=f'<scale value="{own}"/>',
        background={"scale": ours},
    )
    result = cosim.solve(scenario, out=tmp_path / "run")
    assert result.summary["background"]["entered"] == pytest.approx(cars, abs=1 if cars else 0)
    assert sum(name.startswith("cosim") for name in replay(tmp_path / "run", tmp_path)) == 10


@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_a_scale_of_zero_empties_additional_files_and_keeps_their_speeds(tmp_path, fidelity):
    straight_road(tmp_path, lanes=2)
    more = f"<additional>{cars_at(5, 9)}</additional>"
    (tmp_path / "more.add.xml.gz").write_bytes(gzip.compress(more.encode()))
    (tmp_path / "cars.add.xml").write_text(
        '<additional><route id="r" edges="in mid out"/><include href="more.add.xml.gz"/>'
        '<flow id="f" route="r" begin="0" end="900" period="5"/>'
        '<calibrator id="c" edge="mid" pos="9">'
        '<flow begin="0" end="600" route="r" vehsPerHour="900" speed="10"/>'
        '<flow begin="600" end="900" route="r" vehsPerHour="900"/></calibrator></additional>'
    )
    scenario = write_scenario(
        tmp_path,
        sumocfg='<additional-files value="cars.add.xml"/>',
        background={"scale": 0},
        simulation={"search": fidelity, "score": fidelity},
    )
    result = cosim.solve(scenario)
    result.save(tmp_path / "run", report=False)
    assert result.summary["background"]["entered"] == 0
    assert result.trips["time_s"].min() > 150  # 100 s are on `mid`.
    assert set(replay(tmp_path / "run", tmp_path)) == set(result.trips["truck"])
    restored = cosim.solve(cosim.load(tmp_path / "run", {"background.scale": 1}))
    assert restored.summary["background"]["entered"] > 50
    for scale in (0, 0.5, 1):
        said = describe(cosim.load(scenario, {"background.scale": scale}))["warnings"]
        assert any("calibrator's flows" in warning for warning in said) == (scale == 0.5)


def test_a_scale_of_zero_leaves_out_a_saved_state(tmp_path):
    straight_road(tmp_path, lanes=2)
    (tmp_path / "early.rou.xml").write_text(f"<routes>{cars_at(0, 3, 6)}</routes>")
    saving = ("--save-state.times", "10", "--save-state.files", "state.xml", "--end", "11")
    run_program("sumo", "-n", "roads.net.xml", "-r", "early.rou.xml", *saving, cwd=tmp_path)
    scenario = write_scenario(
        tmp_path,
        sumocfg='<load-state value="state.xml"/><begin value="10"/>',
        background={"scale": 0},
        time={"start": 10, "end": 310},
    )
    result = cosim.solve(scenario)
    result.save(tmp_path / "run", report=False)
    assert set(replay(tmp_path / "run", tmp_path)) == set(result.trips["truck"])


def test_ids_that_clash_with_ours_move_ours_aside(tmp_path):
    straight_road(tmp_path, lanes=2)
    clashing = '<vType id="cosim.diesel"/>' + cars_at(0, 1, name="cosim.")
    result = cosim.solve(write_scenario(tmp_path, cars=clashing))
    assert result.valid
    assert result.summary["background"]["entered"] == 2


def test_a_backlog_of_background_traffic_is_reported(tmp_path):
    straight_road(tmp_path, length_m=200)
    cars = cars_at(*[0] * 900).replace("in mid out", "out")
    result = cosim.solve(write_scenario(tmp_path, nodes={"A": "in", "B": "mid"}, cars=cars))
    background = result.summary["background"]
    assert background["entered"] + background["waiting"] == 900
    assert any("still waiting" in warning for warning in result.summary["warnings"])


def test_traffic_that_stops_before_the_trucks_do_is_reported(tmp_path):
    straight_road(tmp_path, length_m=3000, lanes=2)
    result = cosim.solve(write_scenario(tmp_path, cars=car_flow(end=300)))
    assert any("traffic ends at 00:05" in warning for warning in result.summary["warnings"])


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("departs_s", [0, 260])
def test_when_sumo_fails_the_user_sees_its_message(tmp_path, backend, departs_s):
    straight_road(tmp_path)
    cars = cars_at(0, departs_s - 0.5 if departs_s else 0) + (
        f'<vehicle id="lost" depart="{departs_s}"><route edges="in nowhere"/></vehicle>'
    )
    scenario = write_scenario(tmp_path, cars=cars, simulation={"backend": backend})
    ran = command("run", scenario, "--out", tmp_path / "run")
    assert ran.returncode == 1
    assert "The edge 'nowhere' within the route for vehicle 'lost' is not known" in ran.stderr
    assert "Traceback" not in ran.stderr


@pytest.mark.parametrize("name", ["bologna_joined/run.sumocfg", "port_brunswick/osm.sumocfg"])
def test_published_scenarios_run_unedited(tmp_path, reference_data, name):
    sumocfg = reference_data / "scenarios" / name
    before = files_in(sumocfg.parent)
    assert command("init", tmp_path / "mine", "--sumocfg", sumocfg).returncode == 0
    brief = {"time.start": 60, "time.end": 180, "demand.scale": 0.2, "time.warmup_min": 1}
    brief |= {"optimizer.max_simulations": 0, "simulation.replications": 1}
    result = cosim.solve(cosim.load(tmp_path / "mine", brief), out=tmp_path / "run")
    assert result.valid
    assert files_in(sumocfg.parent) == before
    # duarouter refuses a route that uses a road or a turn closed to its vehicle's class.
    folder = tmp_path / "run" / "sumo"
    [net] = folder.glob("*.net.xml*")
    run_program(
        "duarouter", "-n", net, "-r", "trucks.rou.xml", "--skip-new-routes", "-o", "NUL", cwd=folder
    )
