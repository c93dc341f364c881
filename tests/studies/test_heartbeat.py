"""How far a point says that it has come, from which the time left is guessed."""

import pytest

from cosim.scenario.scenario import read_scenario
from cosim.simulation.observation import Tick
from cosim.studies.heartbeat import WANTED, Heartbeat, read_beat


@pytest.mark.parametrize(("search", "share"), [("micro", 1 / 2), ("meso", 1 / 101)])
def test_a_run_in_meso_is_a_small_part_of_a_point_scored_in_micro(tmp_path, search, share):
    (tmp_path / WANTED).touch()
    overrides = {"simulation.search": search, "simulation.replications": 1}
    heartbeat = Heartbeat(tmp_path, read_scenario("harbor", overrides).settings, "even")
    heartbeat.begin("no fleet", 1)
    heartbeat.end(None, True)
    assert read_beat(tmp_path)["share"] == pytest.approx(share)
    heartbeat.begin("score", 1)
    heartbeat.tick(Tick(seed=1, clock_s=0, arrived=0, share_done=0.5))
    heartbeat.begin("score", 1)  # A tick is written at most once a second, and this at once.
    assert read_beat(tmp_path)["share"] == pytest.approx((1 + share) / 2)
