"""The baseline whose trucks follow SUMO's live rerouting."""

import pytest
from small_worlds import replay, two_roads, write_scenario

import cosim


@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_trucks_leave_a_road_that_has_jammed_and_all_arrive(tmp_path, fidelity):
    two_roads(tmp_path, green_s=52)
    scenario = write_scenario(tmp_path, [("A", "B", 30)], simulation={"score": fidelity})
    plan = cosim.solve(scenario, method="navigation").plan
    assert set(plan["edges"]) == {"in short short2 out"}
    assert plan["reroutes"].all()

    # A plan that was made on the free road cannot know of this crawl.
    step = '<step time="60" speed="2"/>'
    sign = f'<variableSpeedSign id="v" lanes="short2_0">{step}</variableSpeedSign>'
    (tmp_path / "sign.xml").write_text(f"<additional>{sign}</additional>")
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 30)],
        sumocfg='<additional-files value="sign.xml"/>',
        simulation={"score": fidelity},
    )
    live = cosim.evaluate(scenario, plan, out=tmp_path / "out")
    fixed = cosim.evaluate(scenario, plan.assign(reroutes=False))
    trucks = live.links.groupby("edge")["trucks"].sum()
    assert live.valid
    assert trucks["long"] > 0
    assert trucks["long"] + trucks["short"] == trucks["out"] == 30
    assert live.summary["truck_hours"] < fixed.summary["truck_hours"]
    replayed = replay(tmp_path / "out", tmp_path)
    assert [float(replayed[x]["arrival"]) for x in live.trips["truck"]] == [*live.trips["arrive_s"]]
    again = cosim.evaluate(scenario, tmp_path / "out/sumo/trucks.rou.xml")
    assert again.total_cost_usd == live.total_cost_usd


def test_rerouting_keeps_off_a_road_that_is_closed_to_trucks(tmp_path):
    two_roads(tmp_path, green_s=52)
    closing = (
        '<interval begin="0" end="9000"><closingReroute id="short2" disallow="truck"/></interval>'
    )
    rerouter = f'<rerouter id="works" edges="short">{closing}</rerouter>'
    (tmp_path / "works.xml").write_text(f"<additional>{rerouter}</additional>")
    scenario = write_scenario(tmp_path, sumocfg='<additional-files value="works.xml"/>')
    result = cosim.solve(scenario, method="navigation")
    assert result.valid
    assert set(result.links["edge"]) == {"in", "long", "out"}
