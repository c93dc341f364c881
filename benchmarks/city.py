"""A signalised grid with random trips, which the fleet crosses on a few streets."""

import itertools

import cases  # noqa: F401  It puts the tests' helpers on the path.
import numpy as np
from small_worlds import write_scenario

from cosim.sumo_tools import run_program

SIDE, BLOCK_M, CARS_PER_H, UNTIL_S = 20, 300, 16_000, 3000


def build_city(folder):
    grid = ["--grid", "--grid.number", str(SIDE), "--grid.length", str(BLOCK_M), "-L", "2"]
    signals = ["--default-junction-type", "traffic_light", "--tls.cycle.time", "60"]
    run_program(
        "netgenerate", *grid, *signals, "--no-turnarounds", "-o", "roads.net.xml", cwd=folder
    )
    rng = np.random.default_rng(1)

    def junction(x, y):
        return f"{chr(ord('A') + x)}{y}"

    flows = []
    for x, y, to_x, to_y in rng.integers(SIDE, size=(1000, 4)).tolist():
        moves = [(np.sign(to_x - x), 0)] * abs(to_x - x) + [(0, np.sign(to_y - y))] * abs(to_y - y)
        path = np.cumsum([(x, y), *moves[:: rng.choice([1, -1])]], axis=0)
        if edges := [junction(*a) + junction(*b) for a, b in itertools.pairwise(path)]:
            timing = f'begin="0" end="{UNTIL_S}" period="exp({CARS_PER_H / 3600 / 1000})"'
            route = f'<route edges="{" ".join(edges)}"/>'
            flows.append(f'<flow id="{len(flows)}" {timing} departLane="best">{route}</flow>')
    nodes = {"port": "A4B4", "depot": "E2E3", "east": "S15T15", "north": "E17E18", "south": "O3O2"}
    nodes |= {"west": "B12A12", "mill": "K1K0", "yard": "R8R9", "mall": "J18K18"}
    ends = ["east", "south", "north", "west", "mill", "yard", "mall"]
    demand = [("port", x, 10) for x in ends] + [("depot", x, 10) for x in ends[::2]]
    demand += [("yard", "west", 10), ("mall", "south", 10)]
    time = {"start": 900, "end": 1800, "interval_min": 15, "warmup_min": 15}
    return write_scenario(folder, demand, nodes, cars="".join(flows), time=time)
