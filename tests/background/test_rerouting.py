import pytest
from small_worlds import car_flow, two_roads, write_scenario

import cosim
from cosim.runs.calibration import simulate_background


@pytest.mark.parametrize(("share", "least", "most"), [(0, 0, 0), (0.5, 30, 100)])
def test_only_the_share_that_reroutes_leaves_a_jammed_road(tmp_path, share, least, most):
    """150 cars are sent to a signal that passes about 50."""
    two_roads(tmp_path, green_s=8, detour_m=400)
    scenario = write_scenario(
        tmp_path,
        cars=car_flow("in short short2 out", 900),
        time={"start": 300, "end": 900, "interval_min": 10, "warmup_min": 5},
        background={"reroute_share": share},
    )
    inputs, seen = simulate_background(cosim.load(scenario))
    assert least <= seen.link_vehicles[inputs.graph.link_of["long"]].sum() <= most
