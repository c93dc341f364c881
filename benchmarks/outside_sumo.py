"""The share of a run's CPU time that is spent outside SUMO's workers, and on energy and emissions.

python benchmarks/outside_sumo.py SCENARIO OUT [section.key=value]...
"""

import os
import resource
import sys
import time

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.emissions import emission_rates, emissions_by_trip
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.scenario.settings_file import parse_overrides
from cosim.simulation.sumo_simulator import SumoSimulator


class Watched(SumoSimulator):
    last = None

    def observe(self, *arguments):
        observations = super().observe(*arguments)
        Watched.last = observations[-1]
        return observations


def main(scenario, out, *overrides):
    runner = Runner(cosim.load(scenario, parse_overrides(overrides)), Progress(), Watched)
    result = choose_method("cosim", Plugins()).run(runner)
    result.save(out, overwrite=True)
    own_s, workers_s = sum(os.times()[:2]), sum(os.times()[2:4])
    simulations = sum(result.summary["simulations"].values())
    print(f"{result}, {simulations} simulations")
    whole_s = own_s + workers_s
    print(f"outside SUMO {own_s:.1f} s of {whole_s:.1f} s: {own_s / whole_s:.1%}")
    print(f"peak memory there {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")

    began_s = time.process_time()
    outcome = Outcome(runner.problem, {}, Watched.last)
    emissions_by_trip(outcome, emission_rates(runner.problem.settings))  # It costs each trip too.
    energy_s = time.process_time() - began_s
    print(
        f"energy and emissions {energy_s:.2f} s: {energy_s * simulations / workers_s:.2%} of SUMO's"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
