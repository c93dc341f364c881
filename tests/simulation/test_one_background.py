"""On one seed the other traffic is the same with any plan, and with no fleet."""

import random

import pytest
from side_by_side import (
    BOTTOM,
    TOP,
    as_sumo_gets_it,
    assert_replayed,
    far,
    others,
    set_out,
    simulate,
    travellers,
    twin_roads,
)
from small_worlds import write_scenario

HEAD = '<vTypeDistribution id="mix"><vType id="car"/><vType id="van" length="7" scale="0.7"/>'
HEAD += "</vTypeDistribution>" + "".join(
    f'<route id="{side}top" edges="{top}"/><routeDistribution id="{side}either">'
    f'<route refId="{side}top" probability="3"/><route edges="{bottom}"/></routeDistribution>'
    for side, top, bottom in (("", TOP, BOTTOM), ("far_", far(TOP), far(BOTTOM)))
)
FLOWS = {
    "poisson": 'route="@top" period="exp(0.08)"',
    "probability": 'route="@top" probability="0.08" type="mix"',
    "even": 'route="@top" period="13" type="mix"',
    "number": 'from="@in" to="@out" number="9"',
    "either": 'route="@either" period="exp(0.08)"',
}
SINGLES = {
    "vehicle": '<vehicle id="@v#" depart="#" route="@either" type="mix"/>',
    "trip": '<trip id="@t#" depart="#" from="@in" to="@out"/>',
}


def demand(forms, rng):
    timed = []
    for side in ("", "far_"):
        for form in forms:
            if form in SINGLES:
                times = rng.sample(range(500), 30)
                timed += [(x, SINGLES[form].replace("#", str(x)).replace("@", side)) for x in times]
                continue
            for begin in range(0, 500, 125):
                flow = f'<flow id="@{form}{begin}" begin="{begin}" end="{begin + 125}" '
                timed.append((begin, f"{flow}{FLOWS[form]}/>".replace("@", side)))
    return HEAD + "".join(text for _, text in sorted(timed))


def far_arrivals(travelled):
    return {x: at for x, at in others(travelled, "arrival").items() if x.startswith("far_")}


@pytest.mark.parametrize("case", range(7))
def test_cars_on_a_road_that_the_fleet_never_touches_have_identical_trips(tmp_path, case):
    rng = random.Random(case)
    forms = [[*FLOWS, *SINGLES][case], *rng.sample([*FLOWS, *SINGLES], 2)]
    twin_roads(tmp_path, spare_roads=45 * (case % 2 == 0))
    devices = (
        "",
        '<device.rerouting.probability value="0.4"/><device.rerouting.deterministic value="true"/>',
        '<device.driverstate.probability value="0"/><device.glosa.probability value="0.5"/>',
    )
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 15)],
        cars=demand(set(forms), rng),
        sumocfg=rng.choice(devices),
        time={"start": 120, "end": 420, "warmup_min": rng.choice([1, 2])},
        background={"scale": [1, 0.5, 1.3, 0.37, 2][case % 5]},
        simulation={"score": ["micro", "meso"][case % 2]},
    )
    on_top, backend = rng.randrange(16), {"simulation.backend": "libsumo" if case % 3 else "traci"}
    plans = ({}, {BOTTOM: rng.randrange(1, 15)})
    seen = [travellers(as_sumo_gets_it(scenario, x, case), "--end", 1500) for x in plans]
    outcome, replay = simulate(scenario, {TOP: on_top, BOTTOM: 15 - on_top}, case, backend)
    seen.append(travellers(replay, "--end", 1500))
    assert_replayed(outcome, seen[-1])
    assert len(far_arrivals(seen[0])) > 10
    # Where the traffic is listed, a fleet never drives among the user's own files.
    meant, beside = (set_out, seen[2:]) if outcome.observation.listed else (others, seen[1:])
    for travelled in beside:
        assert far_arrivals(travelled) == far_arrivals(seen[0])
        assert meant(travelled) == meant(seen[0])


@pytest.mark.parametrize("scale", [0.5, 1.5])
def test_a_scale_drops_and_doubles_the_cars_that_plain_sumo_would(tmp_path, scale):
    twin_roads(tmp_path)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 7)],
        cars=demand(["vehicle", "poisson"], random.Random(0)).replace(' scale="0.7"', ""),
        sumocfg='<route-files value="cars.rou.xml"/>',
        background={"scale": scale},
    )
    replay = as_sumo_gets_it(scenario, {TOP: 7}, seed=5)
    plain = travellers(tmp_path / "city.sumocfg", "--scale", scale, "--seed", 5)
    assert others(travellers(replay, "--end", 1500)) == others(plain)


@pytest.mark.parametrize(
    ("fidelity", "lane", "rate"),
    [
        ("meso", "best", 'period="2"'),
        ("meso", "best", 'period="exp(0.5)"'),
        ("micro", "random", 'probability="0.5"'),
    ],
)
def test_flows_draw_the_same_routes_in_their_own_shares(tmp_path, fidelity, lane, rate):
    twin_roads(tmp_path, far_lanes=2)
    own = f'<route edges="{far(TOP)}" probability="3"/><route edges="{far(BOTTOM)}"/>'
    hours = f'begin="0" end="400" {rate} departLane="{lane}"'
    cars = (
        f'{HEAD}<flow id="near" route="either" {hours}/>'
        f'<flow id="far" {hours}><routeDistribution>{own}</routeDistribution></flow>'
    )
    scenario = write_scenario(tmp_path, [("A", "B", 30)], cars=cars, simulation={"score": fidelity})
    alone, beside = (
        others(travellers(as_sumo_gets_it(scenario, plan), "--end", 2000))
        for plan in ({}, {TOP: 30})
    )
    assert alone == beside
    routes = [meant[-1] for meant in alone.values()]
    # 400 cars are due, a quarter of them by the bottom. Both bounds are 3 standard deviations.
    assert len(routes) == pytest.approx(400, abs=60)
    assert sum("down" in route for route in routes) == pytest.approx(100, abs=30)
