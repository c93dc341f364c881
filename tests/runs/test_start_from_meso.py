"""A search in micro starts from the plan of a search in meso."""

import pytest
from hard_cases import signal_case
from small_worlds import car_flow, straight_road, write_scenario

import cosim

TWO = {"optimizer.max_simulations": 2, "simulation.replications": 1}


def test_micro_first_tries_the_plan_that_meso_found(tmp_path):
    scenario = signal_case(tmp_path, 40, 5, 12, 300, 700).scenario
    result = cosim.solve(cosim.load(scenario, TWO))
    in_meso = TWO | {"simulation.search": "meso", "simulation.score": "meso"}
    rough = cosim.solve(cosim.load(scenario, in_meso), out=tmp_path / "meso")
    by_hand = cosim.solve(
        cosim.load(scenario, TWO | {"optimizer.warm_start": tmp_path / "meso/plan.csv"})
    )
    costs_usd = result.iterations["total_cost_usd"].tolist()
    assert costs_usd == by_hand.iterations["total_cost_usd"].tolist()
    assert result.summary["simulations"] == {"search": len(costs_usd), "score": 1, "other": 2}
    assert (len(rough.iterations), by_hand.summary["simulations"]["other"]) == (2, 0)


@pytest.fixture
def beyond_meso(tmp_path):
    straight_road(tmp_path)
    retyping = '<vType id="bus"/><calibrator id="c" edge="mid" pos="50">'
    retyping += '<flow begin="0" end="400" type="bus"/></calibrator>'
    (tmp_path / "more.add.xml").write_text(f"<additional>{retyping}</additional>")
    sumocfg = '<additional-files value="more.add.xml"/>'
    return write_scenario(tmp_path, cars=car_flow(), sumocfg=sumocfg)


def test_where_meso_cannot_run_the_search_begins_in_micro(beyond_meso):
    result = cosim.solve(cosim.load(beyond_meso, TWO))
    assert result.valid
    assert result.summary["simulations"] == {"search": 1, "score": 1, "other": 0}
    assert any("the search began in micro" in x for x in result.summary["warnings"])


def test_where_meso_cannot_run_hybrid_gets_a_remedy(beyond_meso):
    with pytest.raises(cosim.SimulationError, match=r'(?s)hybrid.*calibrator.* to "micro"'):
        cosim.solve(cosim.load(beyond_meso, {"simulation.score": "hybrid"}))
