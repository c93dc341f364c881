"""Find the gate_min at which `port` has the published median queue, with no coordination.

Usage: python demand/los_angeles/calibrate_port.py
"""

from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

import cosim
from cosim.simulation.gate_queue import GateQueue

PUBLISHED_QUEUE_MIN = 20
PUBLISHED_INSIDE_MIN = 31
SEEDS = range(1000, 1050)


def main() -> None:
    scenario = cosim.load("port", {"simulation.score": "meso", "simulation.replications": 1})
    trips = cosim.solve(scenario, method="even").trips.sort_values("arrive_s")

    def median_queue_min(gate_min: float) -> float:
        waits_s = []
        for node, gate in scenario.gates.items():
            arrivals_s = trips["arrive_s"][trips["destination"] == node].tolist()
            for seed in SEEDS:
                queue = GateQueue(replace(gate, service_s=60 * gate_min), seed)
                waits_s += [queue.join(x, x).start_s - x for x in arrivals_s]
        return float(np.median(waits_s)) / 60

    bundled_min = next(iter(scenario.gates.values())).service_s / 60
    print(f"As bundled, the median queue is {median_queue_min(bundled_min):.1f} min.")
    gate_min = brentq(lambda x: median_queue_min(x) - PUBLISHED_QUEUE_MIN, 2, 3, xtol=0.005)
    print(f"gate_min {gate_min:.2f}, dwell_min {PUBLISHED_INSIDE_MIN - gate_min:.2f}")


if __name__ == "__main__":
    main()
