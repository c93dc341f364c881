"""Meso against micro, and against sums by hand, where it must see a queue or lose time."""

import numpy as np
import pytest
from side_by_side import assert_replayed, simulate, travellers
from small_worlds import build_net, car_flow, observe, signal, straight_road, write_scenario

import cosim
from cosim.costing.outcome import Outcome
from cosim.errors import SimulationError

ROUTE = "in mid out"
SHORT_GREEN = [(12, "G"), (4, "y"), (44, "r")]
MESO = {"score": "meso"}


def trips(scenario, fidelity, trucks_by_route):
    plan = {(route, "diesel"): trucks for route, trucks in trucks_by_route.items()}
    return Outcome(*observe(scenario, plan, overrides={"simulation.score": fidelity})).trips


def meso_over_micro(scenario, trucks_by_route):
    meso, micro = (trips(scenario, x, trucks_by_route) for x in ("meso", "micro"))
    return (meso.mean(numeric_only=True) / micro.mean(numeric_only=True)).to_dict()


def with_additional(folder, content, options="", **more):
    (folder / "x.add.xml").write_text(f"<additional>{content}</additional>")
    sumocfg = ('<additional-files value="x.add.xml"/>' if content else "") + options
    return write_scenario(folder, sumocfg=sumocfg, simulation=MESO, **more)


def test_a_short_green_passes_three_trucks_as_in_micro_and_in_the_replay(tmp_path):
    """The fourth truck stands 62 m back. At 1 m/s² that takes 11 s, and it starts 3 s late."""
    straight_road(tmp_path, length_m=400, speed_mps=17, phases=[(50, "G"), (4, "y"), (6, "r")])
    program = signal("c", *SHORT_GREEN).replace('programID="0"', 'programID="peak"')
    listed = '<trip id="car" depart="0" from="out" to="out"/>'  # It gets its own files to run.
    scenario = with_additional(tmp_path, program, demand=[("A", "B", 30)], cars=listed)
    outcome, replay = simulate(scenario, {ROUTE: 30})
    arrivals_s = np.sort(outcome.trips["arrive_s"])
    assert arrivals_s[-1] - arrivals_s[-19] == pytest.approx(6 * 60, abs=2)
    assert_replayed(outcome, travellers(replay, "--end", 1500))


def test_trucks_and_cars_queue_at_a_signal_as_long_as_in_micro(tmp_path):
    straight_road(tmp_path, length_m=500, speed_mps=15, phases=[(25, "G"), (4, "y"), (31, "r")])
    scenario = write_scenario(tmp_path, [("A", "B", 30)], cars=car_flow(per_hour=600))
    assert meso_over_micro(scenario, {ROUTE: 30})["time_s"] == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize("side_trucks", [0, 40])
def test_a_zipper_holds_up_two_streams_and_not_one(tmp_path, side_trucks):
    nodes = {"a": (0, 100), "b": (0, -100), "m": (600, 0, 'type="zipper"'), "c": (1000, 0)}
    edges = {"in": ("a", "m", 1, 16), "side": ("b", "m", 1, 16), "out": ("m", "c", 1, 16)}
    build_net(tmp_path, nodes, edges)
    scenario = write_scenario(tmp_path, [("A", "B", 40)], time={"end": 180, "interval_min": 3})
    plan = {"in out": 40} | ({"side out": side_trucks} if side_trucks else {})
    meso_s, micro_s = (trips(scenario, x, plan)["time_s"].mean() for x in ("meso", "micro"))
    assert (micro_s > 2 * 1000 / 16) == bool(side_trucks)
    assert meso_s == pytest.approx(micro_s, rel=0.15)


def test_a_lone_truck_pays_in_time_and_fuel_for_a_slow_stretch(tmp_path):
    nodes = {"a": (0, 0), "b": (500, 0), "c": (520, 0), "d": (1500, 0)}
    edges = {"in": ("a", "b", 1, 18), "mid": ("b", "c", 1, 5), "out": ("c", "d", 1, 18)}
    build_net(tmp_path, nodes, edges)
    ratios = meso_over_micro(write_scenario(tmp_path, [("A", "B", 1)]), {ROUTE: 1})
    assert ratios["time_s"] == pytest.approx(1, abs=0.02)
    assert ratios["fuel_l"] == pytest.approx(1, abs=0.1)


def test_a_speed_sign_that_has_expired_changes_nothing(tmp_path):
    straight_road(tmp_path, length_m=1500, lanes=3)
    steps = '<step time="0" speed="15"/><step time="10" speed="-1"/>'
    sign = f'<variableSpeedSign id="s" lanes="mid_0 mid_1 mid_2">{steps}</variableSpeedSign>'
    busy = {"cars": car_flow(per_hour=6000), "time": {"start": 300, "end": 600, "warmup_min": 5}}
    signed, plain = (
        trips(with_additional(tmp_path, x, **busy), "meso", {ROUTE: 4})["time_s"].tolist()
        for x in (sign, "")
    )
    assert signed == plain == pytest.approx([4500 / 24.5872] * 4, rel=0.08)


@pytest.mark.parametrize(
    ("options", "edge_type", "kind"),
    [
        ('<meso-tls-penalty value="1"/>', "", "static"),
        ('<meso-lane-queue value="true"/>', "", "static"),
        ("", '<type id="street"><meso tlsPenalty="1"/></type>', "static"),
        ("", "", "delay_based"),
    ],
)
def test_a_signal_only_delays_where_the_user_or_its_kind_says_so(
    tmp_path, options, edge_type, kind
):
    net = straight_road(tmp_path, length_m=400, speed_mps=17, phases=SHORT_GREEN)
    text = net.read_text().replace('<edge id="mid"', '<edge id="mid" type="street"')
    net.write_text(text.replace('type="static"', f'type="{kind}"'))
    scenario = with_additional(tmp_path, edge_type, options, demand=[("A", "B", 30)])
    time_s = trips(scenario, "meso", {ROUTE: 30})["time_s"]
    # 71 s of driving, a mean wait of 17 to 20 s, and about 10 s to pull away.
    assert time_s.tolist() == pytest.approx([100] * 30, abs=6)


def test_a_users_headway_holds_at_a_signal(tmp_path):
    straight_road(tmp_path, length_m=400, speed_mps=17, phases=[(600, "G"), (4, "y"), (1, "r")])
    sumocfg = '<meso-taujf value="1.5"/><meso-tauff value="0.5"/>'
    hurried = {"time": {"end": 60, "interval_min": 1}, "demand": [("A", "B", 24)]}
    time_s = trips(write_scenario(tmp_path, sumocfg=sumocfg, **hurried), "meso", {ROUTE: 24})[
        "time_s"
    ]
    # They leave 2.5 s apart, and need 2.2 s. With our own headway they would need 4.1 s.
    assert np.ptp(time_s) < 2


def test_an_edge_before_a_signal_keeps_its_limit_for_trucks(tmp_path):
    net = straight_road(
        tmp_path, length_m=400, speed_mps=20, phases=[(600, "G"), (4, "y"), (1, "r")]
    )
    limit = '<type id="street"><restriction vClass="truck" speed="5"/></type><edge '
    text = net.read_text().replace('<edge id="mid"', '<edge id="mid" type="street"')
    net.write_text(text.replace("<edge ", limit, 1))
    ratios = meso_over_micro(write_scenario(tmp_path, [("A", "B", 1)]), {ROUTE: 1})
    assert ratios["time_s"] == pytest.approx(1, abs=0.03)


def test_a_network_that_meso_cannot_run_gets_a_remedy(tmp_path):
    straight_road(tmp_path)
    retyping = '<vType id="bus"/><calibrator id="c" edge="mid" pos="50">'
    retyping += '<flow begin="0" end="400" type="bus"/></calibrator>'
    with pytest.raises(SimulationError, match=r'(?s)calibrator of vehicle types.* to "micro"'):
        cosim.solve(with_additional(tmp_path, retyping, cars=car_flow()))


def test_a_crash_gets_a_remedy(tmp_path):
    straight_road(tmp_path)
    code = "import os, signal\ndef crash(sumo, time_s):\n    os.kill(os.getpid(), signal.SIGSEGV)\n"
    (tmp_path / "faulty.py").write_text(code)
    scenario = write_scenario(tmp_path, simulation={"controller": "faulty:crash"})
    loaded = cosim.load(scenario, plugins=[tmp_path / "faulty.py"])
    with pytest.raises(SimulationError, match=r"(?s)SUMO crashed.*Try another simulation\.seed"):
        cosim.solve(loaded)
