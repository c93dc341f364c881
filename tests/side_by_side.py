"""Two like road systems that never meet, and what SUMO did with the traffic on them."""

import functools
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

from small_worlds import build_net, links

import cosim
from cosim.costing.outcome import Outcome
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option, schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.sumo_xml import sumocfg_bytes
from cosim.sumo_tools import run_program

TOP, BOTTOM = "in top out", "in down up out"


def twin_roads(folder, far_lanes=1, spare_roads=0):
    """From `in` to `out` by `top`, or by `down` and `up`. The same again, as `far_in` and so on."""
    (folder / "roads.net.xml").write_bytes(_twin_roads(far_lanes, spare_roads))


@functools.cache
def _twin_roads(far_lanes, spare_roads):
    places = {"a": (0, 0), "b": (200, 0), "s": (400, -150), "c": (600, 0), "d": (800, 0)}
    ends = {"in": "ab", "top": "bc", "down": "bs", "up": "sc", "out": "cd"}
    nodes, edges = {}, {}
    for side, y, lanes in (("", 0, 2), ("far_", 1000, far_lanes)):
        for name, (dx, dy) in places.items():
            nodes[side + name] = (dx, y + dy, 'type="traffic_light"' if name == "s" else "")
        edges |= {side + x: (side + a, side + b, lanes, 20) for x, (a, b) in ends.items()}
    for n in range(spare_roads):  # Their names put them between the two in SUMO's order of lanes.
        nodes |= {f"x{n}": (0, 2000 + 50 * n), f"y{n}": (100, 2000 + 50 * n)}
        edges[f"g{n}"] = (f"x{n}", f"y{n}", 1, 20)
    with tempfile.TemporaryDirectory() as folder:
        return build_net(Path(folder), nodes, edges).read_bytes()


def far(edges):
    return " ".join(f"far_{edge}" for edge in edges.split())


def plan_on(scenario_file, trucks_by_route, overrides=None):
    problem, inputs = prepare(cosim.load(scenario_file, overrides))
    plan = {
        Option(0, "diesel", *problem.slots[0][0], links(problem, edges)): trucks
        for edges, trucks in trucks_by_route.items()
        if trucks
    }
    return problem, inputs, plan


def simulate(scenario_file, trucks_by_route, seed=1, overrides=None):
    """The outcome of {edges: trucks}, and the replay's sumocfg."""
    problem, inputs, plan = plan_on(scenario_file, trucks_by_route, overrides)
    simulator = SumoSimulator(inputs, problem.settings.simulation.score)
    [observation] = simulator.observe(schedule(plan), [seed])
    replay = _written(scenario_file, inputs.replay_files(observation))
    return Outcome(problem, plan, observation), replay


def as_sumo_gets_it(scenario_file, trucks_by_route, seed=1):
    """The sumocfg of a simulation that is not run, which spares a worker's start."""
    problem, inputs, plan = plan_on(scenario_file, trucks_by_route)
    fidelity = problem.settings.simulation.score
    config = sumocfg_bytes(inputs.options(seed, fidelity))
    files = inputs.files | inputs.fleet_files(schedule(plan), {}, fidelity)
    return _written(scenario_file, files | {"replay.sumocfg": config})


def _written(scenario_file, files):
    folder = scenario_file.parent / "replay"
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder / "replay.sumocfg"


def travellers(sumocfg, *options):
    """Plain SUMO's vehicles and people by id: what they were meant to do, and what they did."""
    out = sumocfg.with_name("travelled.xml")
    details = ("intended-depart", "speedfactor", "write-unfinished")
    flags = [f"--vehroute-output.{detail}" for detail in details]
    run_program("sumo", "-c", sumocfg, "--vehroute-output", out, *flags, *map(str, options))
    found = {}
    for x in ET.parse(out).getroot():
        routes = [route.get("edges") for route in x.iter("route")] or [None]
        meant = (float(x.get("depart")), x.get("type"), x.get("speedFactor"), routes[0])
        found[x.get("id")] = {"meant": meant, "edges": routes[-1], "arrival": x.get("arrival")}
    return found


def others(travelled, what="meant", until_s=float("inf")):
    """All but the fleet."""
    return {
        name: x[what]
        for name, x in travelled.items()
        if not name.startswith("cosim") and x["meant"][0] < until_s
    }


def set_out(travelled):
    """As `others`, with the route that was driven in place of the one before any routing."""
    return {name: (*x[:3], travelled[name]["edges"]) for name, x in others(travelled).items()}


def assert_replayed(outcome, travelled):
    for trace in outcome.observation.trucks:
        assert float(travelled[trace.truck]["arrival"]) == round(trace.arrived_s, 2)
