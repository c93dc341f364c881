"""Record the micro traces to which meso's cost-by-speed curves are fitted.

    python demand/record_micro_traces.py

It simulates `harbor` and `harbor-peak` once each, which takes about a quarter of an hour.
"""

import gzip

import numpy as np

import cosim
from cosim.energy.by_speed import MICRO_TRACES
from cosim.optimize.model.step import ModelStep
from cosim.runs.prepare import prepare
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator

TRIPS = {"harbor": 50, "harbor-peak": 100}


def sample_of_trips(scenario: str, trips: int) -> list[np.ndarray]:
    """Speed limit and speed by second, for trucks evenly spread over the departures."""
    problem, inputs = prepare(cosim.load(scenario))
    departures = schedule(ModelStep(problem, None).first_plan())
    [observation] = SumoSimulator(inputs).observe(departures, [problem.settings.simulation.seed])
    whole = [x for x in observation.trucks if x.arrived_s is not None and not x.teleports]
    chosen = [whole[index] for index in np.linspace(0, len(whole) - 1, trips).astype(int)]
    limits_mps = problem.graph.speed_limit_mps
    return [np.column_stack([limits_mps[list(x.path)][x.place], x.speed_mps]) for x in chosen]


def main() -> None:
    trips = [trip for scenario, count in TRIPS.items() for trip in sample_of_trips(scenario, count)]
    lines = [
        f"{number},{limit_mps:.2f},{speed_mps:.3f}\n"
        for number, trip in enumerate(trips)
        for limit_mps, speed_mps in trip
    ]
    text = "trip,limit_mps,speed_mps\n" + "".join(lines)
    MICRO_TRACES.write_bytes(gzip.compress(text.encode(), mtime=0))


if __name__ == "__main__":
    main()
