"""Each mistake exits 2 before any simulation, with its file, its line and a remedy."""

import io
import json
import shutil
import sys

import pytest
from small_worlds import straight_road

import cosim
from cosim.cli.app import main

SCENARIO = """\
[network]
net = "roads.net.xml"
nodes = "nodes.csv"

[time]
start = "07:00"
end = "07:10"

[demand]
file = "demand.csv"

[fleet]
file = "fleet.csv"

[background]
routes = ["cars.rou.xml"]
"""
FILES = {
    "scenario.toml": SCENARIO,
    "nodes.csv": "id,edge\nport,in\nyard,out\n",
    "demand.csv": "origin,destination,containers\nport,yard,5\n",
    "fleet.csv": "origin,type,count\nport,diesel,5\nyard,diesel,5\n",
    "cars.rou.xml": "<routes>\n</routes>\n",
}


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    return straight_road(tmp_path_factory.mktemp("net"))


@pytest.fixture
def run_command(tmp_path, net, monkeypatch, capsys):
    """Runs the command in this process, in a folder that holds a good scenario."""
    shutil.copy(net, tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("signal.signal", lambda *_: None)

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["cosim", *words])
        with pytest.raises(SystemExit) as ending:
            main()
        return ending.value.code, capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("scenario.toml", "end =", "ends =", ["scenario.toml, line 7", "'time.end'?"]),
        ("scenario.toml", "[demand]", "[demnad]", ["scenario.toml, line 9", "'demand'?"]),
        ("scenario.toml", "[fleet]", "[fleet]\nseed = 3", ["line 13", "'simulation.seed'?"]),
        ("scenario.toml", "[fleet]", "[fleet]\nmass_kg = -1", ["line 13", "greater than"]),
        ("scenario.toml", "[fleet]", "[fleet]\ntrucks = 'x'", ["line 12", "choose from paper"]),
        ("scenario.toml", "[fleet]", "[fleet]\nelectric_share = 1", ["line 13", "Keep one"]),
        ("scenario.toml", '"07:10"', '"06:00"', ["line 5", "end after its start"]),
        ("scenario.toml", '"07:10"', '"7 am"', ["line 7", '"07:30"']),
        ("scenario.toml", '"07:10"', '"0710"', ["line 7", '"07:30"']),
        ("scenario.toml", '"07:10"', "9", ["line 5", "hours or seconds", '"09:00"']),
        ("scenario.toml", '"07:00"', "7.00", ["line 5", "hours or seconds", '"07:00"']),
        ("scenario.toml", SCENARIO, "", ["no settings", "cosim init"]),
        ("scenario.toml", SCENARIO, "[grid]", ["study file", "cosim study"]),
        ("scenario.toml", '"07:10"', "07:1", ["line 7", "not valid TOML"]),
        ("scenario.toml", 'end = "07:10"', "", ["line 5", "time.end is missing"]),
        ("scenario.toml", '"demand.csv"', '"demands.csv"', ["line 10", "'demand.csv'?"]),
        ("scenario.toml", '"demand.csv"', "7", ["line 10", "file name"]),
        ("scenario.toml", "[network]", "format_version = 9\n[network]", ["line 1", "Upgrade"]),
        ("scenario.toml", "roads.net.xml", "nodes.csv", ["nodes.csv, line 1", "netconvert"]),
        ("scenario.toml", "roads.net.xml", "cars.rou.xml", ["no roads", "netconvert"]),
        ("scenario.toml", "net =", "sumocfg =", ["roads.net.xml", "<net-file>"]),
        ("nodes.csv", "yard,out", "yard,outt", ["nodes.csv, line 3", "'out'?"]),
        (
            "nodes.csv",
            "edge\nport,in\nyard,out",
            "lon,lat\nport,1,1\nyard,1,1",
            ["line 2", "an edge"],
        ),
        ("demand.csv", "port,yard", "port,yrad", ["demand.csv, line 2", "'yard'?"]),
        ("demand.csv", "port,yard", "yard,port", ["demand.csv, line 2", "No road", "one-way"]),
        ("demand.csv", ",5", ",-5", ["demand.csv, line 2", "-5"]),
        ("fleet.csv", "port,diesel,5", "port,diesel,4", ["fleet.csv, line 2", "4", "5"]),
        ("scenario.toml", '"07:10"', '"99:00"\ninterval_min = 1', ["line 8", "limit is 500"]),
        ("scenario.toml", '"07:10"', '"999:00"', ["line 5", "within a week"]),
        ("demand.csv", ",5", ",100001", ["demand.csv, line 2", "limit is 100,000"]),
        ("cars.rou.xml", "</routes>", "<oops", ["cars.rou.xml, line 2", "not valid XML"]),
    ],
)
def test_a_mistake_in_a_file(run_command, tmp_path, file, old, new, expected):
    (tmp_path / file).write_text(FILES[file].replace(old, new))
    for words in (["check"], ["run", "--out", "run"]):
        code, said = run_command(*words, "scenario.toml")
        assert code == 2
        assert [part for part in expected if part not in said.err] == []
    assert not (tmp_path / "run").exists()


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["check", "harbour"], "'harbor'?"),
        (["check", ".", "--set", "fleet.electric_shar=1"], "'fleet.electric_share'?"),
        (["check", ".", "--set", "fleet.electric_share=2"], "--set fleet.electric_share: "),
        (["check", ".", "--set", "costs.diesel_usd_per_l=nan"], "finite"),
        (["check", ".", "--set", "demand.file=" + "a" * 5000], "no usable path"),
        (["check", ".", "--set", "time.end=" + "9" * 400], "should be a time"),
        (["check", ".", "--set", "seed"], "section.key=value"),
        (["check", ".", "--set", "simulation.gui=true"], 'backend = "traci"'),
        (["run", ".", "--out", "run", "--method", "cosin"], "'cosim'?"),
        (["check", ".", "--set", "fleet=1"], "Name a key of it: mass_kg"),
        (["check", ".", "--set", "fleet.mass_kg=" + "[" * 5000], "valid number"),
        (["check", ".", "--set", "demand.file=."], "names the folder"),
        (["check", ".", "--set", "demand.scale=1e300"], "over a trillion trucks"),
        (["evaluate", ".", "~$plan.xlsx", "--out", "run"], "no home folder"),
        (["evaluate", ".", ".", "--out", "run"], "holds no plan.csv"),
        (["init", "nodes.csv/new", "--from", "."], "nodes.csv/new: Not a directory"),
        (["init", "."], "already holds"),
        (["init", "new", "--sumocfg", "absent.sumocfg"], "no such file"),
    ],
)
def test_a_mistake_on_the_command_line(run_command, words, expected):
    code, said = run_command(*words)
    assert code == 2
    assert expected in said.err


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("begin", "7am"),
        ("begin", "triggered"),
        ("begin", "-1"),
        ("begin", "nan"),
        ("step-length", "0"),
        ("step-length", "0,5"),
    ],
)
def test_a_sumocfg_with_a_wrong_time(run_command, tmp_path, option, value):
    options = f'<net-file value="roads.net.xml"/><{option} value="{value}"/>'
    (tmp_path / "city.sumocfg").write_text(f"<configuration>{options}</configuration>")
    code, said = run_command("init", "new", "--sumocfg", "city.sumocfg")
    assert code == 2
    assert f"city.sumocfg: Its {option} is '{value}'" in said.err


def test_a_lack_of_memory_is_a_message(run_command, monkeypatch):
    monkeypatch.setattr("cosim.api.loading.read_scenario", lambda *_: bytes(2**62))
    code, said = run_command("check", ".")
    assert code == 1
    assert "memory ran out" in said.err


def test_a_name_that_the_terminal_cannot_show(run_command, tmp_path, monkeypatch):
    (tmp_path / "nodes.csv").write_text(FILES["nodes.csv"] + "Pört,mid\n", encoding="utf-8")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", io.TextIOWrapper(shown := io.BytesIO(), encoding="ascii"))
        assert run_command("check", ".")[0] == 0
        assert rb"P\xf6rt" in shown.getvalue()


def test_a_pasted_scenario_with_capitals_in_its_choices(run_command, tmp_path):
    choices = 'trucks = "Modern"\n[simulation]\nsearch = "MESO"\n[background]'
    text = SCENARIO.replace("[background]", choices)
    (tmp_path / "scenario.toml").write_text(f"```toml\n{text}```\n")
    settings = cosim.load(tmp_path).settings
    assert (settings.fleet.trucks, settings.simulation.search) == ("modern", "meso")
    assert (settings.fleet.engine_kw, settings.charging.charger_efficiency) == (331, 0.92)


def test_check_prints_what_was_understood(run_command):
    changes = ["--set", "demand.scale=2", "--set", "fleet.electric_share=0.3"]
    code, said = run_command("check", "scenario.toml", "--json", *changes, "--set", "time.end=8:10")
    understood = json.loads(said.out)
    assert code == 0
    assert (understood["containers"], understood["pairs"], understood["intervals"]) == (10, 1, 3)
    assert understood["trucks"] == {"diesel": 7, "electric": 3}


def test_init_copies_a_bundled_scenario_whole(run_command, tmp_path):
    assert run_command("init", "mine", "--from", "harbor")[0] == 0
    mine, bundled = cosim.load(tmp_path / "mine"), cosim.load("harbor")
    assert mine.pairs == bundled.pairs
    assert mine.sumo.net.parent == tmp_path / "mine"
    assert mine.sumo.net.read_bytes() == bundled.sumo.net.read_bytes()
