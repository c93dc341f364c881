"""A user's function that is called after each step."""

import numpy as np
import pytest
from small_worlds import car_flow, straight_road, two_roads, write_scenario

import cosim
from cosim.energy.consumption import energy_used

RED = [(200, "r"), (200, "G")]


def always_green(sumo, time_s):
    assert time_s == sumo.simulation.getTime()
    sumo.trafficlight.setRedYellowGreenState("c", "G")
    for vehicle in sumo.simulation.getDepartedIDList():
        sumo.vehicle.subscribe(vehicle, [sumo.constants.VAR_LANEPOSITION])
        sumo.vehicle.setMaxSpeed(vehicle, 20)


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_a_controller_turns_a_signal_green_on_both_backends(tmp_path, backend):
    straight_road(tmp_path, length_m=400, speed_mps=20, phases=RED)
    scenario = write_scenario(tmp_path, cars=car_flow(per_hour=60), simulation={"backend": backend})
    result = cosim.solve(cosim.load(scenario, {"simulation.controller": always_green}))
    assert result.valid
    assert result.trips["time_s"].min() == pytest.approx(1200 / 20, abs=2)
    assert result.trips["time_s"].max() < 90
    assert not result.summary["replayable"]
    assert any("will not repeat" in warning for warning in result.summary["warnings"])


def test_a_controller_may_reroute_a_truck_but_not_end_its_trip_early(tmp_path):
    two_roads(tmp_path, green_s=52)
    scenario = write_scenario(tmp_path)

    def solved_with(route):
        def reroute(sumo, time_s):
            for truck in sumo.simulation.getDepartedIDList():
                sumo.vehicle.setRoute(truck, route)

        return cosim.solve(cosim.load(scenario, {"simulation.controller": reroute}))

    detoured = solved_with(["in", "long", "out"])
    assert detoured.valid
    assert detoured.links.groupby("edge")["trucks"].sum()["long"] == 4
    [fault] = solved_with(["in", "long"]).summary["faults"]
    assert "4 of 4 trucks had their trips cut short by the controller" in fault


def test_an_error_in_a_controller_shows_its_own_traceback(tmp_path):
    straight_road(tmp_path)
    (tmp_path / "mine.py").write_text("def broken(sumo, time_s):\n    return 1 / (time_s - 3)\n")
    scenario = write_scenario(tmp_path, simulation={"controller": "mine:broken"})
    with pytest.raises(cosim.SimulationError) as caught:
        cosim.solve(scenario, plugins=[tmp_path / "mine.py"])
    first, _, place, code, *_, last = str(caught.value).splitlines()
    assert (first, last) == ("mine:broken failed.", "ZeroDivisionError: float division by zero")
    assert place.endswith('mine.py", line 2, in broken')
    assert code.strip() == "return 1 / (time_s - 3)"


def test_a_controller_must_not_step_the_simulation(tmp_path):
    straight_road(tmp_path)
    stepping = {"simulation.controller": lambda sumo, time_s: sumo.simulationStep()}
    with pytest.raises(cosim.SimulationError, match="controller stepped the simulation"):
        cosim.solve(cosim.load(write_scenario(tmp_path), stepping))


def test_with_every_trace_saved_a_run_can_be_costed_again(tmp_path):
    straight_road(tmp_path, length_m=400, phases=RED, rise_m=8)
    simulation = {"traces": "all", "replications": 2}
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 8)],
        cars=car_flow(),
        fleet={"electric_share": 0},
        simulation=simulation,
    )
    cosim.solve(scenario, out=tmp_path / "out")
    assert (tmp_path / "out/report.html").exists()
    run, diesel = cosim.open_run(tmp_path / "out"), cosim.load(scenario).truck_types["diesel"]
    state = (run.traces[x].to_numpy() for x in ("speed_mps", "accel_mps2", "grade", "duration_s"))
    again = run.traces.assign(fuel_l=energy_used(diesel, *state))
    fuel_l = [x.groupby(["seed", "truck"])["fuel_l"].sum() for x in (again, run.trips)]
    assert len(fuel_l[0]) == 16
    np.testing.assert_allclose(*fuel_l, rtol=1e-4)
