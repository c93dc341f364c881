"""Small SUMO networks and scenarios, built with netconvert, whose answers are known."""

import csv
import subprocess
import sys
import xml.etree.ElementTree as ET

import tomli_w

import cosim
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option, schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.sumo_tools import run_program


def build_net(folder, nodes, edges, connections="", signals="", options=()):
    """Nodes map to (x, y[, attributes]); edges to (from, to, lanes, speed[, attributes])."""
    folder.mkdir(parents=True, exist_ok=True)
    node_xml = "".join(
        f'<node id="{name}" x="{x}" y="{y}" {" ".join(more)}/>'
        for name, (x, y, *more) in nodes.items()
    )
    edge_xml = "".join(
        f'<edge id="{name}" from="{a}" to="{b}" numLanes="{lanes}" speed="{mps}" {" ".join(more)}/>'
        for name, (a, b, lanes, mps, *more) in edges.items()
    )
    (folder / "n.xml").write_text(f"<nodes>{node_xml}</nodes>")
    (folder / "e.xml").write_text(f"<edges>{edge_xml}</edges>")
    (folder / "c.xml").write_text(f"<connections>{connections}</connections>")
    (folder / "t.xml").write_text(f"<tlLogics>{signals}</tlLogics>")
    files = ["-n", "n.xml", "-e", "e.xml", "-x", "c.xml", "-i", "t.xml", "-o", "roads.net.xml"]
    run_program("netconvert", *files, "--no-turnarounds", *options, cwd=folder)
    return folder / "roads.net.xml"


def signal(name, *phases):
    steps = "".join(f'<phase duration="{seconds}" state="{state}"/>' for seconds, state in phases)
    return f'<tlLogic id="{name}" type="static" programID="0" offset="0">{steps}</tlLogic>'


def straight_road(folder, length_m=1000, lanes=1, speed_mps=30, phases=(), rise_m=0):
    """Edges `in`, `mid` and `out`, with an optional signal at the end of `mid`."""
    light = 'type="traffic_light"' if phases else ""
    nodes = {
        name: (i * length_m, 0, f'z="{i * rise_m}"', light if name == "c" else "")
        for i, name in enumerate("abcd")
    }
    edges = {name: (*ends, lanes, speed_mps) for name, ends in _STRAIGHT.items()}
    return build_net(folder, nodes, edges, signals=signal("c", *phases) if phases else "")


_STRAIGHT = {"in": "ab", "mid": "bc", "out": "cd"}


def two_roads(folder, green_s=12, detour_m=700):
    """From `in` to `out` by `short`, whose signal is a bottleneck, or by the open `long`."""
    nodes = {
        "a": (0, 0),
        "b": (400, 0),
        "s": (1600, 0, 'type="traffic_light"'),
        "c": (1900, 0),
        "d": (2300, 0),
    }
    bend = f'shape="400,0 700,-{detour_m} 1600,-{detour_m} 1900,0"'
    edges = {
        "in": ("a", "b", 2, 20),
        "short": ("b", "s", 1, 20),
        "short2": ("s", "c", 1, 20),
        "long": ("b", "c", 1, 20, bend),
        "out": ("c", "d", 2, 20),
    }
    lanes = [
        ("in", "long", 0, 0),
        ("in", "short", 1, 0),
        ("long", "out", 0, 0),
        ("short2", "out", 0, 1),
    ]
    connections = "".join(
        f'<connection from="{a}" to="{b}" fromLane="{i}" toLane="{j}"/>' for a, b, i, j in lanes
    )
    program = signal("s", (green_s, "G"), (4, "y"), (56 - green_s, "r"))
    return build_net(folder, nodes, edges, connections, program)


def write_scenario(
    folder, demand=(("A", "B", 4),), nodes=None, cars=None, sumocfg=None, **sections
):
    """A scenario beside roads.net.xml. `cars` and `sumocfg` are the insides of those files."""
    nodes = nodes or {"A": "in", "B": "out"}
    write_csv(folder / "nodes.csv", [("id", "edge"), *nodes.items()])
    write_csv(folder / "demand.csv", [("origin", "destination", "containers"), *demand])
    settings = {
        "network": {"net": "roads.net.xml", "nodes": "nodes.csv"},
        "time": {"start": 0, "end": 300, "interval_min": 5, "warmup_min": 0},
        "demand": {"file": "demand.csv"},
        "optimizer": {"max_simulations": 0},
        "simulation": {"replications": 1},
    }
    if cars is not None:
        (folder / "cars.rou.xml").write_text(f"<routes>{cars}</routes>")
        settings["background"] = {"routes": ["cars.rou.xml"]}
    if sumocfg is not None:
        options = f'<net-file value="roads.net.xml"/>{sumocfg}'
        (folder / "city.sumocfg").write_text(f"<configuration>{options}</configuration>")
        settings["network"] = {"sumocfg": "city.sumocfg", "nodes": "nodes.csv"}
    for name, values in sections.items():
        settings[name] = settings.get(name, {}) | values
    (folder / "scenario.toml").write_text(tomli_w.dumps(settings))
    return folder / "scenario.toml"


def car_flow(edges="in mid out", per_hour=600, begin=0, end=900, name="cars"):
    return (
        f'<flow id="{name}" begin="{begin}" end="{end}" period="exp({per_hour / 3600})" '
        f'departLane="best" departSpeed="max"><route edges="{edges}"/></flow>'
    )


def write_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def observe(scenario_file, trucks_by_route, seed=1, overrides=None):
    """Simulate a plan given as {(edges, truck type): trucks}, all in the first interval."""
    problem, inputs = prepare(cosim.load(scenario_file, overrides))
    plan = {
        Option(0, truck_type, *problem.slots[0][0], links(problem, edges)): trucks
        for (edges, truck_type), trucks in trucks_by_route.items()
    }
    simulator = SumoSimulator(inputs, problem.settings.simulation.score)
    [observation] = simulator.observe(schedule(plan), [seed])
    return problem, plan, observation


def links(problem, edges):
    return tuple(problem.graph.link_of[edge] for edge in edges.split())


def replay(run_folder, cwd, *options):
    """Plain SUMO's <tripinfo> attributes by vehicle."""
    config = run_folder / "sumo" / "replay.sumocfg"
    run_program("sumo", "-c", config, "--tripinfo-output", "replayed.xml", *options, cwd=cwd)
    return {x.get("id"): x.attrib for x in ET.parse(cwd / "replayed.xml").iter("tripinfo")}


def command(*words, cwd=None):
    return subprocess.run(
        [sys.executable, "-m", "cosim", *map(str, words)], capture_output=True, text=True, cwd=cwd
    )


def files_in(folder):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
