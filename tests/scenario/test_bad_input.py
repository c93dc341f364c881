"""Each mistake exits 2 before any simulation, with its file, its line and a remedy."""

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
        (["init", "."], "already holds"),
        (["init", "new", "--sumocfg", "absent.sumocfg"], "no such file"),
    ],
)
def test_a_mistake_on_the_command_line(run_command, words, expected):
    code, said = run_command(*words)
    assert code == 2
    assert expected in said.err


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
