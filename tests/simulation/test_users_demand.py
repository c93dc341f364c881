"""A run's own begin and end, an odd step or a saved state never changes the user's traffic."""

import xml.etree.ElementTree as ET

import pytest
from side_by_side import (
    TOP,
    as_sumo_gets_it,
    assert_replayed,
    others,
    simulate,
    travellers,
    twin_roads,
)
from small_worlds import write_scenario

import cosim
from cosim.errors import InputError
from cosim.runs.prepare import prepare
from cosim.runs.starter import init_from_sumocfg
from cosim.runs.store.keys import SimulationKeys
from cosim.scenario.sumo_options import treatment_of
from cosim.scenario.sumocfg import read_sumocfg
from cosim.simulation.sumo_outputs import read_link_traffic
from cosim.sumo_tools import run_program

LATE = {"start": 600, "end": 900, "warmup_min": 5}  # A run begins at 300 s.
ROUTE = f'<route id="r" edges="{TOP}"/>'
WALK = '<walk from="far_in" to="far_top"/>'


def late_city(folder, cars, options="", **sections):
    twin_roads(folder)
    options += '<route-files value="cars.rou.xml"/>'
    return write_scenario(folder, cars=ROUTE + cars, sumocfg=options, time=LATE, **sections)


def departures_s(travelled, from_s=300, until_s=900):
    return sorted(x[0] for x in others(travelled).values() if from_s <= x[0] < until_s)


@pytest.mark.parametrize(
    ("cars", "options", "count"),
    [
        ('<flow id="f" route="r" begin="0" number="120"/>', '<end value="1200"/>', 60),
        ('<flow id="f" route="r" end="1300" number="60"/>', '<begin value="100"/>', 30),
        ('<flow id="f" route="r" period="10"/>', '<end value="500"/>', 20),
        ('<flow id="f" route="r" period="7" number="50"/>', "", 7),
        ('<interval begin="0" end="600"><flow id="f" route="r" number="60"/></interval>', "", 30),
        ('<flow id="f" route="r" begin="0" probability="1" number="9"/>', "", 0),
        ('<flow id="f" route="r" begin="0" end="900" period="10"/>', '<scale value="0.5"/>', 30),
        (f'<personFlow id="p" begin="0" end="900" period="14">{WALK}</personFlow>', "", 43),
        (f'<personFlow id="p" number="90">{WALK}</personFlow>', '<end value="900"/>', 60),
    ],
)
def test_a_flow_sends_what_it_sends_in_plain_sumo(tmp_path, cars, options, count):
    scenario = late_city(tmp_path, f'{cars}<vehicle id="listed" route="r" depart="301"/>', options)
    ours = departures_s(travellers(as_sumo_gets_it(scenario, {TOP: 4}), "--end", 1000))
    assert len(ours) == count + 1
    assert ours == departures_s(travellers(tmp_path / "city.sumocfg"))


def test_the_replays_own_end_changes_no_flow(tmp_path):
    cars = '<flow id="f" route="r" number="120"/>'
    cars += '<flow id="late" route="r" begin="1150" period="exp(1)" number="5"/>'
    outcome, replay = simulate(late_city(tmp_path, cars, '<end value="1200"/>'), {TOP: 4})
    travelled = travellers(replay)
    assert_replayed(outcome, travelled)
    assert departures_s(travelled) == list(range(300, 900, 10))


def test_a_run_folder_keeps_the_end_that_its_flows_need(tmp_path):
    cars = '<flow id="f" route="r" number="120"/>'
    scenario = late_city(tmp_path, cars, '<end value="1200"/>')
    first = cosim.solve(scenario)
    first.save(tmp_path / "run", report=False)
    # One car every 10 s from 300 s on, until the last truck has arrived.
    assert first.summary["background"]["entered"] == (first.trips["arrive_s"].max() - 290) // 10
    assert cosim.solve(tmp_path / "run").trips.equals(first.trips)


def test_a_checkpoint_is_not_shared_between_two_ends(tmp_path):
    keys = set()
    for end in (800, 1200):
        scenario = late_city(tmp_path, '<flow id="f" route="r" number="9"/>', f'<e value="{end}"/>')
        keys.add(SimulationKeys(prepare(cosim.load(scenario))[1], "meso").of([], 1, 900))
    assert len(keys) == 2


@pytest.mark.parametrize("fidelity", ["micro", "meso"])
def test_an_odd_step_length_measures_the_links(tmp_path, fidelity):
    cars = '<flow id="f" route="r" begin="0" end="2000" period="6"/>'
    scenario = late_city(
        tmp_path, cars, '<step-length value="0.7"/>', simulation={"score": fidelity}
    )
    links = cosim.solve(scenario).links.query("edge == 'in' and begin_s == 600")
    assert links["flow_veh_per_h"].tolist() == pytest.approx([600 + 4 * 12], abs=15)


def test_intervals_that_drift_are_shared_between_periods(tmp_path):
    graph = prepare(cosim.load(late_city(tmp_path, "")))[0].graph
    intervals = "".join(
        f'<interval begin="{x}" end="{x + 15}"><edge id="in" entered="30" speed="9"/></interval>'
        for x in (0, 15)
    )
    (tmp_path / "links.xml").write_text(f"<meandata>{intervals}</meandata>")
    vehicles, _ = read_link_traffic(tmp_path / "links.xml", graph, 0, 30, 10)
    assert vehicles[graph.link_of["in"]].tolist() == pytest.approx([20, 20, 20])


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_a_file_that_needs_validation_off_runs_and_replays(tmp_path, backend):
    scenario = late_city(
        tmp_path, "", '<xml-validation value="never"/>', simulation={"backend": backend}
    )
    (tmp_path / "cars.rou.xml").write_text(
        '<routes xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
        'xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/routes_file.xsd">'
        f'{ROUTE}<vehicle id="v" route="r" depart="400" owner="me"/></routes>'
    )
    outcome, replay = simulate(scenario, {TOP: 4})
    assert outcome.observation.background.entered == 1
    assert departures_s(travellers(replay)) == [400]


def test_trucks_cannot_leave_before_a_saved_state(tmp_path):
    cars = '<flow id="f" route="r" begin="0" end="3000" period="20"/>'
    scenario = late_city(tmp_path, cars, '<load-state value="state.xml.gz"/>')
    saving = ("--save-state.times", "700", "--save-state.files", "state.xml.gz", "--end", "701")
    run_program("sumo", "-n", "roads.net.xml", "-r", "cars.rou.xml", *saving, cwd=tmp_path)
    with pytest.raises(InputError, match=r"state was saved, at 00:11:40 \(700 s\)"):
        cosim.load(scenario)
    init_from_sumocfg(tmp_path / "new", tmp_path / "city.sumocfg")
    assert cosim.load(tmp_path / "new").settings.time.start >= 700
    outcome, replay = simulate(scenario, {TOP: 4}, overrides={"time.start": 700, "time.end": 1000})
    assert outcome.valid
    assert departures_s(travellers(replay), 700) == list(range(700, 900, 20))


@pytest.mark.parametrize(
    ("option", "value", "said"),
    [
        *(("scale", x, "scale") for x in ("half", "-1", "nan")),
        ("end", "soon", "Its end is 'soon'"),
        ("load-state", "cars.rou.xml", "not a saved state"),
    ],
)
def test_a_value_that_cannot_be_used_is_refused(tmp_path, option, value, said):
    scenario = late_city(tmp_path, "", f'<{option} value="{value}"/>')
    with pytest.raises(InputError, match=said):
        cosim.load(scenario)


def test_an_option_that_sumo_cannot_read_is_named(tmp_path):
    late_city(tmp_path, "", '<lateral-resolution value="fine"/>')
    [note] = read_sumocfg(tmp_path / "city.sumocfg").notes
    assert "cannot read lateral-resolution" in note


def test_each_of_sumos_options_has_a_treatment(tmp_path):
    run_program("sumo", "--save-template", "template.xml", cwd=tmp_path)
    options = [(x.tag, y.tag) for x in ET.parse(tmp_path / "template.xml").getroot() for y in x]
    assert len(options) > 400
    assert [option for option in options if treatment_of(*option) is None] == []
    assert treatment_of("processing", "new-option") is None
    assert treatment_of("new_device", "device.new.probability") is None


def test_a_folder_that_a_sumocfg_names_is_found_from_anywhere(tmp_path):
    late_city(tmp_path, "", '<phemlight-path value="phem/"/>')
    folder = read_sumocfg(tmp_path / "city.sumocfg").options["phemlight-path"]
    assert folder == f"{tmp_path.resolve().as_posix()}/phem/"
