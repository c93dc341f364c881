"""paths.csv says when each truck left each edge."""

import xml.etree.ElementTree as ET

import pytest
from charging_worlds import two_chargers
from small_worlds import replay, straight_road, write_scenario

import cosim


@pytest.mark.parametrize("fidelity", ["micro", "meso", "hybrid"])
def test_the_times_are_those_of_plain_sumo_with_a_stop_at_a_charger(tmp_path, fidelity):
    scenario = cosim.load(two_chargers(tmp_path, 2, (600, 600)), {"simulation.score": fidelity})
    cosim.solve(scenario).save(tmp_path / "run", report=False)
    options = ("--vehroute-output", "routes.xml", "--vehroute-output.exit-times")
    junctions = ("--vehroute-output.internal", str(fidelity != "meso").lower())
    replay(tmp_path / "run", tmp_path, *options, *junctions)
    routes = {
        x.get("id"): x.find("route") for x in ET.parse(tmp_path / "routes.xml").iter("vehicle")
    }
    result = cosim.open_run(tmp_path / "run")
    assert len(result.paths) == len(result.charges) == 2
    for path in result.paths.itertuples():
        route, theirs_s = routes[path.truck].attrib, {}
        for edge, exit_s in zip(route["edges"].split(), route["exitTimes"].split(), strict=True):
            # A junction goes with the edge before it.
            theirs_s[[*theirs_s][-1] if edge.startswith(":") else edge] = float(exit_s)
        assert path.edges.split() == list(theirs_s)
        ours_s = [float(x) for x in path.exits_s.split()]
        assert ours_s == pytest.approx(list(theirs_s.values()), abs=1)


def test_a_truck_that_is_stuck_has_a_path_as_far_as_it_got(tmp_path):
    straight_road(tmp_path, length_m=300, phases=[(1000, "r")])
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 1)],
        sumocfg='<time-to-teleport value="-1"/>',
        simulation={"drain_min": 1},
    )
    [path] = cosim.solve(scenario).paths.itertuples()
    assert path.edges == "in mid"
    # It leaves halfway through the interval, and the simulation ends a minute later.
    assert float(path.exits_s.split()[-1]) == pytest.approx(150 + 60, abs=1)
