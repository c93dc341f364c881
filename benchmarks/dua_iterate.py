"""Run SUMO's own system-optimal assignment, `duaIterate.py --marginal-cost`, on a fleet's trips."""

import itertools
import subprocess
import sys
import xml.etree.ElementTree as ET

from cosim.sumo_tools import sumo_environment, sumo_home

ITERATIONS = 30
SETTINGS = {
    f"exp={exponent},theta={theta}": ["--marginal-cost.exp", exponent, "--logittheta", theta]
    for exponent, theta in itertools.product(("0", "0.5", "1"), ("0.01", "0.05"))
}


def run_peer(inputs, departures, end_s, setting, folder):
    """The route file of the last iteration. A finished folder is used as it is."""
    last = folder / f"{ITERATIONS - 1:03}" / f"fleet_{ITERATIONS - 1:03}.rou.xml"
    if (folder / "finished").exists():
        return last
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in inputs.files.items():
        (folder / name).write_bytes(content)
    routes = ET.fromstring(inputs.truck_routes(departures, {}, "micro"))
    for vehicle in routes.iter("vehicle"):
        edges = vehicle[0].attrib["edges"].split()
        vehicle.tag, vehicle[:] = "trip", []
        vehicle.attrib |= {"from": edges[0], "to": edges[-1]}
    ET.ElementTree(routes).write(folder / "fleet.trips.xml")
    options = inputs.options(inputs.scenario.settings.simulation.seed, "micro")
    background = [options.get("additional-files"), inputs.traffic.options.get("route-files")]
    command = [
        *(sys.executable, sumo_home() / "tools" / "assign" / "duaIterate.py"),
        *("-n", options["net-file"], "-t", "fleet.trips.xml", "--no-gzip", "-E", "-T"),
        *("--additional", ",".join(filter(None, background))),
        *("-b", options["begin"], "-e", str(end_s), "-l", str(ITERATIONS)),
        *("--aggregation", str(inputs.scenario.settings.time.intervals.length_s)),
        *("--marginal-cost", "--logit", "--convergence-steps", str(ITERATIONS), *SETTINGS[setting]),
        *("sumo--seed", options["seed"]),
    ]
    subprocess.run(command, cwd=folder, env=sumo_environment(), check=True, capture_output=True)
    (folder / "finished").touch()
    return last
